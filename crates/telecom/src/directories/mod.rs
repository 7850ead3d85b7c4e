//! Outside directories, which are asked when the books do not know a caller.
//!
//! A call's [`DirectoryLookup`] decides whom to ask and whose name wins. Each directory's [`Link`] shares and bounds the
//! requests to it, which outlive the calls that began them. [`Memory`] keeps the answers.

mod link;
mod lookup;
mod memory;

use std::sync::Arc;
use std::time::Duration;

use callerid_directory::{DisclosedNumber, Exchange, Failure};
use callerid_model::{AccountId, Directory, Finding, Health, Invalid, limits};
use callerid_number::{Dialling, Role};
use callerid_store::{Error, Reader, Replica, Result};

pub(crate) use self::link::Link;
pub(crate) use self::lookup::{DirectoryLookup, Trust};
pub(crate) use self::memory::Memory;
use crate::metrics::Metrics;
use crate::snapshot::Snapshot;

/// The directories of a running pipeline.
#[derive(Clone)]
pub struct Directories(pub(crate) Replica<Snapshot>);

/// Every directory of one snapshot, in the order in which their names win.
#[derive(Clone)]
pub(crate) struct Links {
    memory: Arc<Memory>,
    metrics: Arc<Metrics>,
    pub(crate) all: Vec<Arc<Link>>,
}

/// What came of asking a directory to see whether it works.
pub struct Trial {
    /// What it said, or why it did not.
    pub finding: Result<Finding, Failure>,
    /// How long that took.
    pub duration: Duration,
    /// What went to and fro.
    pub transcript: Vec<Exchange>,
}

impl Links {
    pub(crate) fn none(memory: Memory, metrics: Arc<Metrics>) -> Links {
        Links { memory: Arc::new(memory), metrics, all: Vec::new() }
    }

    /// The reader's directories. One that has not changed keeps its connections and its requests.
    pub(crate) fn renewed(&self, reader: &Reader, default: &Dialling) -> Result<Links> {
        let link = |directory: Directory| {
            let home = directory.region.map_or(default.clone(), |region| default.moved_to(region));
            let same = self.all.iter().find(|old| old.directory == directory && old.home == home);
            same.cloned().unwrap_or_else(|| {
                Arc::new(Link::new(directory, home, self.memory.clone(), self.metrics.clone()))
            })
        };
        let mut all = Vec::from_iter(reader.directories()?.into_iter().map(link));
        all.sort_by_key(|link| (link.directory.paid, std::cmp::Reverse(link.directory.priority)));
        Ok(Links { all, ..self.clone() })
    }
}

impl Directories {
    /// How often answers are saved, and how often those that are of no more use are erased.
    pub(crate) const SAVE_INTERVAL: Duration = Duration::from_millis(100);
    pub(crate) const PRUNE_INTERVAL: Duration = Duration::from_secs(60);

    fn links(&self) -> Links {
        self.0.load().directories().clone()
    }

    fn link(&self, name: &str) -> Result<Arc<Link>> {
        let link = self.links().all.into_iter().find(|link| link.directory.name == name);
        link.ok_or_else(|| Error::not_found("directory", name))
    }

    /// Every directory.
    pub fn all(&self) -> Vec<Directory> {
        self.links().all.iter().map(|link| link.directory.clone()).collect()
    }

    /// A directory with its health, and its requests today if they are counted. This blocks.
    pub fn state(&self, name: &str) -> Result<(Directory, Health, u32)> {
        let link = self.link(name)?;
        let (health, spent) = link.state()?;
        Ok((link.directory.clone(), health, spent))
    }

    /// Asks a directory about a number, past the memory of its answers and past any rest.
    pub async fn test(&self, name: &str, number: &str) -> Result<Trial> {
        Invalid::if_longer("number", number, limits::NUMBER_BYTES)?;
        let (link, refused) =
            (self.link(name)?, |why| Invalid::new("number", format!("is never sent: {why}")));
        let read = link.home.read_text(number, Role::Caller);
        let disclosed =
            DisclosedNumber::of(&read).ok_or_else(|| refused("it is no whole number; give it with its +"))?;
        if callerid_number::Region::is_emergency(link.home.region, disclosed.as_str()) {
            return Err(refused("it is an emergency number").into());
        }
        disclosed.withheld_from(&link.directory).map_or(Ok(()), |why| Err(refused(why)))?;
        Ok(link.test(&disclosed).await)
    }

    /// The thumbnail of a photo from a directory that serves one of these accounts, or with `None` any. This blocks.
    pub fn thumbnail(&self, photo: &str, accounts: Option<&[AccountId]>) -> Result<Option<Vec<u8>>> {
        let Links { memory, mut all, .. } = self.links();
        all.retain(|link| accounts.is_none_or(|it| it.iter().any(|account| link.directory.serves(*account))));
        memory.thumbnail(photo, all.iter().map(|link| link.edition))
    }

    /// Saves the answers that are not yet saved. This blocks.
    pub fn save(&self) -> Result<()> {
        self.0.load_full().directories().memory.save()
    }

    /// Erases the answers that are too old, or that came from settings that are gone. This blocks.
    pub fn prune(&self) -> Result<()> {
        let Links { memory, all, .. } = self.links();
        memory.prune(&Vec::from_iter(all.iter().map(|it| (it.version, it.edition, it.directory.times))))
    }
}
