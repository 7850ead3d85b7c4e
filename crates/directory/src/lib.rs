//! Clients of the outside systems that names and contacts come from. Nothing here remembers an answer.
//!
//! A [`Source`] answers a [`DisclosedNumber`] on ring. A sync uses a [`carddav::AddressBook`], [`download`] or
//! [`ldap::export`], and a monitor a [`pbx::Connection`].
//! All reach their systems through [`remote`], which alone handles secrets.

mod bounded;
pub mod carddav;
mod disclosed;
mod failure;
mod http;
pub mod ldap;
pub mod pbx;
pub mod remote;
mod source;

pub use disclosed::DisclosedNumber;
pub use failure::Failure;
pub use http::download;
pub use remote::{Exchange, Verb};
pub use source::{DirectoryRequest, Source, is_name, with_preset};
