//! Turns the flags that were given into a message and its mask.

use std::time::Duration;

use callerid_api::well_known;

/// For each flag that was given, sets the field of its name to what `$convert` makes of it, and notes that in `$paths`.
macro_rules! take {
    ($flags:expr => $message:ident, $paths:ident; $($($field:ident),+ => $convert:expr;)+) => {$($(
        if let Some(value) = $flags.$field {
            $message.$field = $convert(value);
            $paths.push(stringify!($field).to_owned());
        }
    )+)+};
}
pub(super) use take;

pub(super) fn same<T>(value: T) -> T {
    value
}

/// An empty value clears a list.
pub(super) fn listed(mut list: Vec<String>) -> Vec<String> {
    list.retain(|entry| !entry.is_empty());
    list
}

pub(super) fn timed(span: Option<Duration>) -> Option<well_known::Duration> {
    span.map(Into::into)
}
