//! `callerid book`.

use anyhow::Result;
use callerid_api::v1;

use super::client::pages;
use super::output::{Table, counted, warn};
use super::values::switch;
use super::{Client, Output};

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Create a book, or change who can read it
    Set {
        /// The book
        name: String,
        /// Let only the accounts that list the book read it
        #[arg(long, value_name = "on|off", value_parser = switch)]
        private: Option<bool>,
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
        Command::Set { name, private } => {
            let book = Some(v1::Book { name, private: private.unwrap_or_default(), ..Default::default() });
            let update_mask = private.map(|_| ["private"].into_iter().collect());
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
    format!("{:?}\n{fields}", book.name)
}

fn table(reply: &v1::ListBooksResponse) -> Table {
    let mut table = Table::headed(&["name", "contacts", "read by"]);
    for book in &reply.books {
        table.row([&book.name, &book.contact_count.to_string(), &readers(book)]);
    }
    table
}
