//! `BookService`.

use callerid_api::v1;
use callerid_api::v1::book_service_server::BookService;
use callerid_contacts::View;
use callerid_contacts::books::{self, Overview};
use callerid_model::{Account, Book, Invalid, Origin};
use callerid_number::Dialling;
use callerid_store::Reader;
use tonic::Request;

use super::fields::{apply_mask, count, parsed, present};
use super::{Door, Refusal, Reply, expected, page};

#[tonic::async_trait]
impl BookService for Door {
    async fn set_book(&self, request: Request<v1::SetBookRequest>) -> Reply<v1::SetBookResponse> {
        self.write(request, |transaction, _, v1::SetBookRequest { book, update_mask, expected }| {
            let given = book.unwrap_or_default();

            let old = transaction.find_book(&given.name)?;
            let found = old.as_ref().map(settings);
            let settled = |it: v1::Book| (it.name, it.private, it.region, it.area_code);
            expected::check("book", &given.name, expected.map(settled), found.clone().map(settled))?;
            let mut new = v1::Book { name: given.name, ..found.unwrap_or_default() };
            apply_mask!(update_mask, given => new, [private, region, area_code]);
            let Book { name, private, origin, .. } = model(new)?;
            let reread = count(transaction.set_book_origin(&transaction.put_book(&name, private)?, origin)?);
            let book = message(transaction.book(&name)?, &transaction.accounts()?, transaction)?;
            let is_opened = old.as_ref().is_some_and(|old| old.private) && !book.private;
            let made_shared = if is_opened { book.contact_count } else { 0 };
            Ok(v1::SetBookResponse { book: Some(book), created: old.is_none(), made_shared, reread })
        })
        .await
    }

    async fn get_book(&self, request: Request<v1::GetBookRequest>) -> Reply<v1::GetBookResponse> {
        self.read(request, |reader, access, given| {
            View::of(reader, access, "")?.book(&given.name)?;
            let book = message(reader.book(&given.name)?, &access.covered(reader)?, reader)?;
            Ok(v1::GetBookResponse { book: Some(book) })
        })
        .await
    }

    async fn list_books(&self, request: Request<v1::ListBooksRequest>) -> Reply<v1::ListBooksResponse> {
        self.read(request, |reader, access, v1::ListBooksRequest { page_size, page_token }| {
            let books = View::of(reader, access, "")?.books().to_vec();
            let (books, next_page_token) = page::by_name(books, page_size, &page_token, |it| &it.name)?;
            let accounts = access.covered(reader)?;
            let books =
                books.into_iter().map(|book| message(book, &accounts, reader)).collect::<Result<_, _>>()?;
            Ok(v1::ListBooksResponse { books, next_page_token })
        })
        .await
    }

    async fn remove_book(&self, request: Request<v1::RemoveBookRequest>) -> Reply<v1::RemoveBookResponse> {
        self.write(request, |transaction, _, v1::RemoveBookRequest { name, force }| {
            Ok(v1::RemoveBookResponse { contact_count: count(books::remove(transaction, &name, force)?) })
        })
        .await
    }
}

pub(super) fn model(given: v1::Book) -> Result<Book, Invalid> {
    let (region, area_code) = (parsed("region", &given.region)?, present(given.area_code));
    let origin = Origin::new(&Dialling { region, area_code, ..Dialling::default() });
    let book = Book { name: given.name, private: given.private, origin, ..Book::default() };
    book.validate().map(|()| book)
}

/// What can be set of a book.
pub(super) fn settings(book: &Book) -> v1::Book {
    let dialling = book.origin.dialling();
    v1::Book {
        name: book.name.clone(),
        private: book.private,
        region: dialling.region.map(|it| it.id().into()).unwrap_or_default(),
        area_code: dialling.area_code.clone().unwrap_or_default(),
        ..Default::default()
    }
}

fn message(book: Book, accounts: &[Account], reader: &Reader) -> Result<v1::Book, Refusal> {
    let Overview { book, listed_by, contacts, is_mirrored, region } =
        books::overview(reader, book, accounts)?;
    Ok(v1::Book {
        listed_by,
        contact_count: count(contacts),
        mirrored: is_mirrored,
        effective_region: region.map(|it| it.id().into()).unwrap_or_default(),
        ..settings(&book)
    })
}
