//! The flags that change a contact.

use std::path::PathBuf;

use anyhow::{Context, Result, anyhow, ensure};
use callerid_api::{v1, well_known};

use super::which;
use crate::cli::values::{Clearable, choice_or_unset, clearable, pair, switch, time_ahead};
use crate::cli::{Client, input};

#[derive(Clone, clap::Args)]
#[command(
    after_help = "An empty value clears a field, as in --notes ''. A flag that can be repeated replaces the whole list. \
                        A label goes in front, as in --tel 'mobile=07700 900123'; the word primary in it sets that flag."
)]
pub(in crate::cli) struct Edit {
    /// A number, or a range ending in *; repeat for more
    #[arg(long, value_name = "NUMBER", help_heading = "Ways to reach it")]
    tel: Option<Vec<String>>,
    /// A SIP address; repeat for more
    #[arg(long, value_name = "ADDRESS", help_heading = "Ways to reach it")]
    sip: Option<Vec<String>>,
    /// An e-mail address; repeat for more
    #[arg(long, value_name = "ADDRESS", help_heading = "Ways to reach it")]
    email: Option<Vec<String>>,
    /// A postal address as STREET;CITY;REGION;POSTCODE;COUNTRY; repeat for more
    #[arg(long, help_heading = "Ways to reach it")]
    address: Option<Vec<String>>,
    /// A web address; repeat for more
    #[arg(long, value_name = "URL", help_heading = "Ways to reach it")]
    website: Option<Vec<String>>,
    /// A chat address; repeat for more
    #[arg(long, value_name = "SERVICE=ADDRESS", help_heading = "Ways to reach it")]
    chat: Option<Vec<String>>,
    #[command(flatten)]
    names: Names,
    #[command(flatten)]
    details: Details,
    #[command(flatten)]
    calls: Calls,
}

#[derive(Clone, clap::Args)]
#[command(next_help_heading = "Names")]
struct Names {
    /// The name as it is shown, in place of its parts
    #[arg(long = "name", value_name = "NAME")]
    display: Option<String>,
    /// The given name
    #[arg(long, value_name = "NAME")]
    given: Option<String>,
    /// The family name
    #[arg(long, value_name = "NAME")]
    family: Option<String>,
    /// What friends say
    #[arg(long, value_name = "NAME")]
    nickname: Option<String>,
    /// How the given name is said, which lists sort by
    #[arg(long, value_name = "NAME")]
    phonetic_given: Option<String>,
    /// How the family name is said
    #[arg(long, value_name = "NAME")]
    phonetic_family: Option<String>,
    /// The organisation
    #[arg(long)]
    org: Option<String>,
    /// The job title
    #[arg(long)]
    job_title: Option<String>,
    /// Make it a company and not a human
    #[arg(long, value_name = "on|off", value_parser = switch)]
    company: Option<bool>,
}

#[derive(Clone, clap::Args)]
#[command(next_help_heading = "Details")]
struct Details {
    /// A group, which is created if need be; repeat for more
    #[arg(long)]
    group: Option<Vec<String>>,
    /// The birthday, as 1985-04-12, or as --birthday=--04-12 without a year
    #[arg(long, value_name = "DATE", allow_hyphen_values = true)]
    birthday: Option<String>,
    /// Another day to remember; repeat for more
    #[arg(long, value_name = "LABEL=DATE")]
    date: Option<Vec<String>>,
    /// A public key or its fingerprint; repeat for more
    #[arg(long)]
    key: Option<Vec<String>>,
    /// Free text
    #[arg(long, value_name = "TEXT")]
    notes: Option<String>,
    /// A JPEG, PNG, GIF or WebP file
    #[arg(long, value_name = "FILE")]
    photo: Option<std::ffi::OsString>,
    /// Set one custom field, or remove it with an empty text
    #[arg(long, value_name = "NAME=TEXT", value_parser = pair)]
    field: Vec<(String, String)>,
    /// Set a custom field that links to another contact, or takes one of its fields
    #[arg(long, value_name = "NAME=CONTACT[#FIELD]", value_parser = pair)]
    link: Vec<(String, String)>,
    /// What its source calls it, unique in its book
    #[arg(long, value_name = "ID")]
    source_id: Option<String>,
}

