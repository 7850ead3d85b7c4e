//! `callerid account`.

use anyhow::Result;
use callerid_api::v1;

use super::client::{pages, unraced};
use super::contact::which;
use super::output::Table;
use super::settings::{listed, same, take};
use super::values::{Clearable, clearable, pair, switch};
use super::{Client, Output};
use crate::span;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Create an account, or change the settings given
    Set(Box<Set>),
    /// List the accounts with their own settings
    List,
    /// Show the settings in force for an account
    Show {
        /// The account
        #[arg(default_value = "default")]
        name: String,
    },
    /// Remove an account with its rules and calls; its books stay
    Remove {
        /// The account
        name: String,
    },
}

#[derive(Clone, clap::Args)]
#[command(
    after_help = "Dialling settings, language and --keep-calls that are unset come from the account \"default\". An empty value unsets one, as in \
    --area-code ''. A flag that can be repeated replaces the whole list, unless you give --add."
)]
pub(super) struct Set {
    /// The account; "default" takes every call that names no other
    name: String,
    /// Add to its books, numbers and domains, in place of replacing them
    #[arg(long)]
    add: bool,
    /// What people call the line
    #[arg(long)]
    label: Option<String>,
    /// Whether it takes calls; if not, they get the verdict "unreachable"
    #[arg(long, value_name = "on|off", value_parser = clearable(switch))]
    enabled: Option<Clearable<bool>>,
    /// Do not disturb: silence all but starred and in-case-of-emergency contacts and repeat callers
    #[arg(long = "dnd", value_name = "on|off", value_parser = clearable(switch))]
    do_not_disturb: Option<Clearable<bool>>,
    /// A number or SIP address under which the line is called; repeat for more
    #[arg(long = "own-number", value_name = "NUMBER")]
    own_numbers: Option<Vec<String>>,
    /// The most calls that can ring at a time; more get the verdict "busy"
    #[arg(long, value_name = "COUNT", value_parser = clearable(str::parse::<u32>))]
    ringing_limit: Option<Clearable<u32>>,
    /// How long the log keeps its calls [default: 365d]
    #[arg(long = "keep-calls", value_name = "SPAN", value_parser = clearable(days))]
    keep_calls_days: Option<Clearable<u32>>,
    /// The region whose numbers are national on this line, such as US or DE
    #[arg(long, short)]
    region: Option<String>,
    /// The area whose numbers come without an area code
    #[arg(long, value_name = "DIGITS")]
    area_code: Option<String>,
    /// What phones dial first for an outside line, such as 0 or 9
    #[arg(long, value_name = "DIGITS")]
    outside_prefix: Option<String>,
    /// The language of fixed titles: en, de, fr, es, pt, zh or ja
    #[arg(long, value_name = "TAG")]
    language: Option<String>,
    /// The most digits of an internal extension, from 4 to 8
    #[arg(long, value_name = "COUNT", value_parser = clearable(str::parse::<u32>))]
    extension_digits: Option<Clearable<u32>>,
    /// Whether the trunk sends every caller in international form without the +
    #[arg(long, value_name = "on|off", value_parser = clearable(switch))]
    drops_plus: Option<Clearable<bool>>,
    /// A book to read before the shared ones, and the way to read a private one; repeat for more
    #[arg(long = "book", short, value_name = "BOOK")]
    books: Option<Vec<String>>,
    /// A number of the line's mailbox; repeat for more
    #[arg(long = "voicemail-number", value_name = "NUMBER")]
    voicemail_numbers: Option<Vec<String>>,
    /// Where the PBX leaves the calls that screening sends to voicemail, such as 201@default
    #[arg(long)]
    mailbox: Option<String>,
    /// A link for its callers' cards, such as 'https://crm.example/find?phone={number}'; also {digits}, {name} and {source_id}. `none` inherits no link
    #[arg(long, value_name = "TEMPLATE")]
    link: Option<String>,
    /// An emergency number, in place of the region's; repeat for more
    #[arg(long = "emergency-number", value_name = "NUMBER")]
    emergency_numbers: Option<Vec<String>>,
    /// A SIP domain whose short numbers are internal extensions; repeat for more
    #[arg(long = "sip-domain", value_name = "DOMAIN")]
    sip_domains: Option<Vec<String>>,
    /// The contact that is the line's own card, by its whole name or id
    #[arg(long = "own-card", value_name = "CONTACT")]
    own_card_id: Option<String>,
    /// Put a contact on a key from 1 to 999, or free the key with an empty one; other keys stay
    #[arg(long = "speed-dial", value_name = "KEY=CONTACT[#NUMBER]", value_parser = speed_dial)]
    speed_dials: Vec<v1::SpeedDial>,
}

