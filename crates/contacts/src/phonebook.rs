//! Persons as a desk phone lists them, for LDAP and the remote phonebooks.

use std::collections::HashSet;
use std::ops::ControlFlow;

use callerid_model::search::{Order, Selector};
use callerid_model::text::one_line;
use callerid_model::{Contact, Person, Phone};
use callerid_number::Region;
use callerid_store::{Error, Listing, Result};

use crate::view::View;

/// The most numbers, and e-mail addresses, of one entry.
const WAYS: usize = 20;

/// The longest number that a phone is given, which is Cisco's limit. A longer one is left out, since part of it would
/// reach someone else.
const NUMBER_BYTES: usize = 32;

/// One person. Every text is one line.
#[derive(Clone, Default)]
pub struct PhonebookEntry {
    /// The lookup key.
    pub key: String,
    /// As it is shown.
    pub name: String,
    /// The given name, or all but the last word.
    pub given: String,
    /// The family name, or the last word.
    pub family: String,
    /// Where they work.
    pub organization: String,
    /// As the phone dials them, the primary one first.
    pub numbers: Vec<(NumberKind, String)>,
    /// E-mail addresses.
    pub emails: Vec<String>,
}

/// The labels that phones know.
#[derive(Clone, Copy, PartialEq, Eq)]
#[allow(missing_docs, reason = "each is its label")]
pub enum NumberKind {
    Work,
    Mobile,
    Home,
    Fax,
}

/// Visits the named persons in sight that a selector accepts, by name, until `visit` breaks off.
pub fn list(
    view: &View,
    selector: Selector,
    mut visit: impl FnMut(PhonebookEntry) -> ControlFlow<()>,
) -> Result<()> {
    let home = view.origin()?.dialling().region;
    view.persons().list(&Listing { selector, order: Order::Given, after: None }, |person, _| {
        Ok::<_, Error>(entry(view, &person, home)?.map_or(ControlFlow::Continue(()), &mut visit))
    })
}

fn entry(view: &View, person: &Person, home: Option<Region>) -> Result<Option<PhonebookEntry>> {
    let Some(name) = person.summary.name.clone() else { return Ok(None) };
    let contacts = person.members.iter().filter_map(|member| view.reader.contact(member.id).transpose());
    let contacts: Vec<Contact> = contacts.map(|stored| stored.map(|it| it.contact)).collect::<Result<_>>()?;

    let mut lines: Vec<&Phone> = contacts.iter().flat_map(|it| &it.phones).collect();
    lines.sort_by_key(|line| !line.primary);
    let mut seen = HashSet::new();
    let numbers = lines.into_iter().filter_map(|line| Some((kind(line), dialable(line, home)?)));
    let numbers = numbers.filter(|(_, number)| seen.insert(number.clone())).take(WAYS).collect();
    let emails = contacts.iter().flat_map(|it| &it.emails).map(|it| one_line(&it.value));
    let emails = emails.filter(|email| seen.insert(email.to_lowercase())).take(WAYS).collect();

    let parts = contacts.iter().map(|it| &it.name).find(|it| !it.family.trim().is_empty());
    let (given, family) =
        parts.map_or(name.rsplit_once(' ').unwrap_or(("", &name)), |it| (&it.given, &it.family));
    Ok(Some(PhonebookEntry {
        key: person.lookup_key().into(),
        given: one_line(given),
        family: one_line(family),
        organization: person.summary.organization.clone().unwrap_or_default(),
        name,
        numbers,
        emails,
    }))
}

/// The number as a phone at `home` dials it. A range, or a text that is no number, cannot be dialled.
fn dialable(line: &Phone, home: Option<Region>) -> Option<String> {
    let (address, number) = (line.address().filter(|_| !line.text.trim_end().ends_with('*'))?, line.number());
    let written = match number.public() {
        Some(public) => public.format(home),
        None => [if line.text.trim().starts_with('+') { "+" } else { "" }, address.digits()?].concat(),
    };
    Some(written.replace(|c: char| !c.is_ascii_digit() && !"+*#".contains(c), ""))
        .filter(|it| it.len() <= NUMBER_BYTES)
}

fn kind(line: &Phone) -> NumberKind {
    match line {
        Phone { fax: true, .. } => NumberKind::Fax,
        Phone { mobile: true, .. } => NumberKind::Mobile,
        _ if line.label.to_lowercase().contains("home") => NumberKind::Home,
        _ => NumberKind::Work,
    }
}
