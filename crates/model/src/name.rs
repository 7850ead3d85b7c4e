//! A contact's name.

use serde::{Deserialize, Serialize};

use crate::text::one_line;

/// A name, whole and in parts. Any of them may be empty.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Name {
    /// The name as it is shown.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub display: String,
    /// Such as `Dr`.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub prefix: String,
    /// The given name.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub given: String,
    /// Further given names.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub middle: String,
    /// The family name.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub family: String,
    /// Such as `Jr`.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub suffix: String,
    /// What friends say.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub nickname: String,
}

impl Name {
    /// The display name, else the parts, else the nickname; on one line.
    pub fn shown(&self) -> Option<String> {
        let present = |text: &str| Some(one_line(text)).filter(|line| !line.is_empty());
        present(&self.display).or_else(|| present(&self.joined())).or_else(|| present(&self.nickname))
    }

    fn joined(&self) -> String {
        let Name { prefix, given, middle, family, suffix, .. } = self;
        let parts = [given, middle, family];
        if parts.iter().all(|part| part.trim().is_empty()) {
            // A bare "Dr" names no one.
            String::new()
        } else if parts.iter().flat_map(|part| part.trim().chars()).all(is_east_asian) {
            [prefix, family, middle, given, suffix].map(|part| part.trim()).concat()
        } else {
            [prefix, given, middle, family, suffix].map(String::as_str).join(" ")
        }
    }

    pub(crate) fn parts(&self) -> [&str; 7] {
        [&self.display, &self.prefix, &self.given, &self.middle, &self.family, &self.suffix, &self.nickname]
    }
}

/// Chinese, Japanese and Korean script, in which the family name comes first and no space follows it.
fn is_east_asian(c: char) -> bool {
    matches!(c,
        '\u{1100}'..='\u{11FF}' | '\u{3005}'..='\u{9FFF}' | '\u{AC00}'..='\u{D7AF}' | '\u{F900}'..='\u{FAFF}'
        | '\u{FF66}'..='\u{FF9F}' | '\u{20000}'..='\u{3FFFF}')
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parts(prefix: &str, given: &str, family: &str) -> Name {
        Name { prefix: prefix.into(), given: given.into(), family: family.into(), ..Name::default() }
    }

    #[test]
    fn the_first_form_present_is_shown() {
        let name = Name { display: " \n".into(), nickname: "Ace".into(), ..parts("Dr", "Ada", "Quill") };
        assert_eq!(Name { display: "A. Q.".into(), ..name.clone() }.shown().unwrap(), "A. Q.");
        assert_eq!(name.shown().unwrap(), "Dr Ada Quill");
        assert_eq!(Name { nickname: "Ace".into(), ..parts("Dr", "", "") }.shown().unwrap(), "Ace");
        assert_eq!(Name::default().shown(), None);
    }

    #[test]
    fn east_asian_names_put_the_family_first() {
        assert_eq!(parts("", "太郎", "山田").shown().unwrap(), "山田太郎");
        assert_eq!(parts("", "민준", "김").shown().unwrap(), "김민준");
    }
}
