//! Contacts: one record in one book.

mod changes;
mod details;
mod flags;
mod name;
mod overlay;
mod phone;
mod topic;
mod validate;

pub use self::details::{
    Chat, CustomField, CustomValue, Date, Detail, Link, Organization, PostalAddress, Property,
};
pub use self::flags::{Block, Flags};
pub use self::name::Name;
pub use self::overlay::{Keeps, Overlay};
pub use self::phone::{Origin, Phone};
pub use self::topic::Topic;
use crate::Activity;
use crate::record::record;
use crate::text::one_line;

/// Identifies a contact inside one database. It never leaves the service; the contact's key does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ContactId(pub i64);

record! {
    /// Everything known about one person or company in one book.
    pub struct Contact {
        /// What the contact's source calls it, such as a vCard's UID. Unique in its book.
        pub source_id: Option<String>,
        /// The name.
        pub name: Name,
        /// Whether it is a company and not a human.
        pub company: bool,
        /// Telephone numbers.
        pub phones: Vec<Phone>,
        /// SIP addresses.
        pub sip_addresses: Vec<Phone>,
        /// E-mail addresses.
        pub emails: Vec<Detail>,
        /// Postal addresses.
        pub addresses: Vec<PostalAddress>,
        /// Web addresses.
        pub websites: Vec<Detail>,
        /// Chat addresses.
        pub chats: Vec<Chat>,
        /// Public keys, or their fingerprints.
        pub keys: Vec<Detail>,
        /// Employers, the main one first.
        pub organizations: Vec<Organization>,
        /// The birthday.
        pub birthday: Option<Date>,
        /// Other days to remember.
        pub dates: Vec<Date>,
        /// Free text.
        pub notes: String,
        /// The groups of its book that it is in.
        pub groups: Vec<String>,
        /// The id of its [`Photo`].
        pub photo: Option<String>,
        /// Fields of the user's own.
        pub custom_fields: Vec<CustomField>,
        /// How calls from the contact are treated.
        pub flags: Flags,
        /// vCard properties that have no field here, kept so that nothing is lost.
        pub properties: Vec<Property>,
    }
}

record! {
    /// The little of a contact that answering a call needs.
    pub struct Summary {
        /// The name to show. A contact without one names no one.
        pub name: Option<String>,
        /// The main organisation.
        pub organization: Option<String>,
        /// The id of its photo.
        pub photo: Option<String>,
        /// Its groups.
        pub groups: Vec<String>,
        /// How its calls are treated.
        pub flags: Flags,
    }
}

record! {
    /// What a file may say of a contact beside its content.
    pub struct Extras {
        /// What the file's links and joins call it.
        pub reference: String,
        /// The book that it was exported from.
        pub book: String,
        /// Whether it is as an export left it, with every flag and each number's origin.
        pub is_whole: bool,
        /// Whether the file says if it is blocked, and if it is to be called in an emergency.
        pub has_blocks: bool,
        /// Whether it is the user's own card.
        pub is_own_card: bool,
        /// What the file has no room for.
        pub unsaid: Vec<Topic>,
        /// What it was before, oldest first.
        pub earlier: Vec<Contact>,
        /// Its activities.
        pub activities: Vec<Activity>,
        /// The references of those that it was joined to or separated from by hand, and whether it was joined.
        pub ties: Vec<(String, bool)>,
    }
}

/// A picture that has been checked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Photo {
    /// A hash of the image, so that what is fetched under an id never changes.
    pub id: String,
    /// The file as it came.
    pub image: Vec<u8>,
    /// A small copy.
    pub thumbnail: Vec<u8>,
}

impl Contact {
    /// The fields beside custom ones that a link can take.
    pub const LINKABLE: [&str; 8] =
        ["name", "phone", "sip_address", "email", "address", "website", "organization", "notes"];

    /// The display name, else the name parts, the nickname or the organisation.
    pub fn shown_name(&self) -> Option<String> {
        self.name.shown().or_else(|| self.organization())
    }

    /// The name of the main organisation.
    pub fn organization(&self) -> Option<String> {
        self.organizations.iter().map(|it| one_line(&it.name)).find(|name| !name.is_empty())
    }

    /// Everything that a call can come from: numbers, then SIP addresses.
    pub fn lines(&self) -> impl Iterator<Item = &Phone> {
        self.phones.iter().chain(&self.sip_addresses)
    }

    /// As [`Contact::lines`], to change them.
    pub fn lines_mut(&mut self) -> impl Iterator<Item = &mut Phone> {
        self.phones.iter_mut().chain(&mut self.sip_addresses)
    }

