//! Contacts: one record in one book.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::text::one_line;
use crate::{Action, Invalid, Name, Phone, limits};

/// Identifies a contact inside one database. It never leaves the service; [`Summary::key`] does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ContactId(pub i64);

/// Everything known about one person or company in one book.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Contact {
    /// What the contact's source calls it, such as a vCard's UID. Unique in its book.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source_id: Option<String>,
    /// The name.
    pub name: Name,
    /// Telephone numbers.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub phones: Vec<Phone>,
    /// SIP addresses.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub sip_addresses: Vec<Phone>,
    /// E-mail addresses.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub emails: Vec<Email>,
    /// Employers, the main one first.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub organizations: Vec<Organization>,
    /// How calls from the contact are treated.
    #[serde(skip_serializing_if = "Flags::is_unset")]
    pub flags: Flags,
    /// vCard properties that have no field here, kept so that nothing is lost.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub properties: Vec<Property>,
}

/// An e-mail address.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Email {
    /// The address as written.
    pub address: String,
    /// Such as `work`.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub label: String,
    /// Whether this is the one to write to first.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub primary: bool,
}

/// A company or other body.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Organization {
    /// Its name.
    pub name: String,
    /// The departments, largest first.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub units: Vec<String>,
}

/// What is set here and not in a contact's source. An import leaves it alone.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Flags {
    /// A favourite.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub starred: bool,
    /// Calls go straight to voicemail.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub send_to_voicemail: bool,
    /// Someone to call in an emergency.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub in_case_of_emergency: bool,
    /// Calls are refused.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub block: Option<Block>,
}

/// A contact's own block.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Block {
    /// What happens to the calls.
    pub action: Action,
    /// When the block lifts by itself.
    pub expires: Option<Timestamp>,
    /// When it is due for review.
    pub review: Option<Timestamp>,
}

/// A vCard property, with its value decoded to UTF-8 and escaped as in vCard 3.0.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Property {
    /// `item1` in `item1.URL`.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub group: String,
    /// In upper case.
    pub name: String,
    /// Names in upper case, with their values.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub parameters: Vec<(String, String)>,
    /// The value.
    pub value: String,
}

/// The little of a contact that answering a call needs.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Summary {
    /// The contact's public, lasting name in the API.
    pub key: String,
    /// The name to show. A contact without one names no one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// The main organisation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub organization: Option<String>,
    /// How its calls are treated.
    #[serde(skip_serializing_if = "Flags::is_unset")]
    pub flags: Flags,
}

impl Flags {
    /// The flags of a person with both contacts. One contact cannot send the other's calls to voicemail.
    pub fn joined(self, other: Flags) -> Flags {
        let lasting = |block: &Block| block.expires.unwrap_or(Timestamp::MAX);
        Flags {
            starred: self.starred || other.starred,
            send_to_voicemail: self.send_to_voicemail && other.send_to_voicemail,
            in_case_of_emergency: self.in_case_of_emergency || other.in_case_of_emergency,
            block: other.block.into_iter().chain(self.block).max_by_key(lasting),
        }
    }

    /// The flags for a caller who may be either of two people: let through if one would be.
    pub fn either(self, other: Flags) -> Flags {
        let lasting = |block: &Block| block.expires.unwrap_or(Timestamp::MAX);
        let both = self.block.clone().zip(other.block.clone());
        Flags { block: both.map(|(a, b)| std::cmp::min_by_key(a, b, lasting)), ..self.joined(other) }
    }

    fn is_unset(&self) -> bool {
        *self == Flags::default()
    }
}

impl Contact {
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

    /// What a lookup needs of this contact, which goes by `key`.
    pub fn summary(&self, key: String) -> Summary {
        Summary { key, name: self.shown_name(), organization: self.organization(), flags: self.flags.clone() }
    }

    /// Refuses a contact that is past a limit.
    pub fn validate(&self) -> Result<(), Invalid> {
        Invalid::if_more("phones", &self.phones, limits::CONTACT_LIST)?;
        Invalid::if_more("sip_addresses", &self.sip_addresses, limits::CONTACT_LIST)?;
        Invalid::if_more("emails", &self.emails, limits::CONTACT_LIST)?;
        self.lines().try_for_each(|line| Invalid::if_longer("number", &line.text, limits::NUMBER_BYTES))?;

        if self.flags.block.as_ref().is_some_and(|block| block.action == Action::Ring) {
            return Err(Invalid::new("block", "cannot have the action ring; remove the block instead"));
        }

        let mut texts = (self.name.parts().into_iter().map(|part| ("name", part)))
            .chain(self.source_id.iter().map(|id| ("source_id", id.as_str())))
            .chain(self.lines().map(|line| ("label", line.label.as_str())))
            .chain(self.emails.iter().map(|email| ("email", email.address.as_str())))
            .chain(self.organizations.iter().map(|it| ("organization", it.name.as_str())));
        texts.try_for_each(|(field, text)| Invalid::if_longer(field, text, limits::TEXT_BYTES))
    }
}
