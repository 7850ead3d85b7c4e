//! `ContactService`.

use callerid_api::v1::contact_service_server::ContactService;
use callerid_api::v1::{self, contact_write::Write};
use callerid_contacts::{Editor, View};
use callerid_formats::limits::WARNINGS;
use callerid_model::search::{Selector, Terms};
use callerid_model::{Invalid, limits};
use tonic::Request;

use super::contact::{self, Presenter};
use super::contact_write::{Prepared, Written};
use super::fields::count;
use super::page::{self, Page};
use super::{Door, Refusal, Reply};

/// How many deleted contacts are gone through for one page.
const DELETED_SCAN: usize = 1_000;

#[tonic::async_trait]
impl ContactService for Door {
    async fn create_contact(
        &self,
        request: Request<v1::CreateContactRequest>,
    ) -> Reply<v1::CreateContactResponse> {
        self.write_one(request.map(Write::Create), |contact, _, warnings| v1::CreateContactResponse {
            contact,
            warnings,
        })
        .await
    }

    async fn update_contact(
        &self,
        request: Request<v1::UpdateContactRequest>,
    ) -> Reply<v1::UpdateContactResponse> {
        self.write_one(request.map(Write::Update), |contact, created, warnings| v1::UpdateContactResponse {
            warnings,
            contact,
            created,
        })
        .await
    }

    async fn remove_contact(
        &self,
        request: Request<v1::RemoveContactRequest>,
    ) -> Reply<v1::RemoveContactResponse> {
        self.write_one(request.map(Write::Remove), |_, _, _| v1::RemoveContactResponse {}).await
    }

    async fn write_contacts(
        &self,
        request: Request<v1::WriteContactsRequest>,
    ) -> Reply<v1::WriteContactsResponse> {
        self.blocking(request, |node, access, given| {
            Invalid::if_more("writes", &given.writes, limits::BATCH)?;
            let prepare = |it: v1::ContactWrite| {
                Ok(Prepared::new(it.write.ok_or_else(|| Invalid::new("write", "is missing"))?)?)
            };
            let writes = numbered(given.writes, prepare)?;
            let receipts = node
                .store
                .write(|transaction| numbered(writes, |it| it.apply(transaction, access).map(receipt)))?;
            let (contacts, warnings): (Vec<_>, Vec<_>) = receipts.into_iter().unzip();
            let warnings = warnings.iter().enumerate().flat_map(|(index, warnings)| {
                warnings.iter().map(move |warning| format!("writes[{index}]: {warning}"))
            });
            Ok(v1::WriteContactsResponse { contacts, warnings: warnings.take(WARNINGS).collect() })
        })
        .await
    }

    async fn get_contact(&self, request: Request<v1::GetContactRequest>) -> Reply<v1::GetContactResponse> {
        self.read(request, |reader, access, given| {
            let view = View::of(reader, access, &given.account)?;
            let contact = Presenter::new(&view, given.read_mask)?.contact(view.contact(&given.id)?)?;
            Ok(v1::GetContactResponse { contact: Some(contact) })
        })
        .await
    }

    async fn list_contacts(
        &self,
        request: Request<v1::ListContactsRequest>,
    ) -> Reply<v1::ListContactsResponse> {
        self.read(request, |reader, access, given| {
            let (view, mut page) = (View::of(reader, access, &given.account)?, Page::new(given.page_size));
            let (order, token) = (given.order(), if given.deleted { "" } else { &given.page_token });
            let listing = contact::listing(&view, &given.query, given.filter, order, token)?;
            let presenter = Presenter::new(&view, given.read_mask)?;
            if given.deleted {
                list_deleted(&view, &listing.selector, &given.page_token, &presenter, &mut page)?;
            } else {
                view.list(&listing, |stored, position| {
                    Ok::<_, Refusal>(page.offer(presenter.contact(stored)?, page::pack(&position)))
                })?;
            }
            let (contacts, next_page_token) = page.finish();
            Ok(v1::ListContactsResponse { contacts, next_page_token })
        })
        .await
    }

