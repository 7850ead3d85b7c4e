//! Makes a contact of named values, for every format but vCard.

mod header;
mod several;
pub(crate) mod value;
pub(crate) mod vocabulary;

use std::collections::{BTreeMap, HashMap};

use callerid_model::text::{excerpt, folded, one_line};
use callerid_model::{
    Chat, Contact, CustomField, CustomValue, Date, Detail, Invalid, Organization, Phone, PostalAddress,
    Topic, limits,
};

pub(crate) use self::header::{Column, Field, Part};
use self::value::Likeness;
use crate::{Cause, DateOrder, Error, Options, ParsedContact, Warning};

/// A cell is split into no more values than it takes to be refused.
pub(crate) const TOO_MANY: usize = limits::CONTACT_LIST + 1;

const USUAL_LABELS: [&str; 9] =
    ["mobile", "work", "home", "other", "main", "pager", "fax", "home fax", "work fax"];

/// One contact from values that are not empty. Whatever does not fit its field becomes a custom field.
pub(crate) fn entry(line: u64, cells: &[(&Column, &str)], options: &Options) -> Result<ParsedContact, Error> {
    let refused = |invalid| Cause::from(invalid).at(line);
    // A label is copied for each value that it stands beside.
    let labels = cells
        .iter()
        .map(|(column, text)| if column.part == Part::Value { column.label.as_str() } else { text });
    labels
        .into_iter()
        .try_for_each(|label| Invalid::if_longer("label", label, limits::TEXT_BYTES))
        .map_err(refused)?;
    let beside = cells.iter().filter(|(column, _)| column.part != Part::Value);
    let beside = beside.map(|(column, text)| ((column.family(), column.index, column.part), *text)).collect();
    let country = cells
        .iter()
        .filter(|(column, _)| column.field == Field::CountryCode)
        .find_map(|(_, text)| value::calling_code(text));
    let mut builder = Builder {
        entry: ParsedContact { line, ..ParsedContact::default() },
        beside,
        country,
        ..Builder::new(options)
    };
    for (column, text) in cells.iter().filter(|(column, _)| column.part == Part::Value) {
        if builder.add(column, text).map_err(|cause| cause.at(line))?.is_none() {
            builder.custom(&column.header, text);
        }
        builder.check_lists().map_err(refused)?;
    }
    let entry = builder.finish();
    entry.contact.validate().map_err(refused)?;
    Ok(entry)
}

/// As [`entry`], for values that each bring their own column.
pub(crate) fn entry_of(
    line: u64,
    cells: &[(Column, String)],
    options: &Options,
) -> Result<ParsedContact, Error> {
    let cells: Vec<_> = cells
        .iter()
        .map(|(column, text)| (column, text.trim()))
        .filter(|(_, text)| !text.is_empty())
        .collect();
    entry(line, &cells, options)
}

/// What a table has no column for.
pub(crate) fn unsaid(columns: &[Column]) -> Vec<Topic> {
    let topic = |column: &Column| {
        Some(match column.family().unwrap_or(column.field) {
            Field::Phone | Field::Sip | Field::Extension | Field::Either => Topic::Lines,
            Field::Email => Topic::Emails,
            Field::Address => Topic::Addresses,
            Field::Website => Topic::Websites,
            Field::Chat => Topic::Chats,
            Field::Key => Topic::Keys,
            Field::Organization | Field::Department | Field::JobTitle => Topic::Organizations,
            Field::Birthday | Field::Anniversary | Field::Event => Topic::Dates,
            Field::Notes => Topic::Notes,
            _ => return None,
        })
    };
    Topic::ALL
        .into_iter()
        .filter(|wanted| !columns.iter().any(|column| topic(column) == Some(*wanted)))
        .collect()
}

struct Builder<'a> {
    entry: ParsedContact,
    options: &'a Options,
    /// The labels, services and extensions that stand in columns of their own.
    beside: HashMap<(Option<Field>, u32, Part), &'a str>,
    /// The calling code of numbers that have none of their own.
    country: Option<&'a str>,
    /// By index, label, and place in a cell that has several.
    addresses: BTreeMap<(u32, String, usize), (PostalAddress, String)>,
    organizations: BTreeMap<u32, Organization>,
    birthday: Date,
    /// A name that may be whole or a part.
    name: String,
}

