//! `DatabaseService`.

use std::io::Read;

use callerid_api::v1;
use callerid_api::v1::database_service_server::DatabaseService;
use callerid_store::Error;
use futures_util::{StreamExt, TryStreamExt};
use tonic::{Request, Response};

use super::fields::count;
use super::{Door, Reply, ReplyStream};
use crate::threads::in_background;

#[tonic::async_trait]
impl DatabaseService for Door {
    type BackupStream = ReplyStream<v1::BackupResponse>;

    async fn backup(&self, request: Request<v1::BackupRequest>) -> Reply<Self::BackupStream> {
        let chunks = self.download(request, |telecom, _, _, download| {
            telecom.history().save()?;
            telecom.directories().save()?;
            let location = telecom.location();
            // Made whole first, so that no client decides how long the database has to keep its moment.
            let (mut file, mut chunk) =
                (in_background(|| Ok(location.back_up(&location.folder())?))?.into_file(), [0; 64 << 10]);

            while let length @ 1.. = file.read(&mut chunk).map_err(Error::from)? {
                download.put(&chunk[..length])?;
            }
            Ok(())
        })?;
        Ok(Response::new(chunks.map_ok(|data| v1::BackupResponse { data, warnings: Vec::new() }).boxed()))
    }

    async fn check_database(
        &self,
        request: Request<v1::CheckDatabaseRequest>,
    ) -> Reply<v1::CheckDatabaseResponse> {
        let permit = self.exports.admit()?;
        self.blocking(request, move |telecom, _, given| {
            let _permit = permit;
            in_background(|| {
                let mut checked = telecom.location().check()?;
                let repaired = given.repair && checked.is_repairable;
                if repaired {
                    telecom.write(|transaction| transaction.rebuild_index())?;
                    checked = telecom.location().check()?;
                }
                Ok(v1::CheckDatabaseResponse {
                    contact_count: count(checked.contacts),
                    call_count: count(checked.calls),
                    faults: checked.faults,
                    repairable: checked.is_repairable,
                    repaired,
                    warnings: Vec::new(),
                })
            })
        })
        .await
    }
}
