//! What is remembered of outside directories: their answers, their health and the day's requests.
//!
//! It has a lock and, in SQLite, a file of its own, so it never waits for an import, and removing that loses no contact.

use callerid_model::{Health, Remembered, Times};
use jiff::Timestamp;
use parking_lot::Mutex;

use crate::schema::ANSWERS;
use crate::sql::{Query, Sql, Value, WRITE_WAIT, brief, json, values};
use crate::{Error, Result, Store};

/// The most hits that are kept of one directory, and the most misses.
const KEPT_ANSWERS: i64 = 1_000_000;

/// The answers, open.
pub struct Answers {
    writer: Mutex<Sql>,
    reader: Mutex<Sql>,
}

/// A hash of all that shapes a directory's answers. They count only under the edition that gave them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Edition(pub i64);

/// A hash of all of a directory's settings. Its health starts afresh with each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Version(pub i64);

/// One thing to save.
pub enum Memo {
    /// What a directory said of a number, with the thumbnail of its photo.
    Answer(Edition, String, Remembered, Option<Vec<u8>>),
    /// What it said before is no longer true.
    Retraction(Edition, String),
    /// How it is doing.
    Health(Version, Health),
}

impl Store {
    /// Whether [`Store::answers`] has ever been called on this database.
    pub fn has_answers(&self) -> Result<bool> {
        self.location.has(&ANSWERS)
    }

    /// Opens the answers, making a place for them if there is none.
    pub fn answers(&self) -> Result<Answers> {
        Ok(Answers {
            writer: self.location.despite_damage(&ANSWERS, || self.location.open(&ANSWERS))?.into(),
            reader: self.location.reader(&ANSWERS)?.into(),
        })
    }
}

impl Answers {
    /// What a directory last said of a number, however long ago.
    pub fn answer(&self, edition: Edition, number: &str) -> Result<Option<Remembered>> {
        let query = "SELECT body, time FROM answers WHERE edition = ?1 AND number = ?2";
        self.reader.lock().one(query, values![edition.0, brief(number)], |row| {
            Ok(Remembered { finding: row.json(0)?, time: row.time(1)? })
        })
    }

    /// The thumbnail of a photo that a directory has given.
    pub fn thumbnail(&self, edition: Edition, photo: &str) -> Result<Option<Vec<u8>>> {
        let query = "SELECT thumbnail FROM answers WHERE photo = ?1 AND edition = ?2 LIMIT 1";
        self.reader.lock().one(query, values![photo, edition.0], |row| row.blob(0))
    }

    /// How a directory was doing when any process last saved that.
    pub fn health(&self, version: Version) -> Result<Health> {
        let query = "SELECT body FROM health WHERE version = ?1";
        Ok(self.reader.lock().one(query, values![version.0], |row| row.json(0))?.unwrap_or_default())
    }

    /// How many requests a directory has had on this day.
    pub fn spent(&self, directory: &str, now: Timestamp) -> Result<u32> {
        let query = "SELECT coalesce(max(requests), 0) FROM spending WHERE directory = ?1 AND day >= ?2";
        Ok(self.reader.lock().integer(query, values![directory, day(now)])?.try_into().unwrap_or(u32::MAX))
    }

    /// Counts a request that is about to be made, unless the day has had `cap` of them.
    pub fn spend(&self, directory: &str, now: Timestamp, cap: u32) -> Result<bool> {
        self.write(|sql| {
            sql.execute("DELETE FROM spending WHERE day < ?1", values![day(now)])?;
            let count = "INSERT INTO spending VALUES (?1, ?2, 1) ON CONFLICT (directory)
                         DO UPDATE SET requests = spending.requests + 1 WHERE spending.requests < ?3";
            Ok(sql.count(count, values![directory, day(now), i64::from(cap)])? > 0)
        })
    }

    /// Saves memos in their order. What another process has learnt since stays.
    pub fn save(&self, memos: &[Memo]) -> Result<()> {
        self.write(|sql| memos.iter().try_for_each(|memo| save(sql, memo)))
    }

    /// Erases all that is of no use to these directories, which are all that there are.
    pub fn prune(&self, directories: &[(Version, Edition, Times)], now: Timestamp) -> Result<()> {
        let erased = self.write(|sql| {
            // An empty list would hold a NULL, and nothing is "not in" that.
            let versions = directories.iter().map(|(version, ..)| version.0).chain([0]);
            Query::default().list("DELETE FROM health WHERE version NOT IN", versions).count(sql)?;
            let editions = directories.iter().map(|(_, edition, _)| edition.0).chain([0]);
            let mut erased = Query::default().list("DELETE FROM answers WHERE edition NOT IN", editions).count(sql)?;
            for ((_, edition, times), hit) in directories.iter().flat_map(|it| [(it, true), (it, false)]) {
                let oldest = now.checked_sub(times.kept(hit)).unwrap_or(Timestamp::MIN);
                erased += sql.count(
                    "DELETE FROM answers WHERE edition = ?1 AND hit = ?2 AND (time <= ?3 OR time <=
                     (SELECT time FROM answers WHERE edition = ?1 AND hit = ?2 ORDER BY time DESC LIMIT 1 OFFSET ?4))",
                    values![edition.0, hit, oldest, KEPT_ANSWERS],
                )?;
            }
            Ok(erased)
        })?;
        if erased > 0 { self.writer.lock().scrub(WRITE_WAIT) } else { Ok(()) }
    }

    fn write<T>(&self, work: impl FnOnce(&Sql) -> Result<T>) -> Result<T> {
        let sql = self.writer.try_lock_for(WRITE_WAIT).ok_or(Error::Busy)?;
        sql.writing(|| work(&sql))
    }
}

fn save(sql: &Sql, memo: &Memo) -> Result<()> {
    match memo {
        Memo::Answer(edition, number, Remembered { finding, time }, thumbnail) => sql.execute(
            "INSERT INTO answers VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7) ON CONFLICT (edition, number) DO UPDATE
             SET hit = ?3, time = ?4, body = ?5, photo = ?6, thumbnail = ?7 WHERE answers.time <= ?4",
            values![
                edition.0,
                brief(number),
                finding.is_hit(),
                *time,
                json(finding),
                thumbnail.as_ref().map(|_| &finding.photo),
                thumbnail.as_deref().map(Value::blob),
            ],
        ),
        Memo::Retraction(edition, number) => sql.execute(
            "DELETE FROM answers WHERE edition = ?1 AND number = ?2",
            values![edition.0, brief(number)],
        ),
        Memo::Health(version, health) => sql.execute(
            "INSERT INTO health VALUES (?1, ?2, ?3)
             ON CONFLICT (version) DO UPDATE SET updated = ?2, body = ?3 WHERE health.updated <= ?2",
            values![version.0, health.updated().unwrap_or_default(), json(health)],
        ),
    }
}

fn day(time: Timestamp) -> i64 {
    time.as_second().div_euclid(86_400)
}
