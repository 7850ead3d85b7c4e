//! The callerid service: its doors and its command line.
//!
//! This library exists so that tests can run the real server. Clients use `callerid-api`.

mod access;
mod blocklists;
pub mod cli;
pub mod doors;
mod jobs;
mod monitors;
mod node;
mod notices;
mod refusal;
pub mod server;
mod size;
mod span;
mod threads;

pub use node::Node;
