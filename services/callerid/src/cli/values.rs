//! Reads the values of flags: the API's enums, and times.

use callerid_api::well_known;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use jiff::civil::DateTime;
use jiff::tz::TimeZone;
use jiff::{Span, Timestamp, ZonedDateTime};
use serde::Serialize;

use super::output::word;

/// Takes the values of one of the API's enums as words: `answered-elsewhere`, in any letter case.
pub(super) fn choice<E: TryFrom<i32> + Serialize>() -> impl TypedValueParser<Value = i32> {
    words::<E>(None)
}

/// As [`choice`], where an empty value stands for the enum's zero.
pub(super) fn choice_or_unset<E: TryFrom<i32> + Serialize>() -> impl TypedValueParser<Value = i32> {
    words::<E>(Some(PossibleValue::new("").hide(true)))
}

fn words<E: TryFrom<i32> + Serialize>(unset: Option<PossibleValue>) -> impl TypedValueParser<Value = i32> {
    let words: Vec<String> =
        (1..).map_while(|value| E::try_from(value).ok()).map(|it| word(it).replace(' ', "-")).collect();
    let values = words.iter().map(|word| PossibleValue::new(word).alias(word.replace('-', "_")));
    PossibleValuesParser::new(values.chain(unset).collect::<Vec<_>>()).map(move |given| {
        let given = given.to_lowercase().replace('_', "-");
        (1..).zip(&words).find(|(_, word)| **word == given).map_or(0, |(value, _)| value)
    })
}

pub(super) fn switch(text: &str) -> Result<bool, &'static str> {
    match text.to_ascii_lowercase().as_str() {
        "on" => Ok(true),
        "off" => Ok(false),
        _ => Err("expected on or off"),
    }
}

/// `NAME=VALUE`.
pub(super) fn pair(text: &str) -> Result<(String, String), &'static str> {
    let (name, value) = text.split_once('=').ok_or("expected two parts with = between them")?;
    Ok((name.trim().into(), value.into()))
}

/// A time, where a span such as `2h` counts forward from now.
pub(super) fn time_ahead(text: &str) -> Result<well_known::Timestamp, &'static str> {
    time(text, |span| span)
}

/// A time, where a span such as `2h` counts back from now.
pub(super) fn time_ago(text: &str) -> Result<well_known::Timestamp, &'static str> {
    time(text, Span::negate)
}

fn time(text: &str, direction: fn(Span) -> Span) -> Result<well_known::Timestamp, &'static str> {
    let local = || text.parse::<DateTime>()?.to_zoned_datetime(TimeZone::system());
    let relative = |_| ZonedDateTime::now().checked_add(direction(text.parse()?));
    let time = text.parse::<Timestamp>().or_else(|_| local().or_else(relative).map(|time| time.timestamp()));
    time.map(Into::into).or(Err("expected a time such as 2030-01-31T18:00:00Z, a local date such as 2030-01-31, or a span such as 2h or 30d"))
}

/// A setting that an empty value clears. Under this name, clap does not take it for a value that can be left out.
pub(super) type Clearable<T> = Option<T>;

/// Takes an empty value too.
pub(super) fn clearable<T, E>(
    read: impl Fn(&str) -> Result<T, E> + Clone,
) -> impl Fn(&str) -> Result<Clearable<T>, E> + Clone {
    move |text| (!text.is_empty()).then(|| read(text)).transpose()
}
