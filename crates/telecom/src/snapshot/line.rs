//! An account, made ready to take calls.

use std::collections::HashSet;
use std::sync::Arc;

use callerid_model::{Account, Book, BookId, Direction};
use callerid_number::{Handle, Key, Number, Region, Role};

use super::titles::Titles;
use crate::directories::Link;

/// An account with its inherited settings filled in and its numbers read.
pub(crate) struct Line {
    pub(crate) account: Account,
    /// The books that it reads, in order.
    pub(crate) books: Vec<BookId>,
    pub(crate) voicemail: Vec<Number>,
    own_keys: HashSet<Key>,
    /// The digits of its own emergency numbers. With none, the region's apply.
    emergency: Vec<String>,
    pub(crate) titles: &'static Titles,
    /// The directories that serve it, in the order in which their names win.
    pub(crate) directories: Vec<Arc<Link>>,
}

impl Line {
    pub(crate) fn new(account: &Account, default: &Account, books: &[Book], links: &[Arc<Link>]) -> Line {
        let account = account.inherit(default);
        let digits = |text: &String| Some(Handle::parse(text).into_address()?.digits()?.to_owned());
        Line {
            books: account.readable_books(books),
            voicemail: account
                .voicemail_numbers
                .iter()
                .map(|it| account.dialling.read_text(it, Role::Saved))
                .collect(),
            own_keys: account.own_numbers.iter().flat_map(|text| account.own_keys(text)).collect(),
            emergency: account.emergency_numbers.iter().filter_map(digits).collect(),
            titles: Titles::of(&account),
            directories: links.iter().filter(|link| link.directory.serves(account.id)).cloned().collect(),
            account,
        }
    }

    /// Whether the books name every caller for it as they do for another.
    pub(crate) fn reads_like(&self, other: &Line) -> bool {
        self.books == other.books && self.account.dialling.sip_domains == other.account.dialling.sip_domains
    }

    /// Whether this is one of its own numbers.
    pub(crate) fn owns(&self, number: &Number) -> bool {
        number.readings().iter().any(|reading| self.own_keys.contains(&reading.key))
    }

    /// Whether these bare digits are an emergency number.
    pub(crate) fn is_emergency(
        &self,
        digits: Option<&str>,
        region: Option<Region>,
        direction: Direction,
    ) -> bool {
        let is_listed = |digits: &str| match self.emergency.as_slice() {
            [] => Region::is_emergency(region, digits),
            own => own.iter().any(|number| number == digits),
        };
        let Some(digits) = digits else { return false };
        // Our own phones may dial it behind the outside prefix. From a caller, 9112 is an extension.
        let outside =
            self.account.dialling.outside_prefix.as_deref().filter(|_| direction == Direction::Outgoing);
        is_listed(digits) || outside.and_then(|prefix| digits.strip_prefix(prefix)).is_some_and(is_listed)
    }
}
