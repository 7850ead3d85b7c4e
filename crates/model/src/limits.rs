//! The sizes that stored things may have. Each is far above real use; `docs/limits.md` lists them.

/// Characters in the name of an account or a book.
pub(crate) const IDENTIFIER_CHARS: usize = 64;
/// Entries in one of an account's lists.
pub const ACCOUNT_LIST: usize = 1_000;
/// Bytes in a number or SIP address, saved or calling.
pub const NUMBER_BYTES: usize = 4_096;
/// Bytes in a name, label, organisation or e-mail address.
pub const TEXT_BYTES: usize = 4_096;
/// Entries in one of a contact's lists.
pub const CONTACT_LIST: usize = 10_000;
/// Bytes in a rule's pattern.
pub(crate) const PATTERN_BYTES: usize = 256;
/// Bytes in a rule's hours.
pub(crate) const HOURS_BYTES: usize = 256;
/// Rules of one account, or for all accounts.
pub const RULES: usize = 1_000_000;
/// Devices, and repeated rings of one, that are kept of one call.
pub const LEGS: usize = 64;
/// Bytes in the name of a mailbox.
pub(crate) const MAILBOX_BYTES: usize = 80;
/// Bytes in the id of a call or a conference, or the name of a device.
pub const CALL_ID_BYTES: usize = 512;
/// Days for which an account can keep its calls.
pub const KEEP_CALLS_DAYS: u32 = 36_500;
/// Bytes in a contact's notes, a key or a custom field's value.
pub const LONG_BYTES: usize = 1 << 20;
/// Bytes in a whole contact as it is stored, without its photo.
pub const CONTACT_BYTES: usize = 20 << 20;
/// Custom fields of one contact.
pub const CUSTOM_FIELDS: usize = 1_000;
/// Groups that one contact is in.
pub const CONTACT_GROUPS: usize = 100;
/// Bytes in a group's name.
pub(crate) const GROUP_BYTES: usize = 256;
/// Contacts in one person.
pub const PERSON_CONTACTS: usize = 50;
/// Bytes in an activity.
pub const ACTIVITY_BYTES: usize = 1_024;
/// The highest speed dial.
pub(crate) const SPEED_DIAL: u32 = 999;
/// Outside directories.
pub const DIRECTORIES: usize = 100;
/// Monitors.
pub const MONITORS: usize = 100;
/// Receivers of notices.
pub const RECEIVERS: usize = 100;
/// Notices that wait for one receiver. Further ones are only counted.
pub const OUTBOX: usize = 10_000;
/// Bytes in the link on a card.
pub(crate) const LINK_BYTES: usize = 8 << 10;
/// Blocklists.
pub const BLOCKLISTS: usize = 20;
/// Rows in one of them.
pub(crate) const LISTINGS: usize = 5_000_000;
/// Warnings that are kept of one run of a blocklist.
pub(crate) const BLOCKLIST_WARNINGS: usize = 10;
/// Syncs.
pub const SYNCS: usize = 1_000;
/// HTTP headers of a directory or a sync.
pub(crate) const HEADERS: usize = 32;
/// Bytes in the certificates that one trusts.
pub(crate) const CERTIFICATE_BYTES: usize = 64 << 10;
/// Warnings that are kept of one run of a sync.
pub(crate) const SYNC_WARNINGS: usize = 100;
/// The id that its source has for a contact. It has to fit into an entry of PostgreSQL's indexes.
pub const SOURCE_ID_BYTES: usize = 1_024;
/// Departments of one organisation.
pub const UNITS: usize = 100;
/// Bytes in the parameters of a property that is kept as it came.
pub(crate) const PARAMETER_BYTES: usize = 16 << 10;
/// Lookups or writes in one batch.
pub const BATCH: usize = 1_000;
/// Columns in a table, which is Excel's own limit.
pub const COLUMNS: usize = 16_384;
