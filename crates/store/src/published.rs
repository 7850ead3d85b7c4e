//! What keeps an import's contacts out of sight until it is published. Every query that could meet one has one of these.

/// The condition that a contact's id is not an unpublished one. While nothing is being imported, it is settled once for the query.
macro_rules! published {
    ($id:expr) => {
        concat!(
            "(NOT EXISTS (SELECT 1 FROM imports WHERE first_id > 0) OR NOT EXISTS (SELECT 1 FROM imports WHERE first_id <= ",
            $id,
            " AND last_id >= ",
            $id,
            "))"
        )
    };
}

/// The condition that a row of `contacts` is a published one of the book `?1`. An index serves it, since the others come last.
macro_rules! published_in_book {
    () => {
        "book_id = ?1 AND sequence < coalesce(
            (SELECT first_sequence FROM import_books JOIN imports i ON i.id = import_id WHERE book_id = ?1 AND first_id > 0),
            9223372036854775807)"
    };
}

/// The condition that a row of `books` is not one that an import is making. Those have a name that no other can have.
macro_rules! published_book {
    () => {
        "name NOT LIKE ' %'"
    };
}

pub(crate) use {published, published_book, published_in_book};
