//! `callerid contact`.

use anyhow::Result;
use callerid_api::{v1, well_known};

use super::values::{choice, time_ahead};
use super::{Client, Output};

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Add a contact
    Add {
        /// The name as it is shown
        name: String,
        /// A number or SIP address; repeat for more
        #[arg(long, value_name = "NUMBER")]
        tel: Vec<String>,
        /// The organisation
        #[arg(long)]
        org: Option<String>,
        /// The book [default: default]
        #[arg(long, short)]
        book: Option<String>,
        /// Make it a favourite, which rings through do not disturb
        #[arg(long)]
        star: bool,
        /// Send its calls straight to voicemail
        #[arg(long)]
        send_to_voicemail: bool,
        /// Make it an in-case-of-emergency contact, which rings through do not disturb
        #[arg(long)]
        ice: bool,
        /// Block its calls with this action
        #[arg(long, value_name = "ACTION", ignore_case = true, value_parser = choice::<v1::Action>())]
        block: Option<i32>,
        /// When the block lifts: RFC 3339, a date, or a span such as 2h or 30d
        #[arg(long, value_name = "TIME", requires = "block", value_parser = time_ahead)]
        block_until: Option<well_known::Timestamp>,
    },
}

pub(super) async fn run(command: Command, client: &Client, output: Output) -> Result<()> {
    let Command::Add { name, tel, org, book, star, send_to_voicemail, ice, block, block_until } = command;
    let contact = v1::Contact {
        id: String::new(),
        book: book.unwrap_or_default(),
        display_name: name.clone(),
        numbers: tel,
        organization: org.unwrap_or_default(),
        starred: star,
        send_to_voicemail,
        in_case_of_emergency: ice,
        block: block.map(|action| v1::Block { action, expire_time: block_until, review_time: None }),
    };
    let reply = client.contacts().create_contact(v1::CreateContactRequest { contact: Some(contact) }).await?;
    output.show(reply.get_ref(), |_| format!("Added the contact {name:?}."))
}