impl<'a> Builder<'a> {
    fn new(options: &'a Options) -> Builder<'a> {
        let (entry, beside, addresses, organizations, birthday, name) = Default::default();
        Builder { entry, options, beside, country: None, addresses, organizations, birthday, name }
    }

    /// `None` if the value does not fit.
    fn add(&mut self, column: &Column, text: &str) -> Result<Option<()>, Cause> {
        let is_number = || value::likeness(text, &self.options.dialling) > Likeness::None;
        Ok(match column.field {
            Field::Phone | Field::Extension | Field::Sip => self.add_numbers(column, text)?,
            Field::CountryCode if value::calling_code(text).is_some() => Some(()),
            Field::Either if is_number() => self.add_numbers(column, text)?,
            _ if column.family() == Some(Field::Address) => self.add_address(column, text),
            _ => self.add_name(column, text).or_else(|| self.add_detail(column, text)),
        })
    }

    /// One cell can add a whole list, so they are looked at after each.
    fn check_lists(&self) -> Result<(), Invalid> {
        let contact = &self.entry.contact;
        let units = self.organizations.values().map(|it| it.units.len()).max().unwrap_or(0);
        [
            ("phones", contact.phones.len(), limits::CONTACT_LIST),
            ("sip_addresses", contact.sip_addresses.len(), limits::CONTACT_LIST),
            ("emails", contact.emails.len(), limits::CONTACT_LIST),
            ("websites", contact.websites.len(), limits::CONTACT_LIST),
            ("addresses", self.addresses.len(), limits::CONTACT_LIST),
            ("organizations", units, limits::UNITS),
            ("groups", contact.groups.len(), limits::CONTACT_GROUPS),
            ("custom_fields", contact.custom_fields.len(), limits::CUSTOM_FIELDS),
        ]
        .into_iter()
        .try_for_each(|(field, count, limit)| Invalid::if_over(field, count, limit, "entries or more"))
    }

    fn add_numbers(&mut self, column: &Column, text: &str) -> Result<Option<()>, Cause> {
        if value::is_date(text) || value::is_zip_code(text, &self.options.dialling) {
            self.warn(format!(
                "{} is a date or a postcode, and no phone number; it is kept as a custom field",
                excerpt(text)
            ));
            return Ok(None);
        }
        let Detail { label, primary, .. } = self.detail(column, "");
        let is = |kind| folded(&label).split(' ').any(|word| word == kind);
        for text in value::numbers(text, &self.options.dialling)? {
            let mut text = value::completed(text, self.country, self.beside(column, Part::Area));
            text.extend(self.beside(column, Part::Extension).map(|extension| format!(" x{extension}")));
            let phone = Phone {
                label: label.clone(),
                primary,
                mobile: is("mobile"),
                fax: is("fax"),
                ..Phone::new(text)
            };
            phone.doubt().into_iter().for_each(|doubt| self.warn(doubt));
            let contact = &mut self.entry.contact;
            let is_sip =
                column.field == Field::Sip || phone.address().is_some_and(|it| it.sip_domain().is_some());
            if is_sip { &mut contact.sip_addresses } else { &mut contact.phones }.push(phone);
        }
        Ok(Some(()))
    }

    fn add_address(&mut self, column: &Column, text: &str) -> Option<()> {
        let Detail { label, primary, .. } = self.detail(column, "");
        // In `Home Street 2` the number counts lines, and in `Address 2 - Street` addresses.
        let is_numbered = column.label.is_empty()
            && (column.field != Field::Address || column.index == 0)
            && column.header.contains('-');
        for (position, text) in text.split(":::").take(TOO_MANY).map(str::trim).enumerate() {
            let key = (if is_numbered { column.index } else { 0 }, column.label.clone(), position);
            let (address, formatted) = self.addresses.entry(key).or_default();
            (address.label, address.primary) = (label.clone(), primary);
            let part = match column.field {
                Field::PoBox => &mut address.po_box,
                Field::Extended => &mut address.extended,
                Field::City => &mut address.city,
                Field::Region => &mut address.region,
                Field::Postcode => &mut address.postal_code,
                Field::Country => &mut address.country,
                Field::Formatted => formatted,
                _ => &mut address.street,
            };
            append(part, text);
        }
        Some(())
    }

    fn add_name(&mut self, column: &Column, text: &str) -> Option<()> {
        let contact = &mut self.entry.contact;
        let field = match column.field {
            Field::Name => &mut self.name,
            Field::Display => &mut contact.name.display,
            Field::Prefix => &mut contact.name.prefix,
            Field::Given => &mut contact.name.given,
            Field::Middle => &mut contact.name.middle,
            Field::Family => &mut contact.name.family,
            Field::Suffix => &mut contact.name.suffix,
            Field::Nickname => &mut contact.name.nickname,
            Field::PhoneticGiven => &mut contact.name.phonetic_given,
            Field::PhoneticMiddle => &mut contact.name.phonetic_middle,
            Field::PhoneticFamily => &mut contact.name.phonetic_family,
            Field::Ringtone => &mut contact.flags.ringtone,
            Field::SourceId => contact.source_id.get_or_insert_default(),
            Field::Organization => &mut self.organizations.entry(column.index).or_default().name,
            Field::JobTitle | Field::Title => {
                &mut self.organizations.entry(column.index).or_default().job_title
            }
            _ => return None,
        };
        (field.is_empty() || field == text).then(|| *field = text.into())
    }

    fn add_detail(&mut self, column: &Column, text: &str) -> Option<()> {
        let (detail, service) = (self.detail(column, text), self.beside(column, Part::Service));
        let each = || {
            text.split(":::")
                .take(TOO_MANY)
                .map(|value| Detail { value: value.trim().into(), ..detail.clone() })
        };
        let contact = &mut self.entry.contact;
        match column.field {
            Field::Ignore => {}
            Field::Email if text.contains('@') => contact.emails.extend(each()),
            Field::Website => contact.websites.extend(each()),
            Field::Key => contact.keys.push(detail),
            Field::Chat => contact.chats.push(Chat {
                service: service.unwrap_or_default().into(),
                address: detail.value,
                label: detail.label,
            }),
            Field::Department => {
                self.organizations.entry(column.index).or_default().units.extend(each().map(|it| it.value))
            }
            Field::Notes => append(&mut contact.notes, text),
            Field::Groups => add_groups(contact, column, text),
            Field::Starred => contact.flags.starred = switch(text)?,
            Field::Voicemail => contact.flags.send_to_voicemail = switch(text)?,
            Field::Ice => contact.flags.in_case_of_emergency = switch(text)?,
            Field::Company => contact.company = switch(text)?,
            Field::Custom => self.custom(self.beside(column, Part::Label).unwrap_or(&column.header), text),
            Field::BirthYear => self.birthday.year = text.parse().ok()?,
            Field::BirthMonth => self.birthday.month = text.parse().ok()?,
            Field::Birthday if text.len() <= 2 => self.birthday.day = text.parse().ok()?,
            // Outlook's way to write no date.
            Field::Birthday | Field::Anniversary if text.chars().all(|c| "0/.-".contains(c)) => {}
            Field::Birthday => self.birthday = self.date(text)?,
            Field::Anniversary | Field::Event => {
                let label = if column.field == Field::Event { detail.label } else { "anniversary".into() };
                let date = Date { label, ..self.date(text)? };
                self.entry.contact.dates.push(date);
            }
            _ => return None,
        }
        Some(())
    }

    fn beside(&self, column: &Column, part: Part) -> Option<&'a str> {
        self.beside.get(&(Some(column.family()?), column.index, part)).copied()
    }

