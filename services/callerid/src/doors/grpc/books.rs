//! `BookService`.

use callerid_api::v1;
use callerid_api::v1::book_service_server::BookService;
use callerid_model::{Account, Book};
use callerid_store::Reader;
use tonic::Request;

use super::accounts::covered;
use super::fields::{apply_mask, count};
use super::view::View;
use super::{Door, Refusal, Reply, expected, page};
use crate::refusal::Kind;

#[tonic::async_trait]
impl BookService for Door {
    async fn set_book(&self, request: Request<v1::SetBookRequest>) -> Reply<v1::SetBookResponse> {
        self.write(request, |transaction, _, v1::SetBookRequest { book, update_mask, expected }| {
            let given = book.unwrap_or_default();

            let old = transaction.find_book(&given.name)?;
            let (expected, found) =
                (expected.map(|it| (it.name, it.private)), old.clone().map(|it| (it.name, it.private)));
            expected::check("book", &given.name, expected, found)?;
            let mut new = old.clone().unwrap_or_default();
            apply_mask!(update_mask, given => new, [private]);
            let saved = transaction.put_book(&given.name, new.private)?;
            let book = message(saved, &transaction.accounts()?, transaction)?;
            let is_opened = old.as_ref().is_some_and(|old| old.private) && !book.private;
            let made_shared = if is_opened { book.contact_count } else { 0 };
            Ok(v1::SetBookResponse { book: Some(book), created: old.is_none(), made_shared })
        })
        .await
    }

    async fn get_book(&self, request: Request<v1::GetBookRequest>) -> Reply<v1::GetBookResponse> {
        self.read(request, |reader, access, given| {
            View::of(reader, access, "")?.book(&given.name)?;
            let book = message(reader.book(&given.name)?, &covered(reader, access)?, reader)?;
            Ok(v1::GetBookResponse { book: Some(book) })
        })
        .await
    }

    async fn list_books(&self, request: Request<v1::ListBooksRequest>) -> Reply<v1::ListBooksResponse> {
        self.read(request, |reader, access, v1::ListBooksRequest { page_size, page_token }| {
            let (view, mut books) = (View::of(reader, access, "")?, reader.books()?);
            books.retain(|book| view.books.contains(&book.id));
            let (books, next_page_token) = page::by_name(books, page_size, &page_token, |it| &it.name)?;
            let accounts = covered(reader, access)?;
            let books =
                books.into_iter().map(|book| message(book, &accounts, reader)).collect::<Result<_, _>>()?;
            Ok(v1::ListBooksResponse { books, next_page_token })
        })
        .await
    }

    async fn remove_book(&self, request: Request<v1::RemoveBookRequest>) -> Reply<v1::RemoveBookResponse> {
        self.write(request, |transaction, _, v1::RemoveBookRequest { name, force }| {
            let contacts = transaction.count_contacts(transaction.book(&name)?.id)?;
            if contacts > 0 && !force && name != callerid_model::DEFAULT {
                let message =
                    format!("the book {name:?} has contacts ({contacts}); --force removes them with it");
                return Err(Refusal::new(Kind::Impossible, "BOOK_NOT_EMPTY", message));
            }
            transaction.remove_book(&name)?;
            Ok(v1::RemoveBookResponse { contact_count: count(contacts) })
        })
        .await
    }
}

fn message(book: Book, accounts: &[Account], reader: &Reader) -> Result<v1::Book, Refusal> {
    let listing = accounts.iter().filter(|account| account.books.contains(&book.id));
    Ok(v1::Book {
        listed_by: listing.map(|account| account.name.clone()).collect(),
        contact_count: count(reader.count_contacts(book.id)?),
        mirrored: reader.sync_of(book.id)?.is_some_and(|sync| !sync.job.two_way),
        name: book.name,
        private: book.private,
    })
}
