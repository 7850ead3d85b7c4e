//! Settles which book an import goes to and where its numbers count as written.

use callerid_model::{Account, Book, BookId, DEFAULT, Invalid, Origin, Scope};
use callerid_store::{Reader, Result, Transaction};

use super::Options;

/// Refuses options that cannot work.
pub(super) fn check(reader: &Reader, options: &Options) -> Result<()> {
    Book { name: options.book.clone(), ..Book::default() }.validate()?;
    options.origin.validate()?;
    options.access.require_listed(reader, &options.book)?;
    if reader.find_book(&options.book)?.is_none_or(|book| options.private && !book.private) {
        options.access.require(Scope::Admin, "making a book, or making one private")?;
    }
    let given = options.origin.dialling();
    if given.area_code.is_some() && given.region.or(reader.account(DEFAULT)?.dialling.region).is_none() {
        return Err(Invalid::new("area_code", "means nothing without a region; give --region too").into());
    }
    if let Some(book) = reader.find_book(&options.book)?.filter(|book| options.private && !book.private)
        && (book.name == DEFAULT || reader.count_contacts(book.id)? > 0)
    {
        let problem = format!(
            "every account reads the book {0:?}; choose another with --book, or run `callerid book set {0:?} --private`",
            book.name
        );
        return Err(Invalid::new("private", problem).into());
    }
    Ok(())
}

/// Creates the book and adopts the region if need be, and says so in `notes`.
pub(super) fn prepare(
    transaction: &Transaction,
    options: &Options,
    notes: &mut Vec<String>,
) -> Result<(BookId, Origin)> {
    check(transaction, options)?;
    let name = &options.book;
    let old = transaction.find_book(name)?;
    let book = transaction.put_book(name, options.private || old.as_ref().is_some_and(|old| old.private))?;
    if book.private && !transaction.accounts()?.iter().any(|account| account.books.contains(&book.id)) {
        notes.push(format!(
            "The book {name:?} is private, and no account reads it yet: `callerid account set ACCOUNT --book {name:?}`."
        ));
    } else if old.is_none() {
        notes.push(format!("Created the book {name:?}, which every account can read."));
    }

    let mut default = transaction.account(DEFAULT)?;
    if let (None, Some(region)) = (default.dialling.region, options.origin.dialling().region)
        && options.access.scope == Scope::Admin
    {
        let mut dialling = default.dialling.moved_to(region);
        dialling.area_code = options.origin.dialling().area_code.clone().or(dialling.area_code);
        let area =
            dialling.area_code.as_ref().map(|code| format!(" and the area code {code}")).unwrap_or_default();
        notes.push(format!("The default account had no region, so it adopts {region}{area}."));
        default = transaction.put_account(&Account { dialling, ..default })?;
    }
    Ok((book.id, options.origin.completed_by(&Origin::new(&default.dialling))))
}
