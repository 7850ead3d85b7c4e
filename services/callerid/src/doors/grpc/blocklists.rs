//! `BlocklistService`.

use callerid_api::v1;
use callerid_api::v1::blocklist_service_server::BlocklistService;
use callerid_directory::remote::{Reference, check_download};
use callerid_model::{Blocklist, BlocklistPreset, BlocklistResult, Invalid, Origin, Remote};
use callerid_number::Dialling;
use callerid_store::{Reader, StoredBlocklist, Transaction};
use jiff::Timestamp;
use tonic::{Request, Response};

use super::enums::Wire;
use super::fields::{action, apply_mask, parsed, span};
use super::{Door, Refusal, Reply, accounts, expected, open, page, remote};
use crate::access::{Access, Readable};

#[tonic::async_trait]
impl BlocklistService for Door {
    async fn set_blocklist(
        &self,
        request: Request<v1::SetBlocklistRequest>,
    ) -> Reply<v1::SetBlocklistResponse> {
        let readable = self.readable.clone();
        self.blocking(request, move |node, access, given| {
            let reply = node.store.write(|transaction| set(transaction, given, access, &readable))?;
            // It is saved all the same, and the chore that does this too reports a failure.
            _ = node.telecom.load_blocklists();
            Ok(reply)
        })
        .await
    }

    async fn get_blocklist(
        &self,
        request: Request<v1::GetBlocklistRequest>,
    ) -> Reply<v1::GetBlocklistResponse> {
        let now = self.node.store.now();
        self.read(request, move |reader, _, given| {
            Ok(v1::GetBlocklistResponse {
                blocklist: Some(describe(reader.blocklist(&given.name)?, reader, now)?),
            })
        })
        .await
    }

    async fn list_blocklists(
        &self,
        request: Request<v1::ListBlocklistsRequest>,
    ) -> Reply<v1::ListBlocklistsResponse> {
        let now = self.node.store.now();
        self.read(request, move |reader, _, given| {
            let (page, next_page_token) =
                page::by_name(reader.blocklists()?, given.page_size, &given.page_token, |it| &it.list.name)?;
            let blocklists =
                page.into_iter().map(|it| describe(it, reader, now)).collect::<Result<_, _>>()?;
            Ok(v1::ListBlocklistsResponse { blocklists, next_page_token })
        })
        .await
    }

    async fn remove_blocklist(
        &self,
        request: Request<v1::RemoveBlocklistRequest>,
    ) -> Reply<v1::RemoveBlocklistResponse> {
        self.blocking(request, |node, _, given| {
            node.store.write(|transaction| transaction.remove_blocklist(&given.name))?;
            _ = (node.telecom.load_blocklists(), node.store.sweep_blocklists());
            Ok(v1::RemoveBlocklistResponse {})
        })
        .await
    }

    async fn run_blocklist(
        &self,
        request: Request<v1::RunBlocklistRequest>,
    ) -> Reply<v1::RunBlocklistResponse> {
        let (_, v1::RunBlocklistRequest { name, force }) = open(request)?;
        Ok(Response::new(v1::RunBlocklistResponse {
            result: Some(result(self.blocklists.run(name, force).await?)),
        }))
    }
}

fn set(
    transaction: &Transaction,
    v1::SetBlocklistRequest { blocklist, mut update_mask, expected }: v1::SetBlocklistRequest,
    access: &Access,
    readable: &Readable,
) -> Result<v1::SetBlocklistResponse, Refusal> {
    let mut given = blocklist.unwrap_or_default();
    let old = transaction.find_blocklist(&given.name)?.map(|it| it.list);
    let found = old.as_ref().map(|old| message(old, transaction)).transpose()?;
    let settings =
        |it| v1::Blocklist { size: 0, edition_time: None, last_result: None, running: false, ..it };
    expected::check("blocklist", &given.name, expected.map(settings), found.clone())?;
    let (created, old, mut new) = (old.is_none(), old.unwrap_or_default(), found.unwrap_or_default());

    let stays_limited = accounts::stays_limited(old.accounts.as_deref(), update_mask.as_ref());
    let change = remote::Change::take(&mut given.remote, &mut update_mask);
    apply_mask!(update_mask, given => new, [remote, preset, region, interval, action, min_score, accounts]);
    let preset = BlocklistPreset::from_wire(new.preset);
    if preset.is_none() && new.preset != 0 {
        return Err(Invalid::new("preset", "is unknown").into());
    }
    // The way to one publisher is of no use for another.
    let usual_url = preset.map_or("", BlocklistPreset::url);
    let blank = Remote { url: usual_url.into(), ..Remote::default() };
    let mut remote = change.apply(
        if preset == old.preset { &old.remote } else { &blank },
        &old.remote,
        access,
        readable,
    )?;
    if remote.url.is_empty() {
        remote.url = blank.url;
    }
    let list = Blocklist {
        name: given.name,
        remote,
        preset,
        origin: Origin::new(&Dialling { region: parsed("region", &new.region)?, ..Dialling::default() }),
        interval: span("interval", new.interval)?.unwrap_or(Blocklist::USUAL_INTERVAL),
        action: (new.action != 0).then(|| action(new.action)).transpose()?,
        min_score: new.min_score,
        accounts: accounts::ids(transaction, &new.accounts)?.or(stays_limited.then(Vec::new)),
    };
    list.validate()?;
    if !list.remote.url.is_empty() && list.remote != old.remote {
        check_download(&list.remote)?;
        if list.remote.scheme().is_empty() {
            readable.require(access, &Reference::File(list.remote.url.clone().into()))?;
        }
    }
    transaction.put_blocklist(&list)?;
    let blocklist = describe(transaction.blocklist(&list.name)?, transaction, transaction.now)?;
    Ok(v1::SetBlocklistResponse { blocklist: Some(blocklist), created })
}

fn describe(stored: StoredBlocklist, reader: &Reader, now: Timestamp) -> Result<v1::Blocklist, Refusal> {
    Ok(v1::Blocklist {
        size: stored.imprint.as_ref().map_or(0, |it| it.size),
        edition_time: stored.imprint.map(|it| it.time.into()),
        last_result: stored.result.map(result),
        running: now < stored.leased_until,
        ..message(&stored.list, reader)?
    })
}

fn message(list: &Blocklist, reader: &Reader) -> Result<v1::Blocklist, Refusal> {
    Ok(v1::Blocklist {
        name: list.name.clone(),
        remote: Some(remote::message(&list.remote)),
        preset: list.preset.map_or(0, Wire::to_wire),
        region: list.origin.dialling().region.map(|it| it.to_string()).unwrap_or_default(),
        interval: Some(list.interval.into()),
        action: list.action.map_or(0, Wire::to_wire),
        min_score: list.min_score,
        accounts: accounts::names(reader, list.accounts.as_deref())?,
        limited: list.accounts.is_some(),
        ..v1::Blocklist::default()
    })
}

fn result(result: BlocklistResult) -> v1::BlocklistResult {
    let BlocklistResult { outcome, error, ended, is_changed, skipped, warnings } = result;
    v1::BlocklistResult {
        outcome: outcome.to_wire(),
        end_time: Some(ended.into()),
        error,
        changed: is_changed,
        skipped,
        warnings,
    }
}
