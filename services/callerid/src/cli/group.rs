//! `callerid group`.

use anyhow::Result;
use callerid_api::v1;
use callerid_model::DEFAULT;

use super::client::pages;
use super::output::Table;
use super::{Client, Output};

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Create a group or change it; `contact set --add --group` puts a contact in
    Set {
        #[command(flatten)]
        which: Which,
        /// What phones should play for members without a ringtone of their own
        #[arg(long)]
        ringtone: Option<String>,
        /// Give it another name
        #[arg(long = "name", value_name = "NAME")]
        rename: Option<String>,
    },
    /// List the groups; `contact list --group` lists one's contacts
    List {
        /// Only this book's
        #[arg(long, short)]
        book: Option<String>,
        /// Only those that this account reads
        #[arg(long, short)]
        account: Option<String>,
    },
    /// Show a group
    Show(Which),
    /// Remove a group; its contacts stay
    Remove(Which),
}

#[derive(clap::Args)]
pub(super) struct Which {
    /// The group
    name: String,
    /// Its book
    #[arg(long, short, default_value = DEFAULT)]
    book: String,
}

pub(super) async fn run(command: Command, client: &Client, output: Output) -> Result<()> {
    match command {
        Command::Set { which: Which { name, book }, ringtone, rename } => {
            let request = v1::SetGroupRequest {
                update_mask: ringtone.as_ref().map(|_| ["ringtone"].into_iter().collect()),
                group: Some(v1::Group {
                    name,
                    book,
                    ringtone: ringtone.unwrap_or_default(),
                    contact_count: 0,
                }),
                new_name: rename.unwrap_or_default(),
                expected: None,
            };
            let reply = client.groups().set_group(request).await?.into_inner();
            output.show(&reply, |it| {
                describe(if it.created { "Created the group" } else { "Saved the group" }, &it.group)
            })
        }
        Command::List { book, account } => {
            let (book, account) = (book.unwrap_or_default(), account.unwrap_or_default());
            let groups = pages(0, async |page_size, page_token| {
                let request = v1::ListGroupsRequest {
                    account: account.clone(),
                    book: book.clone(),
                    page_size,
                    page_token,
                };
                let page = client.groups().list_groups(request).await?.into_inner();
                Ok((page.groups, page.next_page_token))
            });
            output.show(&v1::ListGroupsResponse { groups: groups.await?.0, ..Default::default() }, table)
        }
        Command::Show(Which { name, book }) => {
            let reply = client.groups().get_group(v1::GetGroupRequest { name, book }).await?;
            output.show(reply.get_ref(), |it| describe("Group", &it.group))
        }
        Command::Remove(Which { name, book }) => {
            let reply =
                client.groups().remove_group(v1::RemoveGroupRequest { name: name.clone(), book }).await?;
            output.show(reply.get_ref(), |_| format!("Removed the group {name:?}."))
        }
    }
}

fn describe(words: &str, group: &Option<v1::Group>) -> String {
    let (group, mut fields) = (group.clone().unwrap_or_default(), Table::indented());
    fields.field("book", &group.book);
    fields.field("contacts", group.contact_count.to_string());
    fields.field("ringtone", &group.ringtone);
    format!("{words} {:?}\n{fields}", group.name)
}

fn table(reply: &v1::ListGroupsResponse) -> String {
    let mut table = Table::headed(&["name", "book", "contacts", "ringtone"]);
    reply
        .groups
        .iter()
        .for_each(|it| table.row([&it.name, &it.book, &it.contact_count.to_string(), &it.ringtone]));
    if reply.groups.is_empty() { "No groups.".into() } else { table.to_string() }
}
