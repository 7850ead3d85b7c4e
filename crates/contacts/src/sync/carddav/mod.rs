//! Keeps a book and a CardDAV address book in step.
//!
//! Each card has a sync state that says how it and its contact were when they last agreed, saved with the contact's own
//! write. So a run can end anywhere, and the next goes on from there. Where both sides have changed, the server wins.

mod card;
mod groups;
mod pull;
mod push;

use callerid_directory::carddav::AddressBook;
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::run::{Error, Run};

/// How far the server's changes have been followed.
#[derive(Serialize, Deserialize)]
struct Bookmark {
    /// As the address book gave it. It is empty while the settings are new.
    place: String,
    /// When all cards were last listed.
    listed: Timestamp,
}

impl Bookmark {
    /// Format 1 has the place alone.
    fn read(text: &str) -> Bookmark {
        serde_json::from_str(text)
            .unwrap_or_else(|_| Bookmark { place: text.into(), listed: Timestamp::UNIX_EPOCH })
    }
}

pub(super) fn sync(run: &mut Run) -> Result<(), Error> {
    let (token, mut bookmark) = (run.access_token()?, Bookmark::read(&run.bookmark));
    let book = run.wait(AddressBook::find(
        &run.job.remote,
        token.as_ref(),
        &run.job.address_book,
        &bookmark.place,
    ))??;
    let lists_all = !run.may_resume(bookmark.listed);
    pull::pull(run, &book, &mut bookmark, lists_all)?;
    if run.job.two_way && push::push(run, &book)? {
        // For the cards that someone else changed first, and for what the server has made of ours.
        pull::pull(run, &book, &mut bookmark, false)?;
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
