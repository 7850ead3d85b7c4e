//! The callerid service: its doors and its command line.
//!
//! This library exists so that tests can run the real server. Clients use `callerid-api`.

mod access;
mod agi;

pub mod cli;
pub mod grpc;
mod import;
mod ldap;
mod net;
mod node;
mod pbx;
mod phonebook;
mod refusal;
pub mod server;
mod sip;
mod span;
mod sync;
mod threads;
mod web;

pub use node::Node;
