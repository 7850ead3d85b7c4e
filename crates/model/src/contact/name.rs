//! A contact's name.

use crate::record::record;
use crate::text::{is_east_asian, name_key, one_line};

record! {
    /// A name, whole and in parts. Any of them may be empty.
    pub struct Name {
        /// The name as it is shown.
        pub display: String,
        /// Such as `Dr`.
        pub prefix: String,
        /// The given name.
        pub given: String,
        /// Further given names.
        pub middle: String,
        /// The family name.
        pub family: String,
        /// Such as `Jr`.
        pub suffix: String,
        /// What friends say.
        pub nickname: String,
        /// How the given name is said.
        pub phonetic_given: String,
        /// How the further given names are said.
        pub phonetic_middle: String,
        /// How the family name is said.
        pub phonetic_family: String,
    }
}

impl Name {
    /// The display name, else the parts, else the nickname; on one line.
    pub fn shown(&self) -> Option<String> {
        let present = |text: &str| Some(one_line(text)).filter(|line| !line.is_empty());
        present(&self.display).or_else(|| present(&self.joined())).or_else(|| present(&self.nickname))
    }

    /// Fills in the parts that are empty, unless that would change what is shown.
    pub(crate) fn complete(&mut self, other: Name) {
        let shown = self.shown();
        let is_same =
            shown.is_none() || shown.as_deref().map(name_key) == other.shown().as_deref().map(name_key);
        let fill = |ours: &mut String, theirs: String| {
            if ours.is_empty() {
                *ours = theirs
            }
        };
        fill(&mut self.nickname, other.nickname);
        // Parts of two different names would make a third.
        if is_same {
            fill(&mut self.display, shown.unwrap_or(other.display));
            fill(&mut self.phonetic_given, other.phonetic_given);
            fill(&mut self.phonetic_middle, other.phonetic_middle);
            fill(&mut self.phonetic_family, other.phonetic_family);
            if self.joined().is_empty() {
                (self.prefix, self.suffix) = (other.prefix, other.suffix);
                (self.given, self.middle, self.family) = (other.given, other.middle, other.family);
            }
        }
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

    /// Every field, in their order.
    pub fn parts(&self) -> [&str; 10] {
        let Name { display, prefix, given, middle, family, suffix, nickname, .. } = self;
        [
            display,
            prefix,
            given,
            middle,
            family,
            suffix,
            nickname,
            &self.phonetic_given,
            &self.phonetic_middle,
            &self.phonetic_family,
        ]
    }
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
