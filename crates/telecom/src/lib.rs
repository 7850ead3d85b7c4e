//! The incoming-call pipeline, named as in Android's Telecom. It knows no wire format.
//!
//! A lookup passes through [`IncomingCallNotifier`], [`CallsManager`], [`ContactInfoCache`],
//! [`CallerInfoAsyncQuery`] and [`PhoneLookup`], and ends as a [`Caller`](callerid_model::Caller).
//! A caller whom the books do not know is put to the outside [`Directories`].
//! A reported call also goes to each [`Watch`] and into the [`CallHistory`].
//! [`Telecom`] puts them together over a store.

mod call;
mod caller_info_async_query;
mod calls_manager;
mod card;

mod contact_info_cache;
mod directories;
mod error;
mod history;
mod incoming_call_notifier;
mod inquiry;
mod line;
mod live;
mod metrics;
mod own_numbers;
mod phone_lookup;
mod priority;
mod request;
mod screening;
mod search;
mod shortcut;
mod snapshot;
mod telecom;
mod titles;
mod trail;

pub use caller_info_async_query::CallerInfoAsyncQuery;
pub use calls_manager::{Answer, CallsManager, Lookup, Reported};
pub use contact_info_cache::ContactInfoCache;
pub use directories::{Directories, Trial};
pub use error::Error;
pub use history::CallHistory;
pub use incoming_call_notifier::IncomingCallNotifier;
pub use live::{News, Watch};
pub use phone_lookup::{Index, PhoneLookup};
pub use priority::Priority;
pub use request::{Callee, Deadline, PartyChange, Report, Request, Update};
pub use telecom::{Config, OpenIndex, Telecom};
pub use trail::{Stage, Step};
