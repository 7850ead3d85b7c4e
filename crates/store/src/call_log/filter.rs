//! Says which calls are meant.

use std::borrow::Cow;
use std::collections::HashSet;

use callerid_model::search::{Selector, Terms};
use callerid_model::{AccountId, CallRecord, CallType, EntryId};
use callerid_number::Number;
use jiff::Timestamp;

use crate::sql::{Query, brief};

/// Finds the accounts that have calls. It steps from one to the next in the index, and so reads no other call.
pub(super) const LOGGED_ACCOUNTS: &str = "WITH RECURSIVE logged (account) AS (
    SELECT min(account_id) FROM calls UNION ALL
    SELECT (SELECT min(account_id) FROM calls WHERE account_id > account) FROM logged WHERE account IS NOT NULL
) SELECT account FROM logged WHERE account IS NOT NULL";

/// Which calls. Every part that is set must hold.
#[derive(Clone, Debug, Default)]
pub struct CallFilter {
    /// Those of these accounts.
    pub accounts: Option<Vec<AccountId>>,
    /// Those of these types, unless empty.
    pub types: Vec<CallType>,
    /// Those with this party.
    pub party: Option<PartyKeys>,
    /// Those that began at this time or later.
    pub since: Option<Timestamp>,
    /// Those that began before this time.
    pub until: Option<Timestamp>,
    /// Only missed calls that have not been seen.
    pub unseen: bool,
    /// These very ones, unless empty.
    pub ids: Vec<EntryId>,
    /// Those that a search finds. No index serves it, so every call that the other parts leave is read.
    pub search: Option<CallSearch>,
}

/// A name or a part of a number to look for in the log.
#[derive(Clone, Debug)]
pub struct CallSearch {
    /// What the card must match, as it was shown.
    pub selector: Selector,
    /// The keys of the numbers of those who have such a name today, whose calls count whatever was shown.
    pub number_keys: HashSet<String>,
}

impl CallSearch {
    pub(super) fn finds(&self, call: &CallRecord) -> bool {
        let is_genuine = !call.presentation.verification.has_failed();
        call.number_key.as_ref().is_some_and(|key| is_genuine && self.number_keys.contains(key))
            || self.selector.accepts(&Terms::of_caller(&call.caller))
    }
}

/// The other end of some calls: whoever had one of these numbers, or was shown as one of these contacts.
#[derive(Clone, Debug, Default)]
pub struct PartyKeys {
    /// The keys of the numbers.
    pub number_keys: Vec<String>,
    /// The keys of the contacts.
    pub lookup_keys: Vec<String>,
}

impl PartyKeys {
    /// A number's key as the log has it, where a very long one is hashed.
    pub fn stored(number_key: &str) -> Cow<'_, str> {
        brief(number_key)
    }

    /// Whoever has this number.
    pub fn of(number: &Number) -> PartyKeys {
        let number_keys = number.readings().iter().map(|reading| reading.key.as_str().to_owned()).collect();
        PartyKeys { number_keys, lookup_keys: Vec::new() }
    }
}

impl CallFilter {
    /// Appends its conditions, but for a search, to a query that ends in a `WHERE` clause.
    pub(super) fn restrict<'a>(&'a self, query: &mut Query<'a>) {
        let accounts = |query: &mut Query<'a>| match &self.accounts {
            Some(accounts) => _ = query.list(" AND account_id IN", accounts.iter().map(|account| account.0)),
            // The indexes of numbers and persons begin with the account.
            None if self.party.is_some() => {
                _ = query.text(" AND account_id IN (").text(LOGGED_ACCOUNTS).text(")")
            }
            None => {}
        };
        match &self.party {
            // Spelt out, so that each half has an index to itself. For a plain UNION, SQLite would read both in order of id.
            Some(party) => {
                accounts(query.list(
                    " AND id IN (SELECT id FROM calls WHERE number_key IN",
                    party.number_keys.iter().map(brief),
                ));
                accounts(
                    query.list(" UNION ALL SELECT id FROM calls WHERE lookup_key IN", &party.lookup_keys),
                );
                query.text(")");
            }
            None => accounts(query),
        }
        // Only missed calls are unseen, and saying both would lead to the larger index.
        let is_implied = self.unseen && self.types.contains(&CallType::Missed);
        if !self.types.is_empty() && !is_implied {
            query.list(" AND type IN", self.types.iter().map(CallType::to_string));
        }
        if !self.ids.is_empty() {
            query.list(" AND id IN", self.ids.iter().map(EntryId::to_string));
        }
        let first_id = |time| EntryId::first_at(time).to_string();
        query.push_some(" AND id >= ?", self.since.map(first_id));
        query.push_some(" AND id < ?", self.until.map(first_id));
        query.text(if self.unseen { " AND seen = 0" } else { "" });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Location;
    use crate::schema::CALLS;

    #[test]
    fn each_filter_has_an_index_that_fits_it() {
        let folder = tempfile::tempdir().unwrap();
        let sql = Location::File(folder.path().join("db")).open(&CALLS).unwrap();
        let keys = || vec!["1".into(), "2".into()];
        let party = Some(PartyKeys { number_keys: keys(), lookup_keys: keys() });
        for (filter, indexes) in [
            (CallFilter { party, ..CallFilter::default() }, &["calls_by_number", "calls_by_person"][..]),
            (CallFilter { unseen: true, ..CallFilter::default() }, &["calls_unseen"]),
            (CallFilter { types: vec![CallType::Voicemail], ..CallFilter::default() }, &["_type"]),
        ] {
            for accounts in [None, Some(vec![AccountId(1)])] {
                let filter = CallFilter { accounts, ..filter.clone() };
                let mut query = Query::default();
                filter.restrict(query.text("EXPLAIN QUERY PLAN SELECT body FROM calls WHERE TRUE"));
                let plan = query
                    .text(" ORDER BY id DESC LIMIT 9")
                    .all(&sql, |row| Ok(row.text(3)?.to_owned()))
                    .unwrap()
                    .join("; ");
                assert!(indexes.iter().all(|index| plan.contains(index)), "{plan}");
            }
        }
    }
}
