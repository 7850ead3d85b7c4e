//! `ChangeService`.

use callerid_api::v1;
use callerid_api::v1::change_service_server::ChangeService;
use callerid_contacts::View;
use callerid_store::{Cursor, Revisions};
use futures_util::{StreamExt, stream};
use tonic::{Request, Response, Status};

use super::contact::Presenter;
use super::page::{self, Page};
use super::{Door, Refusal, Reply, ReplyStream};

#[tonic::async_trait]
impl ChangeService for Door {
    async fn list_changes(&self, request: Request<v1::ListChangesRequest>) -> Reply<v1::ListChangesResponse> {
        self.read(request, |reader, access, given| {
            let view = View::of(reader, access, &given.account)?;
            let (presenter, mut page) = (Presenter::new(&view, given.read_mask)?, Page::new(given.page_size));
            let mut cursor: Cursor = page::unpack("cursor", &given.cursor)?.unwrap_or_default();
            let caught_up = view.follow(&mut cursor, &given.book, |changed, living| {
                let living = living.map(|stored| presenter.contact(stored)).transpose()?;
                let remains = || v1::Contact {
                    id: changed.key,
                    source_id: changed.source_id.unwrap_or_default(),
                    book: view.book_name(changed.book),
                    ..Default::default()
                };
                let change =
                    v1::Change { deleted: living.is_none(), contact: Some(living.unwrap_or_else(remains)) };
                Ok::<_, Refusal>(page.offer(change, String::new()).is_continue())
            })?;
            Ok(v1::ListChangesResponse { changes: page.finish().0, cursor: page::pack(&cursor), caught_up })
        })
        .await
    }

    type WatchChangesStream = ReplyStream<v1::WatchChangesResponse>;

    async fn watch_changes(
        &self,
        request: Request<v1::WatchChangesRequest>,
    ) -> Reply<Self::WatchChangesStream> {
        let (_, extensions, v1::WatchChangesRequest { account, book, cursor, read_mask }) =
            request.into_parts();
        let next = v1::ListChangesRequest { account, book, cursor, read_mask, page_size: 0 };
        let revisions = self.node.follower.revisions();
        let watch = Watch { door: self.clone(), revisions, extensions, next, has_caught_up: false };
        let news = stream::try_unfold((watch, self.watchers.admit()?), async |(mut watch, permit)| {
            Ok(Some((watch.next().await?, (watch, permit))))
        });
        Ok(Response::new(news.take_until(self.stop.clone().cancelled_owned()).boxed()))
    }
}

/// Lists changes again and again.
struct Watch {
    door: Door,
    revisions: Revisions,
    extensions: tonic::Extensions,
    next: v1::ListChangesRequest,
    has_caught_up: bool,
}

impl Watch {
    /// A write to a book that the watcher cannot read gives no message, not even an empty one.
    async fn next(&mut self) -> Result<v1::WatchChangesResponse, Status> {
        loop {
            let request = Request::from_parts(Default::default(), self.extensions.clone(), self.next.clone());
            let v1::ListChangesResponse { changes, cursor, caught_up } =
                self.door.list_changes(request).await?.into_inner();
            self.next.cursor.clone_from(&cursor);
            if !(std::mem::replace(&mut self.has_caught_up, caught_up) && changes.is_empty()) {
                return Ok(v1::WatchChangesResponse { changes, cursor, caught_up });
            }
            self.revisions.next().await;
        }
    }
}
