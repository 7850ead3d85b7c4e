//! The count and the latest of each account's calls with each party, so that neither costs more for a persistent caller.

use std::collections::BTreeMap;

use callerid_model::{AccountId, EntryId, Tally};

use super::{CallReader, PartyKeys, Sequence};
use crate::Result;
use crate::sql::{Query, Row, Sql, brief, unreadable, values};

macro_rules! counted {
    () => {
        "SELECT account_id, coalesce(number_key, '') AS number_key, coalesce(lookup_key, '') AS lookup_key,
            count(*) AS calls, max(id) AS last
         FROM calls WHERE counts = 1 AND coalesce(number_key, lookup_key) IS NOT NULL GROUP BY 1, 2, 3"
    };
}

/// What the table has to hold.
pub(crate) const COUNTED: &str = counted!();

/// The columns of `calls` that [`Party::of_row`] reads.
macro_rules! party_columns {
    () => {
        "account_id, number_key, lookup_key, counts, id"
    };
}
pub(super) use party_columns;

/// One row of the table. Calls from a number that was shown as two people make two.
pub struct PartyTally<'a> {
    /// Whose calls they are.
    pub account: AccountId,
    /// The key of their number, as [`PartyKeys::stored`] gives it, or nothing.
    pub number_key: &'a str,
    /// The key of the person whom they were shown as, or nothing.
    pub lookup_key: &'a str,
    /// How many they are, and when the latest began.
    pub tally: Tally,
}

/// The key of a row.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Party(i64, String, String);

impl Party {
    /// That of a call, unless it has neither key.
    pub(super) fn new(account: i64, number_key: Option<&str>, lookup_key: Option<&str>) -> Option<Party> {
        number_key.or(lookup_key)?;
        Some(Party(account, number_key.unwrap_or_default().into(), lookup_key.unwrap_or_default().into()))
    }

    /// That of a call, if it counts, and its id.
    pub(super) fn of_row(row: &Row) -> Result<(Option<Party>, EntryId)> {
        let party = Party::new(row.integer(0)?, row.optional_text(1)?, row.optional_text(2)?);
        Ok((if row.integer(3)? == 1 { party } else { None }, id(row.text(4)?)?))
    }
}

fn id(text: &str) -> Result<EntryId> {
    text.parse().map_err(|_| unreadable("a call's id"))
}

/// What one write to the calls means for the table: for each party, so many calls and the latest of them.
#[derive(Default)]
pub(super) struct Counting {
    gained: BTreeMap<Party, (i64, EntryId)>,
    lost: BTreeMap<Party, (i64, EntryId)>,
}

impl Counting {
    /// A call that counted for one party, if any, now counts for another.
    pub(super) fn moved(&mut self, call: EntryId, from: Option<Party>, to: Option<Party>) {
        if from == to {
            return;
        }
        for (parties, party) in [(&mut self.lost, from), (&mut self.gained, to)] {
            if let Some((calls, last)) = party.map(|party| parties.entry(party).or_default()) {
                (*calls, *last) = (*calls + 1, call.max(*last));
            }
        }
    }

    /// To be called once the calls are written.
    pub(super) fn write(self, sql: &Sql) -> Result<()> {
        for (Party(account, number, person), (calls, last)) in &self.gained {
            sql.execute(
                "INSERT INTO tallies VALUES (?1, ?2, ?3, ?4, ?5) ON CONFLICT (account_id, number_key, lookup_key) DO UPDATE
                 SET calls = tallies.calls + ?4, last = CASE WHEN tallies.last > ?5 THEN tallies.last ELSE ?5 END",
                values![*account, number, person, *calls, last.to_string()],
            )?;
        }
        macro_rules! of_party {
            ($start:literal, $rest:literal) => {
                concat!($start, " WHERE account_id = ?1 AND number_key = ?2 AND lookup_key = ?3 ", $rest)
            };
        }
        for (Party(account, number, person), (calls, last)) in &self.lost {
            let party = values![*account, number, person, *calls];
            sql.execute(of_party!("DELETE FROM tallies", "AND calls <= ?4"), party)?;
            sql.execute(of_party!("UPDATE tallies SET calls = calls - ?4", ""), party)?;
            let find_last = if number.is_empty() {
                of_party!(
                    "UPDATE tallies SET last = coalesce((SELECT max(id) FROM calls
                     WHERE account_id = ?1 AND lookup_key = ?3 AND counts = 1 AND number_key IS NULL), last)",
                    "AND last <= ?4"
                )
            } else {
                of_party!(
                    "UPDATE tallies SET last = coalesce((SELECT max(id) FROM calls
                     WHERE account_id = ?1 AND number_key = ?2 AND counts = 1 AND coalesce(lookup_key, '') = ?3), last)",
                    "AND last <= ?4"
                )
            };
            sql.execute(find_last, values![*account, number, person, last.to_string()])?;
        }
        Ok(())
    }
}

/// Has followers read all tallies again, since one has fallen that no call of this write leads to.
pub(super) fn note_removal(sql: &Sql, sequence: Sequence) -> Result<()> {
    sql.execute("UPDATE log_state SET last_removal = ?1", values![sequence.0])
}

