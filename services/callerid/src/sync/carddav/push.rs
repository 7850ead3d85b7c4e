//! Sends the changes made here. Each is on condition that the card is still as we last saw it.

use callerid_directory::carddav::{AddressBook, Sent};
use callerid_store::{Twin, Unsent};

use super::card;
use crate::sync::run::{Error, Run};

/// Says whether there was anything to send.
pub(super) fn push(run: &mut Run, book: &AddressBook) -> Result<bool, Error> {
    let (hold, telecom) = (run.hold, run.telecom);
    let (Unsent { changed, deleted }, new, twins) = telecom
        .read(|it| Ok::<_, Error>((it.unsent(hold)?, it.untwinned(run.job.book)?, it.etags(hold)?.len())))?;
    run.guard(deleted.len(), twins, "cards on the server")?;
    let twin = |name: &String| telecom.read(|it| it.twin(hold, name));

    for twin in changed.iter().map(twin) {
        twin?.map(|twin| put(run, book, twin, false)).transpose()?;
    }
    // Before new cards, of which one may have a deleted one's UID.
    for twin in deleted.iter().map(twin) {
        twin?.map(|twin| delete(run, book, &twin)).transpose()?;
    }
    for key in &new {
        put(run, book, Twin { card: format!("{key}.vcf"), contact: key.clone(), ..Twin::default() }, true)?;
    }
    Ok(new.len() + changed.len() + deleted.len() > 0)
}

fn put(run: &mut Run, book: &AddressBook, mut twin: Twin, is_new: bool) -> Result<(), Error> {
    let read = run.telecom.read(|reader| {
        let Some(stored) = reader.find_contact(&twin.contact, &[run.job.book])? else {
            return Ok::<_, Error>(None);
        };
        if twin.uid.is_empty() {
            twin.uid = stored.contact.source_id.clone().unwrap_or(stored.key.clone());
        }
        Ok(Some((card::write(reader, &stored, &twin, &run.origin(reader)?)?, stored)))
    })?;
    let Some((text, stored)) = read else { return Ok(()) };
    let (digest, version) = (card::digest(&stored.contact), stored.version);
    if !is_new && digest == twin.digest {
        return run
            .write(|transaction, run, _| Ok(transaction.put_twin(run.hold, &Twin { version, ..twin })?));
    }
    let name = stored.contact.shown_name().unwrap_or(stored.key);
    if !is_new && twin.etag.is_empty() {
        run.skip(format!("{name:?} is not sent: the server gives no etag, so a change there could be lost"));
        return Ok(());
    }
    let theirs = card::read(text.as_bytes()).map_or(digest, |it| card::digest(&it.contact));
    match run.wait(book.put(&twin.card, (!is_new).then_some(&twin.etag), text))?? {
        Sent::Made(etag) => run.write(|transaction, run, result| {
            result.sent += 1;
            Ok(transaction.put_twin(run.hold, &Twin { etag, version, digest, theirs, ..twin })?)
        }),
        Sent::Overtaken => Ok(()),
        Sent::Refused(why) => {
            run.skip(format!("{name:?} is not sent: {why}"));
            Ok(())
        }
    }
}

fn delete(run: &mut Run, book: &AddressBook, twin: &Twin) -> Result<(), Error> {
    let sent = match &*twin.etag {
        "" => Sent::Refused(callerid_directory::Failure::new("the server gives no etag")),
        etag => run.wait(book.delete(&twin.card, etag))??,
    };
    match sent {
        Sent::Made(_) => run.write(|transaction, run, result| {
            result.withdrawn += 1;
            Ok(transaction.remove_twin(run.hold, &twin.card)?)
        }),
        Sent::Overtaken => Ok(()),
        Sent::Refused(why) => {
            run.skip(format!("the card {} is not deleted: {why}", twin.card));
            Ok(())
        }
    }
}
