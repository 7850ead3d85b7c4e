//! Who gives way when the processor is short. Threads that answer calls never do.

/// Work that matters less than answering. The values are Unix's "nice".
#[derive(Clone, Copy, Debug)]
pub enum Priority {
    /// Reading the books. If that got its fair share under overload, requests would wait in their sockets, where no
    /// deadline runs, and not be turned away by the full queue.
    Lookups = 5,
    /// An import.
    Bulk = 10,
}

impl Priority {
    /// Lowers this thread to it for good. Only Linux has a priority for each thread.
    pub fn adopt(self) {
        #[cfg(target_os = "linux")]
        if let Err(error) = rustix::process::nice(self as i32) {
            tracing::debug!(%error, "cannot lower a thread's priority");
        }
    }
}
