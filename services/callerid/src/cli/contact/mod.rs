//! `callerid contact`.

mod edit;
pub(super) mod show;
pub(super) mod which;

use std::io::Write as _;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use callerid_api::v1;
use callerid_model::text::excerpt;

use self::edit::Edit;
use self::which::Which;
use super::client::{pages, unraced};
use super::output::{counted, warn};
use super::selection::Selection;
use super::{Client, Output, input};

/// The largest batch that fits into a request, with room for JSON's greater length.
const BATCH_BYTES: u64 = 8 << 20;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Add a contact
    Add {
        /// The name as it is shown
        #[arg(id = "NAME", conflicts_with = "display")]
        name: String,
        /// The book [default: default]
        #[arg(long, short)]
        book: Option<String>,
        #[command(flatten)]
        edit: Box<Edit>,
    },
    /// Change a contact, or add it if there is none of this name
    Set {
        #[command(flatten)]
        which: Which,
        /// Add to its numbers, addresses and groups, in place of replacing them
        #[arg(long)]
        add: bool,
        /// Refuse unless the contact is at this version
        #[arg(long, value_name = "VERSION")]
        if_version: Option<u32>,
        #[command(flatten)]
        edit: Box<Edit>,
    },
    /// List contacts, by name
    List {
        /// Only those that this text finds, as in `search`
        text: Option<String>,
        #[command(flatten)]
        selection: Selection,
        /// List the deleted ones, which can be restored for 90 days
        #[arg(long)]
        deleted: bool,
    },
    /// Show a contact
    Show(Which),
    /// Delete a contact; `restore` brings it back
    Remove {
        #[command(flatten)]
        which: Which,
        /// Erase it for good, with its history, even if it is deleted already
        #[arg(long)]
        purge: bool,
    },
    /// List a contact's earlier versions
    History(Which),
    /// Go back to an earlier version, or undo a delete
    Restore {
        #[command(flatten)]
        which: Which,
        /// The version [default: the one before the last change]
        #[arg(long = "to", value_name = "VERSION")]
        version: Option<u32>,
    },
    /// Fold contacts into the first of them, and delete the others
    Merge {
        /// Their names or ids
        #[arg(required = true, num_args = 2..)]
        contacts: Vec<String>,
    },
    /// Write a contact's photo to standard output
    Photo {
        #[command(flatten)]
        which: Which,
        /// A copy of at most 128 pixels a side
        #[arg(long)]
        thumbnail: bool,
    },
    /// Make several writes, all or nothing: a JSON ContactWrite on each line
    #[command(
        after_help = r#"Example: {"update": {"contact": {"sourceId": "7", "notes": "VIP"}, "allowMissing": true}}"#
    )]
    Apply {
        /// The file; "-" is standard input
        file: PathBuf,
    },
}

