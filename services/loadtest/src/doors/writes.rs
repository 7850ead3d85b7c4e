//! Writes to the book that is being asked: a contact is added, has to be named at once, and is deleted again.

use anyhow::Result;
use callerid_api::v1;
use callerid_api::v1::contact_service_client::ContactServiceClient;

use super::{Answer, Door, Unary};
use crate::server::{Channel, OURS, refused};
use crate::traffic::Caller;

pub(crate) struct Writes {
    contacts: ContactServiceClient<Channel>,
    lookups: Unary,
}

impl Writes {
    pub(crate) fn new(channel: Channel) -> Writes {
        Writes { contacts: ContactServiceClient::new(channel.clone()), lookups: Unary::new(channel, true) }
    }
}

#[tonic::async_trait]
impl Door for Writes {
    async fn ask(&mut self, callers: &[Caller]) -> Result<Vec<Answer>> {
        let added = self.contacts.create_contact(new_contact(&callers[0], OURS));
        let id = added.await.map_err(refused)?.into_inner().contact.unwrap_or_default().id;
        let answers = self.lookups.ask(callers).await;
        self.contacts
            .remove_contact(v1::RemoveContactRequest { id, ..Default::default() })
            .await
            .map_err(refused)?;
        answers
    }
}

pub(crate) fn new_contact(Caller { number, title, .. }: &Caller, book: &str) -> v1::CreateContactRequest {
    let contact = v1::Contact {
        book: book.into(),
        name: title.clone().map(|display| v1::Name { display, ..Default::default() }),
        phones: vec![v1::Phone { value: number.clone(), ..Default::default() }],
        ..Default::default()
    };
    v1::CreateContactRequest { contact: Some(contact), ..Default::default() }
}
