//! Work in bulk that a process has left undone, because it was killed or its disk was full. Any other can take it up.

use crate::{Reader, Result, Store};

impl Store {
    /// Whether [`Store::tidy`] has anything to do.
    pub fn is_untidy(&self) -> Result<bool> {
        Ok(self.has_unattended_imports()? || self.read(Reader::erased_traces)? > 0)
    }

    /// Finishes imports, and clears away the traces of erasures. It stops early unless `goes_on`.
    pub fn tidy(&self, goes_on: &dyn Fn() -> bool) -> Result<()> {
        self.finish_imports(goes_on)?;
        self.merge_traces(goes_on).map(|()| self.scrub_patiently())
    }
}
