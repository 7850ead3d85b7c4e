//! The five stages, in the order in which a call passes them. Each imports only those after it.

mod incoming_call_notifier;

mod calls_manager;

mod contact_info_cache;

mod caller_info_async_query;

mod phone_lookup;

pub use self::caller_info_async_query::CallerInfoAsyncQuery;
pub(crate) use self::calls_manager::LOG_VISITS;
pub use self::calls_manager::{Answer, CallsManager, Lookup, Reported};
pub use self::contact_info_cache::ContactInfoCache;
pub(crate) use self::contact_info_cache::Sources;
pub use self::incoming_call_notifier::IncomingCallNotifier;
pub use self::phone_lookup::{Index, OpenIndex, PhoneLookup};