fn speed_dial(text: &str) -> Result<v1::SpeedDial, &'static str> {
    let (slot, target) = pair(text)?;
    let (contact, number) = target.split_once('#').unwrap_or((&target, ""));
    let slot = slot.parse().or(Err("expected a number before the ="))?;
    Ok(v1::SpeedDial { slot, contact_id: contact.into(), number: number.into(), name: String::new() })
}

/// The API takes 0 as unset, which someone who wants to keep nothing must not get by surprise.
fn days(text: &str) -> Result<u32, &'static str> {
    let seconds = span::read(text)?.as_secs();
    let days = u32::try_from(seconds / 86_400).ok().filter(|days| *days > 0 && seconds % 86_400 == 0);
    days.ok_or("expected 1 or more whole days, such as 90d")
}

pub(super) async fn run(command: Command, client: &Client, output: Output) -> Result<()> {
    match command {
        Command::Set(set) => {
            let save = async || Ok(client.accounts().set_account(set.clone().request(client).await?).await?);
            let reply = unraced(save).await?.into_inner();
            let verb = if reply.created { "Created" } else { "Saved" };
            output.show(&reply, |reply| {
                format!("{verb} the account {}", describe(&reply.account, &reply.effective))
            })
        }
        Command::Show { name } => {
            let reply = client.accounts().get_account(v1::GetAccountRequest { name }).await?;
            output.show(reply.get_ref(), |reply| {
                format!("Account {}", describe(&reply.account, &reply.effective))
            })
        }
        Command::List => {
            let accounts = pages(0, async |page_size, page_token| {
                let request = v1::ListAccountsRequest { page_size, page_token };
                let page = client.accounts().list_accounts(request).await?.into_inner();
                Ok((page.accounts, page.next_page_token))
            });
            output
                .show(&v1::ListAccountsResponse { accounts: accounts.await?.0, ..Default::default() }, table)
        }
        Command::Remove { name } => {
            let reply =
                client.accounts().remove_account(v1::RemoveAccountRequest { name: name.clone() }).await?;
            output.show(reply.get_ref(), |_| format!("Removed the account {name:?}."))
        }
    }
}

impl Set {
    async fn request(self, client: &Client) -> Result<v1::SetAccountRequest> {
        let (mut account, mut paths) = (v1::Account { name: self.name, ..Default::default() }, Vec::new());
        // Only these build on what is there, and so must not be saved if that has changed.
        let builds_on = self.add || !self.speed_dials.is_empty();
        let mut old = if builds_on { saved(&account.name, client).await? } else { v1::Account::default() };
        let expected = builds_on.then(|| old.clone());
        if let Some(card) = self.own_card_id {
            account.own_card_id = if card.is_empty() { card } else { which::id(&card, "", client).await? };
            paths.push("own_card_id".to_owned());
        }
        if !self.speed_dials.is_empty() {
            account.speed_dials = with_speed_dials(old.speed_dials.clone(), self.speed_dials, client).await?;
            paths.push("speed_dials".to_owned());
        }
        take! { self => account, paths;
            region, area_code, outside_prefix, language, drops_plus, label, enabled, mailbox, link => same;
            extension_digits, ringing_limit, keep_calls_days, do_not_disturb => Option::unwrap_or_default;
            own_numbers, books, voicemail_numbers, emergency_numbers, sip_domains => listed;
        }
        if self.add {
            for (list, old) in lists(&mut account).into_iter().zip(lists(&mut old)) {
                list.retain(|entry| !old.contains(entry));
                list.splice(..0, old.drain(..));
            }
        }
        Ok(v1::SetAccountRequest {
            account: Some(account),
            update_mask: Some(paths.into_iter().collect()),
            expected,
        })
    }
}

