//! The messages, clients and descriptors of callerid's gRPC API. With serde, messages use the standard JSON mapping.
//!
//! # A softphone
//!
//! It looks a caller up on ring, watches its account's calls, answers and hangs up. With `callerid serve --demo`
//! running, `cargo run -p callerid-api --example softphone` runs it.
//!
//! ```no_run
#![doc = include_str!("../examples/softphone.rs")]
//! ```

mod json;
pub mod well_known;

pub use json::from_json;

/// The `callerid.v1` package, generated from `proto/`.
#[allow(missing_docs, unreachable_pub, clippy::all, clippy::unwrap_used, reason = "generated")]
pub mod v1 {
    include!("generated/callerid.v1.rs");
    include!("generated/callerid.v1.serde.rs");
}

/// The encoded `FileDescriptorSet` of the API and its imports, for reflection.
pub const DESCRIPTORS: &[u8] = include_bytes!("generated/descriptors.bin");
