//! Finds the contact that someone means by a name or an id.

use anyhow::{Result, anyhow, bail};
use callerid_api::v1;
use callerid_model::text::{excerpt, name_key};

use super::show;
use crate::cli::Client;
use crate::cli::output::Table;

/// How many of the contacts that a name's words find are compared with it.
const SEARCHED: usize = 10_000;
/// How many namesakes a message lists.
const LISTED: usize = 10;

#[derive(clap::Args)]
pub(in crate::cli) struct Which {
    /// Its whole name, or its id
    pub(in crate::cli) contact: String,
    /// Its book [default: any]
    #[arg(long, short)]
    pub(in crate::cli) book: Option<String>,
}

impl Which {
    pub(in crate::cli) async fn find(&self, client: &Client) -> Result<Option<String>> {
        self.among(false, "", client).await
    }

    pub(super) async fn deleted(&self, client: &Client) -> Result<Option<String>> {
        self.among(true, "", client).await
    }

    pub(in crate::cli) async fn living(&self, client: &Client) -> Result<String> {
        self.find(client).await?.ok_or_else(|| unknown(&self.contact))
    }

    pub(in crate::cli) async fn living_or_deleted(&self, client: &Client) -> Result<String> {
        match self.find(client).await? {
            Some(id) => Ok(id),
            None => self.deleted(client).await?.ok_or_else(|| unknown(&self.contact)),
        }
    }

    async fn among(&self, deleted: bool, account: &str, client: &Client) -> Result<Option<String>> {
        if is_id(&self.contact) {
            return Ok(Some(self.contact.clone()));
        }
        let request = v1::ListContactsRequest {
            account: account.into(),
            query: self.contact.clone(),
            filter: Some(v1::Filter { condition: self.book.clone().map(v1::filter::Condition::Book) }),
            read_mask: Some(["title", "book", "phones"].into_iter().collect()),
            deleted,
            ..Default::default()
        };
        let (mut found, _) = super::list(request, SEARCHED, client).await?;
        found.retain(|contact| {
            !contact.title.is_empty() && name_key(&contact.title) == name_key(&self.contact)
        });
        if found.len() > 1 {
            let mut table = Table::indented();
            found
                .iter()
                .take(LISTED)
                .for_each(|it| table.row([&it.id, &it.title, &it.book, &show::numbers([it])]));
            bail!(
                "{} contacts are called {}; give one's id\n{}",
                found.len(),
                excerpt(&self.contact),
                table.to_string().trim_end()
            );
        }
        Ok(found.pop().map(|contact| contact.id))
    }
}

pub(in crate::cli) fn is_id(text: &str) -> bool {
    text.len() == 32 && text.bytes().all(|byte| byte.is_ascii_hexdigit())
}

/// The id of a contact in the books that an account reads, or with none named, in any.
pub(in crate::cli) async fn id(contact: &str, account: &str, client: &Client) -> Result<String> {
    Which { contact: contact.into(), book: None }
        .among(false, account, client)
        .await?
        .ok_or_else(|| unknown(contact))
}

pub(in crate::cli) async fn ids(
    contacts: Vec<String>,
    account: &str,
    client: &Client,
) -> Result<Vec<String>> {
    let mut ids = Vec::new();
    for contact in contacts {
        ids.push(id(&contact, account, client).await?);
    }
    Ok(ids)
}

fn unknown(name: &str) -> anyhow::Error {
    anyhow!(
        "no contact is called {}; `callerid contact list TEXT` finds them by part of a name",
        excerpt(name)
    )
}
