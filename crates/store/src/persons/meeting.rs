//! Adds the identities of an import's new contacts, and finds out who has one in common with another.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use callerid_model::ContactId;

use crate::bulk::Values;
use crate::sql::{Query, Row};
use crate::{Result, Transaction};

/// How many identities one query asks about.
const AT_ONCE: usize = 256;

pub(crate) struct Meeting {
    newcomers: RangeInclusive<i64>,
    /// The two hashes and the contact of the row before.
    last: (i64, i64, i64),
    /// Those to be marked as tied. That waits until all are known, so that it too is done in order.
    pub(crate) tied: BTreeSet<ContactId>,
}

impl Meeting {
    pub(crate) fn new(newcomers: RangeInclusive<i64>) -> Meeting {
        Meeting { newcomers, last: (0, 0, 0), tied: BTreeSet::new() }
    }

    /// Adds the next rows of the table, which come in its order.
    pub(crate) fn load(&mut self, transaction: &Transaction, rows: &[Values]) -> Result<()> {
        let mut firsts = Vec::new();
        for row in rows.iter().map(|row| Row::Decoded(row)) {
            let (rough, exact, id) = (row.integer(0)?, row.integer(1)?, row.integer(3)?);
            match std::mem::replace(&mut self.last, (rough, exact, id)) {
                _ if exact == 0 => {}
                last if (last.0, last.1) == (rough, exact) => self.tied.extend([last.2, id].map(ContactId)),
                _ => firsts.push((rough, exact, id)),
            }
        }
        for some in firsts.chunks(AT_ONCE) {
            let others =
                "SELECT rough, exact, contact_id FROM identities WHERE contact_id NOT BETWEEN ? AND ?";
            let mut query = Query::new(others, [*self.newcomers.start(), *self.newcomers.end()]);
            // Filled up, so that there is only one statement to prepare.
            query.list(" AND rough IN", some.iter().map(|(rough, ..)| *rough).cycle().take(AT_ONCE));
            query.all(&transaction.sql, |row| {
                if let Ok(found) =
                    some.binary_search_by_key(&(row.integer(0)?, row.integer(1)?), |it| (it.0, it.1))
                {
                    self.tied.extend([some[found].2, row.integer(2)?].map(ContactId));
                }
                Ok(())
            })?;
        }
        transaction.sql.load("identities", rows)
    }
}
