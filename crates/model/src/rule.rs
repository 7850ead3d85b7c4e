//! Screening rules.

use callerid_number::{Flaw, Handle, Key, Role};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::text::{excerpt, folded};
use crate::{AccountId, Action, Hours, Invalid, Origin, limits};

/// Anything longer that has `*` or `#` is more likely another program's wildcard than a code.
const CODE_CHARS: usize = 6;

/// What to do with the callers that a pattern describes.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Rule {
    /// The account that it is for, or else all.
    #[serde(skip)]
    pub account: Option<AccountId>,
    /// A number, a `prefix*` or a class, as it was written.
    pub pattern: String,
    /// Where it was written.
    pub origin: Origin,
    /// What happens to the calls.
    pub action: Action,
    /// When it stops counting.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub expires: Option<Timestamp>,
    /// When it is due for review.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub review: Option<Timestamp>,
    /// Why it is there.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub note: String,
    /// The times of the week at which it counts, if not all.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hours: Option<Box<Hours>>,
}

/// One thing that a rule's pattern stands for.
#[derive(Clone, Copy, Debug)]
pub enum Target<'a> {
    /// A reading of a number, and the extension if only callers from that are meant.
    Number(&'a Key, Option<&'a str>),
    /// The numbers whose keys begin so.
    Prefix(&'a str),
    /// A class of callers.
    Class(Class),
}

/// A kind of caller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    /// STIR/SHAKEN verification failed.
    FailedVerification,
    /// A stranger presents one of the account's own numbers.
    OwnNumber,
    /// A stranger presents a number that cannot exist.
    Invalid,
    /// A stranger's number has another calling code than the account's region.
    Foreign,
    /// The call comes from a payphone.
    Payphone,
    /// The number is absent or may not be shown.
    Hidden,
    /// No book has the number.
    Strangers,
}

impl Class {
    /// In the order in which their rules are tried.
    pub const ALL: [Class; 7] = [
        Class::FailedVerification,
        Class::OwnNumber,
        Class::Invalid,
        Class::Foreign,
        Class::Payphone,
        Class::Hidden,
        Class::Strangers,
    ];

    /// The class that a pattern names, in any letter case.
    pub fn named(pattern: &str) -> Option<Class> {
        let plain = |byte: u8| if matches!(byte, b'_' | b' ') { b'-' } else { byte.to_ascii_lowercase() };
        Class::ALL.into_iter().find(|class| pattern.trim().bytes().map(plain).eq(class.name().bytes()))
    }

    /// Its pattern.
    pub fn name(self) -> &'static str {
        match self {
            Class::FailedVerification => "failed-verification",
            Class::OwnNumber => "own-number",
            Class::Invalid => "invalid",
            Class::Foreign => "foreign",
            Class::Payphone => "payphone",
            Class::Hidden => "hidden",
            Class::Strangers => "strangers",
        }
    }
}

impl Target<'_> {
    /// What rules and callers are matched by. It has no line break.
    pub fn key(self) -> String {
        match self {
            Target::Number(key, None) => key.as_str().replace('\n', " "),
            Target::Number(key, Some(extension)) => {
                [&Target::Number(key, None).key(), ";", extension].concat()
            }
            Target::Prefix(prefix) => [self.mark(), prefix].concat(),
            Target::Class(class) => [self.mark(), class.name()].concat(),
        }
    }

    /// The first character of its key, which keeps the kinds apart.
    pub fn mark(&self) -> &str {
        match self {
            Target::Number(key, _) => key.as_str().get(..1).unwrap_or_default(),
            Target::Prefix(_) => "*",
            Target::Class(_) => "@",
        }
    }
}

