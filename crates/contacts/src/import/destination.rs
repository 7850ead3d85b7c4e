//! Settles which books an import goes to and where its numbers count as written, and what that changes beside contacts.

use callerid_model::{Account, Book, BookId, DEFAULT, Invalid, Origin, Scope};
use callerid_number::Dialling;
use callerid_store::{Error, Reader, Result, Transaction};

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

/// Where the numbers of a source count as written: as is `given`, or else as their book has it, or else as at `home`.
pub(crate) fn origin_in(reader: &Reader, book: &Book, given: &Origin, home: &Origin) -> Result<Origin> {
    Ok(reader.home_of(book)?.iter().chain([home]).fold(given.clone(), |known, it| known.completed_by(it)))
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

/// The book as it will be, and what to say of that in `notes`. A new one has no id yet.
fn foresee_book(
    reader: &Reader,
    rights: &Rights,
    name: &str,
    private: bool,
    notes: &mut Vec<String>,
) -> Result<Book> {
    check_book(reader, rights, name, private)?;
    let old = reader.find_book(name)?;
    let is_new = old.is_none();
    let book = old.unwrap_or(Book { name: name.into(), ..Book::default() });
    let book = Book { private: private || book.private, ..book };
    if book.private && !reader.accounts()?.iter().any(|account| account.books.contains(&book.id)) {
        notes.push(format!(
            "The book {name:?} is private, and no account reads it yet: `callerid account set ACCOUNT --add --book {name:?}`."
        ));
    } else if is_new {
        notes.push(format!("Created the book {name:?}, which every account can read."));
    }
    Ok(book)
}

/// Creates the book if need be, and says so in `notes`.
pub(crate) fn prepare_book(
    transaction: &Transaction,
    rights: &Rights,
    name: &str,
    private: bool,
    notes: &mut Vec<String>,
) -> Result<BookId> {
    let book = foresee_book(transaction, rights, name, private, notes)?;
    Ok(transaction.put_book(name, book.private)?.id)
}

/// What an import changes in the default account and in books that are there already, at the moment when it is published.
pub(super) struct Setup {
    /// Where its numbers count as written, in a book that has no home of its own.
    pub(super) origin: Origin,
    /// The default account's dialling, if it has no region and takes the import's.
    pub(super) adopted: Option<Dialling>,
    /// The books that become private.
    private: Vec<String>,
    /// The key of the contact that the default account takes for its own card.
    own_card: Option<String>,
}

impl Setup {
    pub(super) fn new(reader: &Reader, options: &Options, notes: &mut Vec<String>) -> Result<Setup> {
        let (home, given) = (reader.account(DEFAULT)?.dialling, options.origin.dialling());
        let adopts = home.region.is_none() && options.adopts && options.rights.scope == Scope::Admin;
        let adopted = given.region.filter(|_| adopts).map(|region| {
            let mut dialling = home.moved_to(region);
            dialling.area_code = given.area_code.clone().or(dialling.area_code);
            let area = dialling
                .area_code
                .as_ref()
                .map(|code| format!(" and the area code {code}"))
                .unwrap_or_default();
            notes.push(format!("The default account had no region, so it adopts {region}{area}."));
            dialling
        });
        let origin = options.origin.completed_by(&Origin::new(adopted.as_ref().unwrap_or(&home)));
        Ok(Setup { origin, adopted, private: Vec::new(), own_card: None })
    }

    pub(super) fn is_empty(&self) -> bool {
        self.adopted.is_none() && self.private.is_empty() && self.own_card.is_none()
    }

    /// Gives the book as it will be.
    pub(super) fn add_book(
        &mut self,
        reader: &Reader,
        rights: &Rights,
        name: &str,
        private: bool,
        notes: &mut Vec<String>,
    ) -> Result<Book> {
        self.private
            .extend(reader.find_book(name)?.filter(|old| private && !old.private).map(|old| old.name));
        foresee_book(reader, rights, name, private, notes)
    }

    pub(super) fn offer_own_card(
        &mut self,
        reader: &Reader,
        options: &Options,
        book: &Book,
        key: &str,
        notes: &mut Vec<String>,
    ) -> Result<()> {
        let default = reader.account(DEFAULT)?;
        let is_read = !book.private || default.books.contains(&book.id);
        if self.own_card.is_none()
            && default.own_card.is_none()
            && options.rights.scope == Scope::Admin
            && is_read
        {
            self.own_card = Some(key.into());
            notes.push("The default account had no own card, so it adopts .me.".into());
        }
        Ok(())
    }

    /// Makes the changes, unless the default account's dialling is no longer what the plan took it for.
    pub(super) fn settle(self, transaction: &Transaction, options: &Options) -> Result<()> {
        let now = Setup::new(transaction, options, &mut Vec::new())?;
        if now.origin != self.origin {
            return Err(Error::Overtaken);
        }
        for name in &self.private {
            prepare_book(transaction, &options.rights, name, true, &mut Vec::new())?;
        }
        let default = transaction.account(DEFAULT)?;
        let (dialling, own_card) =
            (now.adopted.unwrap_or(default.dialling.clone()), default.own_card.clone().or(self.own_card));
        transaction.put_account(&Account { dialling, own_card, ..default }).map(drop)
    }
}
