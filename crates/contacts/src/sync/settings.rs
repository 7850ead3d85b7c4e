//! Which book a sync may have. It deletes contacts or sends them away, so one that is in use takes `force`.

use callerid_directory::oauth;
use callerid_model::{DEFAULT, Invalid, SyncJob, SyncKind};
use callerid_store::{Reader, Result, Transaction};

use crate::import;
use crate::rights::Rights;

/// The book that a sync is to fill.
pub struct Destination<'a> {
    /// It is made if need be.
    pub book: &'a str,
    /// Whether it is private, or becomes so.
    pub private: bool,
    /// Whether its own contacts are the sync's to delete or send.
    pub force: bool,
}

/// Creates or replaces a sync, and says what else that has done.
pub fn put(
    transaction: &Transaction,
    rights: &Rights,
    mut job: SyncJob,
    to: Destination,
) -> Result<Vec<String>> {
    let (mut notes, book) = (Vec::new(), to.book);
    import::check_origin(transaction, &job.origin)?;
    job.book = import::prepare_book(transaction, rights, book, to.private, &mut notes)?;
    if let Some(other) = transaction.sync_of(job.book)?.filter(|it| it.job.name != job.name) {
        return Err(
            Invalid::new("book", format!("{book:?} is filled by the sync {:?}", other.job.name)).into()
        );
    }
    if !to.force {
        spare_others(transaction, &job, book)?;
    }
    if transaction.find_sync(&job.name)?.is_some_and(|old| !oauth::keeps_grant(&old.job, &job)) {
        transaction.remove_grant(&job.name)?;
    }
    if !job.oauth.authorize_url.is_empty() && transaction.grant(&job.name)?.refresh_token.is_empty() {
        notes.push(format!(
            "Someone has to sign in before it can run: `callerid sync sign-in {:?}`.",
            job.name
        ));
    }
    transaction.put_sync(&job).map(|()| notes)
}

/// A sync's own contacts may be deleted or sent away, but others only by someone who means it.
fn spare_others(reader: &Reader, job: &SyncJob, book: &str) -> Result<()> {
    let (old, is_carddav) = (reader.find_sync(&job.name)?.map(|it| it.job), job.kind == SyncKind::CardDav);
    let others = match &old {
        _ if is_carddav && !job.two_way => 0,
        Some(old) if (old.kind == SyncKind::CardDav) == is_carddav => match job.two_way && !old.two_way {
            true => reader.unsynced(job.book)?.len() as u64,
            false => 0,
        },
        _ => reader.count_contacts(job.book)?,
    };
    if others > 0 {
        let fate = if job.two_way { "send them to its server" } else { "delete those that its source lacks" };
        let problem = format!(
            "{book:?} has contacts of its own ({others}), and the sync would {fate}; choose another, or give --force"
        );
        return Err(Invalid::new("book", problem).into());
    }
    if old.is_none() && book == DEFAULT && !is_carddav {
        let problem = "new contacts go into \"default\", and each run would delete them; choose another, or give --force";
        return Err(Invalid::new("book", problem).into());
    }
    Ok(())
}
