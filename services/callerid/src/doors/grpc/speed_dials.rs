//! The contacts that an account points to: its speed dials and its own card.

use callerid_api::v1;
use callerid_model::{Account, Invalid, Phone, SpeedDial};
use callerid_store::{Reader, Result};

pub(super) fn message(SpeedDial { slot, contact, number }: SpeedDial) -> v1::SpeedDial {
    v1::SpeedDial { slot, contact_id: contact, number, name: String::new() }
}

pub(super) fn model(given: Vec<v1::SpeedDial>) -> Vec<SpeedDial> {
    let dial = |it: v1::SpeedDial| SpeedDial { slot: it.slot, contact: it.contact_id, number: it.number };
    let mut dials: Vec<_> = given.into_iter().map(dial).collect();
    dials.sort_by_key(|dial| dial.slot);
    dials
}

/// Refuses what an account newly points to, unless it can read it.
pub(super) fn check(new: &Account, old: &Account, reader: &Reader) -> Result<()> {
    let books = new.readable_books(&reader.books()?);
    if let Some(key) = new.own_card.as_ref().filter(|_| new.own_card != old.own_card) {
        let is_readable = reader.find_contact(key, &books)?.is_some();
        Invalid::unless(is_readable, "own_card_id", key, "a contact that the account reads")?;
    }
    for dial in new.speed_dials.iter().filter(|dial| !old.speed_dials.contains(dial)) {
        let contact = reader.find_contact(&dial.contact, &books)?.map(|it| it.contact).unwrap_or_default();
        let mut lines = contact.lines().peekable();
        Invalid::unless(
            lines.peek().is_some(),
            "speed_dials",
            &dial.contact,
            "a contact with a number that the account reads",
        )?;
        let is_own = dial.number.is_empty() || lines.any(|line| is_meant(line, &dial.number));
        Invalid::unless(is_own, "speed_dials", &dial.number, "one of the contact's numbers")?;
    }
    Ok(())
}

/// The own card and the speed dials as they are now. A merged contact's place goes to its heir.
pub(super) fn resolved(account: &Account, reader: &Reader) -> Result<(String, Vec<v1::SpeedDial>)> {
    let books = account.readable_books(&reader.books()?);
    let persons = reader.persons(&books);
    let find = |key: &str| {
        let Some(person) = persons.find(key)? else { return Ok(None) };
        let member = person.members.iter().find(|it| it.key == key).unwrap_or(&person.members[0]);
        reader.contact(member.id).map(|stored| stored.map(|it| (it, person.summary.name.clone())))
    };
    let mut dials = Vec::new();
    for dial in &account.speed_dials {
        let Some((stored, name)) = find(&dial.contact)? else { continue };
        let line = stored.contact.lines().min_by_key(|line| (!is_meant(line, &dial.number), !line.primary));
        dials.extend(line.map(|line| v1::SpeedDial {
            slot: dial.slot,
            contact_id: stored.key.clone(),
            number: line.text.clone(),
            name: name.unwrap_or_default(),
        }));
    }
    let own_card = account.own_card.as_deref().map(find).transpose()?.flatten();
    Ok((own_card.map(|(stored, _)| stored.key).unwrap_or_default(), dials))
}

fn is_meant(line: &Phone, number: &str) -> bool {
    Phone { text: number.into(), ..line.clone() }.keys().iter().any(|key| line.keys().contains(key))
}