pub(super) async fn run(command: Command, client: &Client, output: Output) -> Result<()> {
    let mut contacts = client.contacts();
    match command {
        Command::Add { name, book, edit } => add(name, book, *edit, client, output).await,
        Command::Set { which, add: adds, if_version, edit } => {
            let found = if if_version.is_some() {
                Some(which.living(client).await?)
            } else {
                which.find(client).await?
            };
            let Some(id) = found else {
                ensure!(
                    which.deleted(client).await?.is_none(),
                    "that contact is deleted; `callerid contact restore` brings it back, and `contact add` makes another"
                );
                eprintln!("note: no contact is called {}, so this one is new", excerpt(&which.contact));
                return add(which.contact, which.book, *edit, client, output).await;
            };
            let save = async || {
                let old = get(id.clone(), client).await?.contact.unwrap_or_default();
                let contact = v1::Contact {
                    version: if_version.unwrap_or(old.version),
                    ..edit.clone().apply(old, adds, client).await?
                };
                let update_mask = Some(["*"].into_iter().collect());
                let request =
                    v1::UpdateContactRequest { contact: Some(contact), update_mask, ..Default::default() };
                Ok(client.contacts().update_contact(request).await?)
            };
            // Standard input can be read only once.
            let reply =
                if if_version.is_some() || edit.reads_input() { save().await } else { unraced(save).await }?;
            warn(&reply.get_ref().warnings);
            output.show(reply.get_ref(), |it| show::titled("Saved the contact", &it.contact))
        }
        Command::List { text, selection, deleted } => {
            let request = v1::ListContactsRequest { deleted, ..selection.request(text.unwrap_or_default()) };
            let (contacts, next_page_token) = list(request, selection.limit, client).await?;
            output.show(&v1::ListContactsResponse { contacts, next_page_token }, show::table)
        }
        Command::Show(which) => output.show(&get(which.living(client).await?, client).await?, |it| {
            show::titled("Contact", &it.contact)
        }),
        Command::Remove { which, purge } => {
            let id =
                if purge { which.living_or_deleted(client).await? } else { which.living(client).await? };
            let reply = contacts
                .remove_contact(v1::RemoveContactRequest { id: id.clone(), purge, ..Default::default() })
                .await?;
            output.show(reply.get_ref(), |_| match purge {
                true => {
                    format!("Erased the contact. `callerid calls remove --person {id}` erases its calls.")
                }
                false => format!("Deleted the contact. `callerid contact restore {id}` brings it back."),
            })
        }
        Command::History(which) => {
            let id = which.living_or_deleted(client).await?;
            let versions = pages(0, async |page_size, page_token| {
                let request = v1::ListContactVersionsRequest {
                    id: id.clone(),
                    page_size,
                    page_token,
                    ..Default::default()
                };
                let page = client.contacts().list_contact_versions(request).await?.into_inner();
                Ok((page.contacts, page.next_page_token))
            });
            let (contacts, current) =
                (versions.await?.0, get(id, client).await.ok().and_then(|it| it.contact));
            output.show(&v1::ListContactVersionsResponse { contacts, ..Default::default() }, |it| {
                show::history(&it.contacts, current)
            })
        }
        Command::Restore { which, version } => {
            let (id, to_version) = (which.living_or_deleted(client).await?, version.unwrap_or_default());
            let reply = contacts
                .restore_contact(v1::RestoreContactRequest { id, to_version, ..Default::default() })
                .await?;
            output.show(reply.get_ref(), |it| show::titled("Restored the contact", &it.contact))
        }
        Command::Merge { contacts: names } => {
            let request =
                v1::MergeContactsRequest { ids: which::ids(names, "", client).await?, ..Default::default() };
            output.show(contacts.merge_contacts(request).await?.get_ref(), |it| {
                show::titled("Merged into the contact", &it.contact)
            })
        }
        Command::Photo { which, thumbnail } => {
            let contact = get(which.living(client).await?, client).await?.contact.unwrap_or_default();
            let id = contact
                .photo
                .context("the contact has no photo; `callerid contact set` takes one with --photo")?
                .id;
            let reply = client
                .photos()
                .get_photo(v1::GetPhotoRequest { id, thumbnail, ..Default::default() })
                .await?
                .into_inner();
            if output.json {
                return output.show(&reply, |_| "");
            }
            Ok(std::io::stdout().write_all(&reply.photo.unwrap_or_default().data)?)
        }
        Command::Apply { file } => {
            let request = v1::WriteContactsRequest { writes: input::json_lines(&file, BATCH_BYTES)? };
            let reply = contacts.write_contacts(request).await?;
            output.show(reply.get_ref(), |it| format!("Made {}.", counted(it.contacts.len() as u32, "write")))
        }
    }
}

async fn add(name: String, book: Option<String>, edit: Edit, client: &Client, output: Output) -> Result<()> {
    let name = Some(v1::Name { display: name, ..Default::default() });
    let contact = edit
        .apply(v1::Contact { name, book: book.unwrap_or_default(), ..Default::default() }, false, client)
        .await?;
    let reply = client
        .contacts()
        .create_contact(v1::CreateContactRequest { contact: Some(contact), ..Default::default() })
        .await?;
    warn(&reply.get_ref().warnings);
    output.show(reply.get_ref(), |it| show::titled("Added the contact", &it.contact))
}

async fn get(id: String, client: &Client) -> Result<v1::GetContactResponse> {
    Ok(client.contacts().get_contact(v1::GetContactRequest { id, ..Default::default() }).await?.into_inner())
}

async fn list(
    request: v1::ListContactsRequest,
    limit: usize,
    client: &Client,
) -> Result<(Vec<v1::Contact>, String)> {
    pages(limit, async |page_size, page_token| {
        let request = v1::ListContactsRequest { page_size, page_token, ..request.clone() };
        let page = client.contacts().list_contacts(request).await?.into_inner();
        Ok((page.contacts, page.next_page_token))
    })
    .await
}
