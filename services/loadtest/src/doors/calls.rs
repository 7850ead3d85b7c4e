//! Whole calls, as a PBX reports them, and the softphones that watch.

use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use callerid_api::v1;
use callerid_api::v1::call_service_client::CallServiceClient;
use callerid_api::v1::update_call_request::News as Update;
use callerid_api::v1::watch_calls_response::News;
use parking_lot::Mutex;
use tokio::task::JoinSet;

use super::{Answer, Door, request};
use crate::server::{Channel, OURS, Server, refused};
use crate::traffic::Caller;

/// How long the watchers have to go without news before they count as having heard all.
const QUIET: Duration = Duration::from_millis(200);
const QUIET_TRIES: usize = 25;
/// In a call's id, this stands before the title that it has to have.
const TITLE_MARK: char = '=';
/// A longer one might not fit.
const TITLE_BYTES: usize = 400;

pub(super) struct Calls {
    client: CallServiceClient<Channel>,
    free_only: bool,
}

impl Calls {
    pub(super) fn new(channel: Channel, free_only: bool) -> Calls {
        Calls { client: CallServiceClient::new(channel), free_only }
    }

    async fn update(&mut self, call: &v1::Call, news: Update, state: v1::CallState) -> Result<()> {
        let (call_id, account) = (call.call_id.clone(), call.account.clone());
        let request = v1::UpdateCallRequest { call_id, account, news: Some(news), ..Default::default() };
        let call =
            self.client.update_call(request).await.map_err(refused)?.into_inner().call.unwrap_or_default();
        ensure!(call.state() == state, "a call is {:?}, not {state:?}", call.state());
        Ok(())
    }
}

#[tonic::async_trait]
impl Door for Calls {
    async fn ask(&mut self, callers: &[Caller]) -> Result<Vec<Answer>> {
        let (call_id, request) = (watched_id(&callers[0]), Some(request(&callers[0], self.free_only)));
        let report = v1::ReportCallRequest { call_id, request, ..Default::default() };
        let call =
            self.client.report_call(report).await.map_err(refused)?.into_inner().call.unwrap_or_default();
        if call.state() == v1::CallState::Ringing {
            self.update(&call, Update::Answered(v1::CallAnswered {}), v1::CallState::Active).await?;
        }
        self.update(&call, Update::Ended(v1::CallEnded::default()), v1::CallState::Disconnected).await?;
        Ok(vec![Answer::new(call.caller, call.verdict, call.incomplete)])
    }
}

/// An id that no other call has.
pub(super) fn new_id() -> String {
    format!("{OURS}-{:x}", fastrand::u64(..))
}

/// The same, with the title for the watchers to expect.
pub(super) fn watched_id(caller: &Caller) -> String {
    match caller.title.as_ref().filter(|title| title.len() <= TITLE_BYTES) {
        Some(title) => format!("{}{TITLE_MARK}{title}", new_id()),
        None => new_id(),
    }
}

/// Softphones, each on a connection of its own.
pub(crate) struct Watchers {
    tasks: JoinSet<()>,
    watched: Arc<Mutex<Watched>>,
}

/// What they saw, all together.
#[derive(Clone, Default, serde::Serialize)]
pub(crate) struct Watched {
    pub(crate) ended_calls: u64,
    pub(crate) fell_behind: u64,
    pub(crate) fault: Option<String>,
}

impl Watchers {
    /// Without an account, they watch all.
    pub(crate) async fn start(count: usize, server: &Server, account: Option<&str>) -> Result<Watchers> {
        let mut watchers = Watchers { tasks: JoinSet::new(), watched: Arc::default() };
        for _ in 0..count {
            let request = v1::WatchCallsRequest {
                account: account.unwrap_or_default().into(),
                all_accounts: account.is_none(),
                ..Default::default()
            };
            let news = CallServiceClient::new(server.open().await?).watch_calls(request).await;
            let (mut news, watched) =
                (news.map_err(refused).context("cannot watch")?.into_inner(), watchers.watched.clone());
            watchers.tasks.spawn(async move {
                while let Ok(Some(v1::WatchCallsResponse { news })) = news.message().await {
                    watched.lock().hear(news);
                }
                watched.lock().fault.get_or_insert_with(|| "a watch ended early".into());
            });
        }
        Ok(watchers)
    }

    /// What they have seen since they were last asked. Each must have seen so many calls end, or been told that it fell behind.
    pub(crate) async fn heard(&self, calls: u64) -> Watched {
        let due = calls * self.tasks.len() as u64;
        for _ in 0..QUIET_TRIES {
            let before = self.watched.lock().ended_calls;
            tokio::time::sleep(QUIET).await;
            if self.watched.lock().ended_calls == before {
                break;
            }
        }
        let mut watched = std::mem::take(&mut *self.watched.lock());
        if watched.ended_calls < due && watched.fell_behind == 0 {
            watched.fault.get_or_insert(format!("the watchers saw {} ends, not {due}", watched.ended_calls));
        }
        watched
    }
}

impl Watched {
    fn hear(&mut self, news: Option<News>) {
        match news {
            Some(News::Call(call)) if call.call_id.starts_with(OURS) && call.verdict.is_some() => {
                self.ended_calls += u64::from(call.state() == v1::CallState::Disconnected);
                let title = call.call_id.split_once(TITLE_MARK).map(|(_, title)| title.into());
                let fault = Answer::new(call.caller, call.verdict, call.incomplete).fault(&Caller {
                    number: call.call_id,
                    title,
                    action: None,
                    callee: None,
                });
                self.fault = self.fault.take().or(fault);
            }
            Some(News::FellBehind(_)) => self.fell_behind += 1,
            _ => {}
        }
    }
}
