//! What is shown for a call: one pure function picks title, name, label and location.

use callerid_model::text::one_line;
use callerid_model::{Activity, Caller, Direction, OtherCaller, Person, Source};
use callerid_number::Number;

use crate::call::{Call, Presented};
use crate::contact_info_cache::ContactInfo;
use crate::phone_lookup::{Found, MAX_OTHERS, Match};
use crate::shortcut::Shortcut;

pub(crate) fn caller(call: &Call, info: &ContactInfo) -> Caller {
    let titles = call.line.titles;
    let (party, found) = match (info, call.presented()) {
        (ContactInfo::Shortcut(shortcut), party) => {
            let (source, title) = match shortcut {
                Shortcut::Conference => (Source::Conference, titles.conference),
                Shortcut::Hidden(why) => (Source::Hidden, titles.hidden(*why)),
                Shortcut::Emergency => (Source::Emergency, titles.emergency),
                Shortcut::Voicemail => (Source::Voicemail, titles.voicemail),
            };
            let numbers = party.map(|party| numbered(call, party, &party.number));
            return Caller { source, title: title.into(), ..numbers.unwrap_or_default() };
        }
        (ContactInfo::Found(found), Some(party)) => (party, Some(&**found)),
        (ContactInfo::Unread, Some(party)) => (party, None),
        (_, None) => return Caller { title: titles.unknown.into(), ..Caller::default() },
    };

    let contact = found.and_then(|found| contact(call, party, found));
    let mut caller = contact.unwrap_or_else(|| stranger(call, party));
    caller.title = match (caller.name.as_str(), caller.number.as_str()) {
        ("", "") => titles.unknown.into(),
        ("", number) => number.into(),
        (name, _) if call.failed_verification => [titles.spoof, name].concat(),
        (name, _) => name.into(),
    };
    // The earlier calls were not the forger's.
    let earlier = found.and_then(|found| found.earlier.as_ref()).filter(|_| !call.failed_verification);
    Caller { earlier: earlier.map(|it| it.tally).unwrap_or_default(), ..caller }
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
    let card = Caller { source: Source::Contact, fit: Some(best.fit), ..numbered(call, party, &number) };
    Some(match &found.organization {
        // No one of them is the caller, so all are listed and none lends a label or a key.
        Some(organization) => Caller {
            name: organization.clone(),
            organization: organization.clone(),
            others: found.matches.iter().take(MAX_OTHERS).map(other).collect(),
            ..card
        },
        None => {
            let OtherCaller { name, organization, label, lookup_key, .. } = other(best);
            let card = Caller {
                name,
                organization,
                label,
                lookup_key,
                others: rest.iter().map(other).collect(),
                ..card
            };
            // A face, a familiar ringtone or a private note would lend a forger the person's credit.
            if call.failed_verification { card } else { familiar(card, &best.person) }
        }
    })
}

fn familiar(card: Caller, person: &Person) -> Caller {
    let summary = &person.summary;
    Caller {
        photo: summary.photo.clone().unwrap_or_default(),
        ringtone: one_line(&summary.flags.ringtone),
        starred: summary.flags.starred,
        groups: summary.groups.clone(),
        activity: person.activity().map(|it| Activity { text: one_line(&it.text), ..it.clone() }),
        ..card
    }
}

fn other(person: &Match) -> OtherCaller {
    OtherCaller {
        name: person.name.clone(),
        organization: person.organization.clone().unwrap_or_default(),
        label: one_line(&person.label),
        lookup_key: person.person.lookup_key().into(),
        fit: person.fit,
    }
}

fn stranger(call: &Call, party: &Presented) -> Caller {
    let from = party.number.public().filter(|_| call.direction == Direction::Incoming);
    Caller {
        source: if party.cnap.is_some() { Source::Cnap } else { Source::Number },
        name: party.cnap.clone().unwrap_or_default(),
        location: from.and_then(|number| number.location(call.region)).unwrap_or_default(),
        ..numbered(call, party, &party.number)
    }
}
