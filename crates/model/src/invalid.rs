//! Refusals of values, and the checks that many fields share.

use std::fmt::Display;

use crate::limits;
use crate::text::excerpt;

/// A value that cannot be accepted, and why.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{field}: {problem}")]
pub struct Invalid {
    /// The field, as the API names it.
    pub field: &'static str,
    /// What is wrong with it, and the cure.
    pub problem: String,
}

impl Invalid {
    /// A refusal of `field`.
    pub fn new(field: &'static str, problem: impl Display) -> Invalid {
        Invalid { field, problem: problem.to_string() }
    }

    /// Refuses `value` unless `sound` holds, saying what the field takes.
    pub fn unless(sound: bool, field: &'static str, value: &str, expected: &str) -> Result<(), Invalid> {
        if sound { Ok(()) } else { Err(Invalid::new(field, format!("{} is not {expected}", excerpt(value)))) }
    }

    /// Refuses text of more than `limit` bytes.
    pub fn if_longer(field: &'static str, text: &str, limit: usize) -> Result<(), Invalid> {
        Invalid::if_over(field, text.len(), limit, "bytes")
    }

    /// Refuses a list of more than `limit` entries.
    pub fn if_more<T>(field: &'static str, list: &[T], limit: usize) -> Result<(), Invalid> {
        Invalid::if_over(field, list.len(), limit, "entries")
    }

    /// Refuses a size of more than `limit`.
    pub fn if_over(field: &'static str, size: usize, limit: usize, unit: &str) -> Result<(), Invalid> {
        if size <= limit {
            return Ok(());
        }
        Err(Invalid::new(field, format!("has {size} {unit}, over the limit of {limit}")))
    }

    /// Refuses a name for an account or book that would need quoting in a URL, a DN or a list of names.
    pub(crate) fn unless_identifier(field: &'static str, name: &str) -> Result<(), Invalid> {
        let sound = (1..=limits::IDENTIFIER_CHARS).contains(&name.chars().count())
            && name.trim() == name
            && name.chars().all(|c| c.is_alphanumeric() || "-_.@ ".contains(c));
        let expected =
            format!("a name of 1 to {} letters, digits, spaces and - _ . @", limits::IDENTIFIER_CHARS);
        Invalid::unless(sound, field, name, &expected)
    }
}
