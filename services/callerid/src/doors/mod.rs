//! The doors. Each translates one protocol, asks the guard, and does nothing else.
//!
//! They share `core`, which is what they work with, `net` for their connections, and `pbx` for answers in plain text.

pub(crate) mod agi;
pub(crate) mod core;
pub mod grpc;
pub(crate) mod ldap;
pub(crate) mod net;
mod pbx;
pub(crate) mod sip;
pub(crate) mod web;
