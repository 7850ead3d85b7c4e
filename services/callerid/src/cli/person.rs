//! `callerid person` and `callerid search`.

use anyhow::{Result, bail};
use callerid_api::v1;
use callerid_model::DEFAULT;
use callerid_model::text::{excerpt, name_key};

use super::client::pages;
use super::contact::{show, which};
use super::output::{Table, local, word};
use super::selection::Selection;
use super::{Client, Output};

#[derive(clap::Args)]
pub(super) struct Search {
    /// The beginnings of names or organisations, initials, three or more digits of a number, or keypad digits
    #[arg(allow_hyphen_values = true)]
    text: String,
    #[command(flatten)]
    selection: Selection,
}

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// List persons, by name; --flag starred lists the favourites
    List(Selection),
    /// Show a person with all its contacts
    Show {
        /// Its whole name, its lookup key, or the id of one of its contacts
        person: String,
        #[command(flatten)]
        whose: Whose,
    },
    /// Make one person of several; their contacts stay as they are
    Join {
        /// Their whole names or lookup keys
        #[arg(required = true, num_args = 2..)]
        persons: Vec<String>,
        #[command(flatten)]
        whose: Whose,
    },
    /// Take a contact out of its person
    Separate {
        /// The contact's whole name or id
        contact: String,
        #[command(flatten)]
        whose: Whose,
    },
    /// List those who share only a name, or only a number or address
    Suggest {
        /// Only for this person
        person: Option<String>,
        #[command(flatten)]
        whose: Whose,
        /// List at most this many; 0 lists all
        #[arg(long, short = 'n', value_name = "COUNT", default_value_t = 100)]
        limit: usize,
    },
    /// List those with most calls in the last 90 days
    Frequent {
        #[command(flatten)]
        whose: Whose,
        /// List at most this many
        #[arg(long, short = 'n', value_name = "COUNT", default_value_t = 20)]
        limit: u32,
    },
}

#[derive(clap::Args)]
pub(super) struct Whose {
    /// The account whose persons they are
    #[arg(long, short, default_value = DEFAULT)]
    account: String,
}

pub(super) async fn search(
    Search { text, selection }: Search,
    client: &Client,
    output: Output,
) -> Result<()> {
    let (persons, next_page_token) = list(selection.request(text), selection.limit, client).await?;
    output.show(&v1::ListPersonsResponse { persons, next_page_token }, table)
}

pub(super) async fn run(command: Command, client: &Client, output: Output) -> Result<()> {
    match command {
        Command::List(selection) => search(Search { text: String::new(), selection }, client, output).await,
        Command::Show { person, whose: Whose { account } } => {
            let request = v1::GetPersonRequest {
                lookup_key: key(person, &account, client).await?,
                account,
                read_mask: None,
            };
            output.show(client.persons().get_person(request).await?.get_ref(), |it| {
                describe("Person", &it.person)
            })
        }
        Command::Join { persons, whose: Whose { account } } => {
            let mut lookup_keys = Vec::new();
            for person in persons {
                lookup_keys.push(key(person, &account, client).await?);
            }
            let reply =
                client.persons().join_persons(v1::JoinPersonsRequest { lookup_keys, account }).await?;
            output.show(reply.get_ref(), |it| describe("Joined into the person", &it.person))
        }
        Command::Separate { contact, whose: Whose { account } } => {
            let request =
                v1::SeparateContactRequest { id: which::id(&contact, &account, client).await?, account };
            output.show(client.persons().separate_contact(request).await?.get_ref(), |it| {
                describe("Separated the person", &it.separated) + &describe("\nfrom the person", &it.rest)
            })
        }
        Command::Suggest { person, whose: Whose { account }, limit } => {
            let lookup_key = match person {
                Some(person) => key(person, &account, client).await?,
                None => String::new(),
            };
            let request = v1::ListSuggestionsRequest { account, lookup_key, ..Default::default() };
            let (suggestions, next_page_token) = pages(limit, async |page_size, page_token| {
                let request = v1::ListSuggestionsRequest { page_size, page_token, ..request.clone() };
                let page = client.persons().list_suggestions(request).await?.into_inner();
                Ok((page.suggestions, page.next_page_token))
            })
            .await?;
            output.show(&v1::ListSuggestionsResponse { suggestions, next_page_token }, pairs)
        }
        Command::Frequent { whose: Whose { account }, limit } => {
            let request = v1::ListFrequentPersonsRequest { account, read_mask: None, limit };
            output.show(client.persons().list_frequent_persons(request).await?.get_ref(), frequent)
        }
    }
}

