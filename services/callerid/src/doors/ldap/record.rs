//! Callers and persons as directory entries.

use callerid_contacts::phonebook::{NumberKind, PhonebookEntry};
use callerid_model::Caller;
use callerid_model::text::clipped;
use ldap3_proto::proto::{LdapPartialAttribute, LdapSearchRequest, LdapSearchResultEntry};
use xxhash_rust::xxh3::xxh3_64;

use crate::doors::pbx::NAME_BYTES;

const NAMES: [&str; 6] = ["cn", "sn", "givenName", "displayName", "o", "company"];
const NUMBERS: [&str; 10] = [
    "telephoneNumber",
    "mobile",
    "homePhone",
    "facsimileTelephoneNumber",
    "ipPhone",
    "other",
    "otherTelephone",
    "otherMobile",
    "pager",
    "sipAddress",
];
const OTHERS: [&str; 7] =
    ["objectClass", "uid", "mail", "dc", "ou", "namingContexts", "supportedLDAPVersion"];
const CLASSES: [&str; 4] = ["top", "person", "organizationalPerson", "inetOrgPerson"];

/// An attribute as it is spelt here, if it is known.
pub(super) fn canonical(attribute: &str) -> Option<&'static str> {
    NAMES.into_iter().chain(NUMBERS).chain(OTHERS).find(|known| known.eq_ignore_ascii_case(attribute))
}

pub(super) fn is_name(attribute: &str) -> bool {
    canonical(attribute).is_some_and(|it| NAMES.contains(&it))
}

pub(super) fn is_number(attribute: &str) -> bool {
    canonical(attribute).is_some_and(|it| NUMBERS.contains(&it))
}

#[derive(Default)]
pub(super) struct Record {
    values: Vec<(&'static str, String)>,
    /// The numbers, spelt as they were asked, for which the matcher gave this caller.
    asked: Vec<String>,
}

impl Record {
    pub(super) fn of(values: impl IntoIterator<Item = (&'static str, impl Into<String>)>) -> Record {
        let mut record = Record::default();
        values.into_iter().for_each(|(attribute, value)| record.add(attribute, value.into()));
        record
    }

    pub(super) fn of_person(entry: PhonebookEntry) -> Record {
        let PhonebookEntry { key, name, given, family, organization, numbers, emails } = entry;
        let attribute = |kind| match kind {
            NumberKind::Work => "telephoneNumber",
            NumberKind::Mobile => "mobile",
            NumberKind::Home => "homePhone",
            NumberKind::Fax => "facsimileTelephoneNumber",
        };
        let names = [family, given, name.clone(), name, organization.clone(), organization];
        let names = ["sn", "givenName", "cn", "displayName", "o", "company"].into_iter().zip(names);
        let ways = numbers
            .into_iter()
            .map(|(kind, it)| (attribute(kind), it))
            .chain(emails.into_iter().map(|it| ("mail", it)));
        Record::of(
            CLASSES
                .map(|it| ("objectClass", it.into()))
                .into_iter()
                .chain([("uid", key)])
                .chain(names)
                .chain(ways),
        )
    }

    /// The whole title stands in `sn` too, so that a spoof warning shows whichever name a phone displays.
    pub(super) fn of_caller(caller: &Caller) -> Record {
        let key = Some(caller.lookup_key.clone()).filter(|key| !key.is_empty());
        Record::of_person(PhonebookEntry {
            key: key.unwrap_or_else(|| format!("{:016x}", xxh3_64(caller.title.as_bytes()))),
            name: caller.title.clone(),
            family: caller.title.clone(),
            organization: caller.organization.clone(),
            ..PhonebookEntry::default()
        })
    }

    /// Gives the number as it was asked, beside its full form: some phones drop a hit that is spelt otherwise.
    pub(super) fn answer_to(&mut self, attribute: &'static str, asked: &str, caller: &Caller) {
        self.asked.push(asked.into());
        self.add(attribute, asked.into());
        self.add(attribute, caller.e164.clone());
    }

    fn add(&mut self, attribute: &'static str, value: String) {
        if !value.is_empty() && !self.values(attribute).any(|own| own == value) {
            self.values.push((attribute, value));
        }
    }

    pub(super) fn is_caller(&self, number: &str) -> bool {
        self.asked.iter().any(|asked| asked == number)
    }

    pub(super) fn values(&self, wanted: &str) -> impl Iterator<Item = &str> {
        self.values.iter().filter(move |(attribute, _)| *attribute == wanted).map(|(_, value)| value.as_str())
    }

    /// It is made of hexadecimal digits, so no name reaches a DN.
    pub(super) fn uid(&self) -> &str {
        self.values("uid").next().unwrap_or_default()
    }

    pub(super) fn entry(&self, dn: String, request: &LdapSearchRequest) -> LdapSearchResultEntry {
        let attribute = |name: &str| {
            // A name is cut. Part of a number or an address would be another's, so that is left out.
            let fitting = self.values(name).filter(|it| it.len() <= NAME_BYTES || NAMES.contains(&name));
            let values: Vec<Vec<u8>> = fitting.map(|it| clipped(it, NAME_BYTES).into()).collect();
            let is_sent = !values.is_empty() && is_wanted(name, request);
            is_sent.then(|| LdapPartialAttribute {
                atype: name.into(),
                vals: if request.typesonly { Vec::new() } else { values },
            })
        };
        LdapSearchResultEntry {
            dn,
            attributes: NAMES.into_iter().chain(NUMBERS).chain(OTHERS).filter_map(attribute).collect(),
        }
    }
}

pub(super) fn is_wanted(attribute: &str, request: &LdapSearchRequest) -> bool {
    request.attrs.is_empty()
        || request
            .attrs
            .iter()
            .any(|it| ["*", "+"].contains(&it.as_str()) || it.eq_ignore_ascii_case(attribute))
}
