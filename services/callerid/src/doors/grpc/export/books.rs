//! Books as files.

use callerid_api::v1::{self, Format};
use callerid_formats::table::Shape;
use callerid_formats::vcard::{self, Version};
use callerid_model::text::printable_json;
use callerid_model::{BookId, Contact, CustomField, CustomValue, Invalid, Origin};
use callerid_store::Stored;

use super::{Download, contacto};
use crate::doors::grpc::view::View;
use crate::doors::grpc::{Refusal, records};

/// The books of one export.
pub(super) struct Export<'a> {
    pub(super) view: &'a View<'a>,
    pub(super) books: Vec<BookId>,
    /// Where the file will be taken to be from.
    home: Origin,
}

pub(super) fn write(view: &View, book: &str, format: Format, file: &mut Download) -> Result<(), Refusal> {
    let export = Export { view, books: view.book_or_all(book)?, home: view.origin()? };
    match format {
        Format::Vcard => export.cards(Version::Three, file),
        Format::Vcard4 => export.cards(Version::Four, file),
        Format::Csv => export.table(file),
        Format::Jsonl => export.records(file),
        Format::Contacto => contacto::write(&export, file),
        _ => Err(Invalid::new("format", "has to be vcard, vcard4, csv, jsonl or contacto").into()),
    }
}

impl Export<'_> {
    pub(super) fn for_each(
        &self,
        mut visit: impl FnMut(Stored) -> Result<(), Refusal>,
    ) -> Result<(), Refusal> {
        self.books.iter().try_for_each(|book| self.view.reader.for_each_in(*book, &mut visit))
    }

    /// The contact for a file that has no origins, and of the links only those that `keeps`. The others give their values.
    pub(super) fn portable(
        &self,
        mut contact: Contact,
        keeps: impl Fn(&callerid_model::Link) -> bool,
    ) -> Result<Contact, Refusal> {
        contact.lines_mut().for_each(|line| line.text = line.portable(&self.home));
        for CustomField { name, value } in std::mem::take(&mut contact.custom_fields) {
            let value = match value {
                CustomValue::Link(link) if !keeps(&link) => {
                    self.view.reader.resolve(&link, &self.view.books)?
                }
                value => Some(value),
            };
            contact.custom_fields.extend(value.map(|value| CustomField { name, value }));
        }
        Ok(contact)
    }

    pub(super) fn photo(&self, contact: &Contact) -> Result<Option<Vec<u8>>, Refusal> {
        Ok(contact
            .photo
            .as_ref()
            .map(|id| self.view.reader.photo(id, &self.books))
            .transpose()?
            .map(|photo| photo.image))
    }

    /// A contact without a source id has its own for a UID, so that importing the card finds it whatever was edited.
    fn cards(&self, version: Version, file: &mut Download) -> Result<(), Refusal> {
        self.for_each(|Stored { key, contact, .. }| {
            let mut contact = self.portable(contact, |_| false)?;
            if !contact.properties.iter().any(|kept| kept.name == "UID") {
                contact.source_id.get_or_insert(key);
            }
            file.put(&vcard::write(&contact, self.photo(&contact)?.as_deref(), version))
        })
    }

    fn table(&self, file: &mut Download) -> Result<(), Refusal> {
        let mut shape = Shape::default();
        self.for_each(|stored| Ok(shape.fit(&self.portable(stored.contact, |_| false)?)?))?;
        file.put(&shape.header())?;
        self.for_each(|stored| file.put(&shape.row(&self.portable(stored.contact, |_| false)?)))
    }

    fn records(&self, file: &mut Download) -> Result<(), Refusal> {
        let mut put = |record: v1::BookRecord| {
            file.put(
                &(printable_json(serde_json::to_string(&record).map_err(|_| Refusal::panicked())?) + "\n"),
            )
        };
        for book in self.view.reader.books()?.into_iter().filter(|book| self.books.contains(&book.id)) {
            put(v1::BookRecord {
                book: Some(v1::Book { name: book.name.clone(), private: book.private, ..Default::default() }),
                ..Default::default()
            })?;
            for group in self.view.reader.groups(book.id, "", i32::MAX as usize)? {
                let group = v1::Group {
                    name: group.name,
                    book: book.name.clone(),
                    ringtone: group.ringtone,
                    contact_count: 0,
                };
                put(v1::BookRecord { group: Some(group), ..Default::default() })?;
            }
        }
        self.for_each(|stored| put(records::record(self.view, stored)?))
    }
}
