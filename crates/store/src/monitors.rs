//! Monitors: their settings and their health. No lookup depends on these, so only a removal, as an erasure, is a revision.

use callerid_model::{Invalid, Monitor, MonitorHealth, limits};
use jiff::Timestamp;

use crate::sql::{Row, json, values};
use crate::{Change, Error, Reader, Result, Transaction};

/// A monitor as the store has it.
#[derive(Clone, Debug)]
pub struct StoredMonitor {
    /// Its settings.
    pub monitor: Monitor,
    /// What the node that runs it has last said.
    pub health: MonitorHealth,
    /// Until when a node holds it.
    pub leased_until: Timestamp,
}

fn stored(row: Row) -> Result<StoredMonitor> {
    Ok(StoredMonitor {
        monitor: row.json(0)?,
        health: row.optional_json(1)?.unwrap_or_default(),
        leased_until: row.time(2)?,
    })
}

impl Reader {
    /// Every monitor, by name.
    pub fn monitors(&self) -> Result<Vec<StoredMonitor>> {
        self.sql.all("SELECT body, result, held FROM monitors ORDER BY name", &[], stored)
    }

    /// The monitor with this name, if there is one.
    pub fn find_monitor(&self, name: &str) -> Result<Option<StoredMonitor>> {
        self.sql.one("SELECT body, result, held FROM monitors WHERE name = ?1", values![name], stored)
    }

    /// The monitor with this name.
    pub fn monitor(&self, name: &str) -> Result<StoredMonitor> {
        self.find_monitor(name)?.ok_or_else(|| Error::not_found("monitor", name))
    }
}

impl Transaction<'_> {
    /// Creates or replaces the monitor of this name. If that is a change, its run loses its lease, and another begins.
    pub fn put_monitor(&self, monitor: &Monitor) -> Result<()> {
        monitor.validate()?;
        if self.find_monitor(&monitor.name)?.is_some_and(|old| old.monitor == *monitor) {
            return Ok(());
        }
        self.sql.execute(
            "INSERT INTO monitors (name, body) VALUES (?1, ?2) ON CONFLICT (name)
             DO UPDATE SET body = ?2, due = 0, holder = 0, held = 0, result = NULL",
            values![&monitor.name, json(monitor)],
        )?;
        let count = self.sql.integer("SELECT count(*) FROM monitors", &[])?;
        Ok(Invalid::if_over("monitor", count as usize, limits::MONITORS, "of its kind")?)
    }

    /// Removes a monitor with its secrets.
    pub fn remove_monitor(&self, name: &str) -> Result<()> {
        self.monitor(name)?;
        self.log(Change::Erasure)?;
        self.sql.execute("DELETE FROM monitors WHERE name = ?1", values![name])
    }
}
