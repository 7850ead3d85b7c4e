//! The sizes that a file's parts may have. Each is far above real use; `docs/limits.md` lists them.

/// Bytes in one line with its continuations: room for a 6 MB photo.
pub const LINE_BYTES: usize = 8 << 20;
/// Bytes in one card, with the cards around it.
pub const CARD_BYTES: usize = 16 << 20;
/// Properties in one card, with the cards around it.
pub const CARD_PROPERTIES: usize = 10_000;
/// Bytes in a property's name and parameters.
pub const PROPERTY_HEAD_BYTES: usize = 16 << 10;
/// Components in a structured value, such as the departments of an organisation.
pub const COMPONENTS: usize = 100;
/// Cards inside each other.
pub const CARD_DEPTH: usize = 8;
/// Bytes in a photo, which has to fit into one gRPC message.
pub const PHOTO_BYTES: usize = 3 << 20;
/// Pixels along either side of a photo.
pub const PHOTO_PIXELS: u32 = 4_096;
