//! `ContactService`.

use callerid_api::v1;
use callerid_api::v1::contact_service_server::ContactService;
use callerid_model::{Block, Contact, DEFAULT, Flags, Invalid, Name, Organization, Phone};
use tonic::Request;

use super::fields::{action, present, time};
use super::{Door, Reply};

#[tonic::async_trait]
impl ContactService for Door {
    async fn create_contact(
        &self,
        request: Request<v1::CreateContactRequest>,
    ) -> Reply<v1::CreateContactResponse> {
        let given = request.into_inner().contact.unwrap_or_default();
        self.write(move |transaction| {
            let (book, origin) = (
                transaction.book(present(given.book.as_str()).unwrap_or(DEFAULT))?,
                transaction.origin(None)?,
            );
            let mut contact = model(given.clone())?;
            contact.lines_mut().for_each(|line| line.origin = origin.clone());
            let id = transaction.add_contact(book.id, contact)?.key;
            Ok(v1::CreateContactResponse { contact: Some(v1::Contact { id, book: book.name, ..given }) })
        })
        .await
    }
}

fn model(given: v1::Contact) -> Result<Contact, Invalid> {
    let block = |block: v1::Block| {
        let (expires, review) =
            (time("expire_time", block.expire_time)?, time("review_time", block.review_time)?);
        Ok::<_, Invalid>(Block { action: action(block.action)?, expires, review })
    };
    let phones: Vec<Phone> = given.numbers.into_iter().map(Phone::new).collect();
    for phone in &phones {
        Invalid::unless(phone.address().is_some(), "numbers", &phone.text, "a number or SIP address")?;
    }
    Ok(Contact {
        name: Name { display: given.display_name, ..Name::default() },
        phones,
        organizations: Vec::from_iter(
            present(given.organization).map(|name| Organization { name, ..Default::default() }),
        ),
        flags: Flags {
            starred: given.starred,
            send_to_voicemail: given.send_to_voicemail,
            in_case_of_emergency: given.in_case_of_emergency,
            block: given.block.map(block).transpose()?,
        },
        ..Contact::default()
    })
}
