//! The receivers of notices: their settings and their health. Every process that logs calls has to know them, so a change is a revision.

use callerid_model::{Invalid, Receiver, ReceiverHealth, limits};
use jiff::Timestamp;

use crate::sql::{Row, json, values};
use crate::{Change, Error, Lease, Reader, Result, Transaction};

/// A receiver as the store has it.
#[derive(Clone, Debug)]
pub struct StoredReceiver {
    /// Its settings.
    pub receiver: Receiver,
    /// What the node that sends to it has last said.
    pub health: ReceiverHealth,
}

macro_rules! select_receivers {
    ($rest:literal) => {
        concat!("SELECT id, body, result FROM receivers ", $rest)
    };
}

fn stored(row: Row) -> Result<StoredReceiver> {
    Ok(StoredReceiver {
        receiver: Receiver { id: row.integer(0)?, ..row.json(1)? },
        health: row.optional_json(2)?.unwrap_or_default(),
    })
}

impl Reader {
    /// Every receiver, by name.
    pub fn receivers(&self) -> Result<Vec<StoredReceiver>> {
        self.sql.all(select_receivers!("ORDER BY name"), &[], stored)
    }

    /// The receiver with this name, if there is one.
    pub fn find_receiver(&self, name: &str) -> Result<Option<StoredReceiver>> {
        self.sql.one(select_receivers!("WHERE name = ?1"), values![name], stored)
    }

    /// The receiver with this name.
    pub fn receiver(&self, name: &str) -> Result<StoredReceiver> {
        self.find_receiver(name)?.ok_or_else(|| Error::not_found("notice", name))
    }
}

impl Transaction<'_> {
    /// Creates or replaces the receiver of this name. If that is a change, its run loses its lease, and another begins.
    pub fn put_receiver(&self, receiver: &Receiver) -> Result<()> {
        receiver.validate()?;
        if self.find_receiver(&receiver.name)?.is_some_and(|old| old.receiver == *receiver) {
            return Ok(());
        }
        self.log(Change::Setup)?;
        let due = if receiver.disabled { Timestamp::MAX } else { Timestamp::UNIX_EPOCH };
        self.sql.execute(
            "INSERT INTO receivers (name, body, due) VALUES (?1, ?2, ?3) ON CONFLICT (name)
             DO UPDATE SET body = ?2, due = ?3, holder = 0, held = 0, result = NULL",
            values![&receiver.name, json(receiver), due],
        )?;
        let count = self.sql.integer("SELECT count(*) FROM receivers", &[])?;
        Ok(Invalid::if_over("notice", count as usize, limits::RECEIVERS, "of its kind")?)
    }

    /// Disables a receiver that has asked for that, and keeps why, unless the run has lost its lease.
    pub fn disable_receiver(&self, lease: Lease, receiver: &Receiver, health: &ReceiverHealth) -> Result<()> {
        if self.has_lease(lease)? {
            self.put_receiver(&Receiver { disabled: true, ..receiver.clone() })?;
            self.sql.execute(
                "UPDATE receivers SET result = ?2 WHERE id = ?1",
                values![receiver.id, json(health)],
            )?;
        }
        Ok(())
    }

    /// Removes a receiver with its secrets. Its notices go when the log is next pruned.
    pub fn remove_receiver(&self, name: &str) -> Result<()> {
        self.receiver(name)?;
        self.log(Change::Setup).and(self.log(Change::Erasure))?;
        self.sql.execute("DELETE FROM receivers WHERE name = ?1", values![name])
    }
}
