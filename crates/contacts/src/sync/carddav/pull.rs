//! Brings the server's changes here. Deletions come last, and only once every change has been fetched.

use std::collections::{BTreeSet, HashMap};

use callerid_directory::carddav::{AddressBook, Card, Changes};
use callerid_formats::ParsedContact;
use callerid_model::{Contact, Extras, Keeps, Origin, Overlay, SyncResult};
use callerid_store::{Claims, GroupCard, Stored, SyncState, Transaction, Unsent};

use super::groups::{self, Groups};
use super::{Bookmark, card};
use crate::sync::run::{Error, Run};

/// The cards in one request, and in one transaction.
const BATCH: usize = 50;

pub(super) fn pull(
    run: &mut Run,
    book: &AddressBook,
    bookmark: &mut Bookmark,
    lists_all: bool,
) -> Result<(), Error> {
    let since = if lists_all { "" } else { &bookmark.place };
    let Changes { is_whole, cards, bookmark: place } = run.wait(book.changes(since))??;
    let (etags, groups, edited) = run.store.read(|it| {
        // What cannot be sent is fetched again, and so undone.
        let edited = if run.job.two_way { Unsent::default() } else { it.unsent(run.lease)? };
        Ok::<_, Error>((it.etags(run.lease)?, Groups::read(it, run.lease)?, edited))
    })?;
    let is_gone = |name: &&String| cards.get(*name).map_or(is_whole, Option::is_none);
    let gone = BTreeSet::from_iter(etags.keys().filter(is_gone).cloned());
    run.guard(gone.len(), etags.len(), "contacts here")?;

    // Without a bookmark the settings are new, and may read any card differently.
    let is_new = |name: &String, etag: &String| {
        bookmark.place.is_empty() || etag.is_empty() || etags.get(name).or(groups.etag(name)) != Some(etag)
    };
    let changed = cards
        .iter()
        .filter(|(name, etag)| etag.as_ref().is_some_and(|etag| is_new(name, etag)))
        .map(|(name, _)| name);
    let unmarked = etags.iter().filter(|(_, etag)| etag.is_empty()).map(|(name, _)| name);
    let edited = edited.changed.iter().chain(&edited.deleted);
    let wanted = changed.chain(unmarked).chain(edited).filter(|name| !is_gone(name)).cloned();
    let wanted = Vec::from_iter(BTreeSet::from_iter(wanted));

    let mut fetching =
        Fetching { book, listed: &cards, gone: &gone, groups, news: Vec::new(), has_all: true };
    fetching.fetch(run, &wanted)?;
    let removed = Vec::from_iter(fetching.groups.cards().filter(is_gone).map(|name| (name.clone(), None)));
    fetching.news.extend(removed);
    let members = fetching.save_groups(run)?;
    fetching.fetch(run, &Vec::from_iter(members.into_iter().filter(|name| !gone.contains(name))))?;

    // A card that was left out may be one of those that seem gone, under a new name.
    if !fetching.has_all {
        return Ok(());
    }
    *bookmark = Bookmark { place, listed: if is_whole { run.store.now() } else { bookmark.listed } };
    run.write(|transaction, run, result| {
        gone.iter().try_for_each(|name| delete(transaction, run, result, name))?;
        Ok(transaction.bookmark_sync(run.lease, &serde_json::json!(bookmark).to_string())?)
    })
}

struct Fetching<'a> {
    book: &'a AddressBook,
    /// The etags that the server has listed.
    listed: &'a HashMap<String, Option<String>>,
    gone: &'a BTreeSet<String>,
    groups: Groups,
    /// The cards that have turned out to be groups.
    news: Vec<(String, Option<GroupCard>)>,
    has_all: bool,
}

impl Fetching<'_> {
    fn fetch(&mut self, run: &mut Run, wanted: &[String]) -> Result<(), Error> {
        for names in wanted.chunks(BATCH) {
            let (mut fetched, mut batch) = (run.wait(self.book.cards(names))?, Vec::new());
            for name in names {
                let card = match fetched.remove(name) {
                    Some(card) => Ok(card),
                    None => run.wait(self.book.card(name))??.map_err(|failure| failure.why),
                };
                match card.and_then(|card| self.read(name, card)) {
                    Ok(arrival) => batch.extend(arrival),
                    Err(why) => {
                        self.has_all = false;
                        run.skip(format!("the card {name} is left out: {why}"));
                    }
                }
            }
            run.write(|transaction, run, result| {
                let origin = run.origin(transaction)?;
                batch.into_iter().try_for_each(|it| take(transaction, run, result, it, &origin, self.gone))
            })?;
        }
        Ok(())
    }

    /// A group is noted, and is no arrival.
    fn read(&mut self, name: &str, Card { etag, text }: Card) -> Result<Option<Arrival>, String> {
        let etag =
            if etag.is_empty() { self.listed.get(name).cloned().flatten().unwrap_or_default() } else { etag };
        let entry = if groups::is_mailing_list(&text) { None } else { Some(card::read(&text)?) };
        let group = entry.as_ref().map_or(Some(GroupCard::default()), |it| groups::of(&it.contact));
        let (Some(mut entry), None) = (entry, &group) else {
            self.news.push((name.into(), group.map(|it| GroupCard { card: name.into(), etag, ..it })));
            return Ok(None);
        };
        let (uid, is_four) = (entry.contact.source_id.clone().unwrap_or_default(), card::is_four(&text));
        self.groups.enrol(&mut entry.contact, &uid);
        Ok(Some(Arrival(entry, SyncState { card: name.into(), etag, uid, is_four, ..SyncState::default() })))
    }

    /// Gives the cards of the members that have to be read again.
    fn save_groups(&mut self, run: &mut Run) -> Result<Vec<String>, Error> {
        let (news, mut members) = (std::mem::take(&mut self.news), Vec::new());
        if !news.is_empty() {
            run.write(|transaction, run, _| {
                members = self.groups.save(transaction, run.lease, &news)?;
                self.groups = Groups::read(transaction, run.lease)?;
                Ok(())
            })?;
        }
        Ok(members)
    }
}