/// Makes the table again from the calls.
pub(crate) fn recount(sql: &Sql) -> Result<()> {
    sql.writing(|| {
        sql.script(concat!("DELETE FROM tallies; INSERT INTO tallies ", counted!()))?;
        sql.script("UPDATE log_state SET last_removal = sequence + 1, sequence = sequence + 1")?;
        sql.script("UPDATE tallied SET sequence = (SELECT sequence FROM log_state)")
    })
}

/// Begins a write to the log. First it counts what a node of format 1 has written meanwhile, during a rolling upgrade.
pub(super) fn begin_write(sql: &Sql) -> Result<Sequence> {
    let state = "SELECT l.sequence, l.last_removal, t.sequence FROM log_state l, tallied t";
    let (latest, last_removal, tallied) =
        sql.only(state, &[], |row| Ok((row.integer(0)?, row.integer(1)?, row.integer(2)?)))?;
    if last_removal > tallied {
        return recount(sql).and_then(|()| begin_write(sql));
    }
    let next = Sequence(latest + 1);
    if latest > tallied {
        let theirs = "INSERT INTO tallies SELECT account_id, number_key, coalesce(lookup_key, ''), count(*), max(id) FROM calls
                      WHERE counts = 1 AND (account_id, number_key) IN (SELECT account_id, number_key FROM calls WHERE sequence > ?1)
                      GROUP BY 1, 2, 3
                      ON CONFLICT (account_id, number_key, lookup_key) DO UPDATE SET calls = excluded.calls, last = excluded.last";
        sql.execute(theirs, values![tallied])?;
        note_removal(sql, next)?;
    }
    sql.execute("UPDATE log_state SET sequence = ?1", values![next.0])?;
    sql.execute("UPDATE tallied SET sequence = ?1", values![next.0]).map(|()| next)
}

/// How many parties' rows are missing, wrong or left over, unless the next write is going to see to them.
pub(crate) fn wrong_tallies(sql: &Sql) -> Result<i64> {
    if sql.integer("SELECT l.sequence - t.sequence FROM log_state l, tallied t", &[])? > 0 {
        return Ok(0);
    }
    let query = concat!(
        "SELECT count(*) FROM (SELECT DISTINCT account_id, number_key, lookup_key FROM (SELECT * FROM tallies UNION ALL ",
        counted!(),
        ") AS twice GROUP BY account_id, number_key, lookup_key, calls, last HAVING count(*) = 1) AS wrong"
    );
    sql.integer(query, &[])
}

impl CallReader {
    /// An account's calls with a party that are over, and were neither blocked nor forged.
    pub fn tally(&self, account: AccountId, party: &PartyKeys) -> Result<Tally> {
        let mut query = Query::default();
        query.text("SELECT CAST(coalesce(sum(calls), 0) AS BIGINT), max(last) FROM (");
        query.push("SELECT * FROM tallies WHERE account_id = ?", [account.0]);
        query.list(" AND number_key IN", party.number_keys.iter().map(brief));
        if !party.lookup_keys.is_empty() {
            query.push(" UNION SELECT * FROM tallies WHERE lookup_key <> '' AND account_id = ?", [account.0]);
            query.list(" AND lookup_key IN", &party.lookup_keys);
        }
        Ok(query.text(") AS found").all(&self.sql, |row| tally(&row, 0))?.pop().unwrap_or_default())
    }

    /// Visits every party's tally, and gives the write that they are true of.
    pub fn all_tallies(&self, mut visit: impl FnMut(PartyTally) -> Result<()>) -> Result<Sequence> {
        self.sql.reading(|| {
            self.sql.each("SELECT * FROM tallies", &[], |row| visit(party_tally(&row)?))?;
            Ok(self.state()?.0)
        })
    }

    /// Visits the tallies of the calls that were saved after `known`, and moves that on. If calls have been removed since,
    /// or lost in a failover, it visits none and gives `false`.
    pub fn follow_tallies(
        &self,
        known: &mut Sequence,
        mut visit: impl FnMut(PartyTally) -> Result<()>,
    ) -> Result<bool> {
        self.sql.reading(|| {
            let (latest, last_removal) = self.state()?;
            if last_removal > *known || latest < *known {
                return Ok(false);
            }
            if latest > *known {
                let query = "SELECT c.account_id, coalesce(c.number_key, ''), coalesce(c.lookup_key, ''), coalesce(t.calls, 0), t.last
                             FROM calls c LEFT JOIN tallies t ON t.account_id = c.account_id
                             AND t.number_key = coalesce(c.number_key, '') AND t.lookup_key = coalesce(c.lookup_key, '')
                             WHERE c.sequence > ?1";
                self.sql.each(query, values![known.0], |row| visit(party_tally(&row)?))?;
            }
            *known = latest;
            Ok(true)
        })
    }
}

fn party_tally<'a>(row: &'a Row) -> Result<PartyTally<'a>> {
    let (account, tally) = (AccountId(row.integer(0)?), tally(row, 3)?);
    Ok(PartyTally { account, number_key: row.text(1)?, lookup_key: row.text(2)?, tally })
}

/// Reads a count and the id after it.
fn tally(row: &Row, column: usize) -> Result<Tally> {
    let last = row.optional_text(column + 1)?.map(id).transpose()?.map(EntryId::time);
    Ok(Tally { calls: row.integer(column)?.clamp(0, Tally::LIMIT.into()) as u32, last })
}
