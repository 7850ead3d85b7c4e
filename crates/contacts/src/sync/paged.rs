//! Makes a book equal to a web API's records. All pages are fetched before anything is saved, so a page that fails changes nothing.
//!
//! Both a whole listing and the changes since one become an import that replaces. Changes are enough only while the book is
//! as the last run left it.

use std::collections::HashMap;
use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, IntoInnerError, Seek, Write};
use std::time::Duration;

use callerid_directory::Failure;
use callerid_directory::paged::{Page, Pages};
use callerid_directory::remote::AccessToken;
use callerid_formats::Cause;
use callerid_formats::json::{self, Map};
use callerid_model::Paging;
use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use xxhash_rust::xxh3::{Xxh3, xxh3_128};

use super::mirror::{self, Target};
use super::run::{Error, Run};
use crate::import::{Import, MAX_BYTES};

/// The most records of a listing. Past the most changes, all is listed.
const RECORDS: u32 = 2_000_000;
const CHANGES: u32 = 50_000;
/// How often a run waits for one page because the server asks it to, and how long at most.
const PAUSES: usize = 5;
const LONGEST_PAUSE: Duration = Duration::from_mins(2);

#[derive(Serialize, Deserialize)]
struct Bookmark {
    reading: String,
    sequence: i64,
    /// When all was last listed.
    listed: Timestamp,
    /// Of what was last fetched.
    digest: u64,
    delta: String,
}

/// Records in a nameless file, each on a line with its id.
struct Fetched {
    file: File,
    /// By the hash of each id, the last line that has it. A record that changes while it is listed comes twice.
    latest: HashMap<u128, u32>,
    digest: u64,
    delta: String,
}

pub(super) fn sync(run: &mut Run) -> Result<(), Error> {
    let Target { book, reading, sequence } = Target::of(run)?;
    let last = serde_json::from_str(&run.bookmark).ok();
    let last = last.filter(|it: &Bookmark| !run.force && (it.sequence, &it.reading) == (sequence, &reading));
    let (mut token, map) = (run.access_token()?, Map::new(&run.job.parsing.map).map_err(Failure::from)?);

    let resumed = last.as_ref().filter(|it| !it.delta.is_empty() && run.may_resume(it.listed));
    let changes = match resumed.map(|it| fetch(run, &map, &mut token, &it.delta)).transpose() {
        // That is how servers say that the token has expired.
        Err(Error::Remote(Failure { status: Some(400 | 404 | 410), .. })) => None,
        changes => changes?.flatten(),
    };
    let (is_whole, listed) = match resumed.filter(|_| changes.is_some()) {
        Some(last) => (false, last.listed),
        None => (true, run.store.now()),
    };
    let too_many = || {
        Failure::new(format!(
            "there are more records than the limit of {RECORDS}, or of {} GiB",
            MAX_BYTES >> 30
        ))
    };
    let Fetched { file, latest, digest, delta } = match changes {
        Some(changes) => changes,
        None => fetch(run, &map, &mut token, "")?.ok_or_else(too_many)?,
    };

    let is_unchanged = if is_whole { last.is_some_and(|it| it.digest == digest) } else { latest.is_empty() };
    let sequence = if is_unchanged {
        run.find_unchanged();
        Some(sequence)
    } else {
        mirror::import(run, book, None, |import| receive(import, &map, file, &latest, is_whole))?
    };
    let bookmark = sequence
        .map(|sequence| serde_json::json!(Bookmark { reading, sequence, listed, digest, delta }).to_string());
    run.write(|transaction, run, _| Ok(transaction.bookmark_sync(run.lease, &bookmark.unwrap_or_default())?))
}

