//! The ways to ask who is calling.

mod address;
mod agi;
mod answer;
mod calls;
mod ldap;
mod lookups;
mod sip;
mod web;
mod writes;

use std::sync::Arc;

use anyhow::Result;
use callerid_api::v1;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, PercentEncode, utf8_percent_encode};

use self::address::Address;
pub(crate) use self::address::Addresses;
use self::agi::Agi;
pub(crate) use self::answer::{Answer, action_named};
use self::calls::Calls;
pub(crate) use self::calls::{Watched, Watchers};
use self::ldap::Ldap;
use self::lookups::{Batch, Stream, Unary};
use self::sip::Sip;
use self::web::{Ring, Text};
pub(crate) use self::writes::Writes;
#[cfg(target_os = "linux")]
pub(crate) use self::writes::new_contact;
use crate::server::Server;
use crate::traffic::Caller;

/// One client, with one request in flight.
#[tonic::async_trait]
pub(crate) trait Door: Send {
    /// An answer for each caller, in their order.
    async fn ask(&mut self, callers: &[Caller]) -> Result<Vec<Answer>>;
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Kind {
    /// gRPC's Lookup
    Unary,
    /// gRPC's BatchLookup
    Batch,
    /// gRPC's StreamLookup
    Stream,
    /// GET /name over HTTP/1.1, with a connection for each request in flight
    Text,
    /// Whole calls: report, answer and end
    Calls,
    /// Whole calls as a dialplan tells of them: GET /ring, /answered and /ended
    Ring,
    /// FastAGI, with a connection for each call
    Agi,
    /// An INVITE to the redirect server, over UDP
    Sip,
    /// A desk phone's search for a number
    Ldap,
}

/// Where and how a door asks.
#[derive(Clone, Copy)]
pub(crate) struct Place<'a> {
    pub(crate) server: &'a Server,
    pub(crate) addresses: &'a Addresses,
    /// How many gRPC connections the clients share.
    pub(crate) connections: usize,
    /// Whether each request says to ask no paid directory.
    pub(crate) free_only: bool,
}

impl Kind {
    pub(crate) async fn open(self, count: usize, place: Place<'_>) -> Result<Vec<Box<dyn Door>>> {
        let Place { server, addresses, connections, free_only } = place;
        let (mut channels, token) = (Vec::new(), server.token.as_deref());
        let address = Address::of(self, addresses, server.ca.as_deref()).await?.map(Arc::new);
        for _ in 0..if address.is_none() { connections.min(count) } else { 0 } {
            channels.push(server.open().await?);
        }
        let open = |index: usize| -> Result<Box<dyn Door>> {
            let channel = || channels[index % channels.len()].clone();
            Ok(match (self, address.clone()) {
                (Kind::Text, Some(address)) => Box::new(Text::new(address, token, free_only)?),
                (Kind::Ring, Some(address)) => Box::new(Ring(Text::new(address, token, free_only)?)),
                (Kind::Agi, Some(address)) => Box::new(Agi::new(address, token, free_only)),
                (Kind::Sip, Some(address)) => Box::new(Sip::new(&address, free_only)?),
                (Kind::Ldap, Some(address)) => Box::new(Ldap::new(address, token, free_only)),
                (Kind::Batch, _) => Box::new(Batch(Unary::new(channel(), free_only))),
                (Kind::Stream, _) => Box::new(Stream::new(channel(), free_only)),
                (Kind::Calls, _) => Box::new(Calls::new(channel(), free_only)),
                _ => Box::new(Unary::new(channel(), free_only)),
            })
        };
        (0..count).map(open).collect()
    }

    /// Whether a request can carry many callers.
    pub(crate) fn is_bulk(self) -> bool {
        matches!(self, Kind::Batch | Kind::Stream)
    }

    /// Whether its calls end, for watchers to see.
    pub(crate) fn ends_calls(self) -> bool {
        matches!(self, Kind::Calls | Kind::Ring)
    }

    /// Whether its answers say when they are incomplete.
    pub(crate) fn tells_incomplete(self) -> bool {
        !matches!(self, Kind::Agi | Kind::Sip | Kind::Ldap)
    }
}

fn request(caller: &Caller, free_only: bool) -> v1::LookupRequest {
    let (number, account, called_number) =
        (caller.number.clone(), caller.account().into(), caller.called().into());
    v1::LookupRequest { number, account, called_number, free_only, ..Default::default() }
}

/// For a query, or the user of a SIP address.
fn escaped(text: &str) -> PercentEncode<'_> {
    const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.');
    utf8_percent_encode(text, ESCAPED)
}
