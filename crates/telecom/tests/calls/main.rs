//! Screening and live calls over a real store, on paused time.

#![allow(clippy::unwrap_used, reason = "a helper that cannot set up a test should fail it")]

mod any_order;
#[path = "../../../../tests/database.rs"]
mod database;
mod deltas;
mod devices;
mod differential;
mod fixture;
mod live;
mod log;
mod screening;
