//! The callerid service: its doors and its command line.
//!
//! This library exists so that tests can run the real server. Clients use `callerid-api`.

pub mod cli;
pub mod grpc;
mod import;