    /// Google marks the primary one with a star. Outlook's "type" of an e-mail address is its protocol.
    fn detail(&self, column: &Column, text: &str) -> Detail {
        let own = self
            .beside(column, Part::Label)
            .filter(|it| column.label.is_empty() && !["SMTP", "EX"].contains(it));
        let label = own.unwrap_or(&column.label);
        let bare = label.strip_prefix('*').map(str::trim);
        Detail { value: text.into(), label: plain_label(bare.unwrap_or(label)), primary: bare.is_some() }
    }

    fn date(&mut self, text: &str) -> Option<Date> {
        let date = value::date(text, self.options.dates);
        if date.is_none() && value::date(text, Some(DateOrder::DayFirst)).is_some() {
            let text = excerpt(text);
            self.warn(format!(
                "the date {text} could have its day or its month first, \
                 so it is kept as text; --date-order says which"
            ));
        }
        date
    }

    fn custom(&mut self, name: &str, text: &str) {
        add_custom(&mut self.entry.contact, name, CustomValue::Text(text.into()));
    }

    fn warn(&mut self, message: String) {
        self.entry.warnings.push(Warning { line: self.entry.line, message });
    }

    fn finish(mut self) -> ParsedContact {
        if self.birthday != Date::default() && !self.birthday.is_real() {
            let Date { year, month, day, .. } = std::mem::take(&mut self.birthday);
            self.custom("Birthday", &format!("{year}-{month}-{day}"));
        }
        let (contact, whole) = (&mut self.entry.contact, std::mem::take(&mut self.name));
        let name = &mut contact.name;
        let lacks = |part: &str| !folded(&whole).contains(&folded(part));
        match (name.given.is_empty(), name.family.is_empty()) {
            _ if whole.is_empty() || whole == name.display => {}
            (false, true) if lacks(&name.given) => name.family = whole,
            (true, false) if lacks(&name.family) => name.given = whole,
            _ if name.display.is_empty() => name.display = whole,
            _ => add_custom(contact, "Name", CustomValue::Text(whole)),
        }
        contact.birthday = Some(self.birthday).filter(Date::is_real);
        contact.organizations.extend(self.organizations.into_values());
        let address = |(address, formatted): (PostalAddress, String)| {
            if address.parts() == [""; 7] { PostalAddress { street: formatted, ..address } } else { address }
        };
        contact
            .addresses
            .extend(self.addresses.into_values().map(address).filter(|it| it.parts() != [""; 7]));
        self.entry
    }
}

