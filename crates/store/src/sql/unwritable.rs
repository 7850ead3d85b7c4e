//! Reads a SQLite file whose disk is full or whose folder is read-only.
//!
//! Even to read, SQLite makes an index of its write-ahead log beside the file. Where it cannot, a connection that does
//! without stands in. Each lasts for one transaction, so the next finds out whether there is room again.

use std::collections::BTreeMap;
use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant, SystemTime};

use parking_lot::Mutex;
use rusqlite::config::DbConfig;
use rusqlite::{Connection, OpenFlags};

use super::paths::suffixed;
use crate::{Error, Result};

/// A folder counts as writable if it takes so much, which is enough for the indexes of all three files.
const PROBE_BYTES: usize = 128 << 10;
const PROBE_INTERVAL: Duration = Duration::from_secs(1);

/// The files that are read by stand-ins. A process has one index for each file, so it cannot mix them with other connections.
static HINDERED: Mutex<BTreeMap<PathBuf, Hindered>> = Mutex::new(BTreeMap::new());

struct Hindered {
    obstacle: Obstacle,
    probed: Instant,
    stand_ins: usize,
}

/// Why a folder cannot be written.
#[derive(Clone, Copy)]
pub(super) struct Obstacle(ErrorKind);

impl Obstacle {
    /// Tries to write beside a file, since SQLite says only "disk I/O error".
    pub(super) fn beside(path: &Path) -> Option<Obstacle> {
        let write = |mut file: fs::File| file.write_all(&vec![1; PROBE_BYTES]);
        let kind = tempfile::tempfile_in(path.parent()?).and_then(write).err()?.kind();
        Obstacle::of(kind)
    }

    pub(super) fn of(kind: ErrorKind) -> Option<Obstacle> {
        use ErrorKind::{FileTooLarge, PermissionDenied, QuotaExceeded, ReadOnlyFilesystem, StorageFull};
        matches!(kind, StorageFull | QuotaExceeded | FileTooLarge | ReadOnlyFilesystem | PermissionDenied)
            .then_some(Obstacle(kind))
    }

    /// The one that a file is known to have.
    pub(super) fn known(path: &Path) -> Option<Obstacle> {
        HINDERED.lock().get(path).map(|hindered| hindered.obstacle)
    }

    /// Has stand-ins read the file from now on.
    pub(super) fn note(self, path: &Path) {
        HINDERED.lock().entry(path.into()).or_insert_with(|| {
            tracing::error!(file = %path.display(), cause = %self.0, "the database cannot be written; it is still read");
            Hindered { obstacle: self, probed: Instant::now(), stand_ins: 0 }
        });
    }
}

impl From<Obstacle> for Error {
    fn from(Obstacle(kind): Obstacle) -> Error {
        match kind {
            ErrorKind::ReadOnlyFilesystem | ErrorKind::PermissionDenied => Error::ReadOnly(kind.to_string()),
            _ => Error::Full,
        }
    }
}

/// The right to one read-only connection. It has to outlive that.
pub(super) struct StandIn {
    path: PathBuf,
    pub(super) obstacle: Obstacle,
    /// How the file and its log were at the start, if no lock keeps another process from changing them meanwhile.
    unguarded: Option<[Option<(u64, SystemTime)>; 2]>,
}

impl StandIn {
    /// `None` if the file has no obstacle, or no longer has.
    pub(super) fn needed_for(path: &Path) -> Option<StandIn> {
        let mut files = HINDERED.lock();
        let hindered = files.get_mut(path)?;
        if hindered.stand_ins == 0 && hindered.probed.elapsed() > PROBE_INTERVAL {
            let Some(obstacle) = Obstacle::beside(path) else {
                tracing::info!(file = %path.display(), "the file can be written again");
                files.remove(path);
                return None;
            };
            (hindered.obstacle, hindered.probed) = (obstacle, Instant::now());
        }
        hindered.stand_ins += 1;
        Some(StandIn { path: path.into(), obstacle: hindered.obstacle, unguarded: None })
    }

    pub(super) fn connect(&mut self) -> Result<Connection> {
        let [file, log] = self.state();
        let has_index = log.is_some() && suffixed(&self.path, "-shm").exists();
        self.unguarded = (!has_index).then_some([file, log]);
        let (way, settings) = match log {
            // SQLite then keeps the index in memory, and still heeds other processes.
            _ if has_index => ("readonly_shm=1", ""),
            Some((1.., _)) => ("vfs=unix-none", "PRAGMA locking_mode = EXCLUSIVE"),
            _ => ("immutable=1", ""),
        };
        let escaped = self.path.as_os_str().as_encoded_bytes().iter().map(|byte| format!("%{byte:02X}"));
        let flags =
            OpenFlags::SQLITE_OPEN_READ_ONLY | OpenFlags::SQLITE_OPEN_URI | OpenFlags::SQLITE_OPEN_NO_MUTEX;
        let connection =
            Connection::open_with_flags(format!("file:{}?{way}", String::from_iter(escaped)), flags)?;
        connection.set_db_config(DbConfig::SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, true)?;
        connection.execute_batch(settings)?;
        Ok(connection)
    }

    /// Fails if what has been read may be a mix of two states.
    pub(super) fn verify(&self) -> Result<()> {
        if self.unguarded.is_some_and(|before| before != self.state()) {
            return Err(Error::Failed("another process wrote to it during the read; try again".into()));
        }
        Ok(())
    }

    fn state(&self) -> [Option<(u64, SystemTime)>; 2] {
        let state = |metadata: fs::Metadata| Ok::<_, io::Error>((metadata.len(), metadata.modified()?));
        ["", "-wal"].map(|suffix| fs::metadata(suffixed(&self.path, suffix)).and_then(state).ok())
    }
}

impl Drop for StandIn {
    fn drop(&mut self) {
        HINDERED.lock().entry(self.path.clone()).and_modify(|hindered| hindered.stand_ins -= 1);
    }
}
