//! Books as files.

mod contacto;

use std::io::Write;

use callerid_formats::table::Shape;
use callerid_formats::vcard::{self, Version};
use callerid_model::{Book, BookId, Contact, CustomField, CustomValue, Link, Origin};
use callerid_store::Stored;

use crate::error::Error;
use crate::view::View;

/// The books of one export.
pub struct Export<'a> {
    view: &'a View<'a>,
    books: Vec<BookId>,
    /// Where the file may be taken to be from: here, or in one of its books.
    homes: Vec<Origin>,
}

impl<'a> Export<'a> {
    /// Of the book of this name, or with none named, of all that are in sight.
    pub fn of(view: &'a View, book: &str) -> Result<Export<'a>, Error> {
        let books = view.book_or_all(book)?;
        let mut homes = vec![view.origin()?];
        for book in &books {
            let home = view.origin_in(*book)?;
            homes.extend((!homes.contains(&home)).then_some(home));
        }
        Ok(Export { view, books, homes })
    }

    /// Its books.
    pub fn books(&self) -> impl Iterator<Item = &Book> {
        self.view.books().iter().filter(|book| self.books.contains(&book.id))
    }

    /// Visits each contact, for a format that a door has of its own.
    pub fn for_each<E: From<callerid_store::Error>>(
        &self,
        mut visit: impl FnMut(Stored) -> Result<(), E>,
    ) -> Result<(), E> {
        self.books.iter().try_for_each(|book| self.view.reader.for_each_in(*book, &mut visit))
    }

    /// Writes vCards. A contact without a source id has its own for a UID, so that importing the card finds it whatever was edited.
    pub fn cards(&self, version: Version, file: &mut impl Write) -> Result<(), Error> {
        self.for_each(|Stored { key, contact, .. }| {
            let mut contact = self.portable(contact, |_| false)?;
            if !contact.properties.iter().any(|kept| kept.name == "UID") {
                contact.source_id.get_or_insert(key);
            }
            put(file, &vcard::write(&contact, self.photo(&contact)?.as_deref(), version))
        })
    }

    /// Writes CSV.
    pub fn table(&self, file: &mut impl Write) -> Result<(), Error> {
        let mut shape = Shape::default();
        self.for_each(|stored| Ok::<_, Error>(shape.fit(&self.portable(stored.contact, |_| false)?)?))?;
        put(file, &shape.header())?;
        self.for_each(|stored| put(file, &shape.row(&self.portable(stored.contact, |_| false)?)))
    }

    /// The contact for a file that has no origins, and of the links only those that `keeps`. The others give their values.
    fn portable(&self, mut contact: Contact, keeps: impl Fn(&Link) -> bool) -> Result<Contact, Error> {
        for home in &self.homes {
            contact.lines_mut().for_each(|line| line.text = line.portable(home));
        }
        for CustomField { name, value } in std::mem::take(&mut contact.custom_fields) {
            let value = match value {
                CustomValue::Link(link) if !keeps(&link) => self.view.resolve(&link)?,
                value => Some(value),
            };
            contact.custom_fields.extend(value.map(|value| CustomField { name, value }));
        }
        Ok(contact)
    }

    fn photo(&self, contact: &Contact) -> Result<Option<Vec<u8>>, Error> {
        Ok(contact
            .photo
            .as_ref()
            .map(|id| self.view.reader.photo(id, &self.books))
            .transpose()?
            .map(|photo| photo.image))
    }
}

fn put(file: &mut impl Write, text: &str) -> Result<(), Error> {
    file.write_all(text.as_bytes()).map_err(Error::Undelivered)
}