/// A card that has been read, and its sync state as far as the card knows it.
struct Arrival(ParsedContact, SyncState);

fn take(
    transaction: &Transaction,
    run: &Run,
    result: &mut SyncResult,
    Arrival(ParsedContact { mut contact, photo, .. }, new): Arrival,
    origin: &Origin,
    gone: &BTreeSet<String>,
) -> Result<(), Error> {
    contact.lines_mut().for_each(|line| line.origin = origin.clone());
    let digest = card::digest(&contact);
    let known = transaction.sync_state(run.lease, &new.card)?;
    if let Some(state) = unacknowledged(transaction, run, &new, known.as_ref(), digest)? {
        return Ok(transaction.put_sync_state(run.lease, &state)?);
    }
    let (old, state) = match known {
        Some(state) => (transaction.find_contact(&state.contact, &[run.job.book])?, Some(state)),
        None => {
            // The card stays as it came, since its digest and its UID must be the server's.
            let old =
                transaction.matcher(run.job.book, Claims::Server { gone }).find(&mut contact.clone(), "")?;
            let state = old.as_ref().map(|old| transaction.sync_state_of(&old.key)).transpose()?;
            (old, state.flatten())
        }
    };
    let ours = old.as_ref().map(|old| card::digest(&old.contact));
    let is_edited =
        state.as_ref().map_or(ours.is_some_and(|ours| ours != digest), |state| ours != Some(state.digest));
    if let Some(state) = state
        .clone()
        .filter(|state| run.job.two_way && is_edited && [state.digest, state.theirs].contains(&digest))
    {
        // The server has nothing new to say, so what was done here stands, and will be sent.
        return Ok(transaction.put_sync_state(
            run.lease,
            &SyncState { card: new.card, etag: new.etag, uid: new.uid, ..state },
        )?);
    }

    // Some programs give many cards one UID.
    let holder = transaction.contact_by_source(run.job.book, &new.uid)?;
    contact
        .source_id
        .take_if(|_| holder.is_some_and(|holder| old.as_ref().is_none_or(|old| old.id != holder.id)));
    let revived = state
        .filter(|_| old.is_none())
        .and_then(|state| transaction.restore_contact(&state.contact, None, &[run.job.book]).ok());
    result.added += u32::from(old.is_none());
    let saved = save(transaction, run, contact, old.as_ref().or(revived.as_ref()))?;
    result.updated += u32::from(old.is_some_and(|old| old.version != saved.version));
    if is_edited && ours != Some(digest) {
        conflict(run, result, &saved);
    }
    photo.map(|photo| transaction.put_photo(saved.id, &photo)).transpose()?;
    let state = SyncState {
        digest: card::digest(&saved.contact),
        theirs: digest,
        contact: saved.key,
        version: saved.version,
        ..new
    };
    Ok(transaction.put_sync_state(run.lease, &state)?)
}

/// The sync state of a card that is an earlier version of our own contact: we sent that, and the reply was lost.
fn unacknowledged(
    transaction: &Transaction,
    run: &Run,
    card: &SyncState,
    known: Option<&SyncState>,
    digest: u64,
) -> Result<Option<SyncState>, Error> {
    let (key, since) = known.map_or((card.card.trim_end_matches(".vcf"), 0), |it| (&it.contact, it.version));
    if !run.job.two_way || (known.is_none() && transaction.sync_state_of(key)?.is_some()) {
        return Ok(None);
    }
    let versions = transaction.versions(key, &[run.job.book]).unwrap_or_default();
    let sent = versions.into_iter().find(|it| it.version > since && card::digest(&it.contact) == digest);
    Ok(sent.map(|it| SyncState {
        contact: it.key,
        version: it.version,
        digest,
        theirs: digest,
        ..card.clone()
    }))
}

fn save(
    transaction: &Transaction,
    run: &Run,
    mut contact: Contact,
    old: Option<&Stored>,
) -> Result<Stored, Error> {
    let Some(old) = old else {
        let flags = transaction.former_flags(run.job.book, &contact)?.unwrap_or_default();
        return Ok(transaction.add_contact(run.job.book, Contact { flags, ..contact })?);
    };
    contact.source_id.take_if(|uid| *uid == old.key);
    let overlay =
        Overlay { keeps: Keeps::Unsendable, overrules_origins: run.job.origin != Origin::default() };
    let contact = overlay.apply(contact, &Extras::default(), &old.contact);
    Ok(transaction.update_contact(old, &contact)?.unwrap_or_else(|| old.clone()))
}

/// Where nothing is sent, an edit is only overwritten.
fn conflict(run: &Run, result: &mut SyncResult, Stored { key, contact, .. }: &Stored) {
    result.conflicts += u32::from(run.job.two_way);
    let name = contact.shown_name().unwrap_or_default();
    result.warn(format!("the server's side won for {name:?}; ours is in `callerid contact history {key}`"));
}

fn delete(transaction: &Transaction, run: &Run, result: &mut SyncResult, name: &str) -> Result<(), Error> {
    let Some(state) = transaction.sync_state(run.lease, name)? else { return Ok(()) };
    if let Some(old) = transaction.find_contact(&state.contact, &[run.job.book])? {
        if card::digest(&old.contact) != state.digest {
            conflict(run, result, &old);
        }
        result.deleted += 1;
        transaction.remove_contact(&old)?;
    }
    Ok(transaction.remove_sync_state(run.lease, name)?)
}
