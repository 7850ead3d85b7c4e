//! `SyncService`.

mod settings;

use callerid_api::v1;
use callerid_api::v1::sync_service_server::SyncService;
use callerid_directory::{Failure, oauth};
use callerid_model::{Grant, Invalid, SyncJob, SyncResult, limits};
use callerid_store::Transaction;
use tonic::{Request, Response};

use self::settings::{describe, set};
use super::enums::Wire;
use super::{Door, Refusal, Reply, open, page};
use crate::refusal::Kind;
use crate::threads::blocking;

/// The longest address that a browser comes back to.
const ADDRESS_BYTES: usize = 16 << 10;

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

    async fn begin_sign_in(
        &self,
        request: Request<v1::BeginSignInRequest>,
    ) -> Reply<v1::BeginSignInResponse> {
        let (_, v1::BeginSignInRequest { name, redirect_uri }) = open(request)?;
        Invalid::if_longer("redirect_uri", &redirect_uri, limits::TEXT_BYTES).map_err(Refusal::from)?;
        let (job, _) = self.grant(name).await?;
        let (url, sign_in) =
            oauth::begin(&job, &redirect_uri, self.node.store.now()).await.map_err(not_signed_in)?;
        self.change_grant(job, |transaction, name| {
            transaction.put_grant(name, &Grant { sign_in: Some(sign_in), ..transaction.grant(name)? })
        })
        .await?;
        Ok(Response::new(v1::BeginSignInResponse { url }))
    }

    async fn finish_sign_in(
        &self,
        request: Request<v1::FinishSignInRequest>,
    ) -> Reply<v1::FinishSignInResponse> {
        let (_, v1::FinishSignInRequest { name, url }) = open(request)?;
        Invalid::if_longer("url", &url, ADDRESS_BYTES).map_err(Refusal::from)?;
        let ((job, grant), now) = (self.grant(name).await?, self.node.store.now());
        let refresh_token =
            oauth::finish(&job, grant.sign_in.as_ref(), &url, now).await.map_err(not_signed_in)?;
        // It may be another person than before, with other contacts.
        self.change_grant(job, |transaction, name| {
            transaction
                .put_grant(name, &Grant { refresh_token, sign_in: None })
                .and_then(|()| transaction.restart_sync(name))
        })
        .await?;
        Ok(Response::new(v1::FinishSignInResponse {}))
    }
}

impl Door {
    async fn grant(&self, name: String) -> Result<(SyncJob, Grant), Refusal> {
        blocking(&self.node.store, move |store| store.read(|it| Ok((it.sync(&name)?.job, it.grant(&name)?))))
            .await
    }

    /// Unless the sync has been pointed elsewhere since it was read.
    async fn change_grant(
        &self,
        job: SyncJob,
        change: impl FnOnce(&Transaction, &str) -> callerid_store::Result<()> + Send + 'static,
    ) -> Result<(), Refusal> {
        let write = move |transaction: &Transaction| match oauth::keeps_grant(
            &job,
            &transaction.sync(&job.name)?.job,
        ) {
            true => change(transaction, &job.name),
            false => Err(Invalid::new("sync", "was changed meanwhile; begin the sign-in again").into()),
        };
        blocking(&self.node.store, |store| store.write(write)).await
    }
}

fn not_signed_in(failure: Failure) -> Refusal {
    Refusal::new(Kind::Impossible, "SIGN_IN_FAILED", failure.why)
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
        paused_until: _,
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