/// All records, or with a `delta` those that have changed. `None` if they are too many, or if a change may be only a part of its record.
fn fetch(
    run: &Run,
    map: &Map,
    token: &mut Option<AccessToken>,
    delta: &str,
) -> Result<Option<Fetched>, Error> {
    let mut pages = run.wait(Pages::open(&run.job, token.as_ref(), delta))??;
    let mut file = BufWriter::new(tempfile::tempfile_in(run.store.location().folder())?);
    let (mut latest, mut digest, mut lines, mut bytes) = (HashMap::new(), Xxh3::new(), 0, 0);
    while let Some(page) = next_page(run, &mut pages, token)? {
        for record in &page.records {
            lines += 1;
            let (id, paging) = (id(&run.job.paging, record, lines)?, &run.job.paging);
            let line =
                format!("{}\n", serde_json::json!([id, Some(record).filter(|it| !is_deleted(paging, it))]));
            bytes += line.len() as u64;
            if !delta.is_empty() && !is_deleted(paging, record) {
                let old = run.store.read(|reader| reader.contact_by_source(run.job.book, &id))?;
                if old.is_some_and(|old| map.may_lose(record, &old.contact)) {
                    return Ok(None);
                }
            }
            if lines > if delta.is_empty() { RECORDS } else { CHANGES } || bytes > MAX_BYTES {
                return Ok(None);
            }
            latest.insert(xxh3_128(id.as_bytes()), lines);
            digest.update(line.as_bytes());
            file.write_all(line.as_bytes())?;
        }
    }
    let mut file = file.into_inner().map_err(IntoInnerError::into_error)?;
    file.rewind()?;
    Ok(Some(Fetched { file, latest, digest: digest.digest(), delta: pages.delta }))
}

/// It waits as the server asks, and renews an access token that has run out.
fn next_page(run: &Run, pages: &mut Pages, token: &mut Option<AccessToken>) -> Result<Option<Page>, Error> {
    let (mut pauses, mut may_renew) = (0, token.is_some());
    loop {
        match run.wait(pages.next())? {
            Err(Failure { pause: Some(pause), .. }) if pause <= LONGEST_PAUSE && pauses < PAUSES => {
                pauses += 1;
                run.wait(async { tokio::time::sleep(pause).await })?;
            }
            Err(Failure { status: Some(401), .. }) if std::mem::take(&mut may_renew) => {
                *token = run.access_token()?.inspect(|token| pages.bear(token));
            }
            page => return Ok(page?),
        }
    }
}

fn id(paging: &Paging, record: &Value, number: u32) -> Result<String, Failure> {
    let path = if paging.id_path.is_empty() { "id" } else { &paging.id_path };
    let id = json::at(record, path).and_then(json::text).map(Into::into);
    id.ok_or_else(|| {
        Failure::new(format!("record {number} has no id at {path:?}; say where that is with --id-path"))
    })
}

fn is_deleted(paging: &Paging, record: &Value) -> bool {
    paging.deleted_path.split_whitespace().any(|path| match path.strip_prefix('!') {
        Some(path) => json::at(record, path).is_some_and(|it| *it == false),
        None => json::at(record, path).is_some_and(|it| *it != false && *it != 0 && *it != ""),
    })
}

fn receive(
    import: &mut Import,
    map: &Map,
    file: File,
    latest: &HashMap<u128, u32>,
    is_whole: bool,
) -> Result<(), Error> {
    let (mut gone, mut living, mut numbers) = (Vec::new(), 0, 0);
    import.receive_records("the records", |options, output| {
        for (number, line) in (1..).zip(BufReader::new(file).lines()) {
            let read = line.and_then(|line| serde_json::from_str(&line).map_err(io::Error::from));
            let (id, record): (String, Option<Value>) =
                read.map_err(|error| Cause::from(error).at(number.into()))?;
            if latest.get(&xxh3_128(id.as_bytes())) != Some(&number) {
                continue;
            }
            living += u32::from(record.is_some());
            match record.and_then(|record| map.contact(number.into(), &id, &record, options).transpose()) {
                Some(entry) => {
                    numbers += entry.as_ref().map_or(1, |it| it.contact.lines().count());
                    output.take(entry)?;
                }
                None => gone.extend((!is_whole).then_some(id)),
            }
        }
        Ok(())
    })?;
    // A slip in a path would otherwise take every number out of the book.
    if is_whole && living > 0 && numbers == 0 {
        return Err(Failure::new("no record has a number at the paths of --map; check those").into());
    }
    if !is_whole {
        import.delete_only(gone);
    }
    Ok(())
}