/// An account's own settings, which are empty if it is new.
async fn saved(name: &str, client: &Client) -> Result<v1::Account> {
    match client.accounts().get_account(v1::GetAccountRequest { name: name.into() }).await {
        Err(status) if status.code() == tonic::Code::NotFound => Ok(v1::Account::default()),
        reply => Ok(reply?.into_inner().account.unwrap_or_default()),
    }
}

fn lists(account: &mut v1::Account) -> [&mut Vec<String>; 5] {
    let v1::Account { own_numbers, books, voicemail_numbers, emergency_numbers, sip_domains, .. } = account;
    [own_numbers, books, voicemail_numbers, emergency_numbers, sip_domains]
}

/// The account's speed dials, with these in place of any on their keys.
async fn with_speed_dials(
    mut dials: Vec<v1::SpeedDial>,
    given: Vec<v1::SpeedDial>,
    client: &Client,
) -> Result<Vec<v1::SpeedDial>> {
    for dial in given {
        dials.retain(|old| old.slot != dial.slot);
        if !dial.contact_id.is_empty() {
            dials.push(v1::SpeedDial { contact_id: which::id(&dial.contact_id, "", client).await?, ..dial });
        }
    }
    Ok(dials)
}

fn settings(account: &v1::Account) -> Vec<(&'static str, String)> {
    let number = |number: u32| if number == 0 { String::new() } else { number.to_string() };
    let switch = |switch: Option<bool>| switch.map_or("", |on| if on { "on" } else { "off" }).to_owned();
    vec![
        ("label", account.label.clone()),
        ("enabled", switch(account.enabled.filter(|enabled| !enabled))),
        ("do not disturb", switch(account.do_not_disturb.then_some(true))),
        ("own numbers", account.own_numbers.join(", ")),
        ("ringing limit", number(account.ringing_limit)),
        ("days to keep calls", number(account.keep_calls_days)),
        ("region", account.region.clone()),
        ("area code", account.area_code.clone()),
        ("outside prefix", account.outside_prefix.clone()),
        ("extension digits", number(account.extension_digits)),
        ("drops plus", switch(account.drops_plus)),
        ("language", account.language.clone()),
        ("mailbox", account.mailbox.clone()),
        ("link", account.link.clone()),
        ("voicemail numbers", account.voicemail_numbers.join(", ")),
        ("emergency numbers", account.emergency_numbers.join(", ")),
        ("SIP domains", account.sip_domains.join(", ")),
    ]
}

fn describe(own: &Option<v1::Account>, effective: &Option<v1::Account>) -> String {
    let (own, effective) = (own.clone().unwrap_or_default(), effective.clone().unwrap_or_default());
    let mut fields = Table::indented();
    if effective.region.is_empty() {
        fields.field("region", "none; national numbers match only digit for digit");
    }
    for ((name, own), (_, value)) in settings(&own).into_iter().zip(settings(&effective)) {
        fields.field(name, if own == value { value } else { format!("{value} (from default)") });
    }
    fields.field("reads the books", effective.books.join(", "));
    fields.field("own card", &effective.own_card_id);
    for dial in &effective.speed_dials {
        fields.field(&format!("speed dial {}", dial.slot), format!("{}, {}", dial.name, dial.number));
    }
    format!("{:?}\n{fields}", own.name)
}

fn table(reply: &v1::ListAccountsResponse) -> Table {
    let mut table =
        Table::headed(&["name", "label", "state", "own numbers", "region", "language", "listed books"]);
    for account in &reply.accounts {
        let state = match (account.enabled, account.do_not_disturb) {
            (Some(false), _) => "disabled",
            (_, true) => "do not disturb",
            _ => "on",
        };
        table.row([
            &account.name,
            &account.label,
            state,
            &account.own_numbers.join(", "),
            &account.region,
            &account.language,
            &account.books.join(", "),
        ]);
    }
    table
}
