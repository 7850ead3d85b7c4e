//! Outside directories, which are asked when the books do not know a caller.
//!
//! Each directory's [`Link`] shares and bounds the requests to it, which outlive the calls that began them.
//! [`Memory`] keeps the answers.

mod link;

mod memory;

use std::sync::Arc;
use std::time::Duration;

use callerid_directory::{DisclosedNumber, Exchange, Failure};
use callerid_model::{AccountId, Directory, Finding, Health, Invalid, limits};
use callerid_number::{Dialling, Role};
use callerid_store::{Error, Reader, Result};

pub(crate) use self::link::{Age, Link, Standing};
pub(crate) use self::memory::Memory;
use crate::metrics::Metrics;

/// Every directory of one snapshot, in the order in which their names win.
#[derive(Clone)]
pub struct Directories {
    memory: Arc<Memory>,
    metrics: Arc<Metrics>,
    pub(crate) links: Vec<Arc<Link>>,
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

impl Directories {
    /// How often answers are saved, and how often those that are of no more use are erased.
    pub(crate) const SAVE_INTERVAL: Duration = Duration::from_millis(100);
    pub(crate) const PRUNE_INTERVAL: Duration = Duration::from_secs(60);

    pub(crate) fn none(memory: Memory, metrics: Arc<Metrics>) -> Directories {
        Directories { memory: Arc::new(memory), metrics, links: Vec::new() }
    }

    /// The reader's directories. One that has not changed keeps its connections and its requests.
    pub(crate) fn renewed(&self, reader: &Reader, default: &Dialling) -> Result<Directories> {
        let link = |directory: Directory| {
            let home = directory.region.map_or(default.clone(), |region| default.moved_to(region));
            let same = self.links.iter().find(|old| old.directory == directory && old.home == home);
            same.cloned().unwrap_or_else(|| {
                Arc::new(Link::new(directory, home, self.memory.clone(), self.metrics.clone()))
            })
        };
        let mut links = Vec::from_iter(reader.directories()?.into_iter().map(link));
        links.sort_by_key(|link| (link.directory.paid, std::cmp::Reverse(link.directory.priority)));
        Ok(Directories { links, ..self.clone() })
    }

    fn link(&self, name: &str) -> Result<&Link> {
        let link = self.links.iter().find(|link| link.directory.name == name);
        link.map(Arc::as_ref).ok_or_else(|| Error::not_found("directory", name))
    }

    /// Every directory.
    pub fn all(&self) -> Vec<Directory> {
        self.links.iter().map(|link| link.directory.clone()).collect()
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
        let serves = |link: &&Arc<Link>| {
            accounts.is_none_or(|it| it.iter().any(|account| link.directory.serves(*account)))
        };
        self.memory.thumbnail(photo, self.links.iter().filter(serves).map(|link| link.edition))
    }

    /// Saves the answers that are not yet saved. This blocks.
    pub fn save(&self) -> Result<()> {
        self.memory.save()
    }

    /// Erases the answers that are too old, or that came from settings that are gone. This blocks.
    pub fn prune(&self) -> Result<()> {
        self.memory
            .prune(&Vec::from_iter(self.links.iter().map(|it| (it.version, it.edition, it.directory.times))))
    }
}