impl Rule {
    /// Whether someone who searches for a text is looking for this rule.
    pub fn is_found_by(&self, query: &str) -> bool {
        let digits = |text: &str| text.replace("(0)", "").replace(|c: char| !c.is_ascii_digit(), "");
        let (words, own) = (folded(query), folded(&format!("{} {}", self.pattern, self.note)));
        if query.contains(char::is_alphabetic) {
            return words.split(' ').all(|word| own.contains(word));
        }
        let (typed, meaning) = (digits(query), self.meaning());
        let bare = if typed.len() > 2 { typed.trim_start_matches('0') } else { &typed };
        let covers = |prefix: &str| {
            self.origin
                .dialling()
                .read_text(query, Role::Caller)
                .readings()
                .iter()
                .any(|it| it.key.as_str().starts_with(prefix))
        };
        [&meaning, &self.pattern, &self.note].iter().any(|text| digits(text).contains(bare))
            || meaning.strip_suffix('*').is_some_and(covers)
    }

    /// The pattern as it is understood, for people.
    pub fn meaning(&self) -> String {
        let key = self.keys().unwrap_or_default().into_iter().next().unwrap_or_default();
        let (key, star) = key.strip_prefix('*').map_or((key.as_str(), ""), |prefix| (prefix, "*"));
        key.strip_prefix(['@', 'x', 'n', 's']).unwrap_or(key).replace(';', " ext. ") + star
    }

    /// Why it will not match the callers that its writer had in mind, if it will not.
    pub fn doubt(&self) -> Option<String> {
        let (address, dialling) = (Handle::parse(&self.pattern).into_address()?, self.origin.dialling());
        let doubt = if Class::named(&self.pattern) == Some(Class::Foreign) {
            dialling
                .region
                .is_none()
                .then(|| "matches nobody for an account that has no region".to_owned())?
        } else if let Some(prefix) = dialling.prefix(&address) {
            (!prefix.begins_any_number()).then(|| {
                format!("is read as {prefix}*, and no valid number begins so; write it with + and its calling code")
            })?
        } else {
            let number = dialling.read(&address, Role::Saved);
            let is_code = address.digits().is_none_or(|digits| digits.contains(['*', '#']));
            let is_cut = number.is_internal() && !is_code && self.pattern.starts_with(['+', '0']);
            let flaw = dialling.flaw(&number);
            if is_code && number.is_internal() && address.digits().is_some_and(|it| it.len() > CODE_CHARS) {
                "has * or #, so it matches only a caller who presents them; only a * at the end stands for other digits".into()
            } else if is_cut || matches!(flaw, Some(Flaw::TooShort(_) | Flaw::Local)) {
                "is too short to be a caller's number; end it in * to match all that begin with it".into()
            } else {
                // Forgers present numbers that are not in use, and some trunks send zeros.
                flaw.filter(|it| !matches!(it, Flaw::Unassigned(_) | Flaw::Placeholder | Flaw::NoRegion))?
                    .to_string()
            }
        };
        Some(format!("{} {doubt}", excerpt(&self.pattern)))
    }

    /// The keys of what the pattern stands for. There is at least one, and the first is the likeliest:
    /// two rules with the same first key are the same rule.
    pub fn keys(&self) -> Result<Vec<String>, Invalid> {
        Invalid::if_longer("pattern", &self.pattern, limits::PATTERN_BYTES)?;
        let refuse = |why: &str| Invalid::new("pattern", format!("{} {why}", excerpt(&self.pattern)));
        let word = self.pattern.trim();
        if let Some(class) = Class::named(&self.pattern) {
            return Ok(vec![Target::Class(class).key()]);
        }
        let unreadable = || {
            let classes = Class::ALL.map(Class::name).join(", ");
            refuse(&format!("is not a number, a SIP address, a prefix ending in *, or one of {classes}"))
        };
        let address = Handle::parse(&self.pattern).into_address().ok_or_else(unreadable)?;
        if address.sip_domain().is_none() && is_foreign_syntax(&self.pattern) {
            return Err(refuse(
                "is neither one number nor one prefix; give each a rule, and end a prefix in *",
            ));
        }
        let dialling = self.origin.dialling();
        match dialling.prefix(&address) {
            Some(prefix) if prefix.as_str().len() > 1 => {
                return Ok(vec![Target::Prefix(prefix.as_str()).key()]);
            }
            Some(_) => {
                return Err(refuse("stands for every number, national ones too; use strangers or foreign"));
            }
            None => {}
        }
        // A code such as `*67` begins with its star. Any other star is a wildcard that would never match.
        if self.pattern.trim().trim_start_matches(['*', '#']).contains(['*', '?'])
            || word == "*"
            || word.starts_with("*@")
        {
            return Err(refuse("has a wildcard that does not work; only a number can end in one *"));
        }
        let number = dialling.read(&address, Role::Saved);
        let keys = number.readings().iter().map(|it| Target::Number(&it.key, number.extension()).key());
        Some(keys.collect::<Vec<_>>()).filter(|keys| !keys.is_empty()).ok_or_else(unreadable)
    }
}