    /// Lets each number that `old` has in the same spelling keep the place where it was first written.
    pub fn keep_origins(&mut self, old: &Contact) {
        for line in self.lines_mut() {
            if let Some(saved) = old.lines().find(|saved| saved.text == line.text) {
                line.origin = saved.origin.clone();
            }
        }
    }

    /// The numbers that it did not have `before`, or had as written in another place.
    pub fn new_phones<'a>(&'a self, before: Option<&'a Contact>) -> impl Iterator<Item = &'a Phone> {
        let old = before.map_or(&[][..], |it| &it.phones);
        self.phones
            .iter()
            .filter(|new| !old.iter().any(|it| (&it.text, &it.origin) == (&new.text, &new.origin)))
    }

    /// Lets its numbers learn from `home` what was unknown where they were saved.
    pub fn complete_origins(&mut self, home: &Origin) {
        self.lines_mut().for_each(|line| line.origin = line.origin.completed_by(home));
    }

    /// Its links to other contacts.
    pub fn links(&self) -> impl Iterator<Item = &Link> {
        self.custom_fields.iter().filter_map(CustomField::link)
    }

    /// What a link to the field of this name takes: a custom field's value, or else the primary or first of a kind.
    pub fn field(&self, name: &str) -> Option<CustomValue> {
        if let Some(field) = self.custom_fields.iter().find(|field| field.is_called(name)) {
            return Some(field.value.clone());
        }
        let line = |lines: &[Phone]| lines.iter().min_by_key(|it| !it.primary).map(|it| it.text.clone());
        let detail =
            |details: &[Detail]| details.iter().min_by_key(|it| !it.primary).map(|it| it.value.clone());
        let text = match name.to_lowercase().as_str() {
            "name" => self.shown_name(),
            "phone" => line(&self.phones),
            "sip_address" => line(&self.sip_addresses),
            "email" => detail(&self.emails),
            "address" => self.addresses.iter().min_by_key(|it| !it.primary).map(ToString::to_string),
            "website" => detail(&self.websites),
            "organization" => self.organization(),
            "notes" => Some(self.notes.clone()),
            _ => return None,
        };
        Some(CustomValue::Text(text.unwrap_or_default()))
    }

    /// What a lookup needs of this contact.
    pub fn summary(&self) -> Summary {
        Summary {
            name: self.shown_name(),
            organization: self.organization(),
            photo: self.photo.clone(),
            groups: self.groups.clone(),
            flags: self.flags.clone(),
        }
    }

    /// Takes in whatever another contact of the same human has and this one lacks.
    pub fn absorb(&mut self, other: Contact) {
        fn extend<T>(ours: &mut Vec<T>, theirs: Vec<T>, is_same: impl Fn(&T, &T) -> bool) {
            let had = ours.len();
            for item in theirs {
                if !ours[..had].iter().any(|own| is_same(own, &item)) {
                    ours.push(item);
                }
            }
        }
        fn extend_lines(ours: &mut Vec<Phone>, theirs: Vec<Phone>) {
            let (mut known, has_primary): (std::collections::HashSet<_>, _) =
                (ours.iter().flat_map(Phone::keys).collect(), ours.iter().any(|it| it.primary));
            for line in theirs {
                let keys = line.keys();
                if !keys.iter().any(|key| known.contains(key)) && !ours.contains(&line) {
                    known.extend(keys);
                    ours.push(Phone { primary: line.primary && !has_primary, ..line });
                }
            }
        }
        let is_same_text = |a: &Detail, b: &Detail| a.value.eq_ignore_ascii_case(&b.value);
        self.name.complete(other.name);
        extend_lines(&mut self.phones, other.phones);
        extend_lines(&mut self.sip_addresses, other.sip_addresses);
        extend(&mut self.emails, other.emails, is_same_text);
        extend(&mut self.addresses, other.addresses, |a, b| a.parts() == b.parts());
        extend(&mut self.websites, other.websites, |a, b| a.value == b.value);
        extend(&mut self.chats, other.chats, Chat::eq);
        extend(&mut self.keys, other.keys, |a, b| a.value == b.value);
        extend(&mut self.organizations, other.organizations, Organization::eq);
        extend(&mut self.dates, other.dates, Date::eq);
        extend(&mut self.groups, other.groups, |a, b| a.to_lowercase() == b.to_lowercase());
        extend(&mut self.custom_fields, other.custom_fields, |a, b| a.is_called(&b.name));
        extend(&mut self.properties, other.properties, Property::eq);
        if !self.notes.contains(&other.notes) {
            self.notes = [self.notes.as_str(), &other.notes].join("\n").trim_start().into();
        }
        self.birthday = self.birthday.take().or(other.birthday);
        self.photo = self.photo.take().or(other.photo);
        self.flags = std::mem::take(&mut self.flags).joined(other.flags);
    }
}