#[derive(Clone, clap::Args)]
#[command(next_help_heading = "Its calls")]
struct Calls {
    /// Make it a favourite, which rings through do not disturb
    #[arg(long, value_name = "on|off", value_parser = switch)]
    star: Option<bool>,
    /// Send its calls straight to voicemail
    #[arg(long, value_name = "on|off", value_parser = switch)]
    send_to_voicemail: Option<bool>,
    /// Make it an in-case-of-emergency contact, which rings through do not disturb
    #[arg(long, value_name = "on|off", value_parser = switch)]
    ice: Option<bool>,
    /// What phones should play, in their own terms
    #[arg(long)]
    ringtone: Option<String>,
    /// Block its calls with this action; ring lifts the block
    #[arg(long, value_name = "ACTION", ignore_case = true, value_parser = choice_or_unset::<v1::Action>())]
    block: Option<i32>,
    /// When the block lifts: RFC 3339, a date, or a span such as 2h or 30d
    #[arg(long, value_name = "TIME", value_parser = clearable(time_ahead))]
    block_until: Option<Clearable<well_known::Timestamp>>,
    /// When the block is due for review
    #[arg(long, value_name = "TIME", value_parser = clearable(time_ahead))]
    block_review: Option<Clearable<well_known::Timestamp>>,
}

impl Edit {
    pub(super) fn reads_input(&self) -> bool {
        self.details.photo.as_ref().is_some_and(|path| path == "-")
    }

    /// The contact with these changes. Its lists are replaced, unless this `adds` to them.
    pub(super) async fn apply(
        self,
        mut contact: v1::Contact,
        adds: bool,
        client: &Client,
    ) -> Result<v1::Contact> {
        let it = &mut contact;
        fill(&mut it.phones, self.tel, adds, |text| Ok(phone(text)))?;
        fill(&mut it.sip_addresses, self.sip, adds, |text| Ok(phone(text)))?;
        fill(&mut it.emails, self.email, adds, |text| Ok(detail(text)))?;
        fill(&mut it.websites, self.website, adds, |text| Ok(detail(text)))?;
        fill(&mut it.addresses, self.address, adds, |text| Ok(address(text)))?;
        fill(&mut it.chats, self.chat, adds, |text| {
            let v1::Detail { value: address, label: service, .. } = detail(text);
            Ok(v1::Chat { service, address, label: String::new() })
        })?;
        for lines in [&mut it.phones, &mut it.sip_addresses] {
            let last = lines.iter().rposition(|line| line.primary);
            lines.iter_mut().enumerate().for_each(|(index, line)| line.primary = Some(index) == last);
        }
        self.names.apply(it);
        self.calls.apply(it)?;
        self.details.apply(it, adds, client).await?;
        Ok(contact)
    }
}

impl Names {
    fn apply(self, contact: &mut v1::Contact) {
        let name = contact.name.get_or_insert_default();
        // A shown name that came with a saved contact would hide both new parts.
        if !contact.id.is_empty() && self.given.is_some() && self.family.is_some() {
            name.display.clear();
        }
        set(&mut name.display, self.display);
        set(&mut name.given, self.given);
        set(&mut name.family, self.family);
        set(&mut name.nickname, self.nickname);
        set(&mut name.phonetic_given, self.phonetic_given);
        set(&mut name.phonetic_family, self.phonetic_family);
        set(&mut contact.company, self.company);
        let organizations = &mut contact.organizations;
        organizations.resize_with(organizations.len().max(1), Default::default);
        set(&mut organizations[0].name, self.org);
        set(&mut organizations[0].job_title, self.job_title);
        organizations.retain(|it| *it != v1::Organization::default());
    }
}

