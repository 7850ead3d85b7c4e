//! Who calls next, and what the server should say to that.

mod mix;
pub(crate) mod replay;

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use callerid_api::v1::Action;

pub(crate) use self::mix::Mix;
#[cfg(target_os = "linux")]
pub(crate) use self::mix::Spread;
use crate::book::{Book, Owner, Spelling};
use crate::server::OURS;

/// What a trunk sends for a caller who hides.
pub(crate) const HIDDEN: &str = "anonymous";

/// One call.
#[derive(Clone)]
pub(crate) struct Caller {
    pub(crate) number: String,
    /// What a phone has to show, if that is known. For a stranger it is empty.
    pub(crate) title: Option<String>,
    /// The verdict that it has to get, if that is known.
    pub(crate) action: Option<Action>,
    /// Whom it is for, if not the account of the generated book.
    pub(crate) callee: Option<Arc<Callee>>,
}

/// Either can be empty, and the server then picks the account as for any call.
#[derive(PartialEq, Eq, Hash)]
pub(crate) struct Callee {
    pub(crate) account: String,
    pub(crate) number: String,
}

impl Caller {
    /// One whom the account of the generated book lets ring.
    fn ours(number: String, title: String) -> Caller {
        Caller { number, title: Some(title), action: Some(Action::Ring), callee: None }
    }

    pub(crate) fn account(&self) -> &str {
        self.callee.as_ref().map_or(OURS, |it| &it.account)
    }

    pub(crate) fn called(&self) -> &str {
        self.callee.as_ref().map_or("", |it| &it.number)
    }
}

pub(crate) struct Traffic {
    source: Source,
    drawn: AtomicU64,
}

enum Source {
    Generated(Arc<Book>, Mix),
    Newcomers(Arc<Book>),
    /// Round and round. There is at least one.
    Replayed(Vec<Caller>),
}

impl Traffic {
    pub(crate) fn generated(book: &Arc<Book>, mix: Mix) -> Arc<Traffic> {
        Traffic::of(Source::Generated(book.clone(), mix))
    }

    /// People who are not in the book, and never call.
    pub(crate) fn newcomers(book: &Arc<Book>) -> Arc<Traffic> {
        Traffic::of(Source::Newcomers(book.clone()))
    }

    fn of(source: Source) -> Arc<Traffic> {
        Arc::new(Traffic { source, drawn: AtomicU64::new(0) })
    }

    /// How many calls there have been.
    pub(crate) fn drawn(&self) -> u64 {
        self.drawn.load(Ordering::Relaxed)
    }

    /// The calls of a file, and none if they are generated.
    pub(crate) fn replayed(&self) -> &[Caller] {
        if let Source::Replayed(callers) = &self.source { callers } else { &[] }
    }

    /// The account that takes every call, if one is known to.
    pub(crate) fn account(&self) -> Option<&str> {
        let account = self.replayed().first().map_or(OURS, Caller::account);
        let takes = |it: &Caller| it.account() == account && (!account.is_empty() || it.called().is_empty());
        self.replayed().iter().all(takes).then_some(account)
    }

    pub(crate) fn next(&self) -> Caller {
        let turn = self.drawn.fetch_add(1, Ordering::Relaxed);
        match &self.source {
            Source::Generated(book, mix) => mix.call(book, turn),
            Source::Newcomers(book) => {
                Caller::ours(book.number(Owner::Newcomers(turn), Spelling::E164), format!("Newcomer {turn}"))
            }
            Source::Replayed(callers) => callers[(turn % callers.len() as u64) as usize].clone(),
        }
    }
}