    async fn list_contact_versions(
        &self,
        request: Request<v1::ListContactVersionsRequest>,
    ) -> Reply<v1::ListContactVersionsResponse> {
        self.read(request, |reader, access, given| {
            let (view, mut page) = (View::of(reader, access, &given.account)?, Page::new(given.page_size));
            let before = page::token(&given.page_token)?.unwrap_or(i64::MAX);
            for stored in view.versions(&given.id)?.into_iter().filter(|it| it.version < before) {
                let token = stored.version.to_string();
                if page.offer(Presenter::whole(&view).contact(stored)?, token).is_break() {
                    break;
                }
            }
            let (contacts, next_page_token) = page.finish();
            Ok(v1::ListContactVersionsResponse { contacts, next_page_token })
        })
        .await
    }

    async fn restore_contact(
        &self,
        request: Request<v1::RestoreContactRequest>,
    ) -> Reply<v1::RestoreContactResponse> {
        self.write(request, |transaction, access, given| {
            let editor = Editor::of(transaction, access, &given.account)?;
            let restored = editor.restore(&given.id, Some(given.to_version.into()).filter(|it| *it > 0))?;
            Ok(v1::RestoreContactResponse { contact: Some(Presenter::whole(&editor).contact(restored)?) })
        })
        .await
    }

    async fn merge_contacts(
        &self,
        request: Request<v1::MergeContactsRequest>,
    ) -> Reply<v1::MergeContactsResponse> {
        self.write(request, |transaction, access, given| {
            let editor = Editor::of(transaction, access, &given.account)?;
            let merged = editor.merge(&given.ids)?;
            Ok(v1::MergeContactsResponse { contact: Some(Presenter::whole(&editor).contact(merged)?) })
        })
        .await
    }
}

impl Door {
    /// `reply` gets the contact, whether it is new, and its warnings.
    async fn write_one<T: Send + 'static>(
        &self,
        request: Request<Write>,
        reply: fn(Option<v1::Contact>, bool, Vec<String>) -> T,
    ) -> Reply<T> {
        self.blocking(request, move |node, access, given| {
            let write = Prepared::new(given)?;
            node.store.write(|transaction| {
                let Written { editor, contact, created, warnings } = write.apply(transaction, access)?;
                Ok(reply(
                    contact.map(|it| Presenter::whole(&editor).contact(it)).transpose()?,
                    created,
                    warnings,
                ))
            })
        })
        .await
    }
}

/// Does something with each of a batch's writes, and names the one that fails.
fn numbered<A, B>(writes: Vec<A>, mut work: impl FnMut(A) -> Result<B, Refusal>) -> Result<Vec<B>, Refusal> {
    let numbered = writes.into_iter().enumerate();
    numbered
        .map(|(index, write)| work(write).map_err(|it| it.within(format_args!("writes[{index}]"))))
        .collect()
}

fn receipt(Written { editor, contact, warnings, .. }: Written) -> (v1::Contact, Vec<String>) {
    let receipt = |stored: callerid_store::Stored| v1::Contact {
        id: stored.key,
        book: editor.book_name(stored.book),
        source_id: stored.contact.source_id.unwrap_or_default(),
        version: count(stored.version),
        ..Default::default()
    };
    (contact.map(receipt).unwrap_or_default(), warnings)
}

/// No index has deleted contacts, so that they can name no one, and they are gone through in turn.
fn list_deleted(
    view: &View,
    selector: &Selector,
    after: &str,
    presenter: &Presenter,
    page: &mut Page<v1::Contact>,
) -> Result<(), Refusal> {
    let deleted = view.deleted(after, DELETED_SCAN)?;
    let unfinished = deleted.get(DELETED_SCAN - 1).map(|last| last.key.clone());
    for stored in deleted.into_iter().filter(|it| selector.accepts(&Terms::of(&it.contact, it.book))) {
        let token = stored.key.clone();
        if page.offer(presenter.contact(stored)?, token).is_break() {
            return Ok(());
        }
    }
    unfinished.into_iter().for_each(|token| page.end_early(token));
    Ok(())
}
