//! Contacts in words.

use callerid_api::v1::{self, custom_field};

use crate::cli::output::{Table, local, word};

/// How many numbers a row of a list shows.
const LISTED_NUMBERS: usize = 3;

pub(super) fn titled(words: &str, contact: &Option<v1::Contact>) -> String {
    let contact = contact.clone().unwrap_or_default();
    format!("{words} {:?}\n{}", contact.title, fields(&contact))
}

pub(in crate::cli) fn fields(contact: &v1::Contact) -> Table {
    let mut fields = Table::indented();
    let name = contact.name.clone().unwrap_or_default();
    let spaced = |parts: &[&String]| {
        parts.iter().map(|it| it.as_str()).collect::<Vec<_>>().join(" ").trim().to_owned()
    };
    fields.field("given name", spaced(&[&name.prefix, &name.given, &name.middle]));
    fields.field("family name", spaced(&[&name.family, &name.suffix]));
    fields.field("said as", spaced(&[&name.phonetic_given, &name.phonetic_middle, &name.phonetic_family]));
    fields.field("nickname", &name.nickname);
    for it in &contact.organizations {
        fields.field("organization", listed([&it.name].into_iter().chain(&it.units).chain([&it.job_title])));
    }
    for (kind, lines) in [("number", &contact.phones), ("SIP", &contact.sip_addresses)] {
        lines.iter().for_each(|it| fields.field(kind, labelled(&it.value, &it.label, it.primary)));
    }
    for (kind, details) in
        [("e-mail", &contact.emails), ("website", &contact.websites), ("key", &contact.keys)]
    {
        details.iter().for_each(|it| fields.field(kind, labelled(&it.value, &it.label, it.primary)));
    }
    for it in &contact.addresses {
        let parts =
            [&it.po_box, &it.extended, &it.street, &it.city, &it.region, &it.postal_code, &it.country];
        fields.field("address", labelled(&listed(parts), &it.label, it.primary));
    }
    contact.chats.iter().for_each(|it| fields.field("chat", labelled(&it.address, &it.service, false)));
    contact.birthday.iter().for_each(|it| fields.field("birthday", date(it)));
    contact.dates.iter().for_each(|it| fields.field("date", labelled(&date(it), &it.label, false)));
    contact.notes.lines().for_each(|line| fields.field("notes", line));
    contact.custom_fields.iter().for_each(|it| fields.row([&it.name, &custom_value(it)]));
    fields.field("groups", contact.groups.join(", "));
    fields.field("photo", contact.photo.as_ref().map_or("", |photo| &photo.id));
    fields.field("ringtone", &contact.ringtone);
    let switches = [
        (contact.company, "company"),
        (contact.starred, "starred"),
        (contact.send_to_voicemail, "sent to voicemail"),
        (contact.in_case_of_emergency, "in case of emergency"),
    ];
    fields.field("is", listed(switches.into_iter().filter_map(|(is_on, words)| is_on.then_some(words))));
    if let Some(block) = &contact.block {
        let times = [("until", block.expire_time), ("review", block.review_time)];
        let times = times
            .into_iter()
            .filter(|(_, time)| time.is_some())
            .map(|(what, time)| format!("{what} {}", local(time)));
        fields.field("blocked", listed([word(block.action())].into_iter().chain(times)));
    }
    fields.field("book", &contact.book);
    fields.field("source id", &contact.source_id);
    if !contact.id.is_empty() {
        fields.field("id", format!("{}, version {}", contact.id, contact.version));
    }
    fields
}

pub(super) fn table(reply: &v1::ListContactsResponse) -> String {
    let mut table = Table::headed(&["name", "numbers", "organization", "book", "id"]);
    for it in &reply.contacts {
        let organization = it.organizations.first().map_or("", |it| &it.name);
        table.row([&starred(&it.title, it.starred), &numbers([it]), organization, &it.book, &it.id]);
    }
    if reply.contacts.is_empty() {
        "No such contacts.".into()
    } else {
        table.continued(&reply.next_page_token)
    }
}

/// Earlier versions, newest first, each with the lines that its successor no longer has.
pub(super) fn history(versions: &[v1::Contact], current: Option<v1::Contact>) -> String {
    let lines = |contact: &v1::Contact| -> Vec<String> {
        let text =
            format!("name {}\n{}", contact.title, fields(&v1::Contact { version: 0, ..contact.clone() }));
        text.lines().map(callerid_model::text::one_line).collect()
    };
    let (mut table, mut next) = (Table::headed(&["version", "made", "next change"]), current.as_ref());
    for contact in versions {
        let change = match next.filter(|next| next.version == contact.version + 1).map(lines) {
            Some(after) => {
                let before = lines(contact);
                let lost = before.iter().filter(|line| !after.contains(line)).map(|line| format!("- {line}"));
                listed(lost.chain(
                    after.iter().filter(|line| !before.contains(line)).map(|line| format!("+ {line}")),
                ))
            }
            None => "deleted".into(),
        };
        table.row([
            &contact.version.to_string(),
            &local(contact.update_time),
            &change.chars().take(200).collect::<String>(),
        ]);
        next = Some(contact);
    }
    if versions.is_empty() { "No earlier versions.".into() } else { table.to_string() }
}

pub(in crate::cli) fn starred(name: &str, is_starred: bool) -> String {
    format!("{name}{}", if is_starred { " *" } else { "" })
}

/// The first few different numbers of some contacts.
pub(in crate::cli) fn numbers<'a>(contacts: impl IntoIterator<Item = &'a v1::Contact>) -> String {
    let mut seen = std::collections::HashSet::new();
    let lines = contacts.into_iter().flat_map(|it| it.phones.iter().chain(&it.sip_addresses));
    let mut lines = lines.filter(|it| seen.insert(if it.e164.is_empty() { &it.value } else { &it.e164 }));
    let first = listed(lines.by_ref().take(LISTED_NUMBERS).map(|line| &line.value));
    first + lines.next().map_or("", |_| ", ...")
}

fn listed(parts: impl IntoIterator<Item: AsRef<str>>) -> String {
    let parts = parts.into_iter().map(|it| it.as_ref().to_owned());
    parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
}

fn labelled(value: &str, label: &str, is_primary: bool) -> String {
    match listed([label, if is_primary { "primary" } else { "" }]).as_str() {
        "" => value.into(),
        remarks => format!("{value} ({remarks})"),
    }
}

fn date(&v1::Date { year, month, day, .. }: &v1::Date) -> String {
    callerid_model::Date { label: String::new(), year, month, day }.to_string()
}

fn custom_value(field: &v1::CustomField) -> String {
    let value = match &field.value {
        Some(custom_field::Value::Text(text)) => text.clone(),
        Some(custom_field::Value::Binary(bytes)) => format!("{} bytes", bytes.len()),
        None => String::new(),
    };
    field.link.as_ref().map_or(value.clone(), |link| format!("{value} (linked to {})", link.contact_id))
}
