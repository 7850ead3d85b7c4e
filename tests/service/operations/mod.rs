//! What running it takes: its settings, its metrics, and its backups.

mod backups;
mod config;
mod metrics;