/// Adds a custom field, with a number after its name if that is taken.
pub(crate) fn add_custom(contact: &mut Contact, name: &str, value: CustomValue) {
    let fields = &mut contact.custom_fields;
    // Past the limit the contact is refused anyway, and finding a free name would take long.
    let is_free = |name: &String| {
        fields.len() > callerid_model::limits::CUSTOM_FIELDS || !fields.iter().any(|it| it.is_called(name))
    };
    let name = [name.to_owned()]
        .into_iter()
        .chain((fields.len() + 1..).map(|count| format!("{name} {count}")))
        .find(is_free);
    fields.push(CustomField { name: name.unwrap_or_default(), value });
}

/// The usual labels in the words that vCards give, and any other as it is.
fn plain_label(label: &str) -> String {
    if label.is_empty() || USUAL_LABELS.contains(&label) {
        return label.into();
    }
    match Column::named(label) {
        Column { field: Field::Phone | Field::Either, label: plain, index: 0, .. }
            if USUAL_LABELS.contains(&plain.as_str()) =>
        {
            plain
        }
        _ => label.into(),
    }
}

/// A numbered column has one group. Google's own begin with a star.
fn add_groups(contact: &mut Contact, column: &Column, text: &str) {
    let separator =
        [":::", ";", ","].into_iter().find(|it| column.index == 0 && text.contains(it)).unwrap_or("\n");
    for name in text.split(separator).map(one_line).filter(|name| !name.is_empty()).take(TOO_MANY) {
        match name.strip_prefix("* ").filter(|_| column.index == 0) {
            Some(own) if own.eq_ignore_ascii_case("starred") => contact.flags.starred = true,
            Some(own) if own.replace(' ', "").eq_ignore_ascii_case("mycontacts") => {}
            own => contact.groups.push(own.unwrap_or(&name).into()),
        }
    }
}

fn switch(text: &str) -> Option<bool> {
    match text.to_lowercase().as_str() {
        "1" | "x" | "y" | "yes" | "true" => Some(true),
        "0" | "n" | "no" | "false" => Some(false),
        _ => None,
    }
}

fn append(text: &mut String, line: &str) {
    text.extend([if text.is_empty() { "" } else { "\n" }, line]);
}
