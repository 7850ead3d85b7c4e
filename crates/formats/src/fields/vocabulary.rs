//! What the words in a cell are, by `data/cells.txt`.

use std::collections::HashSet;
use std::sync::LazyLock;

use callerid_model::text::folded;

/// No word in the table is longer.
const WORD_BYTES: usize = 32;

static WORDS: LazyLock<HashSet<(&str, String)>> = LazyLock::new(|| {
    let lines = include_str!("../../data/cells.txt").lines().filter(|line| !line.starts_with('#'));
    let lists = lines.filter_map(|line| line.split_once(": "));
    lists.flat_map(|(kind, list)| list.split(", ").map(move |word| (kind, folded(word)))).collect()
});

fn is(kind: &'static str, text: &str) -> bool {
    text.len() <= WORD_BYTES && WORDS.contains(&(kind, folded(text)))
}

/// Whether it is some language's "and" or "or".
pub(crate) fn is_joining(word: &str) -> bool {
    is("joining", word)
}

pub(crate) fn is_honorific(cell: &str) -> bool {
    is("honorific", cell)
}

/// Whether it says how a row stands, and not who it is.
pub(crate) fn is_status(cell: &str) -> bool {
    is("status", cell)
}

/// Whether it says that a listed number is welcome.
pub(crate) fn is_allowing(cell: &str) -> bool {
    is("allowed", cell)
}

/// Whether a header says that its numbers are the callers', and not those of whoever complains.
pub(crate) fn is_of_callers(header: &str) -> bool {
    header.split(|c: char| !c.is_alphabetic()).any(|word| is("caller", word))
}

/// Whether a header stands over why numbers are listed.
pub(crate) fn is_reason(header: &str) -> bool {
    is("reason", header)
}

/// Whether a header stands over how bad each listed number is.
pub(crate) fn is_score(header: &str) -> bool {
    is("score", header)
}
