//! `callerid book`.

use anyhow::Result;
use callerid_api::v1;

use super::client::pages;
use super::output::{Table, counted, warn};
use super::values::switch;
use super::{Client, Output};

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Create a book, or change who can read it and how its numbers are read
    Set {
        /// The book
        name: String,
        /// Let only the accounts that list the book read it
        #[arg(long, value_name = "on|off", value_parser = switch)]
        private: Option<bool>,
        /// The region that its numbers are written in, such as DE; '' leaves it to the accounts that list the book
        #[arg(long, value_name = "CODE")]
        region: Option<String>,
        /// The area whose numbers it has without an area code
        #[arg(long, value_name = "DIGITS")]
        area_code: Option<String>,
    },
    /// List the books
    List,
    /// Show a book's size and readers
    Show {
        /// The book
        #[arg(default_value = "default")]
        name: String,
    },
    /// Remove a book
    Remove {
        /// The book
        name: String,
        /// Remove it even if it has contacts, and them with it
        #[arg(long)]
        force: bool,
    },
}

pub(super) async fn run(command: Command, client: &Client, output: Output) -> Result<()> {
    match command {
        Command::Set { name, private, region, area_code } => {
            // An area code belongs to its region.
            let given = [
                ("private", private.is_some()),
                ("region", region.is_some()),
                ("area_code", area_code.is_some() || region.is_some()),
            ];
            let update_mask =
                Some(given.into_iter().filter(|(_, is_given)| *is_given).map(|(path, _)| path).collect());
            let book = Some(v1::Book {
                name,
                private: private.unwrap_or_default(),
                region: region.unwrap_or_default(),
                area_code: area_code.unwrap_or_default(),
                ..Default::default()
            });
            let reply = client
                .books()
                .set_book(v1::SetBookRequest { book, update_mask, expected: None })
                .await?
                .into_inner();
            warn((reply.made_shared > 0).then(|| {
                format!(
                    "the book was private, and every account can now read its {}",
                    counted(reply.made_shared, "contact")
                )
            }));
            warn((reply.reread > 0).then(|| {
                format!(
                    "the numbers of {} are now read in the book's region",
                    counted(reply.reread, "contact")
                )
            }));
            let verb = if reply.created { "Created" } else { "Saved" };
            output.show(&reply, |reply| format!("{verb} the book {}", describe(&reply.book)))
        }
        Command::Show { name } => {
            let reply = client.books().get_book(v1::GetBookRequest { name }).await?;
            output.show(reply.get_ref(), |reply| format!("Book {}", describe(&reply.book)))
        }
        Command::List => {
            let books = pages(0, async |page_size, page_token| {
                let request = v1::ListBooksRequest { page_size, page_token };
                let page = client.books().list_books(request).await?.into_inner();
                Ok((page.books, page.next_page_token))
            });
            output.show(&v1::ListBooksResponse { books: books.await?.0, ..Default::default() }, table)
        }
        Command::Remove { name, force } => {
            let reply =
                client.books().remove_book(v1::RemoveBookRequest { name: name.clone(), force }).await?;
            let contacts = counted(reply.get_ref().contact_count, "contact");
            output.show(reply.get_ref(), |_| format!("Removed the book {name:?} with {contacts}."))
        }
    }
}

fn readers(book: &v1::Book) -> String {
    match (book.private, book.listed_by.as_slice()) {
        (false, _) => "every account".into(),
        (true, []) => "no account yet (private)".into(),
        (true, accounts) => format!("{} (private)", accounts.join(", ")),
    }
}

fn describe(book: &Option<v1::Book>) -> String {
    let book = book.clone().unwrap_or_default();
    let mut fields = Table::indented();
    fields.field("contacts", book.contact_count.to_string());
    fields.field("read by", readers(&book));
    let whose =
        if book.region.is_empty() && !book.effective_region.is_empty() { " (not its own)" } else { "" };
    fields.field("region", [&book.effective_region, whose].concat());
    fields.field("area code", book.area_code.clone());
    format!("{:?}\n{fields}", book.name)
}

fn table(reply: &v1::ListBooksResponse) -> Table {
    let mut table = Table::headed(&["name", "contacts", "read by", "region"]);
    for book in &reply.books {
        table.row([&book.name, &book.contact_count.to_string(), &readers(book), &book.effective_region]);
    }
    table
}
