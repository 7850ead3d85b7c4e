//! All that a directory learns of a call.

use callerid_model::Directory;
use callerid_number::{Dialling, Number, PhoneNumber, Role};

/// A caller's number, with nothing of how it was written. So an answer is true for every account that asks.
#[derive(Clone, Debug)]
pub struct DisclosedNumber {
    /// E.164, or an extension's digits.
    text: String,
    /// `None` for an extension.
    public: Option<PhoneNumber>,
}

impl DisclosedNumber {
    /// A whole public number or an internal extension. Nothing else is disclosed.
    pub fn of(number: &Number) -> Option<DisclosedNumber> {
        // Trunks send zeros for a caller whom they do not know.
        if number.public().is_some_and(|it| it.significant_digits().bytes().all(|digit| digit == b'0')) {
            return None;
        }
        match number.public() {
            Some(public) => Some(DisclosedNumber { text: public.e164(), public: Some(public.clone()) }),
            None => Some(DisclosedNumber {
                text: number.key().filter(|it| it.is_internal())?.to_string(),
                public: None,
            }),
        }
    }

    /// The number in E.164 form, or the extension.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// Whether it is about an internal extension.
    pub fn is_internal(&self) -> bool {
        self.public.is_none()
    }

    /// Why it is not sent to a directory, if it is not.
    pub fn withheld_from(&self, directory: &Directory) -> Option<&'static str> {
        let prefixes = &directory.prefixes;
        if self.is_internal() {
            return (!directory.extensions).then_some("it gets no internal extensions without --extensions");
        }
        (!prefixes.is_empty() && !prefixes.iter().any(|prefix| self.text.starts_with(prefix)))
            .then_some("the number has none of its prefixes")
    }

    pub(crate) fn public(&self) -> Option<&PhoneNumber> {
        self.public.as_ref()
    }

    /// The digits as they are written at home. A foreign number keeps its `+`, or it could pass for a local one.
    pub(crate) fn national(&self, home: &Dialling) -> String {
        let written = self.public().map(|number| number.format(home.region));
        written.map_or(self.text.clone(), |it| it.replace(|c: char| !c.is_ascii_digit() && c != '+', ""))
    }

    /// The saved number that a directory's text is, if it is the one asked about.
    pub(crate) fn confirm(&self, text: &str, home: &Dialling) -> Option<Number> {
        let internal =
            Dialling { extension_digits: Some(Dialling::MAX_EXTENSION_DIGITS), ..Dialling::default() };
        let dialling = if self.is_internal() { &internal } else { home };
        let asked = Dialling { drops_plus: None, ..dialling.clone() }.read_text(&self.text, Role::Caller);
        Some(dialling.read_text(text, Role::Saved)).filter(|saved| saved.matches(&asked))
    }
}
