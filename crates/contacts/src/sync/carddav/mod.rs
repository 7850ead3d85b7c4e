//! Keeps a book and a CardDAV address book in step.
//!
//! Each card has a sync state that says how it and its contact were when they last agreed, saved with the contact's own
//! write. So a run can end anywhere, and the next goes on from there. Where both sides have changed, the server wins.

mod card;
mod pull;
mod push;

use callerid_directory::carddav::AddressBook;

use super::run::{Error, Run};

pub(super) fn sync(run: &mut Run) -> Result<(), Error> {
    let book = run.wait(AddressBook::find(&run.job.remote, &run.job.address_book, &run.bookmark))??;
    pull::pull(run, &book)?;
    if run.job.two_way && push::push(run, &book)? {
        // For the cards that someone else changed first, and for what the server has made of ours.
        pull::pull(run, &book)?;
    }
    Ok(())
}

impl Run<'_> {
    /// Counts a contact or card that is left as it is, once however often it is met.
    fn skip(&mut self, warning: String) {
        if !self.result.warnings.contains(&warning) {
            self.result.skipped += 1;
            self.result.warn(warning);
        }
    }
}
