//! Work in bulk, which must not take the processor from calls.

use std::thread;

use callerid_telecom::Priority;
use tokio::runtime::Handle;

use crate::refusal::Refusal;

/// Runs it on a thread of its own, since one of the pool's could not take its priority back. This blocks.
pub(crate) fn in_background<T: Send>(work: impl FnOnce() -> Result<T, Refusal> + Send) -> Result<T, Refusal> {
    let runtime = Handle::current();
    thread::scope(|scope| {
        let work = || {
            let _context = runtime.enter();
            Priority::Bulk.adopt();
            work()
        };
        let thread = thread::Builder::new()
            .name("bulk".into())
            .spawn_scoped(scope, work)
            .map_err(callerid_store::Error::from)?;
        thread.join().unwrap_or_else(|_| Err(Refusal::panicked()))
    })
}
