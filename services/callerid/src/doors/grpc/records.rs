//! JSON Lines: a `BookRecord` on each line.

use callerid_api::v1;
use callerid_contacts::View;
use callerid_contacts::export::Export;
use callerid_formats::{Cause, Error, Output, ParsedContact, Text};
use callerid_model::memory::{Reservation, weigh_json};
use callerid_model::text::printable_json;
use callerid_model::{Activity, Contact, Extras, Group, Invalid, Origin};
use callerid_store::Stored;

use super::contact::{self, Presenter};
use super::download::Download;
use super::fields::time;
use super::{Refusal, books};

/// A line may also be a bare `Contact`, as scripts would write it.
pub(crate) fn read(mut text: Text, output: &mut Output) -> Result<(), Error> {
    for line in text.lines()? {
        let (number, line) = line?;
        if line.trim().is_empty() {
            continue;
        }
        let _memory =
            match weigh_json(line.as_bytes()).and_then(|weight| Reservation::of(line.len() + weight)) {
                Ok(memory) => memory,
                Err(excess) => {
                    output.take(Err(Cause::from(excess).at(number)))?;
                    continue;
                }
            };
        let bare = |error| {
            callerid_api::from_json(line.as_bytes())
                .map(|it| v1::BookRecord { contact: Some(it), ..Default::default() })
                .or(Err(error))
        };
        match callerid_api::from_json::<v1::BookRecord>(line.as_bytes()).or_else(bare) {
            Err(error) => {
                output.take(Err(
                    Cause::Broken("JSON", error.to_string().chars().take(200).collect()).at(number)
                ))?
            }
            Ok(mut record) => {
                drop(line);
                describe(&mut record, output).map_err(|cause| cause.at(number))?;
                if record.contact.is_some() {
                    output.take(entry(number, record).map_err(|invalid| Cause::from(invalid).at(number)))?;
                }
            }
        }
    }
    Ok(())
}

fn describe(record: &mut v1::BookRecord, output: &mut Output) -> Result<(), Cause> {
    if let Some(book) = record.book.take() {
        output.describe_book(books::model(book)?)?;
    }
    if let Some(v1::Group { name, book, ringtone, .. }) = record.group.take() {
        output.describe_group(book, Group { name, ringtone, ..Group::default() })?;
    }
    Ok(())
}

fn entry(line: u64, record: v1::BookRecord) -> Result<ParsedContact, Invalid> {
    let mut given = record.contact.unwrap_or_default();
    let photo = contact::new_photo(&mut given)?;
    given.photo.take_if(|_| photo.is_none());
    let activity = |it: v1::Activity| {
        let time = time("time", it.time)?.ok_or_else(|| Invalid::new("time", "is missing"))?;
        Ok::<_, Invalid>(Activity { id: it.id, time, text: it.text })
    };
    let ties = record
        .joined
        .into_iter()
        .map(|id| (id, true))
        .chain(record.separated.into_iter().map(|id| (id, false)));
    let extras = Extras {
        reference: given.id.clone(),
        book: given.book.clone(),
        is_whole: !given.id.is_empty(),
        earlier: record.versions.into_iter().take(20).rev().map(content).collect::<Result<_, _>>()?,
        activities: record.activities.into_iter().map(activity).collect::<Result<_, _>>()?,
        ties: ties.collect(),
        ..Extras::default()
    };
    Ok(ParsedContact { line, contact: content(given)?, extras, photo, warnings: Vec::new() })
}

fn content(given: v1::Contact) -> Result<Contact, Invalid> {
    let contact = contact::model(given, None, &Origin::default())?;
    contact.validate().map(|()| contact)
}

/// The books and their groups, and then the contacts.
pub(super) fn write(view: &View, export: &Export, file: &mut Download) -> Result<(), Refusal> {
    let mut put = |record: v1::BookRecord| {
        file.put(&(printable_json(serde_json::to_string(&record).map_err(|_| Refusal::panicked())?) + "\n"))
    };
    for book in export.books() {
        put(v1::BookRecord { book: Some(books::settings(book)), ..Default::default() })?;
        for group in view.groups(book.id, "", i32::MAX as usize)? {
            let group = v1::Group {
                name: group.name,
                book: book.name.clone(),
                ringtone: group.ringtone,
                contact_count: 0,
            };
            put(v1::BookRecord { group: Some(group), ..Default::default() })?;
        }
    }
    export.for_each(|stored| put(record(view, stored)?))
}

/// A contact with all that hangs on it.
fn record(view: &View, stored: Stored) -> Result<v1::BookRecord, Refusal> {
    let (presenter, activities) = (Presenter::whole(view), view.activities(&stored)?);
    let versions = if stored.version > 1 { view.versions(&stored.key)? } else { Vec::new() };
    let (joined, separated): (Vec<_>, Vec<_>) =
        view.persons().ties_of(stored.id)?.into_iter().partition(|(_, together)| *together);
    let mut contact = presenter.contact(stored)?;
    if let Some(photo) = &mut contact.photo {
        photo.data = view.photo(&photo.id)?.image;
    }
    Ok(v1::BookRecord {
        contact: Some(contact),
        versions: versions.into_iter().map(|it| presenter.contact(it)).collect::<Result<_, _>>()?,
        activities: activities.into_iter().map(contact::activity).collect(),
        joined: joined.into_iter().map(|(key, _)| key).collect(),
        separated: separated.into_iter().map(|(key, _)| key).collect(),
        ..Default::default()
    })
}
