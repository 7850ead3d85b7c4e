//! `SyncService`.

use callerid_api::v1;
use callerid_api::v1::sync_service_server::SyncService;
use callerid_contacts::sync::{self, Destination};
use callerid_directory::remote::{Reference, check_sync};
use callerid_model::{Invalid, Remote, SyncJob, SyncKind, SyncResult};
use callerid_store::{Reader, StoredSync, Transaction};
use jiff::Timestamp;
use tonic::{Request, Response};

use super::enums::Wire;
use super::fields::{apply_mask, inner_mask, present, span};
use super::{Door, Refusal, Reply, expected, open, page, parsing, remote};
use crate::access::{Access, Readable};

#[tonic::async_trait]
impl SyncService for Door {
    async fn set_sync(&self, request: Request<v1::SetSyncRequest>) -> Reply<v1::SetSyncResponse> {
        let readable = self.readable.clone();
        self.write(request, move |transaction, access, given| set(transaction, given, access, &readable))
            .await
    }

    async fn get_sync(&self, request: Request<v1::GetSyncRequest>) -> Reply<v1::GetSyncResponse> {
        let now = self.node.store.now();
        self.read(request, move |reader, _, given| {
            Ok(v1::GetSyncResponse { sync: Some(describe(reader.sync(&given.name)?, reader, now)?) })
        })
        .await
    }

    async fn list_syncs(&self, request: Request<v1::ListSyncsRequest>) -> Reply<v1::ListSyncsResponse> {
        let now = self.node.store.now();
        self.read(request, move |reader, _, given| {
            let (page, next_page_token) =
                page::by_name(reader.syncs()?, given.page_size, &given.page_token, |it| &it.job.name)?;
            let syncs = page.into_iter().map(|sync| describe(sync, reader, now)).collect::<Result<_, _>>()?;
            Ok(v1::ListSyncsResponse { syncs, next_page_token })
        })
        .await
    }

    async fn remove_sync(&self, request: Request<v1::RemoveSyncRequest>) -> Reply<v1::RemoveSyncResponse> {
        self.write(request, |transaction, _, given| {
            transaction.remove_sync(&given.name)?;
            Ok(v1::RemoveSyncResponse {})
        })
        .await
    }

    async fn run_sync(&self, request: Request<v1::RunSyncRequest>) -> Reply<v1::RunSyncResponse> {
        let (_, v1::RunSyncRequest { name, force }) = open(request)?;
        Ok(Response::new(v1::RunSyncResponse { result: Some(result(self.syncs.run(name, force).await?)) }))
    }
}

fn set(
    transaction: &Transaction,
    v1::SetSyncRequest { sync, mut update_mask, private, force, expected }: v1::SetSyncRequest,
    access: &Access,
    readable: &Readable,
) -> Result<v1::SetSyncResponse, Refusal> {
    let mut given = sync.unwrap_or_default();
    let old = transaction.find_sync(&given.name)?.map(|it| it.job);
    let found = old.as_ref().map(|old| message(old, transaction)).transpose()?;
    expected::check(
        "sync",
        &given.name,
        expected.map(|it| v1::Sync { last_result: None, running: false, ..it }),
        found,
    )?;
    let blank = SyncJob { name: given.name.clone(), interval: SyncJob::USUAL_INTERVAL, ..SyncJob::default() };
    let (created, old) = (old.is_none(), old.unwrap_or(blank));

    let change = remote::Change::take(&mut given.remote, &mut update_mask);
    let mut new = message(&old, transaction)?;
    let old_book = new.book.clone();
    let mut parsing = new.parsing.take().unwrap_or_default();
    if let update_mask @ Some(_) = inner_mask("parsing", &mut update_mask) {
        let given = given.parsing.take().unwrap_or_default();
        apply_mask!(update_mask, given => parsing, [region, area_code, format, encoding, map, delimiter, date_order, sheet, skip_bad]);
    }
    apply_mask!(update_mask, given => new, [book, remote, carddav, two_way, address_book, filter, interval, parsing]);
    new.parsing = Some(parsing);
    let book = present(&new.book).or(present(&old_book)).unwrap_or(&new.name).clone();
    if !created && book != old_book {
        return Err(Invalid::new("book", "cannot be changed; remove the sync, and make it anew").into());
    }
    let job = model(new, change.apply(&old.remote, &old.remote, access, readable)?)?;
    job.validate()?;
    check_sync(&job)?;
    if job.kind == SyncKind::File && job.remote.url != old.remote.url {
        readable.require(access, &Reference::File(job.remote.url.clone().into()))?;
    }

    let name = job.name.clone();
    let notes = sync::put(transaction, access, job, Destination { book: &book, private, force })?;
    let sync = describe(transaction.sync(&name)?, transaction, transaction.now)?;
    Ok(v1::SetSyncResponse { sync: Some(sync), created, notes })
}

fn describe(sync: StoredSync, reader: &Reader, now: Timestamp) -> Result<v1::Sync, Refusal> {
    Ok(v1::Sync {
        last_result: sync.result.map(result),
        running: now < sync.leased_until,
        ..message(&sync.job, reader)?
    })
}

fn message(job: &SyncJob, reader: &Reader) -> Result<v1::Sync, Refusal> {
    Ok(v1::Sync {
        name: job.name.clone(),
        book: reader.books()?.into_iter().find(|it| it.id == job.book).map(|it| it.name).unwrap_or_default(),
        remote: Some(remote::message(&job.remote)),
        carddav: job.kind == SyncKind::CardDav,
        two_way: job.two_way,
        address_book: job.address_book.clone(),
        filter: job.filter.clone(),
        interval: Some(job.interval.into()),
        parsing: Some(parsing::message(&job.origin, job.parsing.clone())),
        last_result: None,
        running: false,
    })
}

/// All but its book.
fn model(given: v1::Sync, remote: Remote) -> Result<SyncJob, Invalid> {
    let (origin, parsing) = parsing::model(&given.parsing.unwrap_or_default())?;
    callerid_formats::Options::try_from(parsing.clone())?;
    Ok(SyncJob {
        name: given.name,
        kind: SyncKind::of(&remote, given.carddav),
        remote,
        two_way: given.two_way,
        address_book: given.address_book,
        filter: given.filter,
        interval: span("interval", given.interval)?.unwrap_or(SyncJob::USUAL_INTERVAL),
        origin,
        parsing,
        ..SyncJob::default()
    })
}

fn result(result: SyncResult) -> v1::SyncResult {
    let SyncResult {
        outcome,
        error,
        started,
        ended,
        added,
        updated,
        deleted,
        sent,
        withdrawn,
        source_unchanged,
        conflicts,
        skipped,
        warnings,
    } = result;
    v1::SyncResult {
        outcome: outcome.to_wire(),
        start_time: Some(started.into()),
        end_time: Some(ended.into()),
        error,
        added,
        updated,
        deleted,
        sent,
        withdrawn,
        source_unchanged,
        conflicts,
        skipped,
        warnings,
    }
}
