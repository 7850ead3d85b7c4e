//! What work in bulk is made of: entries on disk, rows in order, and transactions that are short.

mod slices;
mod sorter;
mod spool;

pub(crate) use self::slices::{Pace, Slices};
pub(crate) use self::sorter::Sorter;
pub use self::spool::{Mark, Size, Spool};
use crate::sql::Value;

/// A row on its way to a table.
pub(crate) type Values = Vec<Value<'static>>;

/// About how much memory a row takes.
pub(crate) fn weight(row: &Values) -> usize {
    let bytes = |value: &Value| match value {
        Value::Text(text) => text.len(),
        Value::Blob(bytes) => bytes.len(),
        Value::Null | Value::Integer(_) => 0,
    };
    row.iter().map(|value| size_of::<Value>() + bytes(value)).sum()
}
