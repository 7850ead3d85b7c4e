//! What is shown for a call: one pure function picks title, name, label and location.

use std::fmt;

use callerid_model::text::one_line;
use callerid_number::Number;
use callerid_store::Fit;

use crate::call::{Call, Presented};
use crate::contact_info_cache::ContactInfo;
use crate::phone_lookup::{Found, MAX_OTHERS};
use crate::shortcut::Shortcut;
use crate::{Direction, Match};

/// The card that a phone shows. Texts that do not apply are empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Caller {
    /// The one line to show. It is never empty.
    pub title: String,
    /// The name, if the source is one that has names.
    pub name: String,
    /// Where the title comes from.
    pub source: Source,
    /// How a contact's number fits.
    pub fit: Option<Fit>,
    /// The number, national at home and international from abroad.
    pub number: String,
    /// The number in E.164 form, if it is a whole public one.
    pub e164: String,
    /// The label of the contact's number.
    pub label: String,
    /// The contact's organisation.
    pub organization: String,
    /// Where a stranger is calling from.
    pub location: String,
    /// The line that forwarded the call.
    pub forwarded_from: String,
    /// Finds the person again.
    pub lookup_key: String,
    /// The other people who have this number, best first.
    pub others: Vec<Match>,
}

/// Where a title comes from, in order of precedence. It displays as a phrase for `explain`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Source {
    /// A conference.
    Conference,
    /// The number is absent or may not be shown.
    Hidden,
    /// An emergency number.
    Emergency,
    /// The account's voicemail.
    Voicemail,
    /// A book.
    Contact,
    /// The name that the network sent.
    Cnap,
    /// Only the number is known.
    #[default]
    Number,
}

impl Caller {
    pub(crate) fn new(call: &Call, info: &ContactInfo) -> Caller {
        let titles = call.line.titles;
        let (party, found) = match (info, call.presented()) {
            (ContactInfo::Shortcut(shortcut), party) => {
                let (source, title) = match shortcut {
                    Shortcut::Conference => (Source::Conference, titles.conference),
                    Shortcut::Hidden(why) => (Source::Hidden, titles.hidden(*why)),
                    Shortcut::Emergency => (Source::Emergency, titles.emergency),
                    Shortcut::Voicemail => (Source::Voicemail, titles.voicemail),
                };
                let numbers = party.map(|party| Caller::numbered(call, party, &party.number));
                return Caller { source, title: title.into(), ..numbers.unwrap_or_default() };
            }
            (ContactInfo::Found(found), Some(party)) => (party, Some(&**found)),
            (ContactInfo::Unread, Some(party)) => (party, None),
            (_, None) => return Caller { title: titles.unknown.into(), ..Caller::default() },
        };

        let contact = found.and_then(|found| Caller::contact(call, party, found));
        let mut caller = contact.unwrap_or_else(|| Caller::stranger(call, party));
        caller.title = match (caller.name.as_str(), caller.number.as_str()) {
            ("", "") => titles.unknown.into(),
            ("", number) => number.into(),
            (name, _) if call.failed_verification => [titles.spoof, name].concat(),
            (name, _) => name.into(),
        };
        caller
    }

    fn numbered(call: &Call, party: &Presented, number: &Number) -> Caller {
        let format = |number: &Number| one_line(&number.format(call.region));
        Caller {
            number: format(number),
            e164: number.public().map(ToString::to_string).unwrap_or_default(),
            forwarded_from: party.forwarded_from.as_ref().map(format).unwrap_or_default(),
            ..Caller::default()
        }
    }

    fn contact(call: &Call, party: &Presented, found: &Found) -> Option<Caller> {
        let (best, rest) = found.matches.split_first()?;
        let number = party.number.meaning(best.reading);
        let card =
            Caller { source: Source::Contact, fit: Some(best.fit), ..Caller::numbered(call, party, &number) };
        Some(match &found.organization {
            // No one of them is the caller, so all are listed and none lends a label or a key.
            Some(organization) => Caller {
                name: organization.clone(),
                organization: organization.clone(),
                others: found.matches.iter().take(MAX_OTHERS).cloned().collect(),
                ..card
            },
            None => Caller {
                name: best.name.clone(),
                organization: best.organization.clone().unwrap_or_default(),
                label: one_line(&best.label),
                lookup_key: best.lookup_key.clone(),
                others: rest.to_vec(),
                ..card
            },
        })
    }

    fn stranger(call: &Call, party: &Presented) -> Caller {
        let from = party.number.public().filter(|_| call.direction == Direction::Incoming);
        Caller {
            source: if party.cnap.is_some() { Source::Cnap } else { Source::Number },
            name: party.cnap.clone().unwrap_or_default(),
            location: from.and_then(|number| number.location(call.region)).unwrap_or_default(),
            ..Caller::numbered(call, party, &party.number)
        }
    }
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Source::Conference | Source::Hidden | Source::Emergency | Source::Voicemail => "a fixed title",
            Source::Contact => "the best match in the books",
            Source::Cnap => "the name that the network sent",
            Source::Number => "the number, since no name is known",
        })
    }
}
