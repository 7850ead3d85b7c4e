//! Protobuf's conventions for fields: empty means unset, and a mask says what to change.

use std::fmt::Display;
use std::str::FromStr;

use callerid_api::well_known;
use callerid_model::{Action, Invalid};

use super::enums::Wire;

/// The text, unless it is empty.
pub(super) fn present<T: AsRef<str>>(text: T) -> Option<T> {
    (!text.as_ref().is_empty()).then_some(text)
}

/// The value that a field's text stands for, unless it is empty.
pub(super) fn parsed<T: FromStr<Err: Display>>(
    field: &'static str,
    text: &str,
) -> Result<Option<T>, Invalid> {
    present(text).map(str::parse).transpose().map_err(|error| Invalid::new(field, error))
}

/// The time in a field, if it is set.
pub(super) fn time(
    field: &'static str,
    time: Option<well_known::Timestamp>,
) -> Result<Option<jiff::Timestamp>, Invalid> {
    time.map(|time| time.to_jiff().ok_or_else(|| Invalid::new(field, "is out of range"))).transpose()
}

/// The span of time in a field, if it is set.
pub(super) fn span(
    field: &'static str,
    span: Option<well_known::Duration>,
) -> Result<Option<std::time::Duration>, Invalid> {
    span.map(|span| span.to_std().ok_or_else(|| Invalid::new(field, "is negative"))).transpose()
}

/// How long something that grants access is to last: from a second to a day.
pub(super) fn lifetime(
    given: Option<well_known::Duration>,
    usual: std::time::Duration,
) -> Result<std::time::Duration, Invalid> {
    let lifetime = span("lifetime", given)?.unwrap_or(usual);
    let is_allowed = lifetime.as_secs() >= 1 && lifetime <= std::time::Duration::from_hours(24);
    is_allowed.then_some(lifetime).ok_or_else(|| Invalid::new("lifetime", "must be from 1 s to 24 hours"))
}

/// An action that must be given.
pub(super) fn action(value: i32) -> Result<Action, Invalid> {
    Action::from_wire(value).ok_or_else(|| Invalid::new("action", "is missing or unknown"))
}

/// Moves the fields that a mask names from one message to another of its type, or without a mask those that are set.
macro_rules! apply_mask {
    ($mask:ident, $source:ident => $target:ident, [$($field:ident),+ $(,)?]) => {{
        let paths = $mask.unwrap_or_default().paths;
        let known = [$(stringify!($field)),+];
        for path in paths.iter().filter(|path| *path != "*") {
            let expected = format!("one of {}", known.join(", "));
            callerid_model::Invalid::unless(known.contains(&path.as_str()), stringify!($mask), path, &expected)?;
        }
        $(
            let is_named = paths.iter().any(|path| path == "*" || path == stringify!($field));
            if is_named || (paths.is_empty() && $crate::doors::grpc::fields::is_set(&$source.$field)) {
                $target.$field = $source.$field;
            }
        )+
    }};
}
pub(super) use apply_mask;

/// The mask for a field that is a message, unless that is to stay as it is. `mask` is left naming the field whole.
pub(super) fn inner_mask(
    field: &str,
    mask: &mut Option<well_known::FieldMask>,
) -> Option<well_known::FieldMask> {
    let (mut paths, mut is_masked) = (Vec::new(), false);
    for path in mask.iter_mut().flat_map(|mask| &mut mask.paths) {
        is_masked = true;
        if let Some((_, inner)) = path.split_once('.').filter(|(outer, _)| *outer == field) {
            paths.push(inner.to_owned());
            *path = field.into();
        } else if path == field || path == "*" {
            paths.push("*".into());
        }
    }
    (!is_masked || !paths.is_empty()).then_some(well_known::FieldMask { paths })
}

pub(super) fn is_set<T: Default + PartialEq>(value: &T) -> bool {
    *value != T::default()
}

/// A count for a 32-bit field, which JSON keeps as a number.
pub(super) fn count(count: impl TryInto<u32>) -> u32 {
    count.try_into().unwrap_or(u32::MAX)
}
