//! The sizes that stored things may have. Each is far above real use; `docs/limits.md` lists them.

/// Characters in the name of an account or a book.
pub const IDENTIFIER_CHARS: usize = 64;
/// Entries in one of an account's lists.
pub const ACCOUNT_LIST: usize = 1_000;
/// Bytes in a number or SIP address, saved or calling.
pub const NUMBER_BYTES: usize = 4_096;
/// Bytes in a name, label, organisation or e-mail address.
pub const TEXT_BYTES: usize = 4_096;
/// Entries in one of a contact's lists.
pub const CONTACT_LIST: usize = 10_000;
