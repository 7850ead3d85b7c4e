//! What the sources share: downloading, the edition in force, and putting another in its place.

use std::fs::File;
use std::io::{self, BufWriter, IntoInnerError, Seek};
use std::time::Duration;

use callerid_directory::Failure;
use callerid_model::{BlocklistResult, Imprint, Invalid, Listings, Origin, Remote};
use callerid_store::{Lease, Store, StoredBlocklist};
use jiff::Timestamp;
use tokio::runtime::Handle;
use tokio::time::{Instant, timeout_at};
use tokio_util::sync::CancellationToken;
use xxhash_rust::xxh3::{Xxh3, xxh3_64};

/// For how long a run may wait for its publisher, all told.
const RUN_LIMIT: Duration = Duration::from_mins(30);
/// The largest file.
pub(super) const FILE_BYTES: u64 = 256 << 20;

pub(crate) struct Run<'a> {
    pub(super) store: &'a Store,
    pub(super) stored: StoredBlocklist,
    pub(super) lease: Lease,
    pub(super) result: BlocklistResult,
    /// Whether a much smaller edition is taken.
    force: bool,
    stop: &'a CancellationToken,
    deadline: Instant,
}

/// What a source has fetched.
pub(super) struct Edition {
    pub(super) listings: Listings,
    pub(super) version: Option<u64>,
    /// Whether its entries expire here, so that it can shrink without anything being wrong.
    pub(super) ages: bool,
}

/// Why a run brings no edition.
#[derive(Debug, thiserror::Error)]
pub(super) enum Error {
    #[error("it has no numbers or prefixes; it may have been cut short, or be another kind of file")]
    Empty,
    #[error("most of its rows ({bad} of {rows}) have no number or prefix that can be used; see the warnings")]
    Garbled { bad: u32, rows: u32 },
    #[error("it would shrink from {before} entries to {after}; if that is right, run it with --force")]
    Shrunken { before: u32, after: u32 },
    #[error("PhoneBlock allows {what}, so it is not asked before {}", .until.strftime("%F %R UTC"))]
    TooSoon { what: &'static str, until: Timestamp },
    #[error("the server is stopping")]
    Stopped,
    #[error("it took longer than the limit of {} minutes", RUN_LIMIT.as_secs() / 60)]
    TooLong,
    #[error("{0}")]
    Unreadable(String),
    #[error(transparent)]
    Remote(#[from] Failure),
    #[error(transparent)]
    Format(#[from] callerid_formats::Error),
    #[error(transparent)]
    Invalid(#[from] Invalid),
    #[error(transparent)]
    Store(#[from] callerid_store::Error),
    #[error(transparent)]
    Io(#[from] io::Error),
}

impl Edition {
    pub(super) fn of(listings: Listings) -> Edition {
        Edition { listings, version: None, ages: false }
    }
}

impl<'a> Run<'a> {
    pub(crate) fn new(
        store: &'a Store,
        stored: StoredBlocklist,
        lease: Lease,
        force: bool,
        stop: &'a CancellationToken,
    ) -> Run<'a> {
        Run {
            store,
            stored,
            lease,
            force,
            stop,
            result: BlocklistResult::default(),
            deadline: Instant::now() + RUN_LIMIT,
        }
    }

    /// The list's remote, with more at the end of its URL.
    pub(super) fn remote_at(&self, rest: &str) -> Remote {
        let remote = self.stored.list.remote.clone();
        Remote { url: format!("{}/{rest}", remote.url.trim_end_matches('/')), ..remote }
    }

    /// A nameless file with what is at a URL.
    pub(super) fn download(&self, remote: &Remote, limit: u64) -> Result<File, Error> {
        let mut copy = BufWriter::new(tempfile::tempfile_in(self.store.location().folder())?);
        let download = async {
            timeout_at(self.deadline, callerid_directory::download(remote, None, &mut copy, limit)).await
        };
        Handle::current()
            .block_on(self.stop.run_until_cancelled(download))
            .ok_or(Error::Stopped)?
            .or(Err(Error::TooLong))??;
        let mut file = copy.into_inner().map_err(IntoInnerError::into_error)?;
        Ok(file.rewind().map(|()| file)?)
    }

    pub(super) fn unless_stopped(&self) -> Result<(), Error> {
        if self.stop.is_cancelled() { Err(Error::Stopped) } else { Ok(()) }
    }

    /// Where the list's numbers count as written.
    pub(super) fn origin(&self) -> Result<Origin, Error> {
        Ok(self.stored.list.origin.completed_by(&self.store.read(|reader| reader.origin(None))?))
    }

    /// What is known of the edition in force, unless that came from somewhere else.
    pub(super) fn imprint(&self) -> Option<&Imprint> {
        self.stored.imprint.as_ref().filter(|it| it.source == self.source())
    }

    /// The content of that edition.
    pub(super) fn earlier(&self) -> Result<Listings, Error> {
        Ok(self
            .imprint()
            .map(|_| self.store.read(|it| it.listings(&self.stored)))
            .transpose()?
            .unwrap_or_default())
    }

    fn source(&self) -> u64 {
        let list = &self.stored.list;
        xxh3_64(format!("{:?} {}", list.preset, list.remote.url).as_bytes())
    }

    /// Puts an edition in force, unless it looks broken or is the same.
    pub(super) fn publish(&mut self, Edition { listings, version, ages }: Edition) -> Result<(), Error> {
        let mut content = Xxh3::new();
        listings.all().iter().for_each(|it| content.update(&it.to_bytes()));
        content.update(listings.categories().join("\n").as_bytes());
        let new = Imprint {
            time: self.store.now(),
            size: listings.size() as u32,
            categories: listings.categories().to_vec(),
            source: self.source(),
            content: content.digest(),
            version,
        };
        match self.imprint() {
            _ if new.size == 0 => Err(Error::Empty),
            Some(old) if 2 * new.size < old.size && !ages && !self.force => {
                Err(Error::Shrunken { before: old.size, after: new.size })
            }
            Some(old) if (old.content, old.version) == (new.content, new.version) && !self.force => Ok(()),
            _ => Ok(self
                .store
                .publish_blocklist(self.lease, &listings, &new)
                .map(|()| self.result.is_changed = true)?),
        }
    }
}
