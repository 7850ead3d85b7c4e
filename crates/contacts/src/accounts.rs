//! What an account's settings may be, and the contacts that they point to: its speed dials and its own card.

use callerid_model::{Account, DEFAULT, Invalid, Phone, Scope, SpeedDial};
use callerid_store::{Reader, Result, Transaction};

use crate::rights::Rights;
use crate::view::View;

/// An account as it acts.
pub struct Effective {
    /// With what it inherits, every book that it reads, and its own card as that is now.
    pub account: Account,
    /// Each with the name that it reaches.
    pub speed_dials: Vec<(SpeedDial, String)>,
}

/// The account that a write is about. Only an admin can make one, and so learn that there is none.
pub fn updatable(reader: &Reader, rights: &Rights, name: &str) -> Result<Option<Account>> {
    match rights.scope {
        Scope::Admin => reader.find_account(name),
        _ => rights.line(reader, name).map(Some),
    }
}

/// Switches do not disturb, which is the one setting that takes no admin.
pub fn set_do_not_disturb(transaction: &Transaction, account: Account, is_on: bool) -> Result<Account> {
    transaction.put_account(&Account { do_not_disturb: is_on, ..account })
}

/// Creates or replaces an account. `settings` is called only for an admin, since its errors tell which books there are.
pub fn put(
    transaction: &Transaction,
    rights: &Rights,
    settings: impl FnOnce() -> Result<Account>,
) -> Result<Account> {
    rights.require(Scope::Admin, "any setting but do not disturb")?;
    let mut new = settings()?;
    new.speed_dials.sort_by_key(|dial| dial.slot);
    let old = transaction.find_account(&new.name)?.unwrap_or_default();
    let saved = transaction.put_account(&new)?;
    check_contacts(&saved, &old, transaction).map(|()| saved)
}

/// Refuses what an account newly points to, unless it can read it.
fn check_contacts(new: &Account, old: &Account, reader: &Reader) -> Result<()> {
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

/// A merged contact's place goes to its heir, and one that is gone or out of sight has none.
pub fn effective(reader: &Reader, account: &Account) -> Result<Effective> {
    let view = View::of_account(reader, account.clone())?;
    let persons = view.persons();
    let find = |key: &str| {
        let Some(person) = persons.find(key)? else { return Ok(None) };
        let member = person.members.iter().find(|it| it.key == key).unwrap_or(&person.members[0]);
        reader.contact(member.id).map(|stored| stored.map(|it| (it, person.summary.name.clone())))
    };
    let mut dials = Vec::new();
    for dial in &account.speed_dials {
        let Some((stored, name)) = find(&dial.contact)? else { continue };
        let line = stored.contact.lines().min_by_key(|line| (!is_meant(line, &dial.number), !line.primary));
        let dial = |line: &Phone| SpeedDial {
            slot: dial.slot,
            contact: stored.key.clone(),
            number: line.text.clone(),
        };
        dials.extend(line.map(|line| (dial(line), name.unwrap_or_default())));
    }
    let own_card = account.own_card.as_deref().map(find).transpose()?.flatten().map(|(stored, _)| stored.key);
    let account = Account { books: view.ids.clone(), own_card, ..account.inherit(&reader.account(DEFAULT)?) };
    Ok(Effective { account, speed_dials: dials })
}

fn is_meant(line: &Phone, number: &str) -> bool {
    Phone { text: number.into(), ..line.clone() }.keys().iter().any(|key| line.keys().contains(key))
}
