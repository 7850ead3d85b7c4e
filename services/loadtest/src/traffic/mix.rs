//! Generated callers.

use callerid_api::v1::Action;
use fastrand::Rng;

use super::{Caller, HIDDEN};
use crate::book::{Book, Owner, Spelling};

#[derive(Clone, Copy, clap::Args, serde::Serialize)]
#[group(id = "mix")]
#[command(next_help_heading = "The generated callers")]
pub(crate) struct Mix {
    /// How often each of them calls
    #[arg(long, value_enum, default_value = "skewed")]
    pub(crate) spread: Spread,
    /// How many different numbers of contacts call, and of strangers [default: all the book's]
    #[arg(long, value_name = "COUNT", value_parser = clap::value_parser!(u64).range(1..=10_000_000))]
    pub(crate) callers: Option<u64>,
    /// The percentage of calls from strangers
    #[arg(long, value_name = "PERCENT", default_value_t = 20, value_parser = clap::value_parser!(u8).range(..=100))]
    pub(crate) strangers: u8,
    /// The percentage of calls from hidden numbers
    #[arg(long, value_name = "PERCENT", default_value_t = 2, value_parser = clap::value_parser!(u8).range(..=100))]
    pub(crate) hidden: u8,
    /// The percentage of calls from numbers that a rule blocks
    #[arg(long, value_name = "PERCENT", default_value_t = 0, value_parser = clap::value_parser!(u8).range(..=100))]
    pub(crate) blocked: u8,
    /// Send every number as E.164, and not in four spellings
    #[arg(long)]
    pub(crate) e164: bool,
}

#[derive(Clone, Copy, clap::ValueEnum, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Spread {
    /// A few call often and most seldom, by Zipf's law
    Skewed,
    /// Each is as likely as any other
    Uniform,
    /// One after the other, so that none is cached if there are more than the cache holds
    InTurn,
}

impl Mix {
    /// It depends on the turn alone, so it makes no difference which worker draws it.
    pub(super) fn call(&self, book: &Book, turn: u64) -> Caller {
        let mut random = Rng::with_seed(Rng::with_seed(book.args.seed).u64(..) ^ turn);
        let callers = self.callers.map_or(book.size(), |callers| callers.min(book.size()));
        let caller = match self.spread {
            Spread::Skewed => (((callers + 1) as f64).powf(random.f64()) as u64 - 1).min(callers - 1),
            Spread::Uniform => random.u64(..callers),
            Spread::InTurn => turn % callers,
        };
        // The book's order is the order of its rows, and those who call are not neighbours there.
        let index = caller * 2_654_435_761 % book.size();
        let spelling = if self.e164 {
            Spelling::E164
        } else {
            Spelling::ALL[Rng::with_seed(caller).usize(..Spelling::ALL.len())]
        };
        match random.u8(..100) {
            share if share < self.hidden => Caller::ours(HIDDEN.into(), "Private number".into()),
            share if share < self.hidden + self.strangers => {
                Caller::ours(book.number(Owner::Strangers(index), spelling), String::new())
            }
            share if share < self.hidden + self.strangers + self.blocked => Caller {
                action: Some(Action::Busy),
                ..Caller::ours(book.number(Owner::Rules(index), spelling), String::new())
            },
            _ => Caller::ours(book.number(Owner::Contacts(index), spelling), book.name(index)),
        }
    }
}
