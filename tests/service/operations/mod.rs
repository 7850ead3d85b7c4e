//! What running it takes: its settings, its metrics, and its backups.

mod backups;
mod call_log;
mod config;
mod metrics;
