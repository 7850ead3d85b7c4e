//! Books as wholes.

use callerid_model::{Account, Book, DEFAULT};
use callerid_number::Region;
use callerid_store::{Reader, Result, Store, Transaction};

use crate::error::Error;
use crate::rights::Rights;

/// A book, and how it is used.
pub struct Overview {
    /// Its settings.
    pub book: Book,
    /// The accounts that list it, of those that the asker may know of.
    pub listed_by: Vec<String>,
    /// How many contacts it has.
    pub contacts: u64,
    /// Whether a sync overwrites what is changed here.
    pub is_mirrored: bool,
    /// The region that its numbers count as written in.
    pub region: Option<Region>,
}

/// The overview of a book that is in sight. `accounts` are [`Rights::covered`].
pub fn overview(reader: &Reader, book: Book, accounts: &[Account]) -> Result<Overview> {
    let listing = accounts.iter().filter(|account| account.books.contains(&book.id));
    Ok(Overview {
        listed_by: listing.map(|account| account.name.clone()).collect(),
        contacts: reader.count_contacts(book.id)?,
        is_mirrored: reader.sync_of(book.id)?.is_some_and(|sync| !sync.job.two_way),
        region: reader.home_of(&book)?.map_or_else(|| reader.origin(None), Ok)?.dialling().region,
        book,
    })
}

/// The names of the private books that some rights reach.
pub fn private(reader: &Reader, rights: &Rights) -> Result<Vec<String>> {
    let mut books = reader.books()?;
    books.retain(|book| book.private);
    if let Some(ids) = rights.accounts() {
        let accounts =
            ids.iter().filter_map(|id| reader.account_by_id(*id).transpose()).collect::<Result<Vec<_>>>()?;
        books.retain(|book| accounts.iter().any(|account| account.books.contains(&book.id)));
    }
    Ok(books.into_iter().map(|book| book.name).collect())
}

/// Removes a book, and says how many contacts went with it. Any do only by `force`.
pub fn remove(transaction: &Transaction, name: &str, force: bool) -> Result<u64, Error> {
    let contacts = transaction.count_contacts(transaction.book(name)?.id)?;
    if contacts > 0 && !force && name != DEFAULT {
        return Err(Error::BookNotEmpty { book: name.into(), contacts });
    }
    Ok(transaction.remove_book(name).map(|()| contacts)?)
}

/// Erases the contacts that were deleted too long ago to be restored. Without any, it takes no lock.
pub fn forget_deleted(store: &Store) -> Result<()> {
    match store.read(|it| it.has_forgettable(store.now()))? {
        true => store.write(|it| it.forget_deleted()),
        false => Ok(()),
    }
}
