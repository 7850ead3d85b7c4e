//! The ways to ask who is calling.

mod calls;
mod lookups;
mod text;
mod writes;

use anyhow::Result;
use callerid_api::v1;

use self::calls::Calls;
pub(crate) use self::calls::{Watched, Watchers};
use self::lookups::{Batch, Stream, Unary};
use self::text::Text;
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

/// What every door can tell of an answer.
#[derive(Default)]
pub(crate) struct Answer {
    /// Empty for a stranger.
    pub(crate) title: String,
    pub(crate) is_blocked: bool,
    pub(crate) incomplete: bool,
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
}

/// Where and as whom a door asks.
#[derive(Clone, Copy)]
pub(crate) struct Place<'a> {
    pub(crate) server: &'a Server,
    pub(crate) http: &'a str,
    pub(crate) account: &'a str,
    /// How many gRPC connections the clients share.
    pub(crate) connections: usize,
}

impl Kind {
    pub(crate) async fn open(
        self,
        count: usize,
        Place { server, http, account, connections }: Place<'_>,
    ) -> Result<Vec<Box<dyn Door>>> {
        let mut channels = Vec::new();
        for _ in 0..connections.min(count) {
            channels.push(server.open().await?);
        }
        let open = |channel| -> Result<Box<dyn Door>> {
            Ok(match self {
                Kind::Unary => Box::new(Unary::new(channel, account)),
                Kind::Batch => Box::new(Batch(Unary::new(channel, account))),
                Kind::Stream => Box::new(Stream::new(channel, account)),
                Kind::Text => Box::new(Text::new(http, account, &server.bearer)?),
                Kind::Calls => Box::new(Calls::new(channel, account)),
            })
        };
        channels.iter().cloned().cycle().take(count).map(open).collect()
    }

    /// Whether a request can carry many callers.
    pub(crate) fn is_bulk(self) -> bool {
        matches!(self, Kind::Batch | Kind::Stream)
    }
}

impl Answer {
    fn new(caller: Option<v1::Caller>, verdict: Option<v1::Verdict>, incomplete: bool) -> Answer {
        let title =
            caller.filter(|it| it.source() != v1::Source::Number).map(|it| it.title).unwrap_or_default();
        Answer { title, is_blocked: verdict.is_none_or(|it| it.action() != v1::Action::Ring), incomplete }
    }

    /// What is wrong with it. One that owns up to being incomplete may lack the name, but never has another.
    pub(crate) fn fault(&self, Caller { number, title, rings }: &Caller) -> Option<String> {
        let is_excused = self.incomplete && self.title.is_empty();
        match title {
            Some(title) if *title != self.title && !is_excused => {
                Some(format!("{number:?} was shown as {:?}, not as {title:?}", self.title))
            }
            _ => (*rings && self.is_blocked).then(|| format!("{number:?} was not let ring")),
        }
    }
}

impl From<v1::LookupResponse> for Answer {
    fn from(response: v1::LookupResponse) -> Answer {
        Answer::new(response.caller, response.verdict, response.incomplete)
    }
}

fn request(caller: &Caller, account: &str) -> v1::LookupRequest {
    v1::LookupRequest { number: caller.number.clone(), account: account.into(), ..Default::default() }
}
