//! Finishes the imports and erasures that a process has left behind. Every node may, so this takes no lease of its own.

use std::sync::Arc;
use std::time::Duration;

use callerid_store::Store;
use tokio::task::spawn_blocking;
use tokio::time::sleep;
use tokio_util::sync::CancellationToken;

use crate::threads::blocking;
use crate::threads::in_background;

/// How often to look for any, and how long to wait after a failure, such as a full disk.
const INTERVAL: Duration = Duration::from_secs(1);
const BACK_OFF: Duration = Duration::from_secs(60);

/// Goes on until the stop.
pub(crate) async fn keep_tidy(store: Arc<Store>, stop: CancellationToken) {
    let mut pause = INTERVAL;
    while stop.run_until_cancelled(sleep(pause)).await.is_some() {
        pause = INTERVAL;
        if !matches!(blocking(&store, Store::is_untidy).await, Ok(true)) {
            continue;
        }
        let (store, stop) = (store.clone(), stop.clone());
        let finish = move || in_background(|| Ok(store.tidy(&|| !stop.is_cancelled())?));
        if let Ok(Err(error)) = spawn_blocking(finish).await {
            tracing::warn!(
                error = error.message,
                "cannot finish an import or an erasure that was left behind; trying again in a minute"
            );
            pause = BACK_OFF;
        }
    }
}
