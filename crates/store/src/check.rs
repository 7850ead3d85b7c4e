//! Reads a whole database, to see whether it is sound and its indexes agree with its contacts.

use std::collections::{BTreeMap, HashSet};

use callerid_model::search::Order;
use callerid_model::{Activity, CallRecord, Contact, ContactId, Rule};
use serde::de::DeserializeOwned;

use crate::backup::hash;
use crate::number_keys::NumberKeys;
use crate::persons::identity_rows;
use crate::published::published;
use crate::schema::{CALLS, CONTACTS, PARTS, Part};
use crate::search::Listed;
use crate::sql::{Sql, Value, json, values};
use crate::{Error, Location, Reader, Result, Store, Stored, call_log};

/// How many contacts a fault of the index names.
const NAMED: usize = 5;

macro_rules! published_rows {
    ($table:literal) => {
        concat!("SELECT * FROM ", $table, " WHERE ", published!("contact_id"))
    };
}

/// What is made from the contacts, each with the column that says whose a row is.
const DERIVED: [(&str, &str, usize); 8] = [
    (
        "summary",
        concat!("SELECT id, summary FROM contacts WHERE summary IS NOT NULL AND ", published!("contacts.id")),
        0,
    ),
    ("number", published_rows!("number_keys"), 3),
    ("card", published_rows!("card_numbers"), 1),
    ("identity", published_rows!("identities"), 3),
    ("listing", published_rows!("listings"), 0),
    ("given", published_rows!("given_order"), 1),
    ("family", published_rows!("family_order"), 1),
    (
        "source",
        concat!(
            published_rows!("sources"),
            " AND contact_id NOT IN (SELECT id FROM contacts WHERE summary IS NULL)"
        ),
        2,
    ),
];

/// What a check has found.
#[derive(Debug, Default)]
pub struct Checked {
    /// How many contacts it read.
    pub contacts: u64,
    /// How many calls.
    pub calls: u64,
    /// What is wrong, with no name or number in it.
    pub faults: Vec<String>,
    has_wrong_index: bool,
    has_wrong_tallies: bool,
}

impl Location {
    /// Checks the database, while others go on writing to it.
    pub fn check(&self) -> Result<Checked> {
        let mut checked = Checked::default();
        for part in PARTS {
            if !self.has(part)? {
                continue;
            }
            let read = self.open(part).and_then(|sql| {
                let reader = Reader { sql };
                reader.consistently(|| checked.read(part, &reader))
            });
            let faults = match read {
                Err(Error::Damaged(cause)) => vec![cause],
                Err(Error::NotOurs) => {
                    vec!["it is not a callerid database, or its beginning is destroyed".into()]
                }
                read => read?,
            };
            checked.faults.extend(faults.iter().map(|fault| format!("{}: {fault}", self.name_of(part))));
        }
        Ok(checked)
    }
}

impl Store {
    /// Makes the indexes again from the contacts, and the tallies from the calls, where a check has found them wrong.
    pub fn repair(&self, checked: &Checked) -> Result<()> {
        if checked.has_wrong_index {
            self.write(|transaction| transaction.rebuild_index())?;
        }
        if checked.has_wrong_tallies { self.call_log()?.recount() } else { Ok(()) }
    }
}

impl Checked {
    /// Whether something is wrong, and [`Store::repair`] mends all of it.
    pub fn is_repairable(&self) -> bool {
        let repairable = usize::from(self.has_wrong_index) + usize::from(self.has_wrong_tallies);
        repairable > 0 && repairable == self.faults.len()
    }

