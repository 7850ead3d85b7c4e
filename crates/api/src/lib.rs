//! The messages, clients and descriptors of callerid's gRPC API. With serde, messages use the standard JSON mapping.
//!
//! ```no_run
//! use callerid_api::v1::LookupRequest;
//! use callerid_api::v1::caller_id_service_client::CallerIdServiceClient;
//!
//! # async fn on_ring() -> Result<(), Box<dyn std::error::Error>> {
//! let mut client = CallerIdServiceClient::connect("http://127.0.0.1:50051").await?;
//! let request = LookupRequest { number: "+12025550143".into(), ..Default::default() };
//! let answer = client.lookup(request).await?.into_inner();
//! println!("{}", answer.caller.unwrap_or_default().title);
//! # Ok(())
//! # }
//! ```

pub mod well_known;

/// The `callerid.v1` package, generated from `proto/`.
#[allow(missing_docs, unreachable_pub, clippy::all, clippy::unwrap_used, reason = "generated")]
pub mod v1 {
    include!("generated/callerid.v1.rs");
    include!("generated/callerid.v1.serde.rs");
}

/// The encoded `FileDescriptorSet` of the API and its imports, for reflection.
pub const DESCRIPTORS: &[u8] = include_bytes!("generated/descriptors.bin");
