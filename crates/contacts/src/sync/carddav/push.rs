//! Sends the changes made here. Each is on condition that the card is still as we last saw it.

use callerid_directory::carddav::{AddressBook, Sent};
use callerid_store::{SyncState, Unsent};

use super::card;
use super::groups::Groups;
use crate::sync::run::{Error, Run};

/// Says whether there was anything to send.
pub(super) fn push(run: &mut Run, book: &AddressBook) -> Result<bool, Error> {
    let (lease, store) = (run.lease, run.store);
    let (Unsent { changed, deleted }, new, cards) = store
        .read(|it| Ok::<_, Error>((it.unsent(lease)?, it.unsynced(run.job.book)?, it.etags(lease)?.len())))?;
    run.guard(deleted.len(), cards, "cards on the server")?;
    let groups = store.read(|it| Groups::read(it, lease))?;
    let state = |name: &String| store.read(|it| it.sync_state(lease, name));

    for state in changed.iter().map(state) {
        state?.map(|state| put(run, book, &groups, state, false)).transpose()?;
    }
    // Before new cards, of which one may have a deleted one's UID.
    for state in deleted.iter().map(state) {
        state?.map(|state| delete(run, book, &state)).transpose()?;
    }
    for key in &new {
        put(
            run,
            book,
            &groups,
            SyncState { card: format!("{key}.vcf"), contact: key.clone(), ..SyncState::default() },
            true,
        )?;
    }
    Ok(new.len() + changed.len() + deleted.len() > 0)
}

fn put(
    run: &mut Run,
    book: &AddressBook,
    groups: &Groups,
    mut state: SyncState,
    is_new: bool,
) -> Result<(), Error> {
    let read = run.store.read(|reader| {
        let Some(stored) = reader.find_contact(&state.contact, &[run.job.book])? else {
            return Ok::<_, Error>(None);
        };
        if state.uid.is_empty() {
            state.uid = stored.contact.source_id.clone().unwrap_or(stored.key.clone());
        }
        let mut sent = stored.clone();
        groups.withdraw(&mut sent.contact, &state.uid);
        Ok(Some((card::write(reader, &sent, &state, &run.origin(reader)?)?, stored)))
    })?;
    let Some((text, stored)) = read else { return Ok(()) };
    let (digest, version) = (card::digest(&stored.contact), stored.version);
    if !is_new && digest == state.digest {
        return run.write(|transaction, run, _| {
            Ok(transaction.put_sync_state(run.lease, &SyncState { version, ..state })?)
        });
    }
    let name = stored.contact.shown_name().unwrap_or(stored.key);
    if !is_new && state.etag.is_empty() {
        run.skip(format!("{name:?} is not sent: the server gives no etag, so a change there could be lost"));
        return Ok(());
    }
    let theirs = card::read(text.as_bytes()).map_or(digest, |mut it| {
        groups.enrol(&mut it.contact, &state.uid);
        card::digest(&it.contact)
    });
    match run.wait(book.put(&state.card, (!is_new).then_some(&state.etag), text))?? {
        Sent::Made { card, etag } => run.write(|transaction, run, result| {
            result.sent += 1;
            Ok(transaction
                .put_sync_state(run.lease, &SyncState { card, etag, version, digest, theirs, ..state })?)
        }),
        Sent::Overtaken => Ok(()),
        Sent::Refused(why) => {
            run.skip(format!("{name:?} is not sent: {why}"));
            Ok(())
        }
    }
}

fn delete(run: &mut Run, book: &AddressBook, state: &SyncState) -> Result<(), Error> {
    let sent = match &*state.etag {
        "" => Sent::Refused(callerid_directory::Failure::new("the server gives no etag")),
        etag => run.wait(book.delete(&state.card, etag))??,
    };
    match sent {
        Sent::Made { .. } => run.write(|transaction, run, result| {
            result.withdrawn += 1;
            Ok(transaction.remove_sync_state(run.lease, &state.card)?)
        }),
        Sent::Overtaken => Ok(()),
        Sent::Refused(why) => {
            run.skip(format!("the card {} is not deleted: {why}", state.card));
            Ok(())
        }
    }
}
