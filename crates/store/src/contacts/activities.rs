//! Activities. They are no part of a contact's content, so adding one makes nobody's version stale.

use std::collections::BTreeMap;

use callerid_model::{Activity, ContactId, Invalid, limits};
use jiff::Timestamp;

use super::new_key;
use crate::sql::{json, values};
use crate::{Error, Reader, Result, Stored, Transaction};

/// How many activities a contact keeps.
const KEPT: usize = 100;

impl Reader {
    /// A contact's activities, latest first.
    pub fn activities(&self, contact: ContactId) -> Result<Vec<Activity>> {
        let query = "SELECT body FROM activities WHERE contact_id = ?1";
        self.sql.all(query, values![contact.0], |row| row.json(0)).map(latest_first)
    }
}

impl Transaction<'_> {
    /// Adds an activity, or replaces the one with its id. One without an id is given one. The oldest make room.
    pub fn put_activity(&self, contact: &Stored, activity: Activity) -> Result<Activity> {
        let activity = checked(activity, self.now)?;
        self.sql.execute(
            "INSERT INTO activities VALUES (?1, ?2, ?3) ON CONFLICT (contact_id, id) DO UPDATE SET body = excluded.body",
            values![contact.id.0, &activity.id, json(&activity)],
        )?;
        self.activities(contact.id)?
            .iter()
            .skip(KEPT)
            .try_for_each(|old| self.erase_activity(contact, &old.id))?;
        self.show_latest(contact)?;
        Ok(activity)
    }

    /// Copies a merged contact's activities to its heir, under ids that say whose they were.
    pub(crate) fn lend_activities(&self, from: &Stored, heir: &Stored) -> Result<()> {
        for (index, activity) in self.activities(from.id)?.into_iter().enumerate() {
            self.put_activity(heir, Activity { id: format!("{}-{index}", from.key), ..activity })?;
        }
        Ok(())
    }

    /// Takes those copies back when the merged contact is restored.
    pub(super) fn recall_activities(&self, from: &Stored, heir: &Stored) -> Result<()> {
        let mut lent = self.activities(heir.id)?.into_iter().filter(|it| it.id.starts_with(&from.key));
        lent.try_for_each(|activity| self.remove_activity(heir, &activity.id))
    }

    /// Removes an activity.
    pub fn remove_activity(&self, contact: &Stored, id: &str) -> Result<()> {
        self.erase_activity(contact, id)?;
        self.show_latest(contact)
    }

    fn erase_activity(&self, contact: &Stored, id: &str) -> Result<()> {
        let erased = self
            .sql
            .count("DELETE FROM activities WHERE contact_id = ?1 AND id = ?2", values![contact.id.0, id])?;
        if erased == 0 { Err(Error::not_found("activity", id)) } else { Ok(()) }
    }

    fn show_latest(&self, contact: &Stored) -> Result<()> {
        let latest = self.activities(contact.id)?.first().map(json);
        self.touch(contact.book, contact.id);
        self.sql.execute("UPDATE contacts SET activity = ?2 WHERE id = ?1", values![contact.id.0, latest])
    }
}

/// An activity that can be saved. One without an id is given one.
pub(crate) fn checked(activity: Activity, now: Timestamp) -> Result<Activity, Invalid> {
    Invalid::if_longer("id", &activity.id, limits::CALL_ID_BYTES)?;
    Invalid::if_longer("text", &activity.text, limits::ACTIVITY_BYTES)?;
    Invalid::unless(!activity.text.trim().is_empty(), "text", &activity.text, "a note")?;
    // It would stay the latest until then.
    let is_past = activity.time.duration_since(now).as_hours() < 24;
    Invalid::unless(is_past, "time", &activity.time.to_string(), "in the past")?;
    Ok(if activity.id.is_empty() { Activity { id: new_key(), ..activity } } else { activity })
}

/// What a new contact keeps of these, if it is given one after another. The latest comes first.
pub(crate) fn kept(activities: Vec<Activity>) -> Vec<Activity> {
    let by_id = BTreeMap::from_iter(activities.into_iter().map(|it| (it.id.clone(), it)));
    latest_first(by_id.into_values().collect()).into_iter().take(KEPT).collect()
}

fn latest_first(mut activities: Vec<Activity>) -> Vec<Activity> {
    activities.sort_by(|a, b| (b.time, &b.id).cmp(&(a.time, &a.id)));
    activities
}
