//! What directories have said: the latest in memory, and all of it on disk a moment later.

use std::num::NonZeroUsize;
use std::sync::Arc;

use callerid_model::{Remembered, Times};
use callerid_store::{Answers, Edition, Error, Memo, Result, Store, Version};
use jiff::Timestamp;
use lru::LruCache;
use parking_lot::Mutex;

/// The most that wait while the file cannot be written. More are remembered only in memory.
const UNSAVED_LIMIT: usize = 10_000;

pub(crate) struct Memory {
    store: Arc<Store>,
    /// Opened when first needed, so that a database without directories has no such file.
    file: Mutex<Option<Arc<Answers>>>,
    recent: Mutex<LruCache<(Edition, String), Arc<Remembered>>>,
    unsaved: Mutex<Vec<Memo>>,
    /// Held through a save, so that whoever saves next finds it done.
    saving: Mutex<()>,
}

impl Memory {
    pub(crate) fn new(store: Arc<Store>, capacity: NonZeroUsize) -> Memory {
        let (file, unsaved, saving) = Default::default();
        Memory { store, file, recent: Mutex::new(LruCache::sparse(capacity)), unsaved, saving }
    }

    pub(super) fn now(&self) -> Timestamp {
        self.store.clock()()
    }

    /// What is known without the disk, however old.
    pub(super) fn recall(&self, edition: Edition, number: &str) -> Option<Arc<Remembered>> {
        self.recent.lock().get(&(edition, number.into())).cloned()
    }

    /// The later of that and what any process has saved. This blocks.
    pub(super) fn load(&self, edition: Edition, number: &str) -> Result<Option<Arc<Remembered>>> {
        let saved = self.file()?.answer(edition, number)?.map(Arc::new);
        let (mut recent, key) = (self.recent.lock(), (edition, number.into()));
        let latest = saved.into_iter().chain(recent.peek(&key).cloned()).max_by_key(|it| it.time);
        Ok(latest.inspect(|latest| _ = recent.put(key, latest.clone())))
    }

    pub(super) fn note(&self, memo: Memo) {
        match &memo {
            Memo::Answer(edition, number, answer, _) => {
                self.recent.lock().put((*edition, number.clone()), Arc::new(answer.clone()));
            }
            Memo::Retraction(edition, number) => _ = self.recent.lock().pop(&(*edition, number.clone())),
            Memo::Health(..) => {}
        }
        let mut unsaved = self.unsaved.lock();
        if unsaved.len() < UNSAVED_LIMIT {
            unsaved.push(memo);
        }
    }

    /// This blocks, like all that follows.
    pub(super) fn file(&self) -> Result<Arc<Answers>> {
        let mut file = self.file.lock();
        let open = file.clone().map_or_else(|| self.store.answers().map(Arc::new), Ok)?;
        Ok(file.insert(open).clone())
    }

    /// Runs work on the file without holding up the runtime.
    pub(super) async fn with<T: Send + 'static>(
        self: &Arc<Self>,
        work: impl FnOnce(&Memory) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let memory = self.clone();
        tokio::task::spawn_blocking(move || work(&memory))
            .await
            .map_err(|error| Error::Failed(error.to_string()))?
    }

    pub(super) fn save(&self) -> Result<()> {
        let (_saving, memos) = (self.saving.lock(), std::mem::take(&mut *self.unsaved.lock()));
        if memos.is_empty() {
            return Ok(());
        }
        self.file()
            .and_then(|file| file.save(&memos))
            .inspect_err(|_| _ = self.unsaved.lock().splice(..0, memos))
    }

    pub(super) fn thumbnail(
        &self,
        photo: &str,
        mut editions: impl Iterator<Item = Edition>,
    ) -> Result<Option<Vec<u8>>> {
        self.save()?;
        editions
            .find_map(|edition| self.file().and_then(|it| it.thumbnail(edition, photo)).transpose())
            .transpose()
    }

    pub(super) fn prune(&self, directories: &[(Version, Edition, Times)]) -> Result<()> {
        self.save()?;
        let is_open = self.file.lock().is_some();
        if is_open || self.store.has_answers()? {
            self.file()?.prune(directories, self.now())
        } else {
            Ok(())
        }
    }
}
