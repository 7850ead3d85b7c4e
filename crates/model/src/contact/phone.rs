//! A contact's numbers, and where they were written.

use callerid_number::{Address, Dialling, Flaw, Handle, Number, Role};
use serde::{Deserialize, Serialize};

use crate::account::validate_dialling;
use crate::record::record;
use crate::text::excerpt;
use crate::{Invalid, Target};

record! {
    /// A number or SIP address, exactly as it was written.
    pub struct Phone {
        /// The text, which is kept even if it is no number.
        pub text: String,
        /// Such as `mobile` or `work fax`.
        pub label: String,
        /// Whether this is the one to call first.
        pub primary: bool,
        /// Whether it is a mobile's.
        pub mobile: bool,
        /// Whether it is a fax machine's.
        pub fax: bool,
        /// Where it was written.
        pub origin: Origin,
    }
}

impl Phone {
    /// A number with no label and no origin yet.
    pub fn new(text: impl Into<String>) -> Phone {
        Phone { text: text.into(), ..Phone::default() }
    }

    /// The address in the text, unless it is only words.
    pub fn address(&self) -> Option<Address> {
        Handle::parse(&self.text).into_address().filter(Address::is_dialable)
    }

    /// Why the text will not name the callers that its writer had in mind, if it will not.
    pub fn doubt(&self) -> Option<String> {
        let digits = |text: &str| text.chars().filter(|c| c.is_numeric()).count();
        let before_pause = self.text.split([',', ';']).next().unwrap_or_default();
        let doubt = match self.address() {
            None => "is not a phone number; it is kept as text",
            Some(address) if address.sip_domain().is_some() => return None,
            Some(address)
                if address.digits().is_some_and(|it| it.trim_end_matches('*').contains(['*', '#']))
                    && digits(before_pause) >= 9 =>
            {
                "has * or #, so it is a code and matches only digit for digit; save the plain number too"
            }
            Some(address) if digits(address.digits().unwrap_or(before_pause)) >= 18 => {
                "looks like several numbers; save each by itself, or not all will match"
            }
            Some(_) => return None,
        };
        Some(self.about(doubt))
    }

    /// What is wrong with the number where it was written.
    pub fn flaw(&self) -> Option<Flaw> {
        let dialling = self.origin.dialling();
        dialling.flaw(&dialling.read_text(&self.text, Role::Saved))
    }

    /// Its doubt or its flaw, as a sentence.
    pub fn warning(&self) -> Option<String> {
        self.doubt().or_else(|| Some(self.about(self.flaw()?)))
    }

    /// A sentence about it, given what follows the number.
    pub fn about(&self, rest: impl std::fmt::Display) -> String {
        format!("{} {rest}", excerpt(&self.text))
    }

    /// A text for each reading, with the extension. Two saved numbers that share one are the same line.
    pub fn keys(&self) -> Vec<String> {
        let number = self.number();
        number.readings().iter().map(|it| Target::Number(&it.key, number.extension()).key()).collect()
    }

    /// The text for a file that does not say where it was written, and will be read as if at `home`.
    pub fn portable(&self, home: &Origin) -> String {
        let (dialling, is_abroad) =
            (self.origin.dialling(), self.origin != *home && !self.text.contains('+'));
        let Some(address) = self.address().filter(|it| is_abroad && it.sip_domain().is_none()) else {
            return self.text.clone();
        };
        if self.text.trim_end().ends_with('*') {
            let range = dialling.range(&address, false).filter(|range| range.as_str().starts_with('+'));
            return range.map_or(self.text.clone(), |range| [range.as_str(), "*"].concat());
        }
        let number = self.number();
        let Some(mut text) = number.public().filter(|it| it.is_whole()).map(ToString::to_string) else {
            return self.text.clone();
        };
        if self.text.trim_end().ends_with("-0") {
            text.insert(text.len() - 1, '-');
        }
        text.extend(number.extension().map(|extension| format!(" x{extension}")));
        text + self.text.find(',').map_or("", |pause| &self.text[pause..])
    }

    /// What the text means where it was written. A placeholder means nothing.
    pub fn number(&self) -> Number {
        self.address().map(|address| self.origin.read(&address)).unwrap_or_default()
    }

    /// Takes the number as written at `home`, if it had no region or only makes sense there.
    pub fn move_to(&mut self, home: &Origin) {
        let there = Phone { origin: home.clone(), ..Phone::new(&self.text) };
        let is_misread = !self.number().is_valid() && there.number().is_written_in_full();
        self.origin = if is_misread { there.origin } else { self.origin.completed_by(home) };
    }
}

/// The dialling settings under which a number was saved. It keeps them when accounts change theirs.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Origin(Dialling);

impl Origin {
    /// Keeps those of the settings that say how people write numbers.
    pub fn new(dialling: &Dialling) -> Origin {
        Origin(Dialling { drops_plus: None, sip_domains: Vec::new(), ..dialling.clone() })
    }

    /// The settings to read the number under.
    pub fn dialling(&self) -> &Dialling {
        &self.0
    }

    /// Reads a contact's number. A placeholder has no readings.
    pub fn read(&self, address: &Address) -> Number {
        Some(self.0.read(address, Role::Saved)).filter(|it| !it.is_placeholder()).unwrap_or_default()
    }

    /// What two places have in common, if they are in one region.
    pub fn shared_with(&self, other: &Origin) -> Option<Origin> {
        fn same<T: Clone + PartialEq>(ours: &Option<T>, theirs: &Option<T>) -> Option<T> {
            ours.clone().filter(|_| ours == theirs)
        }
        let (ours, theirs) = (&self.0, &other.0);
        Some(Origin(Dialling {
            area_code: same(&ours.area_code, &theirs.area_code),
            outside_prefix: same(&ours.outside_prefix, &theirs.outside_prefix),
            extension_digits: same(&ours.extension_digits, &theirs.extension_digits),
            ..Dialling::of(same(&ours.region, &theirs.region)?)
        }))
    }

    /// Fills in what was unknown from `home`, unless the number was written in another region.
    ///
    /// So it makes no difference whether an account is set up before an import or after it.
    pub fn completed_by(&self, home: &Origin) -> Origin {
        if self.0.region.is_some_and(|region| Some(region) != home.0.region) {
            return self.clone();
        }
        Origin(Dialling { region: None, ..self.0.clone() }.inherit(&home.0))
    }

    /// Refuses settings that cannot work.
    pub fn validate(&self) -> Result<(), Invalid> {
        validate_dialling(&self.0)
    }
}
