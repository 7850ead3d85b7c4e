//! Carries the changes between two versions of a contact over to a third, which has changes of its own.

use super::{Contact, Flags, Name, Phone};

impl Contact {
    /// This contact, changed in the ways that make `to` of `from`. Whatever those two agree on stays as it is here.
    /// Where both have changed one thing, `to` has the last word, but an entry that is gone here does not come back.
    pub fn with_changes(&self, from: &Contact, to: &Contact) -> Contact {
        if self == from {
            return to.clone();
        }
        let all = Versions { ours: self, from, to };
        let line = |line: &Phone| line.keys().into_iter().next().unwrap_or_else(|| line.text.clone());
        Contact {
            source_id: all.of(|it| &it.source_id).value(),
            name: all.of(|it| &it.name).name(),
            company: all.of(|it| &it.company).value(),
            phones: all.of(|it| &it.phones).list(line),
            sip_addresses: all.of(|it| &it.sip_addresses).list(line),
            emails: all.of(|it| &it.emails).list(|it| it.value.to_lowercase()),
            addresses: all.of(|it| &it.addresses).list(ToString::to_string),
            websites: all.of(|it| &it.websites).list(|it| it.value.clone()),
            chats: all.of(|it| &it.chats).list(|it| (it.service.clone(), it.address.clone())),
            keys: all.of(|it| &it.keys).list(|it| it.value.clone()),
            organizations: all.of(|it| &it.organizations).list(|it| it.name.clone()),
            birthday: all.of(|it| &it.birthday).value(),
            dates: all.of(|it| &it.dates).list(ToString::to_string),
            notes: all.of(|it| &it.notes).value(),
            groups: all.of(|it| &it.groups).list(|it| it.to_lowercase()),
            photo: all.of(|it| &it.photo).value(),
            custom_fields: all.of(|it| &it.custom_fields).list(|it| it.name.to_lowercase()),
            flags: all.of(|it| &it.flags).flags(),
            properties: all.of(|it| &it.properties).list(Clone::clone),
        }
    }
}

/// One part of a contact, in all three.
struct Versions<'a, T> {
    ours: &'a T,
    from: &'a T,
    to: &'a T,
}

impl<'a, T: Clone + PartialEq> Versions<'a, T> {
    fn of<Part>(&self, part: impl Fn(&T) -> &Part) -> Versions<'a, Part> {
        Versions { ours: part(self.ours), from: part(self.from), to: part(self.to) }
    }

    fn value(&self) -> T {
        if self.from == self.to { self.ours } else { self.to }.clone()
    }
}

impl<T: Clone + PartialEq> Versions<'_, Vec<T>> {
    /// `key` says which entries are the same one, though they may differ in a label or a spelling.
    fn list<Key: PartialEq>(&self, key: impl Fn(&T) -> Key) -> Vec<T> {
        if self.ours == self.from || self.from == self.to {
            return self.value();
        }
        let [ours, from, to] =
            [self.ours, self.from, self.to].map(|list| Vec::from_iter(list.iter().map(|it| (key(it), it))));
        let has = |list: &[(Key, &T)], key: &Key| list.iter().any(|(other, _)| other == key);
        let kept = ours.iter().filter_map(|(key, own)| {
            let mut theirs = to.iter().filter(|(other, _)| other == key).map(|(_, it)| *it);
            let is_dropped = has(&from, key) && !has(&to, key);
            (!is_dropped)
                .then(|| theirs.find(|it| !self.from.contains(it) && !self.ours.contains(it)).unwrap_or(own))
        });
        let added = to.iter().filter(|(key, _)| !has(&from, key) && !has(&ours, key)).map(|(_, it)| *it);
        let mut merged = Vec::from_iter(kept.chain(added).cloned());
        merged.dedup();
        merged
    }
}

impl Versions<'_, Name> {
    fn name(&self) -> Name {
        let part = |part: fn(&Name) -> &String| self.of(part).value();
        Name {
            display: part(|it| &it.display),
            prefix: part(|it| &it.prefix),
            given: part(|it| &it.given),
            middle: part(|it| &it.middle),
            family: part(|it| &it.family),
            suffix: part(|it| &it.suffix),
            nickname: part(|it| &it.nickname),
            phonetic_given: part(|it| &it.phonetic_given),
            phonetic_middle: part(|it| &it.phonetic_middle),
            phonetic_family: part(|it| &it.phonetic_family),
        }
    }
}

impl Versions<'_, Flags> {
    fn flags(&self) -> Flags {
        Flags {
            starred: self.of(|it| &it.starred).value(),
            send_to_voicemail: self.of(|it| &it.send_to_voicemail).value(),
            in_case_of_emergency: self.of(|it| &it.in_case_of_emergency).value(),
            ringtone: self.of(|it| &it.ringtone).value(),
            block: self.of(|it| &it.block).value(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each word is a number, with any label after a colon.
    fn with(numbers: &str) -> Contact {
        let phone = |word: &str| {
            let (text, label) = word.split_once(':').unwrap_or((word, ""));
            Phone { label: label.into(), ..Phone::new(text) }
        };
        Contact { phones: numbers.split_whitespace().map(phone).collect(), ..Contact::default() }
    }

    #[test]
    fn entries_are_added_changed_and_dropped_one_by_one() {
        for (ours, from, to, merged) in [
            ("202", "201", "201", "202"),
            ("201 209", "201", "202", "209 202"),
            ("209", "201", "201:work 202", "209 202"),
            ("201:home 202", "201 202", "201", "201:home"),
            ("201:home 202", "201 202", "202", "202"),
            ("201:home 209", "201", "201:work", "201:work 209"),
            ("201 209", "201", "201 209:work", "201 209:work"),
            ("2-01 202", "201 202", "202 203", "202 203"),
        ] {
            assert_eq!(with(ours).with_changes(&with(from), &with(to)), with(merged), "{ours}; {from}; {to}");
        }
    }

    #[test]
    fn each_part_of_a_name_goes_its_own_way() {
        let named = |given: &str, nickname: &str| Contact {
            name: Name { given: given.into(), nickname: nickname.into(), ..Name::default() },
            ..Contact::default()
        };
        assert_eq!(
            named("Mary", "Mo").with_changes(&named("Mary", ""), &named("Marie", "")),
            named("Marie", "Mo")
        );
    }
}
