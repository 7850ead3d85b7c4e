//! Blocklists and their editions.
//!
//! An edition is written in pieces, each in a short transaction of its own, and one more puts it in force. Pieces that
//! belong neither to an edition in force nor to a run are swept away, so a run can be killed at any moment.

use callerid_model::{
    Blocklist, BlocklistResult, Imprint, Invalid, Listing, Listings, Pace, Schedule, limits,
};
use jiff::Timestamp;

use crate::sql::{Row, Value, json, values};
use crate::{Change, Error, Lease, Reader, Result, Store, Transaction};

/// The listings in one piece, which is 384 KiB.
const PIECE: usize = 1 << 15;

/// A blocklist as the store has it.
#[derive(Clone, Debug)]
pub struct StoredBlocklist {
    /// Its settings.
    pub list: Blocklist,
    /// Differs for each edition.
    pub edition: i64,
    /// What is known of the edition in force, if there is one.
    pub imprint: Option<Imprint>,
    /// When its publisher was last asked.
    pub pace: Pace,
    /// How its last run went.
    pub result: Option<BlocklistResult>,
    /// Until when a run holds it.
    pub leased_until: Timestamp,
}

macro_rules! select {
    ($rest:literal) => {
        concat!("SELECT body, edition, imprint, pace, result, held FROM blocklists ", $rest)
    };
}

fn stored(row: Row) -> Result<StoredBlocklist> {
    Ok(StoredBlocklist {
        list: row.json(0)?,
        edition: row.integer(1)?,
        imprint: row.optional_json(2)?,
        pace: row.optional_json(3)?.unwrap_or_default(),
        result: row.optional_json(4)?,
        leased_until: row.time(5)?,
    })
}

impl Reader {
    /// Every blocklist, by name.
    pub fn blocklists(&self) -> Result<Vec<StoredBlocklist>> {
        self.sql.all(select!("ORDER BY name"), &[], stored)
    }

    /// The blocklist with this name, if there is one.
    pub fn find_blocklist(&self, name: &str) -> Result<Option<StoredBlocklist>> {
        self.sql.one(select!("WHERE name = ?1"), values![name], stored)
    }

    /// The blocklist with this name.
    pub fn blocklist(&self, name: &str) -> Result<StoredBlocklist> {
        self.find_blocklist(name)?.ok_or_else(|| Error::not_found("blocklist", name))
    }

    /// The content of a list's edition.
    pub fn listings(&self, stored: &StoredBlocklist) -> Result<Listings> {
        let Some(imprint) = &stored.imprint else { return Ok(Listings::default()) };
        let mut sorted = Vec::new();
        _ = sorted.try_reserve_exact(imprint.size as usize);
        let query = "SELECT listings FROM blocklist_pieces WHERE edition = ?1 ORDER BY piece";
        self.sql.each(query, values![stored.edition], |row| {
            row.bytes(0)
                .map(|piece| sorted.extend(piece.as_chunks().0.iter().copied().map(Listing::from_bytes)))
        })?;
        sorted.shrink_to_fit();
        let listings = Listings::new(sorted, imprint.categories.clone());
        match listings.all().is_sorted() && listings.size() == imprint.size as usize {
            true => Ok(listings),
            false => Err(Error::Damaged(format!("the blocklist {:?} has lost entries", stored.list.name))),
        }
    }
}

impl Transaction<'_> {
    /// Creates or replaces the blocklist of this name. If it is now fetched differently, it is due at once, and
    /// its edition stands until then.
    pub fn put_blocklist(&self, list: &Blocklist) -> Result<()> {
        list.validate()?;
        let old = self.find_blocklist(&list.name)?;
        self.sql.execute(
            "INSERT INTO blocklists (name, body) VALUES (?1, ?2) ON CONFLICT (name) DO UPDATE SET body = ?2",
            values![&list.name, json(list)],
        )?;
        if !old.is_some_and(|old| old.list.is_fetched_as(list)) {
            let anew = "UPDATE blocklists SET due = ?2, holder = 0, held = 0 WHERE name = ?1";
            self.sql.execute(anew, values![&list.name, Schedule(list.interval).first()])?;
        }
        self.log(Change::Setup)?;
        let count = self.sql.integer("SELECT count(*) FROM blocklists", &[])?;
        Ok(Invalid::if_over("blocklist", count as usize, limits::BLOCKLISTS, "of its kind")?)
    }

    /// Removes a blocklist with its secrets. [`Store::sweep_blocklists`] removes its content.
    pub fn remove_blocklist(&self, name: &str) -> Result<()> {
        self.blocklist(name)?;
        self.log(Change::Setup).and(self.log(Change::Erasure))?;
        self.sql.execute("DELETE FROM blocklists WHERE name = ?1", values![name])
    }

    /// Notes when a list's publisher was asked. That counts even if the run has lost its lease.
    pub fn note_pace(&self, lease: Lease, pace: &Pace) -> Result<()> {
        self.sql.execute("UPDATE blocklists SET pace = ?2 WHERE id = ?1", values![lease.job, json(pace)])
    }
}

impl Store {
    /// Writes an edition and puts it in force. It gives up if the run loses its lease.
    pub fn publish_blocklist(&self, lease: Lease, listings: &Listings, imprint: &Imprint) -> Result<()> {
        let leased = |work: &dyn Fn(&Transaction) -> Result<()>| {
            self.write(|it| if it.has_lease(lease)? { work(it) } else { Err(Error::Abandoned) })
        };
        self.sweep_blocklists()?;
        for (piece, listings) in (0_i64..).zip(listings.all().chunks(PIECE)) {
            let bytes = Vec::from_iter(listings.iter().flat_map(|it| it.to_bytes()));
            let insert = "INSERT INTO blocklist_pieces VALUES (?1, ?2, ?3)";
            leased(&|it| it.sql.execute(insert, values![lease.holder, piece, Value::blob(&bytes)]))?;
        }
        leased(&|it| {
            let publish = "UPDATE blocklists SET edition = holder, imprint = ?2 WHERE id = ?1";
            it.log(Change::Setup).and(it.sql.execute(publish, values![lease.job, json(imprint)]))
        })?;
        // The edition is in force all the same, and the next run sweeps again.
        _ = self.sweep_blocklists();
        Ok(())
    }

    /// Removes the pieces that nothing needs, one at a time.
    pub fn sweep_blocklists(&self) -> Result<()> {
        let sweep = "DELETE FROM blocklist_pieces WHERE (edition, piece) IN (SELECT edition, piece FROM blocklist_pieces
                     WHERE edition NOT IN (SELECT edition FROM blocklists UNION SELECT holder FROM blocklists) LIMIT 1)";
        while self.write(|transaction| transaction.sql.count(sweep, &[]))? > 0 {}
        Ok(())
    }
}
