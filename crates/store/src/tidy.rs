//! Work in bulk that is left undone, as when a process was killed or its disk was full. Any process can take it up.

use crate::bulk::Slices;
use crate::{Error, Reader, Result, Store};

impl Store {
    /// Whether [`Store::tidy`] has anything to do.
    pub fn is_untidy(&self) -> Result<bool> {
        Ok(self.has_unattended_imports()?
            || self.read(|it| Ok::<_, Error>(it.erased_traces()? > 0 || it.is_merge_due()?))?)
    }

    /// Finishes imports, clears away the traces of erasures, and merges the index of lexemes. It stops early unless `goes_on`.
    pub fn tidy(&self, goes_on: &dyn Fn() -> bool) -> Result<()> {
        self.finish_imports(goes_on)?;
        if self.read(Reader::erased_traces)? > 0 {
            self.merge_traces(goes_on)?;
            self.scrub_patiently();
        }
        if self.read(Reader::is_merge_due)? {
            Slices::apart(self).merge_segments(goes_on)?;
        }
        self.scrub_if_due()
    }
}

impl Reader {
    /// An import merges its own segments, once it has them all.
    fn is_merge_due(&self) -> Result<bool> {
        Ok(self.has_many_segments()?
            && self.sql.integer("SELECT count(*) FROM imports WHERE first_id > 0", &[])? == 0)
    }
}