/// Lists, spans and other programs' wildcards, which reading a number would pass over as punctuation or remarks.
fn is_foreign_syntax(pattern: &str) -> bool {
    let text = pattern.trim().to_lowercase().replace(";ext=", "x");
    let number =
        text.split(char::is_alphabetic).find(|part| part.contains(char::is_numeric)).unwrap_or_default();
    text.contains(['%', '_', ',', ';', '\t', '[', '|'])
        || ["..", "xx"].iter().any(|run| text.contains(run))
        || text.trim_end_matches(['.', '!']).ends_with('x')
        || number.chars().filter(|c| c.is_numeric()).count() >= 18
}

#[cfg(test)]
mod tests {
    use callerid_number::Dialling;

    use super::*;

    fn keys(pattern: &str) -> Result<String, Invalid> {
        let origin = Origin::new(&Dialling::of("GB".parse().unwrap()));
        Rule { pattern: pattern.into(), origin, ..Rule::default() }.keys().map(|keys| keys.join(" "))
    }

    #[test]
    fn spellings_of_a_pattern_agree() {
        for (pattern, expected) in [
            ("020 7946 0001", "+442079460001"),
            ("+44 (0)20 7946 0001 x7", "+442079460001;7"),
            ("020 7946*", "*+44207946"),
            ("0044 207946*", "*+44207946"),
            (" Failed_Verification ", "@failed-verification"),
            ("payphone", "@payphone"),
            ("sip:Spam@voip.example", "sspam@voip.example"),
        ] {
            assert_eq!(keys(pattern).as_deref(), Ok(expected));
        }
    }

    #[test]
    fn a_pattern_that_cannot_match_is_doubted() {
        let doubt = |pattern: &str| {
            let origin = Origin::new(&Dialling::of("US".parse().unwrap()));
            Rule { pattern: pattern.into(), origin, ..Rule::default() }.doubt()
        };
        for (pattern, why) in [
            ("+1 800", "end it in *"),
            ("1 800 555", "end it in *"),
            ("020 7946*", "is read as +10207946*"),
            ("*5550101", "only a * at the end"),
            ("+999*", "no valid number"),
            ("020 7946 0001", "begins with 0"),
            ("202 555 0143456", "too many digits"),
        ] {
            assert!(doubt(pattern).is_some_and(|it| it.contains(why)), "{pattern}: {:?}", doubt(pattern));
        }
        for pattern in
            ["+1 800*", "+4*", "+44 20 7946*", "900*", "201", "*67", "hidden", "0000000000", "555 555 1111"]
        {
            assert_eq!(doubt(pattern), None, "{pattern}");
        }
    }

    #[test]
    fn a_pattern_that_would_surprise_is_refused() {
        for pattern in [
            "",
            "*",
            "00*",
            "020*1",
            "020**",
            "0207946000?",
            "*@voip.example",
            "anonymous",
            "spam",
            "+44 20 7946 xxxx",
            "_0871X.",
            "0872%",
            "201,202",
            "201;202",
            "201\t202",
            "02079460100-02079460199",
            "+4420794600..",
        ] {
            assert_eq!(keys(pattern).map_err(|it| it.field), Err("pattern"), "{pattern}");
        }
    }
}
