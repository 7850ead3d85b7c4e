//! The flags that say which contacts or persons a list has.

use callerid_api::v1::{self, filter::Condition};

use super::values::choice;

#[derive(clap::Args)]
pub(super) struct Selection {
    /// Only what this account reads [default: every book for contacts, and the account "default" for persons]
    #[arg(long, short)]
    account: Option<String>,
    /// Only those in this book; repeat for several
    #[arg(long, short)]
    book: Vec<String>,
    /// Only those in this group; repeat for more
    #[arg(long, short)]
    group: Vec<String>,
    /// Only those with this flag; repeat for more
    #[arg(long, value_delimiter = ',', ignore_case = true, value_parser = choice::<v1::Flag>())]
    flag: Vec<i32>,
    /// Only those with this custom field; repeat for more
    #[arg(long, value_name = "NAME[=TEXT]")]
    field: Vec<String>,
    /// Take those that meet any of --group, --flag and --field, in place of all
    #[arg(long)]
    any: bool,
    /// The name to sort by
    #[arg(long, default_value = "given", ignore_case = true, value_parser = choice::<v1::Order>())]
    order: i32,
    /// With --json, only these fields of each contact, such as title,phones
    #[arg(long, value_name = "FIELDS", requires = "json")]
    fields: Option<callerid_api::well_known::FieldMask>,
    /// List at most this many; 0 lists all
    #[arg(long, short = 'n', value_name = "COUNT", default_value_t = 100)]
    pub(super) limit: usize,
}

impl Selection {
    pub(super) fn request(&self, query: String) -> v1::ListContactsRequest {
        let field = |text: &String| {
            let (name, value) =
                text.split_once('=').map_or((text.as_str(), None), |(name, value)| (name, Some(value)));
            Condition::CustomField(v1::FieldFilter { name: name.into(), text: value.map(Into::into) })
        };
        let wanted = self
            .group
            .iter()
            .cloned()
            .map(Condition::Group)
            .chain(self.flag.iter().copied().map(Condition::Flag));
        let wanted = combined(
            if self.any { Condition::Any } else { Condition::All },
            wanted.chain(self.field.iter().map(field)),
        );
        let books = combined(Condition::Any, self.book.iter().cloned().map(Condition::Book));
        v1::ListContactsRequest {
            account: self.account.clone().unwrap_or_default(),
            query,
            filter: Some(v1::Filter { condition: combined(Condition::All, wanted.into_iter().chain(books)) }),
            order: self.order,
            read_mask: self.fields.clone(),
            ..Default::default()
        }
    }
}

fn combined(
    how: fn(v1::Filters) -> Condition,
    conditions: impl Iterator<Item = Condition>,
) -> Option<Condition> {
    let filters: Vec<_> = conditions.map(|it| v1::Filter { condition: Some(it) }).collect();
    (!filters.is_empty()).then(|| how(v1::Filters { filters }))
}
