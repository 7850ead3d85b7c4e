//! `NoticeService`.

use std::collections::BTreeSet;
use std::time::Instant;

use callerid_api::v1::notice_service_server::NoticeService;
use callerid_api::v1::{self, NoticeState};
use callerid_directory::receiver::{self, new_secret, with_token_as_password};
use callerid_directory::remote::{MASK, masked, references};
use callerid_model::{CallEvent, Invalid, Medium, NoticePreset, Receiver, Remote};
use callerid_store::{Error, Reader, StoredReceiver, Transaction};
use tonic::{Request, Response};

use super::enums::Wire;
use super::fields::{apply_mask, count};
use super::{API_JSON, Door, Refusal, Reply, accounts, expected, page, remote};
use crate::access::{Access, Readable};
use crate::node::Node;
use crate::notices;

#[tonic::async_trait]
impl NoticeService for Door {
    async fn set_notice(&self, request: Request<v1::SetNoticeRequest>) -> Reply<v1::SetNoticeResponse> {
        let readable = self.readable.clone();
        self.blocking(request, move |node, access, given| {
            let (stored, reply) =
                node.store.write(|transaction| set(transaction, given, access, &readable))?;
            Ok(v1::SetNoticeResponse { notice: Some(describe(stored, node)?), ..reply })
        })
        .await
    }

    async fn get_notice(&self, request: Request<v1::GetNoticeRequest>) -> Reply<v1::GetNoticeResponse> {
        self.blocking(request, |node, _, given| {
            let stored = node.store.read(|reader| reader.receiver(&given.name))?;
            Ok(v1::GetNoticeResponse { notice: Some(describe(stored, node)?) })
        })
        .await
    }

    async fn list_notices(&self, request: Request<v1::ListNoticesRequest>) -> Reply<v1::ListNoticesResponse> {
        self.blocking(request, |node, _, given| {
            let all = node.store.read(|reader| reader.receivers())?;
            let (page, next_page_token) =
                page::by_name(all, given.page_size, &given.page_token, |it| &it.receiver.name)?;
            let notices = page.into_iter().map(|it| describe(it, node)).collect::<Result<_, _>>()?;
            Ok(v1::ListNoticesResponse { notices, next_page_token })
        })
        .await
    }

    async fn remove_notice(
        &self,
        request: Request<v1::RemoveNoticeRequest>,
    ) -> Reply<v1::RemoveNoticeResponse> {
        self.write(request, |transaction, _, given| {
            transaction.remove_receiver(&given.name)?;
            Ok(v1::RemoveNoticeResponse {})
        })
        .await
    }

    async fn test_notice(&self, request: Request<v1::TestNoticeRequest>) -> Reply<v1::TestNoticeResponse> {
        let stored =
            self.read(request, |reader, _, given| Ok(reader.receiver(&given.name)?)).await?.into_inner();
        let (began, mut transcript) = (Instant::now(), Vec::new());
        let result = notices::test(&stored.receiver, &self.node, API_JSON, &mut transcript).await;
        Ok(Response::new(v1::TestNoticeResponse {
            exchanges: remote::exchanges(transcript),
            error: result.err().map(|it| it.why).unwrap_or_default(),
            duration: Some(began.elapsed().into()),
        }))
    }
}

