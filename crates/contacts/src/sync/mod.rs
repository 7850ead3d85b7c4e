//! Keeps a book filled from another system. When a sync runs, and on which node, is the job runner's to say.

mod carddav;
mod mirror;
mod paged;
mod run;
mod settings;

use callerid_model::{SyncKind, SyncResult};
use callerid_store::{Store, StoredSync};

use self::run::Run;
pub use self::run::Terms;
pub use self::settings::{Destination, put};

/// Runs a sync to its end, on a thread that may block and has a tokio runtime at hand.
pub fn run(store: &Store, sync: StoredSync, terms: Terms) -> SyncResult {
    let mut run = Run::new(store, sync, terms);
    let ended = match run.job.kind {
        SyncKind::File => mirror::files(&mut run),
        SyncKind::Download => mirror::download(&mut run),
        SyncKind::Ldap => mirror::subtree(&mut run),
        SyncKind::Paged => paged::sync(&mut run),
        SyncKind::CardDav => carddav::sync(&mut run),
    };
    run.result(ended)
}
