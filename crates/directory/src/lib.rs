//! Clients of the outside systems that names and contacts come from, and that notices go to. Nothing here remembers an answer.
//!
//! A [`Source`] answers a [`DisclosedNumber`] on ring. A sync uses a [`carddav::AddressBook`], [`paged::Pages`],
//! [`download`] or [`ldap::export`], a monitor a [`pbx::Connection`], and the outbox one of the clients in [`receiver`].
//! All reach their systems through [`remote`], which alone handles secrets.

mod bounded;
pub mod carddav;
mod disclosed;
mod failure;
mod http;
pub mod ldap;
pub mod oauth;
pub mod paged;
pub mod pbx;
pub mod receiver;
pub mod remote;
mod source;

pub use disclosed::DisclosedNumber;
pub use failure::Failure;
pub use http::download;
pub use remote::{Exchange, Verb};
pub use source::{DirectoryRequest, Source, is_name, with_preset};
