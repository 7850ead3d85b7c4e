//! Prints replies, for people or as JSON.

use std::fmt::{self, Display};
use std::io::{self, Write};

use anyhow::Result;
use callerid_api::well_known;
use callerid_model::text::{one_line, printable, printable_json};
use serde::Serialize;
use unicode_width::UnicodeWidthStr;

#[derive(Clone, Copy)]
pub(super) struct Output {
    pub(super) json: bool,
}

impl Output {
    /// Prints the reply as one line of JSON, or else the text that `for_people` makes of it.
    pub(super) fn show<T: Serialize, D: Display>(
        self,
        reply: &T,
        for_people: impl FnOnce(&T) -> D,
    ) -> Result<()> {
        if self.json {
            print(printable_json(serde_json::to_string(reply)?))
        } else {
            print(for_people(reply))
        }
    }
}

/// Unlike `println!`, this does not panic on a closed pipe, and no text that it prints can steer the terminal.
pub(super) fn print(text: impl Display) -> Result<()> {
    Ok(writeln!(io::stdout().lock(), "{}", printable(&text.to_string()).trim_end())?)
}

/// Prints each on standard error, where no script that reads the output trips over it.
pub(super) fn warn(warnings: impl IntoIterator<Item: AsRef<str>>) {
    warnings.into_iter().for_each(|warning| eprintln!("warning: {}", printable(warning.as_ref())));
}

/// An error with its causes, and a refusal by the API as just its message.
pub(super) fn describe(error: &anyhow::Error) -> String {
    match error.downcast_ref::<tonic::Status>() {
        Some(status) if std::error::Error::source(status).is_some() => {
            let cause = error.root_cause();
            format!("the connection to the server failed: {cause}; if it speaks TLS, give an https:// URL")
        }
        Some(status) if status.message().is_empty() => status.code().description().to_owned(),
        Some(status) => status.message().to_owned(),
        None => format!("{error:#}"),
    }
}

/// A value of one of the API's enums as words: `CALL_TYPE_IN_PROGRESS` gives `in progress`.
pub(super) fn word<E: TryFrom<i32> + Serialize>(value: E) -> String {
    let name = |value| serde_json::to_value(value).ok().and_then(|it| it.as_str().map(str::to_owned));
    let zero = E::try_from(0).ok().and_then(name).unwrap_or_default();
    let prefix = zero.trim_end_matches("UNSPECIFIED");
    name(value)
        .filter(|name| *name != zero)
        .unwrap_or_default()
        .replacen(prefix, "", 1)
        .to_lowercase()
        .replace('_', " ")
}

/// A time on the local clock, or nothing.
pub(super) fn local(time: Option<well_known::Timestamp>) -> String {
    let time = time
        .and_then(well_known::Timestamp::to_jiff)
        .map(|time| time.to_zoned_datetime(jiff::tz::TimeZone::system()));
    time.map(|time| time.strftime("%Y-%m-%d %H:%M:%S").to_string()).unwrap_or_default()
}

/// A length of time as a flag takes it, or nothing.
pub(super) fn length(length: Option<well_known::Duration>) -> String {
    let length = length.and_then(well_known::Duration::to_std).unwrap_or_default();
    match (length.as_secs() / 86_400, length.as_millis() % 86_400_000) {
        (days @ 1.., 0) => format!("{days}d"),
        _ => format!("{:#}", jiff::SignedDuration::from_millis(length.as_millis() as i64)),
    }
}

/// The accounts that a token or a directory is for.
pub(super) fn reach(is_limited: bool, accounts: &[String]) -> String {
    match (is_limited, accounts) {
        (false, _) => "(all)".into(),
        (true, []) => "(none left)".into(),
        (true, names) => names.join(", "),
    }
}

/// `1 card`, `2 cards`.
pub(super) fn counted(count: impl Into<u64>, noun: &str) -> String {
    let count = count.into();
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Text in aligned columns.
#[derive(Default)]
pub(super) struct Table {
    indent: &'static str,
    rows: Vec<Vec<String>>,
}

impl Table {
    pub(super) fn headed(headings: &[&str]) -> Table {
        Table { indent: "", rows: vec![headings.iter().map(|heading| heading.to_uppercase()).collect()] }
    }

    /// A table that stands under a title.
    pub(super) fn indented() -> Table {
        Table { indent: "  ", rows: Vec::new() }
    }

    pub(super) fn row<const N: usize>(&mut self, cells: [&str; N]) {
        self.rows.push(cells.map(one_line).into());
    }

    /// The table, and a word that its list goes on if there is a token for that.
    pub(super) fn continued(&self, next_page_token: &str) -> String {
        format!(
            "{self}{}",
            if next_page_token.is_empty() { "" } else { "There are more; --limit 0 lists all." }
        )
    }

    /// A name and its value, unless that is empty.
    pub(super) fn field(&mut self, name: &str, value: impl AsRef<str>) {
        if !value.as_ref().is_empty() {
            self.row([name, value.as_ref()]);
        }
    }
}

impl Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let width =
            |column| self.rows.iter().filter_map(|row| row.get(column)).map(|it: &String| it.width()).max();
        let widths: Vec<usize> = (0..).map_while(width).collect();
        for row in &self.rows {
            let padded = row
                .iter()
                .zip(&widths)
                .map(|(cell, width)| cell.clone() + &" ".repeat(width - cell.width() + 2));
            writeln!(f, "{}{}", self.indent, padded.collect::<String>().trim_end())?;
        }
        Ok(())
    }
}
