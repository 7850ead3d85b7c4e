//! `WatchCalls`: the calls of some accounts, their counts of unseen calls and a heartbeat, in one stream.

use std::collections::HashMap;
use std::time::Duration;

use callerid_api::v1;
use callerid_api::v1::watch_calls_response::News as Message;
use callerid_model::{AccountId, Invalid, Scope, limits};
use callerid_telecom::{News, UnseenCounts, Watch};
use futures_util::{StreamExt, stream};
use tokio::time::{Instant, sleep_until};

use super::fields::{count, span};
use super::{Door, Refusal, ReplyStream};
use crate::access::Access;

const HEARTBEATS: std::ops::RangeInclusive<Duration> = Duration::from_secs(1)..=Duration::from_hours(1);

struct Watching {
    door: Door,
    /// Whose calls it tells of, unless everyone's.
    accounts: Option<Vec<AccountId>>,
    calls: Watch,
    unseen: Option<UnseenCounts>,
    /// The count that each account was last said to have.
    told: HashMap<AccountId, u64>,
    untold: Vec<v1::UnseenCalls>,
    heartbeat: Option<Duration>,
}

impl Door {
    pub(super) fn watch(
        &self,
        access: Access,
        given: v1::WatchCallsRequest,
    ) -> Result<ReplyStream<v1::WatchCallsResponse>, Refusal> {
        let heartbeat = span("heartbeat", given.heartbeat)?;
        if heartbeat.is_some_and(|it| !HEARTBEATS.contains(&it)) {
            return Err(Invalid::new("heartbeat", "must be from 1 s to 1 hour").into());
        }
        if given.unseen {
            access.require(Scope::Read, "the count of unseen calls")?;
        }
        let (accounts, permit) = (self.watched(&access, &given)?, self.watchers.admit()?);
        let telecom = &self.node.telecom;
        let only = accounts.as_deref().and_then(|it| <[_; 1]>::try_from(it).ok()).map(|[only]| only);
        let mut unseen = given.unseen.then(|| telecom.history().unseen());
        unseen.iter_mut().for_each(UnseenCounts::mark_changed);
        let (calls, (told, untold)) = (telecom.notifier().watch_by_id(only), Default::default());
        let watching = Watching { door: self.clone(), accounts, calls, unseen, told, untold, heartbeat };
        let news = stream::unfold((watching, permit), async |(mut watching, permit)| {
            Some((Ok(v1::WatchCallsResponse { news: Some(watching.next().await) }), (watching, permit)))
        });
        Ok(news.take_until(self.stop.clone().cancelled_owned()).boxed())
    }

    fn watched(
        &self,
        access: &Access,
        given: &v1::WatchCallsRequest,
    ) -> Result<Option<Vec<AccountId>>, Refusal> {
        Invalid::if_more("accounts", &given.accounts, limits::ACCOUNT_LIST)?;
        let one = (!given.account.is_empty() || given.accounts.is_empty()).then_some(&given.account);
        match given.all_accounts {
            true if given.account.is_empty() && given.accounts.is_empty() => {
                Ok(access.accounts().map(Vec::from))
            }
            true => Err(Invalid::new("all_accounts", "cannot go with an account").into()),
            false => {
                let id = |name: &String| self.node.telecom.notifier().account_of(access.callee(name, ""));
                Ok(Some(one.into_iter().chain(&given.accounts).map(id).collect::<Result<_, _>>()?))
            }
        }
    }
}

impl Watching {
    async fn next(&mut self) -> Message {
        let beat = Instant::now() + self.heartbeat.unwrap_or_default();
        loop {
            if let Some(unseen) = self.untold.pop() {
                return Message::Unseen(unseen);
            }
            let recounted = async { self.unseen.as_mut()?.changed().await.ok() };
            tokio::select! {
                biased;
                news = self.calls.next() => match news {
                    News::Call(call) if self.accounts.as_ref().is_none_or(|it| it.contains(&call.account)) => {
                        return Message::Call(self.door.call(&call));
                    }
                    // Other accounts' calls must not put off the heartbeat.
                    News::Call(_) if self.heartbeat.is_none() || Instant::now() < beat => {}
                    News::Call(_) => return Message::Heartbeat(v1::Heartbeat {}),
                    News::CaughtUp => return Message::CaughtUp(v1::CaughtUp {}),
                    News::FellBehind => return Message::FellBehind(v1::FellBehind {}),
                },
                Some(()) = recounted => self.note_counts(),
                () = sleep_until(beat), if self.heartbeat.is_some() => return Message::Heartbeat(v1::Heartbeat {}),
            }
        }
    }

    fn note_counts(&mut self) {
        let Some(counts) = self.unseen.as_ref().and_then(|it| it.borrow().clone()) else { return };
        let telecom = &self.door.node.telecom;
        for id in self.accounts.clone().unwrap_or_else(|| telecom.account_ids()).into_iter().rev() {
            let now = counts.get(&id).copied().unwrap_or(0);
            if self.told.insert(id, now) != Some(now) {
                let unseen = |account| v1::UnseenCalls { account, count: count(now) };
                self.untold.extend(telecom.account_name(id).map(unseen));
            }
        }
    }
}
