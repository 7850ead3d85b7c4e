//! The flags that say how contacts are read, which `import` and `sync set` share.

use callerid_api::v1;

use super::settings::{same, take};
use super::values::{Clearable, choice_or_unset, clearable, pair, switch};

#[derive(clap::Args)]
#[group(skip)]
#[command(next_help_heading = "Reading it")]
pub(super) struct Args {
    /// The region that numbers without a country code belong to, such as US or DE [default: the default account's]
    #[arg(long, short)]
    region: Option<String>,
    /// The area that numbers without an area code belong to [default: the default account's]
    #[arg(long, value_name = "DIGITS")]
    area_code: Option<String>,
    /// The files' format [default: recognised by content]
    #[arg(long, ignore_case = true, value_parser = choice_or_unset::<v1::Format>())]
    format: Option<i32>,
    /// The charset of text that is not UTF-8 and has no label, such as windows-1252 [default: guessed]
    #[arg(long, value_name = "CHARSET")]
    encoding: Option<String>,
    /// Say what a column holds, by its header or its number, as in 2=mobile or Kunde=name; repeat for more
    #[arg(long, value_name = "COLUMN=FIELD", value_parser = clearable(column_meaning))]
    map: Option<Vec<Clearable<v1::ColumnMeaning>>>,
    /// Read only this sheet of a workbook
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// What separates a table's cells; "tab" for a tab [default: whichever fits]
    #[arg(long, value_name = "CHARACTER")]
    delimiter: Option<String>,
    /// How a date such as 01/02/1985 is meant [default: as the file's other dates show]
    #[arg(long, ignore_case = true, value_name = "ORDER", value_parser = choice_or_unset::<v1::DateOrder>())]
    date_order: Option<i32>,
    /// Leave out damaged contacts and list them, in place of stopping
    #[arg(long, value_name = "on|off", value_parser = switch)]
    skip_bad: Option<bool>,
}

impl Args {
    /// The message, with the path of each flag that was given.
    pub(super) fn message(self) -> (v1::Parsing, Vec<String>) {
        let (mut parsing, mut paths) = (v1::Parsing::default(), Vec::new());
        take! { self => parsing, paths;
            region, area_code, format, encoding, sheet, date_order, skip_bad => same;
            map => |columns: Vec<_>| columns.into_iter().flatten().collect();
            delimiter => |text: String| text.replace("tab", "\t");
        }
        (parsing, paths.iter().map(|path| format!("parsing.{path}")).collect())
    }
}

fn column_meaning(text: &str) -> Result<v1::ColumnMeaning, &'static str> {
    pair(text).map(|(column, meaning)| v1::ColumnMeaning { column, meaning, file: String::new() })
}
