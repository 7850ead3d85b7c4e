//! Who calls next, and what the server should say to that.

use std::fs::File;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use anyhow::{Context, Result, ensure};
use callerid_formats::{Options, Text};
use fastrand::Rng;

use crate::book::{Book, Owner, Spelling};

/// The limits of a file to replay.
const LINE_BYTES: usize = 8 << 10;
const FILE_BYTES: u64 = 256 << 20;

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

/// One call.
#[derive(Clone)]
pub(crate) struct Caller {
    pub(crate) number: String,
    /// What a phone has to show, if that is known. For a stranger it is empty.
    pub(crate) title: Option<String>,
    /// Whether it is known that no rule is against it.
    pub(crate) rings: bool,
}

pub(crate) struct Traffic {
    source: Source,
    drawn: AtomicU64,
}

enum Source {
    Generated(Arc<Book>, Mix),
    Newcomers(Arc<Book>),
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

    /// The lines of a file, round and round: a number each, and after a tab what it has to be shown as.
    pub(crate) fn replayed(path: &Path) -> Result<Arc<Traffic>> {
        let read = || {
            let mut file = File::open(path)?;
            ensure!(file.metadata()?.len() <= FILE_BYTES, "it is over the limit of {} MiB", FILE_BYTES >> 20);
            let (mut callers, (mut text, _)) =
                (Vec::new(), Text::new(&mut file, &Options::default(), LINE_BYTES)?);
            for line in text.lines()? {
                let (at, line) = line?;
                let mut cells = line.split('\t').map(|cell| cell.trim().to_owned());
                let number = cells.next().filter(|number| !number.is_empty() && !number.starts_with("# "));
                let is_untabbed = number.as_deref().is_some_and(has_name);
                ensure!(!is_untabbed, "line {at} has a name after its number; put a tab between them");
                callers.extend(number.map(|number| Caller { number, title: cells.next(), rings: false }));
            }
            ensure!(!callers.is_empty(), "it has no numbers");
            Ok(Traffic::of(Source::Replayed(callers)))
        };
        read().with_context(|| format!("cannot replay {}", path.display()))
    }

    fn of(source: Source) -> Arc<Traffic> {
        Arc::new(Traffic { source, drawn: AtomicU64::new(0) })
    }

    /// How many calls there have been.
    pub(crate) fn drawn(&self) -> u64 {
        self.drawn.load(Ordering::Relaxed)
    }

    pub(crate) fn next(&self) -> Caller {
        let turn = self.drawn.fetch_add(1, Ordering::Relaxed);
        let (number, title) = match &self.source {
            Source::Generated(book, mix) => mix.call(book, turn),
            Source::Newcomers(book) => {
                (book.number(Owner::Newcomers(turn), Spelling::E164), format!("Newcomer {turn}"))
            }
            Source::Replayed(callers) => return callers[(turn % callers.len() as u64) as usize].clone(),
        };
        Caller { number, title: Some(title), rings: true }
    }
}

/// Whether a number is followed by words, as in a file of comma-separated values. It would be checked against nothing.
fn has_name(cell: &str) -> bool {
    let rest = cell.trim_start_matches(|c: char| c.is_ascii_digit() || "+-./() \"".contains(c));
    let (number, words) = (&cell[..cell.len() - rest.len()], rest.trim_start_matches([',', ';', ' ', '"']));
    number.contains(|c: char| c.is_ascii_digit())
        && (number.ends_with(' ') || words.len() < rest.len())
        && words.contains(char::is_alphabetic)
        && !words.contains(|c: char| c.is_ascii_digit() || c == '=')
}

impl Mix {
    /// A number and its title. They depend on the turn alone, so it makes no difference which worker draws them.
    fn call(&self, book: &Book, turn: u64) -> (String, String) {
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
            share if share < self.hidden => ("anonymous".into(), "Private number".into()),
            share if share < self.hidden + self.strangers => {
                (book.number(Owner::Strangers(index), spelling), String::new())
            }
            _ => (book.number(Owner::Contacts(index), spelling), book.name(index)),
        }
    }
}
