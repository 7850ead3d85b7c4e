//! Accounts: the lines that take calls.

use callerid_number::{Basis, Dialling, Handle, Key, Role};
use serde::{Deserialize, Serialize};

use crate::{Book, BookId, DEFAULT, Invalid, limits};

/// Identifies an account for good: ids are never used twice.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct AccountId(pub i64);

/// A line that takes calls, with its own settings only. [`Account::inherit`] fills in the rest.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Account {
    /// Given by the store.
    #[serde(skip)]
    pub id: AccountId,
    /// Unique among accounts.
    #[serde(skip)]
    pub name: String,
    /// What people call it.
    pub label: String,
    /// Whether it turns every call away.
    pub disabled: bool,
    /// The numbers and SIP addresses under which it is called.
    pub own_numbers: Vec<String>,
    /// The most calls that can ring at a time.
    pub ringing_limit: Option<u32>,
    /// Whether calls are silenced.
    pub do_not_disturb: bool,
    /// For how many days the log keeps its calls.
    pub keep_calls_days: Option<u32>,
    /// How numbers are written on this line.
    pub dialling: Dialling,
    /// The language of fixed titles and of notices, as a tag such as `de` or `pt-BR`.
    pub language: Option<String>,
    /// The numbers of the line's mailbox.
    pub voicemail_numbers: Vec<String>,
    /// Replaces the region's emergency numbers, unless empty.
    pub emergency_numbers: Vec<String>,
    /// The books to read first, in order.
    pub books: Vec<BookId>,
    /// The key of the contact that is the line's own card.
    pub own_card: Option<String>,
    /// Contacts on keys, by key.
    pub speed_dials: Vec<SpeedDial>,
    /// Where the PBX leaves the calls that screening sends to voicemail.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub mailbox: String,
    /// The template of the link on its callers' cards.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub link: String,
}

/// A contact on a key.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SpeedDial {
    /// The key.
    pub slot: u32,
    /// The contact's key.
    pub contact: String,
    /// Which of its numbers. If it has no such number, its primary one is meant.
    pub number: String,
}

impl Account {
    /// For how many days the log keeps calls unless told otherwise.
    pub const KEEP_CALLS_DAYS: u32 = 365;

    /// Whether its language is this one, such as `pt`. The rest of a tag such as `pt-BR` does not count.
    pub fn speaks(&self, language: &str) -> bool {
        self.language
            .iter()
            .filter_map(|tag| tag.split(['-', '_']).next())
            .any(|it| it.eq_ignore_ascii_case(language))
    }

    /// The keys of one of its own numbers, once the account has inherited its settings.
    /// `sip:201@a.example` does not claim extension 201, which every tenant of a PBX has.
    pub fn own_keys(&self, text: &str) -> Vec<Key> {
        let number = self.dialling.read_text(text, Role::Saved);
        let is_address = number.readings().iter().any(|it| it.basis == Basis::SipAddress);
        number
            .readings()
            .iter()
            .map(|it| it.key.clone())
            .filter(|key| !(is_address && key.is_internal()))
            .collect()
    }

    /// This account, with the settings that it leaves unset taken from the `default` account.
    pub fn inherit(&self, default: &Account) -> Account {
        let mut account = self.clone();
        account.dialling = self.dialling.inherit(&default.dialling);
        account.language = self.language.clone().or_else(|| default.language.clone());
        if self.link.is_empty() {
            account.link.clone_from(&default.link);
        }
        account.keep_calls_days = self.keep_calls_days.or(default.keep_calls_days);
        // These numbers mean nothing in another region, and its own emergency numbers must not be lost.
        if account.dialling.region == default.dialling.region {
            for (own, inherited) in [
                (&mut account.voicemail_numbers, &default.voicemail_numbers),
                (&mut account.emergency_numbers, &default.emergency_numbers),
            ] {
                if own.is_empty() {
                    own.clone_from(inherited);
                }
            }
        }
        account
    }

    /// Whether it differs from what it was only in settings that concern nothing else: no other account, no saved number
    /// and no logged call.
    pub fn is_local_change_of(&self, old: &Account) -> bool {
        let heir = Account::default();
        (&self.own_numbers, &self.dialling, self.keep_calls_days)
            == (&old.own_numbers, &old.dialling, old.keep_calls_days)
            && (self.name != DEFAULT || heir.inherit(self) == heir.inherit(old))
    }

    /// The books that this account reads: those it lists, then every shared one, oldest first.
    pub fn readable_books(&self, all: &[Book]) -> Vec<BookId> {
        let shared = all.iter().filter(|book| !book.private && !self.books.contains(&book.id));
        let mut shared: Vec<BookId> = shared.map(|book| book.id).collect();
        shared.sort_unstable();
        [self.books.as_slice(), &shared].concat()
    }

