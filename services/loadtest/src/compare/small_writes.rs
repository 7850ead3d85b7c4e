//! Contacts and rules by turns, at a steady rate.
//!
//! Unlike a [`crate::load::Load`], it sends every write that is due and waits for each, and times those that fail too.
//! Otherwise the writes that an import holds up longest would be missing from the percentile.

use std::pin::pin;
use std::time::Duration;

use anyhow::Result;
use hdrhistogram::Histogram;
use tokio::task::JoinSet;

use super::line::Line;
use crate::traffic::Traffic;

const INTERVAL: Duration = Duration::from_millis(50);

pub(super) struct Written {
    /// In microseconds, from when each was due.
    pub(super) p99: f64,
    pub(super) failed: usize,
}

/// Writes at least once, and until the work is done.
pub(super) async fn during<T>(
    line: Line,
    newcomers: &Traffic,
    work: impl Future<Output = T>,
) -> Result<(T, Written)> {
    let (mut work, mut ticks, mut writes) = (pin!(work), tokio::time::interval(INTERVAL), JoinSet::new());
    let mut due = ticks.tick().await;
    let done = loop {
        let (line, caller, is_contact) = (line.clone(), newcomers.next(), writes.len().is_multiple_of(2));
        writes.spawn(async move {
            let result = if is_contact {
                line.add_contact(&caller).await.map(drop)
            } else {
                line.add_rule(&caller).await
            };
            (due.elapsed(), result)
        });
        tokio::select! {
            done = &mut work => break done,
            tick = ticks.tick() => due = tick,
        }
    };

    let (mut times, mut errors) = (Histogram::<u64>::new(3)?, Vec::new());
    for (time, result) in writes.join_all().await {
        times.record(time.as_micros() as u64)?;
        errors.extend(result.err());
    }
    if let Some(first) = errors.first() {
        eprintln!("warning: {} of {} small writes failed; the first: {first:#}", errors.len(), times.len());
    }
    Ok((done, Written { p99: times.value_at_quantile(0.99) as f64, failed: errors.len() }))
}
