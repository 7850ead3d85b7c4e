//! Limits how many of something run at a time.

use std::sync::Arc;

use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use super::Refusal;
use crate::refusal::Kind;

#[derive(Clone)]
pub(super) struct Quota {
    what: &'static str,
    limit: usize,
    places: Arc<Semaphore>,
}

impl Quota {
    /// `what` is a plural.
    pub(super) fn new(what: &'static str, limit: usize) -> Quota {
        Quota { what, limit, places: Arc::new(Semaphore::new(limit)) }
    }

    /// A place that is held until it is dropped, or at once a refusal.
    pub(super) fn admit(&self) -> Result<OwnedSemaphorePermit, Refusal> {
        let Quota { what, limit, places } = self;
        places.clone().try_acquire_owned().map_err(|_| {
            let message =
                format!("{limit} {what} are running, which is the limit; try again when one has ended");
            Refusal::new(Kind::Overloaded, &format!("TOO_MANY_{}", what.to_uppercase()), message)
        })
    }
}
