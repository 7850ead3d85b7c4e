//! An account, made ready to take calls.

use callerid_model::{Account, Book, BookId};
use callerid_number::{Handle, Number, Role};

use crate::titles::Titles;

/// An account with its inherited settings filled in and its numbers read.
pub(crate) struct Line {
    pub(crate) account: Account,
    /// The books that it reads, in order.
    pub(crate) books: Vec<BookId>,
    pub(crate) voicemail: Vec<Number>,
    /// The digits of its own emergency numbers. With none, the region's apply.
    pub(crate) emergency: Vec<String>,
    pub(crate) titles: &'static Titles,
}

impl Line {
    pub(crate) fn new(account: &Account, default: &Account, books: &[Book]) -> Line {
        let account = account.inherit(default);
        let digits = |text: &String| Some(Handle::parse(text).into_address()?.digits()?.to_owned());
        Line {
            books: account.readable_books(books),
            voicemail: account
                .voicemail_numbers
                .iter()
                .map(|it| account.dialling.read_text(it, Role::Saved))
                .collect(),
            emergency: account.emergency_numbers.iter().filter_map(digits).collect(),
            titles: Titles::for_language(account.language.as_deref()),
            account,
        }
    }
}