/// Gives the receiver, and the rest of the reply.
fn set(
    transaction: &Transaction,
    v1::SetNoticeRequest { notice, mut update_mask, expected }: v1::SetNoticeRequest,
    access: &Access,
    readable: &Readable,
) -> Result<(StoredReceiver, v1::SetNoticeResponse), Refusal> {
    let mut given = notice.unwrap_or_default();
    let old = transaction.find_receiver(&given.name)?.map(|it| it.receiver);
    let found = old.as_ref().map(|old| message(old, transaction)).transpose()?;
    expected::check(
        "notice",
        &given.name,
        expected.map(|it| v1::Notice { health: None, ..it }),
        found.clone(),
    )?;
    let (created, old, mut new) = (old.is_none(), old.unwrap_or_default(), found.unwrap_or_default());

    let stays_limited = accounts::stays_limited(old.accounts.as_deref(), update_mask.as_ref());
    let base = without_old_token(&old.remote, given.remote.as_ref().map_or("", |it| &it.url));
    let change = remote::Change::take(&mut given.remote, &mut update_mask);
    apply_mask!(update_mask, given => new, [remote, events, preset, secret, accounts, enabled]);
    let events = new.events.into_iter().map(CallEvent::from_wire).collect::<Option<BTreeSet<_>>>();
    let mut receiver = Receiver {
        id: old.id,
        name: given.name,
        remote: change.apply(&base, &old.remote, access, readable)?,
        events: events
            .ok_or_else(|| Invalid::new("events", "has one that is unknown"))?
            .into_iter()
            .collect(),
        preset: NoticePreset::from_wire(new.preset),
        secret: new.secret,
        accounts: accounts::ids(transaction, &new.accounts)?.or(stays_limited.then(Vec::new)),
        disabled: new.enabled == Some(false),
    };
    if receiver.preset == Some(NoticePreset::Slack) {
        receiver.remote = with_token_as_password(receiver.remote);
    }
    let secret = settle_secret(&mut receiver, &old, access, readable)?;
    receiver::check(&receiver)?;
    transaction.put_receiver(&receiver)?;
    Ok((transaction.receiver(&receiver.name)?, v1::SetNoticeResponse { notice: None, created, secret }))
}

/// A password that was a part of the old URL does not outlast it.
fn without_old_token(old: &Remote, new_url: &str) -> Remote {
    let has_token = |url: &str| url.contains("{password}");
    let is_outdated =
        has_token(&old.url) && old.user.is_empty() && !new_url.is_empty() && !has_token(new_url);
    Remote { password: if is_outdated { String::new() } else { old.password.clone() }, ..old.clone() }
}

/// Puts the old secret in place of its mask, or makes one where it lacks. It gives one that it has made.
fn settle_secret(
    new: &mut Receiver,
    old: &Receiver,
    access: &Access,
    readable: &Readable,
) -> Result<String, Refusal> {
    let is_webhook = new.medium()? == Medium::Webhook;
    if new.secret == MASK || new.secret == old.secret {
        new.secret = if is_webhook { old.secret.clone() } else { String::new() };
    } else {
        references(&new.secret_as_remote()).iter().try_for_each(|it| readable.require(access, it))?;
    }
    if !(is_webhook && new.preset.is_none() && new.secret.is_empty()) {
        return Ok(String::new());
    }
    let mut random = [0; 32];
    getrandom::fill(&mut random).map_err(|error| Error::Failed(error.to_string()))?;
    new.secret = new_secret(random);
    Ok(new.secret.clone())
}

fn describe(StoredReceiver { receiver, health }: StoredReceiver, node: &Node) -> Result<v1::Notice, Refusal> {
    let state = match health.succeeded {
        _ if receiver.disabled => NoticeState::Disabled,
        _ if !health.error.is_empty() => NoticeState::Failing,
        None => NoticeState::Untried,
        Some(_) => NoticeState::Healthy,
    };
    let health = v1::NoticeHealth {
        state: state.into(),
        success_time: health.succeeded.map(Into::into),
        failure_time: health.failed.map(Into::into),
        error: health.error,
        waiting: count(node.telecom.history().log().pooled()?.backlog(receiver.id)?.0),
        sent: count(health.sent),
        dropped: count(health.dropped),
    };
    Ok(v1::Notice { health: Some(health), ..node.store.read(|reader| message(&receiver, reader))? })
}

fn message(receiver: &Receiver, reader: &Reader) -> Result<v1::Notice, Refusal> {
    Ok(v1::Notice {
        name: receiver.name.clone(),
        remote: Some(remote::message(&receiver.remote)),
        events: receiver.events.iter().map(|it| it.to_wire()).collect(),
        preset: receiver.preset.map_or(0, Wire::to_wire),
        secret: masked(&receiver.secret_as_remote()).password,
        accounts: accounts::names(reader, receiver.accounts.as_deref())?,
        limited: receiver.accounts.is_some(),
        enabled: receiver.disabled.then_some(false),
        health: None,
    })
}
