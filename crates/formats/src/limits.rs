//! The sizes that a file's parts may have. Each is far above real use; `docs/limits.md` lists them.

pub use callerid_model::limits::COLUMNS;

/// Bytes in one line with its continuations: room for a 6 MB photo.
pub const LINE_BYTES: usize = 8 << 20;
/// Bytes in one card, with the cards around it.
pub const CARD_BYTES: usize = 16 << 20;
/// Properties in one card, with the cards around it.
pub const CARD_PROPERTIES: usize = 10_000;
/// Bytes in a property's name and parameters.
pub(crate) const PROPERTY_HEAD_BYTES: usize = 16 << 10;
/// Components in a structured value, such as the departments of an organisation.
pub(crate) const COMPONENTS: usize = 100;
/// Cards inside each other.
pub(crate) const CARD_DEPTH: usize = 8;
/// Bytes in a photo, which has to fit into one gRPC message.
pub const PHOTO_BYTES: usize = 3 << 20;
/// Pixels along either side of a photo.
pub(crate) const PHOTO_PIXELS: u32 = 4_096;

/// Bytes in an XML or YAML file, and in one line of JSON.
pub const DOCUMENT_BYTES: usize = 64 << 20;
/// Bytes that a workbook unpacks to.
pub(crate) const WORKBOOK_BYTES: usize = 1 << 30;
/// Bytes in any part of a workbook but a sheet, since those are held in memory.
pub(crate) const WORKBOOK_PART_BYTES: usize = 128 << 20;
/// Bytes in a workbook's list of its parts.
pub(crate) const WORKBOOK_INDEX_BYTES: usize = 4 << 20;
/// Elements of an XML file that are part of no contact.
pub(crate) const XML_STRAYS: usize = 100_000;
/// Books and groups that a file describes.
pub(crate) const DESCRIBED: usize = 100_000;
/// Elements of XML inside each other.
pub const XML_DEPTH: usize = 32;
/// Bytes that a YAML file's aliases stand for in all.
pub(crate) const ALIAS_BYTES: usize = 1 << 20;
/// Patterns on one line of a list of rules.
pub(crate) const LISTED_PATTERNS: usize = 200_000;
/// Warnings of a file that are kept. The rest are counted.
pub const WARNINGS: usize = 100;
/// Rows of a file that can be left out.
pub const SKIPPED: usize = 10_000;