impl Details {
    async fn apply(self, contact: &mut v1::Contact, adds: bool, client: &Client) -> Result<()> {
        fill(&mut contact.groups, self.group, adds, |name| Ok(name.trim().into()))?;
        fill(&mut contact.dates, self.date, adds, |text| date(text).context("--date"))?;
        // Base64 has equals signs of its own, so a key takes no label here.
        fill(&mut contact.keys, self.key, adds, |text| {
            Ok(v1::Detail { value: text.into(), ..Default::default() })
        })?;
        set(&mut contact.notes, self.notes);
        set(&mut contact.source_id, self.source_id);
        if let Some(text) = self.birthday {
            contact.birthday = (!text.is_empty()).then(|| date(&text).context("--birthday")).transpose()?;
        }
        if let Some(path) = self.photo {
            let read = || input::read(&PathBuf::from(&path), callerid_formats::limits::PHOTO_BYTES as u64);
            let file = (!path.is_empty()).then(read).transpose()?;
            ensure!(file.as_ref().is_none_or(|(_, data)| !data.is_empty()), "--photo: the file is empty");
            contact.photo = file.map(|(_, data)| v1::Photo { data, ..Default::default() });
        }

        let mut put = |name: String, value, link| {
            contact.custom_fields.retain(|old| old.name.to_lowercase() != name.to_lowercase());
            let field = v1::CustomField { name, value, link };
            contact.custom_fields.extend((field.value.is_some() || field.link.is_some()).then_some(field));
        };
        for (name, text) in self.field {
            put(name, (!text.is_empty()).then_some(v1::custom_field::Value::Text(text)), None);
        }
        for (name, target) in self.link {
            let (who, field) = target.rsplit_once('#').unwrap_or((&target, ""));
            let contact = if who.is_empty() { None } else { Some(which::id(who, "", client).await?) };
            put(name, None, contact.map(|contact_id| v1::Link { contact_id, field: field.into() }));
        }
        Ok(())
    }
}

impl Calls {
    fn apply(self, contact: &mut v1::Contact) -> Result<()> {
        set(&mut contact.starred, self.star);
        set(&mut contact.send_to_voicemail, self.send_to_voicemail);
        set(&mut contact.in_case_of_emergency, self.ice);
        set(&mut contact.ringtone, self.ringtone);
        let has_times = self.block_until.flatten().or(self.block_review.flatten()).is_some();
        if self.block.is_none() && self.block_until.is_none() && self.block_review.is_none() {
            return Ok(());
        }
        // The times of a block that has run out would lift the new one at once.
        let is_over = |it: &v1::Block| {
            it.expire_time.and_then(|time| time.to_jiff()).is_some_and(|time| time <= jiff::Timestamp::now())
        };
        let mut block = contact.block.filter(|it| self.block.is_none() || !is_over(it)).unwrap_or_default();
        set(&mut block.action, self.block);
        set(&mut block.expire_time, self.block_until);
        set(&mut block.review_time, self.block_review);
        contact.block =
            Some(block).filter(|it| !matches!(it.action(), v1::Action::Unspecified | v1::Action::Ring));
        ensure!(
            contact.block.is_some() || !has_times,
            "the contact is not blocked; give --block an action too"
        );
        Ok(())
    }
}

fn set<T>(field: &mut T, given: Option<T>) {
    if let Some(value) = given {
        *field = value;
    }
}

fn fill<T>(
    list: &mut Vec<T>,
    given: Option<Vec<String>>,
    adds: bool,
    read: impl Fn(&str) -> Result<T>,
) -> Result<()> {
    let Some(given) = given else { return Ok(()) };
    list.retain(|_| adds);
    given.iter().filter(|text| !text.is_empty()).try_for_each(|text| read(text).map(|item| list.push(item)))
}

/// Only words make a label, so `;ext=12` and `?q=a` stay part of the value.
fn detail(text: &str) -> v1::Detail {
    let is_words = |label: &str| label.chars().all(|c| c.is_alphabetic() || " -".contains(c));
    let (label, value) = text.split_once('=').filter(|(label, _)| is_words(label)).unwrap_or(("", text));
    let (primary, words): (Vec<_>, Vec<_>) = label.split_whitespace().partition(|word| *word == "primary");
    v1::Detail { value: value.trim().into(), label: words.join(" "), primary: !primary.is_empty() }
}

fn phone(text: &str) -> v1::Phone {
    let v1::Detail { value, label, primary } = detail(text);
    let [mobile, fax] =
        ["mobile", "fax"].map(|kind| label.to_lowercase().split(' ').any(|word| word == kind));
    v1::Phone { value, label, primary, mobile, fax, ..Default::default() }
}

fn address(text: &str) -> v1::PostalAddress {
    let v1::Detail { value, label, primary } = detail(text);
    let mut parts = value.splitn(5, ';').map(|part| part.trim().to_owned());
    let [street, city, region, postal_code, country] = [(); 5].map(|()| parts.next().unwrap_or_default());
    v1::PostalAddress { label, primary, street, city, region, postal_code, country, ..Default::default() }
}

fn date(text: &str) -> Result<v1::Date> {
    let v1::Detail { value, label, .. } = detail(text);
    let callerid_model::Date { year, month, day, .. } = value.parse().map_err(|why| anyhow!("{why}"))?;
    Ok(v1::Date { label, year, month, day })
}
