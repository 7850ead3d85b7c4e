//! Photos. Each belongs to a contact, so it is readable by that contact's readers and goes when that does.

use callerid_model::{BookId, ContactId, Photo};

use crate::published::published;
use crate::sql::{Query, Value, values};
use crate::{Error, Reader, Result, Transaction};

impl Reader {
    /// The photo with this id, if a contact in one of `books` has it or had it.
    pub fn photo(&self, id: &str, books: &[BookId]) -> Result<Photo> {
        let mut query = Query::new(
            concat!(
                "SELECT image, thumbnail FROM photos p JOIN contacts c ON c.id = p.contact_id WHERE p.id = ? AND ",
                published!("c.id")
            ),
            [id],
        );
        query.list(" AND (c.book_id + 0) IN", books.iter().map(|book| book.0)).text(" LIMIT 1");
        let mut found = query.all(&self.sql, |row| {
            Ok(Photo { id: id.into(), image: row.blob(0)?, thumbnail: row.blob(1)? })
        })?;
        found.pop().ok_or_else(|| Error::not_found("photo", id))
    }
}

impl Transaction<'_> {
    /// Stores the photo that a contact has just been given.
    pub fn put_photo(&self, contact: ContactId, photo: &Photo) -> Result<()> {
        let values = values![contact.0, &photo.id, Value::blob(&photo.thumbnail), Value::blob(&photo.image)];
        self.sql.execute("INSERT INTO photos VALUES (?1, ?2, ?3, ?4) ON CONFLICT DO NOTHING", values)
    }
}
