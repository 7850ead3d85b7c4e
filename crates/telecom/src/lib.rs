//! The incoming-call pipeline, named as in Android's Telecom. It knows no wire format.
//!
//! A lookup passes through [`IncomingCallNotifier`], [`CallsManager`], [`ContactInfoCache`],
//! [`CallerInfoAsyncQuery`] and [`PhoneLookup`], and [`Caller`] says what is shown.
//! [`Telecom`] puts them together over a store.

mod call;
mod caller;
mod caller_info_async_query;
mod calls_manager;
mod cnap;
mod contact_info_cache;
mod incoming_call_notifier;
mod line;
mod phone_lookup;
mod request;
mod shortcut;
mod snapshot;
mod telecom;
mod titles;
mod trail;

pub use caller::{Caller, Source};
pub use caller_info_async_query::CallerInfoAsyncQuery;
pub use calls_manager::{Answer, CallsManager, Verdict};
pub use contact_info_cache::ContactInfoCache;
pub use incoming_call_notifier::IncomingCallNotifier;
pub use phone_lookup::{Index, Match, PhoneLookup};
pub use request::{Deadline, Direction, Request};
pub use telecom::{Config, OpenIndex, Telecom};
pub use trail::{Stage, Step};