async fn list(
    request: v1::ListContactsRequest,
    limit: usize,
    client: &Client,
) -> Result<(Vec<v1::Person>, String)> {
    let v1::ListContactsRequest { account, query, filter, order, read_mask, .. } = request;
    let ranked = !query.is_empty();
    let request =
        v1::ListPersonsRequest { account, query, filter, order, read_mask, ranked, ..Default::default() };
    pages(limit, async |page_size, page_token| {
        let request = v1::ListPersonsRequest { page_size, page_token, ..request.clone() };
        let page = client.persons().list_persons(request).await?.into_inner();
        Ok((page.persons, page.next_page_token))
    })
    .await
}

/// The lookup key of the one person that someone means.
pub(super) async fn key(person: String, account: &str, client: &Client) -> Result<String> {
    if which::is_id(&person) {
        return Ok(person);
    }
    let request =
        v1::ListContactsRequest { account: account.into(), query: person.clone(), ..Default::default() };
    let (mut persons, _) = list(request, 1_000, client).await?;
    persons.retain(|it| it.contacts.iter().any(|contact| name_key(&contact.title) == name_key(&person)));
    match persons.as_slice() {
        [one] => Ok(one.lookup_key.clone()),
        [] => bail!(
            "nobody is called {}; `callerid search TEXT` finds persons by part of a name",
            excerpt(&person)
        ),
        _ => {
            let table = table(&v1::ListPersonsResponse { persons, ..Default::default() });
            bail!(
                "several persons are called {}; give one's lookup key\n{}",
                excerpt(&person),
                table.trim_end()
            )
        }
    }
}

fn describe(words: &str, person: &Option<v1::Person>) -> String {
    let (person, mut fields) = (person.clone().unwrap_or_default(), Table::indented());
    fields.field("lookup key", &person.lookup_key);
    let switches = [("starred", person.starred), ("sent to voicemail", person.send_to_voicemail)];
    switches.into_iter().filter(|(_, is_on)| *is_on).for_each(|(name, _)| fields.field(name, "yes"));
    fields.field("groups", person.groups.join(", "));
    person.activity.iter().for_each(|it| fields.field("latest", format!("{}  {}", local(it.time), it.text)));
    let contacts = person.contacts.iter().map(|it| format!("Contact {:?}\n{}", it.title, show::fields(it)));
    format!("{words} {:?}\n{fields}{}", person.name, contacts.collect::<String>())
}

fn table(reply: &v1::ListPersonsResponse) -> String {
    let mut table = Table::headed(&["name", "numbers", "organization", "lookup key"]);
    for it in &reply.persons {
        table.row([
            &show::starred(&it.name, it.starred),
            &show::numbers(&it.contacts),
            &it.organization,
            &it.lookup_key,
        ]);
    }
    if reply.persons.is_empty() { "Nobody found.".into() } else { table.continued(&reply.next_page_token) }
}

fn pairs(reply: &v1::ListSuggestionsResponse) -> String {
    let mut table = Table::headed(&["same", "person", "may be", "lookup keys"]);
    for it in &reply.suggestions {
        let [one, other] = [&it.person, &it.other].map(|person| person.clone().unwrap_or_default());
        table.row([
            &word(it.likeness()),
            &one.name,
            &other.name,
            &format!("{} {}", one.lookup_key, other.lookup_key),
        ]);
    }
    if reply.suggestions.is_empty() {
        "No suggestions.".into()
    } else {
        table.continued(&reply.next_page_token)
    }
}

fn frequent(reply: &v1::ListFrequentPersonsResponse) -> String {
    let mut table = Table::headed(&["calls", "name", "numbers", "lookup key"]);
    for it in &reply.persons {
        let person = it.person.clone().unwrap_or_default();
        table.row([
            &it.call_count.to_string(),
            &person.name,
            &show::numbers(&person.contacts),
            &person.lookup_key,
        ]);
    }
    if reply.persons.is_empty() {
        "No calls with contacts in the last 90 days.".into()
    } else {
        table.to_string()
    }
}
