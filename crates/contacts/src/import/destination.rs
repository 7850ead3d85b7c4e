//! Settles which book an import goes to and where its numbers count as written.

use callerid_model::{Account, Book, BookId, DEFAULT, Invalid, Origin, Scope};
use callerid_store::{Reader, Result, Transaction};

use super::Options;
use crate::rights::Rights;

pub(crate) fn check_origin(reader: &Reader, origin: &Origin) -> Result<()> {
    origin.validate()?;
    let given = origin.dialling();
    if given.area_code.is_some() && given.region.or(reader.account(DEFAULT)?.dialling.region).is_none() {
        return Err(Invalid::new("area_code", "means nothing without a region; give --region too").into());
    }
    Ok(())
}

pub(super) fn check_book(reader: &Reader, rights: &Rights, name: &str, private: bool) -> Result<()> {
    Book { name: name.into(), ..Book::default() }.validate()?;
    rights.require_listed(reader, name)?;
    if reader.find_book(name)?.is_none_or(|book| private && !book.private) {
        rights.require(Scope::Admin, "making a book, or making one private")?;
    }
    if let Some(book) = reader.find_book(name)?.filter(|book| private && !book.private)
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

/// Creates the book if need be, and says so in `notes`.
pub(crate) fn prepare_book(
    transaction: &Transaction,
    rights: &Rights,
    name: &str,
    private: bool,
    notes: &mut Vec<String>,
) -> Result<BookId> {
    check_book(transaction, rights, name, private)?;
    let old = transaction.find_book(name)?;
    let book = transaction.put_book(name, private || old.as_ref().is_some_and(|old| old.private))?;
    if book.private && !transaction.accounts()?.iter().any(|account| account.books.contains(&book.id)) {
        notes.push(format!(
            "The book {name:?} is private, and no account reads it yet: `callerid account set ACCOUNT --add --book {name:?}`."
        ));
    } else if old.is_none() {
        notes.push(format!("Created the book {name:?}, which every account can read."));
    }
    Ok(book.id)
}

/// Lets the default account adopt the region if it has none, and says so in `notes`.
pub(super) fn prepare_origin(
    transaction: &Transaction,
    options: &Options,
    notes: &mut Vec<String>,
) -> Result<Origin> {
    let mut default = transaction.account(DEFAULT)?;
    if let (None, Some(region)) = (default.dialling.region, options.origin.dialling().region)
        && options.adopts
        && options.rights.scope == Scope::Admin
    {
        let mut dialling = default.dialling.moved_to(region);
        dialling.area_code = options.origin.dialling().area_code.clone().or(dialling.area_code);
        let area =
            dialling.area_code.as_ref().map(|code| format!(" and the area code {code}")).unwrap_or_default();
        notes.push(format!("The default account had no region, so it adopts {region}{area}."));
        default = transaction.put_account(&Account { dialling, ..default })?;
    }
    Ok(options.origin.completed_by(&Origin::new(&default.dialling)))
}
