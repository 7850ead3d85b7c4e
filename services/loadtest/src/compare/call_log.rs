//! A call log of any length, in which each filter finds the same few calls.

use anyhow::{Result, ensure};
use callerid_api::v1;
use callerid_api::v1::call_log_service_client::CallLogServiceClient;
use callerid_api::v1::call_service_client::CallServiceClient;
use callerid_api::v1::caller_id_service_client::CallerIdServiceClient;
use callerid_api::v1::update_call_request::News;
use futures_util::{StreamExt, TryStreamExt, stream};

use super::line::Line;
use super::node::Node;
use crate::book::{Owner, Spelling};
use crate::server::{Channel, OURS, refused};
use crate::traffic::Traffic;

/// How often the one contact's call is missed, and how often it goes to voicemail.
const RARE: u64 = 5;
/// The shortest log that has room for those.
pub(super) const LEAST_CALLS: u64 = 2 * RARE;
const IN_FLIGHT: usize = 64;

pub(super) struct CallLog {
    channel: Channel,
    /// The contact's.
    number: String,
    lookup_key: String,
}

#[derive(Clone, Copy)]
pub(super) enum Filter {
    Number,
    Person,
    Unseen,
    Type,
}

impl CallLog {
    /// The contact's calls are spread evenly among those of strangers, which are answered.
    pub(super) async fn fill(node: &Node, calls: u64) -> Result<CallLog> {
        let (line, contact) =
            (Line::create(&node.server, OURS).await?, Traffic::newcomers(&node.book).next());
        line.add_contact(&contact).await?;
        let answer = CallerIdServiceClient::new(line.channel.clone()).lookup(lookup(&contact.number)).await;
        let lookup_key = answer.map_err(refused)?.into_inner().caller.unwrap_or_default().lookup_key;
        let log = CallLog { channel: line.channel, number: contact.number, lookup_key };

        let ended = |cause: v1::DisconnectCause| News::Ended(v1::CallEnded { cause: cause.into() });
        let gap = calls / LEAST_CALLS;
        let call = async |index: u64| match (index / gap, index % gap) {
            (..RARE, 0) => log.call(index, &log.number, [ended(v1::DisconnectCause::Missed)]).await,
            (RARE..LEAST_CALLS, 0) => {
                log.call(index, &log.number, [ended(v1::DisconnectCause::Voicemail)]).await
            }
            _ => {
                let news = [News::Answered(v1::CallAnswered {}), ended(v1::DisconnectCause::Remote)];
                log.call(index, &node.book.number(Owner::Strangers(index), Spelling::E164), news).await
            }
        };
        stream::iter(0..calls).map(call).buffer_unordered(IN_FLIGHT).try_collect::<()>().await?;
        Ok(log)
    }

    async fn call(&self, index: u64, number: &str, news: impl IntoIterator<Item = News>) -> Result<()> {
        let (mut client, call_id) = (CallServiceClient::new(self.channel.clone()), index.to_string());
        let report = v1::ReportCallRequest {
            call_id: call_id.clone(),
            request: Some(lookup(number)),
            ..Default::default()
        };
        client.report_call(report).await.map_err(refused)?;
        let update = v1::UpdateCallRequest { call_id, account: OURS.into(), ..Default::default() };
        for news in news {
            client
                .update_call(v1::UpdateCallRequest { news: Some(news), ..update.clone() })
                .await
                .map_err(refused)?;
        }
        Ok(())
    }

    /// Asks for the first page, which has room for more than there are to find.
    pub(super) async fn list(&self, filter: Filter) -> Result<()> {
        let all = v1::CallFilter { account: OURS.into(), ..Default::default() };
        let (filter, due) = match filter {
            Filter::Number => (v1::CallFilter { number: self.number.clone(), ..all }, 2 * RARE),
            Filter::Person => (v1::CallFilter { lookup_key: self.lookup_key.clone(), ..all }, 2 * RARE),
            Filter::Unseen => (v1::CallFilter { unseen: true, ..all }, RARE),
            Filter::Type => (v1::CallFilter { types: vec![v1::CallType::Voicemail.into()], ..all }, RARE),
        };
        let request = v1::ListCallsRequest { filter: Some(filter), ..Default::default() };
        let page = CallLogServiceClient::new(self.channel.clone()).list_calls(request).await;
        let found = page.map_err(refused)?.into_inner().calls.len() as u64;
        ensure!(found == due, "the log gave {found} calls, not {due}");
        Ok(())
    }
}

fn lookup(number: &str) -> v1::LookupRequest {
    v1::LookupRequest { number: number.into(), account: OURS.into(), ..Default::default() }
}
