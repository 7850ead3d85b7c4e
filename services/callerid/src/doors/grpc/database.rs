//! `DatabaseService`.

use std::io::Read;
use std::sync::Arc;

use callerid_api::v1;
use callerid_api::v1::database_service_server::DatabaseService;
use callerid_store::{Backup, Error};
use futures_util::{StreamExt, TryStreamExt};
use parking_lot::Mutex;
use tonic::{Request, Response};

use super::fields::count;
use super::{Door, Reply, ReplyStream};
use crate::threads::in_background;

#[tonic::async_trait]
impl DatabaseService for Door {
    type BackupStream = ReplyStream<v1::BackupResponse>;

    async fn backup(&self, request: Request<v1::BackupRequest>) -> Reply<Self::BackupStream> {
        let warnings = Arc::new(Mutex::new(Vec::new()));
        let noted = warnings.clone();
        let chunks = self.download(request, move |node, _, _, download| {
            let unsaved = node.telecom.history().save().and(node.telecom.directories().save()).err();
            // Made whole first, so that no client decides how long the database has to keep its moment.
            let Backup { file, mut warnings } =
                in_background(|| Ok(node.store.location().back_up_anywhere()?))?;
            warnings.extend(unsaved.map(|error| format!("the backup lacks the latest calls: {error}")));
            *noted.lock() = warnings;

            let (mut file, mut chunk) = (file.into_file(), [0; 64 << 10]);
            while let length @ 1.. = file.read(&mut chunk).map_err(Error::from)? {
                download.put(&chunk[..length])?;
            }
            Ok(())
        })?;
        let message =
            move |data| v1::BackupResponse { data, warnings: std::mem::take(&mut *warnings.lock()) };
        Ok(Response::new(chunks.map_ok(message).boxed()))
    }

    async fn check_database(
        &self,
        request: Request<v1::CheckDatabaseRequest>,
    ) -> Reply<v1::CheckDatabaseResponse> {
        let permit = self.exports.admit()?;
        self.blocking(request, move |node, _, given| {
            let _permit = permit;
            in_background(|| {
                let mut checked = node.store.location().check()?;
                let repaired = given.repair && checked.is_repairable();
                if repaired {
                    node.store.repair(&checked)?;
                    checked = node.store.location().check()?;
                }
                Ok(v1::CheckDatabaseResponse {
                    contact_count: count(checked.contacts),
                    call_count: count(checked.calls),
                    repairable: checked.is_repairable(),
                    faults: checked.faults,
                    repaired,
                    warnings: node.store.location().warnings(),
                })
            })
        })
        .await
    }
}