    /// Refuses settings that cannot work.
    pub fn validate(&self) -> Result<(), Invalid> {
        Invalid::unless_identifier("account", &self.name)?;
        validate_dialling(&self.dialling)?;
        Invalid::if_more("books", &self.books, limits::ACCOUNT_LIST)?;
        if let Some(tag) = &self.language {
            let mut parts = tag.split(['-', '_']);
            let sound = tag.len() <= 35
                && parts.next().is_some_and(|it| is_run(it, 2..=3, u8::is_ascii_alphabetic))
                && parts.all(|it| is_run(it, 1..=8, u8::is_ascii_alphanumeric));
            Invalid::unless(sound, "language", tag, "a language tag such as en, de or pt-BR")?;
        }
        Invalid::if_longer("label", &self.label, limits::TEXT_BYTES)?;
        crate::link::validate(&self.link)?;
        // A dialplan puts it into the arguments of an application.
        Invalid::unless(
            is_run(&self.mailbox, 0..=limits::MAILBOX_BYTES, |c| {
                c.is_ascii_alphanumeric() || b"@.+-_".contains(c)
            }),
            "mailbox",
            &self.mailbox,
            &format!("up to {} letters, digits and @ . + - _, such as 201@default", limits::MAILBOX_BYTES),
        )?;
        let (days, most) = (self.keep_calls_days.unwrap_or(1), limits::KEEP_CALLS_DAYS);
        Invalid::unless(
            (1..=most).contains(&days),
            "keep_calls_days",
            &days.to_string(),
            &format!("from 1 to {most}"),
        )?;
        let slots = [0].into_iter().chain(self.speed_dials.iter().map(|it| it.slot));
        for (before, SpeedDial { slot, .. }) in slots.zip(&self.speed_dials) {
            let expected = format!("a slot from 1 to {} that is not taken", limits::SPEED_DIAL);
            Invalid::unless(
                before < *slot && *slot <= limits::SPEED_DIAL,
                "speed_dials",
                &slot.to_string(),
                &expected,
            )?;
        }
        each("own_numbers", &self.own_numbers, "a number or SIP address", is_dialable)?;
        each("voicemail_numbers", &self.voicemail_numbers, "a number or SIP address", is_dialable)?;
        each("emergency_numbers", &self.emergency_numbers, "a number", |text| {
            Handle::parse(text).into_address().is_some_and(|address| address.is_only_a_number())
        })
    }
}

pub(crate) fn validate_dialling(dialling: &Dialling) -> Result<(), Invalid> {
    for (field, value) in [("area_code", &dialling.area_code), ("outside_prefix", &dialling.outside_prefix)] {
        if let Some(value) = value {
            Invalid::unless(is_run(value, 1..=8, u8::is_ascii_digit), field, value, "1 to 8 digits")?;
        }
    }
    if let Some(digits) = dialling.extension_digits {
        let (least, most) = (Dialling::EXTENSION_DIGITS, Dialling::MAX_EXTENSION_DIGITS);
        let expected = format!("between {least} and {most}");
        Invalid::unless(
            (least..=most).contains(&digits),
            "extension_digits",
            &digits.to_string(),
            &expected,
        )?;
    }
    each("sip_domains", &dialling.sip_domains, "a host name or IP address without a port", |domain| {
        let address = Handle::parse(&format!("sip:1@{domain}")).into_address();
        address.is_some_and(|it| it.sip_domain().is_some_and(|host| host.eq_ignore_ascii_case(domain)))
    })
}

fn each(
    field: &'static str,
    list: &[String],
    expected: &str,
    sound: fn(&str) -> bool,
) -> Result<(), Invalid> {
    Invalid::if_more(field, list, limits::ACCOUNT_LIST)?;
    list.iter().try_for_each(|text| {
        Invalid::if_longer(field, text, limits::NUMBER_BYTES)?;
        Invalid::unless(sound(text), field, text, expected)
    })
}

fn is_dialable(text: &str) -> bool {
    Handle::parse(text).into_address().is_some_and(|address| address.is_dialable())
}

fn is_run(text: &str, lengths: std::ops::RangeInclusive<usize>, of: fn(&u8) -> bool) -> bool {
    lengths.contains(&text.len()) && text.as_bytes().iter().all(of)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn berlin() -> Account {
        let dialling = Dialling {
            area_code: Some("30".into()),
            outside_prefix: Some("0".into()),
            ..Dialling::of("DE".parse().unwrap())
        };
        Account {
            name: "default".into(),
            dialling,
            emergency_numbers: vec!["112".into()],
            ..Account::default()
        }
    }

    #[test]
    fn an_empty_account_inherits_every_dialling_setting() {
        let account = Account::default().inherit(&berlin());
        assert_eq!(
            (account.dialling, account.emergency_numbers),
            (berlin().dialling, berlin().emergency_numbers)
        );
    }

    #[test]
    fn what_belongs_to_a_place_comes_only_with_the_region() {
        let london = Account { dialling: Dialling::of("GB".parse().unwrap()), ..Account::default() };
        assert_eq!(london.inherit(&berlin()), london);
    }

    #[test]
    fn listed_books_come_first_and_other_private_ones_never() {
        let book = |id, private| Book { id: BookId(id), private, ..Book::default() };
        let account = Account { books: vec![BookId(4), BookId(3)], ..Account::default() };
        let all = [book(5, false), book(1, false), book(2, true), book(3, false), book(4, true)];
        assert_eq!(account.readable_books(&all), [4, 3, 1, 5].map(BookId));
    }

    #[test]
    fn refusals_name_the_field() {
        let refused = |change: fn(&mut Account)| {
            let mut account = berlin();
            change(&mut account);
            account.validate().unwrap_err().field
        };
        assert_eq!(berlin().validate(), Ok(()));
        assert_eq!(refused(|it| it.name = "a,b".into()), "account");
        assert_eq!(refused(|it| it.mailbox = "201,u)".into()), "mailbox");
        assert_eq!(refused(|it| it.language = Some("German".into())), "language");
        assert_eq!(refused(|it| it.dialling.area_code = Some("+49".into())), "area_code");
        assert_eq!(refused(|it| it.dialling.sip_domains = vec!["pbx.example:5060".into()]), "sip_domains");
        assert_eq!(refused(|it| it.emergency_numbers = vec!["police".into()]), "emergency_numbers");
    }
}