    fn read(&mut self, part: &Part, reader: &Reader) -> Result<Vec<String>> {
        let (sql, damage) = (&reader.sql, reader.sql.damage()?);
        if !damage.is_empty() {
            return Ok(damage);
        }
        if part.name == CALLS.name {
            self.calls = bodies::<CallRecord>(sql, "calls")?;
            let wrong = call_log::wrong_tallies(sql)?;
            self.has_wrong_tallies = wrong > 0;
            let fault = || format!("the counts of earlier calls are wrong about {wrong} of the callers");
            return Ok(Vec::from_iter(self.has_wrong_tallies.then(fault)));
        } else if part.name == CONTACTS.name {
            reader.accounts().and(reader.tokens()).and(reader.directories()).and(reader.syncs())?;
            reader.monitors().and(reader.receivers())?;
            reader.blocklists()?.iter().try_for_each(|list| reader.listings(list).map(drop))?;
            bodies::<Rule>(sql, "rules")?;
            bodies::<Contact>(sql, "contact_versions")?;
            bodies::<Activity>(sql, "activities")?;
            return self.compare(reader).map(Vec::from_iter);
        }
        Ok(Vec::new())
    }

    /// Each row that a contact should have is added to its balance, and each that it has is taken away.
    fn compare(&mut self, reader: &Reader) -> Result<Option<String>> {
        let (mut balances, mut bucketed) = (BTreeMap::<i64, u64>::new(), HashSet::new());
        for book in reader.books()? {
            bucketed.extend(reader.bucketed(book.id)?);
        }
        reader.for_each_contact(|stored| {
            let listed = Listed::of(&stored);
            let is_lost = !bucketed.remove(&(listed.bucket(), stored.id));
            balances.insert(stored.id.0, due(&stored, &listed).wrapping_add(is_lost.into()));
            Ok(())
        })?;
        self.contacts = balances.len() as u64;
        let living = concat!(
            "SELECT count(*) FROM contacts WHERE summary IS NOT NULL AND ",
            published!("contacts.id")
        );
        if reader.sql.integer(living, &[])? != self.contacts as i64 {
            return Err(Error::Damaged("a contact has lost its content".into()));
        }
        for (kind, query, owner) in DERIVED {
            reader.sql.each(query, &[], |row| {
                let balance = balances.entry(row.integer(owner)?).or_default();
                row.values().map(|values| *balance = balance.wrapping_sub(hash(kind, &values)))
            })?;
        }
        balances.retain(|_, balance| *balance != 0);
        balances.extend(bucketed.into_iter().map(|(_, id)| (id.0, 1)));

        self.has_wrong_index = !balances.is_empty();
        let key =
            |id: &i64| Ok(reader.contact(ContactId(*id))?.map_or("one that is gone".into(), |it| it.key));
        let named = balances.keys().take(NAMED).map(key).collect::<Result<Vec<_>>>()?.join(", ");
        Ok(self
            .has_wrong_index
            .then(|| format!("the index is wrong about {} of the contacts, such as {named}", balances.len())))
    }
}

/// The sum of the hashes of the rows that are made from a contact.
fn due(stored: &Stored, listed: &Listed) -> u64 {
    let [summary, number, card, identity, listing, given, family, source] =
        DERIVED.map(|(kind, ..)| move |row: &[Value]| hash(kind, row));
    let keys = NumberKeys::of(stored);
    [summary(values![stored.id.0, json(&stored.contact.summary())]), listing(&listed.row())]
        .into_iter()
        .chain([given(&listed.order_row(Order::Given)), family(&listed.order_row(Order::Family))])
        .chain(stored.contact.source_id.iter().map(|it| source(values![stored.book.0, it, stored.id.0])))
        .chain(keys.rows().map(|row| number(&row)))
        .chain([card(&keys.card_row())])
        .chain(identity_rows(stored).map(|row| identity(&row)))
        .fold(0, u64::wrapping_add)
}

/// Reads every record of a table, and counts them.
fn bodies<T: DeserializeOwned>(sql: &Sql, table: &str) -> Result<u64> {
    let mut count = 0;
    sql.each(&format!("SELECT body FROM {table}"), &[], |row| row.json::<T>(0).map(|_| count += 1))?;
    Ok(count)
}
