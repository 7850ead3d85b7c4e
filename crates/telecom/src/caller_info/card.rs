//! What is shown for a call: one pure function picks title, name, label and location.

use callerid_model::text::one_line;
use callerid_model::{Caller, Direction, Finding, OtherCaller, Source, Spam, Tally};
use callerid_number::{Number, PhoneNumber};

use super::{ContactInfo, DirectoryLookup, Found, MAX_OTHERS, Match, Profile};
use crate::call::{Call, Presented, Shortcut};

pub(crate) fn card(
    call: &Call,
    info: &ContactInfo,
    earlier: Tally,
    directories: Option<&DirectoryLookup>,
    spam: Option<&Spam>,
) -> Caller {
    let titles = call.line.titles;
    let (party, found) = match (info, call.presented()) {
        (ContactInfo::Shortcut(shortcut), party) => {
            let (source, title) = match shortcut {
                Shortcut::Conference => (Source::Conference, titles.conference),
                Shortcut::Hidden(why) => (Source::Hidden, titles.hidden(*why)),
                Shortcut::Emergency => (Source::Emergency, titles.emergency),
                Shortcut::Voicemail => (Source::Voicemail, titles.voicemail),
            };
            let mut caller =
                Caller { source, title: title.into(), verification: call.verification, ..Caller::default() };
            party.inspect(|party| add_numbers(&mut caller, call, party, &party.number));
            return caller;
        }
        (ContactInfo::Found(found), Some(party)) => (party, Some(&**found)),
        (ContactInfo::Unread, Some(party)) => (party, None),
        (_, None) => return Caller { title: titles.unknown.into(), ..Caller::default() },
    };

    let mut caller = Caller { verification: call.verification, ..Caller::default() };
    match found.and_then(|found| Some((found, found.matches.first()?))) {
        Some((found, best)) => {
            add_numbers(&mut caller, call, party, &party.number.meaning(best.reading));
            add_contact(&mut caller, call, found, best);
        }
        None => {
            add_numbers(&mut caller, call, party, &party.number);
            match directories.and_then(DirectoryLookup::winner) {
                Some((directory, finding)) => add_finding(&mut caller, call, directory, finding),
                None => {
                    add_stranger(&mut caller, call, party, directories.and_then(DirectoryLookup::location))
                }
            }
        }
    }
    let warning = if spam.is_some() { titles.spam } else { "" };
    caller.title = match (caller.name.as_str(), caller.number.as_str()) {
        ("", "") => titles.unknown.into(),
        ("", number) => [warning, number].concat(),
        (name, _) if call.verification.has_failed() => [titles.spoof, name].concat(),
        (name, _) => [warning, name].concat(),
    };
    caller.spam = spam.cloned().map(Box::new);
    // The earlier calls were not the forger's, and nor is the record that the link would open.
    if !call.verification.has_failed() {
        let source_id = found.and_then(|it| it.profile.as_deref()).map_or("", |it| &it.source_id);
        caller.link = caller.linked_by(&call.line.account.link, source_id).unwrap_or_default();
        caller.earlier = earlier;
    }
    caller
}

fn add_numbers(caller: &mut Caller, call: &Call, party: &Presented, number: &Number) {
    let format = |number: &Number| one_line(&number.format(call.region));
    (caller.number, caller.forwarded_from) =
        (format(number), party.forwarded_from.as_ref().map(format).unwrap_or_default());
    caller.e164 = number.public().map(PhoneNumber::e164).unwrap_or_default();
}

fn add_contact(caller: &mut Caller, call: &Call, found: &Found, best: &Match) {
    (caller.source, caller.fit) = (Source::Contact, Some(best.fit));
    if let Some(organization) = &found.organization {
        // No one of them is the caller, so all are listed and none lends a label or a key.
        (caller.name, caller.organization) = (organization.clone(), organization.clone());
        caller.others = found.matches.iter().take(MAX_OTHERS).map(other).collect();
        return;
    }
    let OtherCaller { name, organization, label, lookup_key, .. } = other(best);
    (caller.name, caller.organization, caller.label, caller.lookup_key) =
        (name, organization, label, lookup_key);
    caller.others = found.matches[1..].iter().map(other).collect();
    // A face, a familiar ringtone or a private note would lend a forger the person's credit.
    if let Some(profile) = found.profile.as_deref().filter(|_| !call.verification.has_failed()) {
        let Profile { photo, ringtone, starred, groups, activity, source_id: _ } = profile.clone();
        (caller.photo, caller.ringtone, caller.starred) = (photo, ringtone, starred);
        (caller.groups, caller.activity) = (groups, activity);
    }
}

fn other(person: &Match) -> OtherCaller {
    OtherCaller {
        name: person.name.clone(),
        organization: person.organization.clone().unwrap_or_default(),
        label: person.label.clone(),
        lookup_key: person.lookup_key.clone(),
        fit: person.fit,
    }
}

fn add_finding(caller: &mut Caller, call: &Call, directory: &str, finding: &Finding) {
    let Finding { name, organization, label, photo, .. } = finding.clone();
    (caller.source, caller.directory) = (Source::Directory, directory.into());
    (caller.name, caller.organization, caller.label) = (name, organization, label);
    caller.photo = if call.verification.has_failed() { String::new() } else { photo };
}

fn add_stranger(caller: &mut Caller, call: &Call, party: &Presented, town: Option<&str>) {
    let from = party.number.public().filter(|_| call.direction == Direction::Incoming);
    caller.source = if party.cnap.is_some() { Source::Cnap } else { Source::Number };
    caller.name = party.cnap.clone().unwrap_or_default();
    caller.location = from
        .and_then(|number| town.map(Into::into).or_else(|| number.location(call.region)))
        .unwrap_or_default();
}
