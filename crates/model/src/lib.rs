//! What callerid knows about: accounts, books, contacts, persons, rules, calls and outside sources.
//! This crate does no I/O.

mod account;
mod blocklist;
mod book;
mod call;
mod caller;
pub mod cnap;
mod contact;
mod directory;
mod hours;
mod invalid;
pub mod limits;
mod link;
pub mod memory;
mod monitor;
mod notice;
mod paging;
mod parsing;
mod person;
mod record;
mod remote;
mod rule;
mod schedule;
pub mod search;
mod sync;
pub mod text;
mod token;
mod verdict;

pub use account::{Account, AccountId, SpeedDial};
pub use blocklist::{
    Blocklist, BlocklistPreset, BlocklistResult, Draft, Imprint, Listing, Listings, Pace, Pattern, Repeats,
};
pub use book::{Book, BookId, Group};
pub use call::{
    Attestation, CallRecord, CallType, Cause, Direction, EntryId, Event, Impossible, Leg, Pickup,
    Presentation, State, Verification,
};
pub use caller::{Caller, Fit, OtherCaller, Source, Spam, Tally};
pub use contact::{
    Block, Chat, Contact, ContactId, CustomField, CustomValue, Date, Detail, Extras, Flags, Keeps, Link,
    Name, Organization, Origin, Overlay, Phone, Photo, PostalAddress, Property, Summary, Topic,
};
pub use directory::{Directory, Finding, Health, Paths, Preset, Remembered, Times};
pub use hours::Hours;
pub use invalid::Invalid;
pub use link::url_escaped;
pub use monitor::{Monitor, MonitorHealth};
pub use notice::{CallEvent, Medium, NoticePreset, Receiver, ReceiverHealth, Relevance};
pub use paging::{Grant, OAuth, Paging, SignIn, SyncPreset};
pub use parsing::{DateOrder, Format, Parsing};
pub use person::{Activity, Member, Person, Ties};
pub use remote::Remote;
pub use rule::{Class, Rule, Target};
pub use schedule::Schedule;
pub use sync::{SyncJob, SyncKind, SyncOutcome, SyncResult};
pub use token::{Scope, SecretHash, Token};
pub use verdict::{Action, Reason, Verdict};

/// The name of the account and of the book that every database has.
pub const DEFAULT: &str = "default";
