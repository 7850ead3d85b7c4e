//! The incoming-call pipeline, named as in Android's Telecom. It knows no wire format.
//!
//! A lookup passes through [`IncomingCallNotifier`], [`CallsManager`], [`ContactInfoCache`],
//! [`CallerInfoAsyncQuery`] and [`PhoneLookup`], and ends as a [`Caller`](callerid_model::Caller).
//! A caller whom the books do not know is put to the outside [`Directories`].
//! A reported call also goes to each [`Watch`] and into the [`CallHistory`].
//! [`Telecom`] puts them together over a store.

mod blocklists;
mod call;
mod caller_info;
mod directories;
mod error;
mod history;
mod live;
mod metrics;
mod priority;
mod request;
mod screening;
mod snapshot;
mod stages;
mod telecom;
mod trail;

pub use caller_info::Named;
pub use directories::{Directories, Trial};
pub use error::Error;
pub use history::{CallHistory, Recall, UnseenCounts};
pub use live::{News, Watch};
pub use priority::Priority;
pub use request::{Callee, Deadline, PartyChange, Report, Reporter, Request, Update};
pub use snapshot::Extension;
pub use stages::{
    Answer, CallerInfoAsyncQuery, CallsManager, ContactInfoCache, IncomingCallNotifier, Index, Lookup,
    OpenIndex, PhoneLookup, Reported,
};
pub use telecom::{Config, Telecom};
pub use trail::{Stage, Step};
