//! Reads a length of time, as every flag and setting takes it.

use std::time::Duration;

use jiff::{Span, SpanRelativeTo};

/// Such as `500ms`, `2h` or `30d`.
pub(crate) fn read(text: &str) -> Result<Duration, &'static str> {
    let span = if text == "0" { Ok(Span::new()) } else { text.parse::<Span>() };
    let length = span.and_then(|span| span.to_duration(SpanRelativeTo::days_are_24_hours()));
    let length = length.ok().and_then(|it| Duration::try_from(it).ok());
    length.ok_or("expected 0, or a span with its unit, such as 500ms, 15m or 30d")
}

/// Reads one from `least` to `most` seconds.
pub(crate) fn within(least: u64, most: u64) -> impl Fn(&str) -> Result<Duration, String> + Clone {
    let range = Duration::from_secs(least)..=Duration::from_secs(most);
    move |text| {
        let span = read(text)?;
        range.contains(&span).then_some(span).ok_or_else(|| format!("expected {least}s to {most}s"))
    }
}
