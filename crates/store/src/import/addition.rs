//! A new contact of an import, and the rows that it becomes.

use callerid_model::{Activity, Contact, Photo};
use serde::{Deserialize, Serialize};

use crate::Stored;
use crate::bulk::Values;
use crate::contacts::KEPT_VERSIONS;
use crate::number_keys::NumberKeys;
use crate::search::Listed;
use crate::sql::{Value, json};

/// The tables whose rows come in order as the ids do, each after those that it refers to.
pub(super) const TABLES: [&str; 8] =
    [CONTACTS, DETAILS, LISTINGS, CARDS, VERSIONS, IMPORTED, PHOTOS, ACTIVITIES];
const CONTACTS: &str =
    "contacts (id, key, book_id, source_id, version, sequence, changed, summary, activity)";
const DETAILS: &str = "contact_details";
const LISTINGS: &str = "listings";
const CARDS: &str = "card_numbers";
const VERSIONS: &str = "contact_versions";
const IMPORTED: &str = "imported";
const PHOTOS: &str = "photos";
const ACTIVITIES: &str = "activities";

/// It has been checked, and has no links.
#[derive(Serialize, Deserialize)]
pub(super) struct Addition {
    /// Which of the plan's books it goes into.
    pub(super) book: usize,
    pub(super) key: String,
    pub(super) contact: Contact,
    #[serde(default, skip_serializing_if = "Past::is_empty")]
    pub(super) past: Past,
}

/// What an export says of a contact's life so far.
#[derive(Default, Serialize, Deserialize)]
pub(super) struct Past {
    /// Oldest first.
    pub(super) versions: Vec<Contact>,
    /// Latest first.
    pub(super) activities: Vec<Activity>,
}

impl Past {
    fn is_empty(&self) -> bool {
        self.versions.is_empty() && self.activities.is_empty()
    }
}

/// A new contact's rows in the [`TABLES`].
pub(super) fn rows(
    new: &Stored,
    (listed, keys): (&Listed, &NumberKeys),
    sequence: i64,
    Past { versions, activities }: Past,
    photo: Option<Photo>,
) -> Vec<(&'static str, Values)> {
    macro_rules! row {
        ($table:ident: $($value:expr),*) => { ($table, vec![new.id.0.into(), $(Value::from($value)),*]) };
    }
    let Stored { key, book, version, changed, contact, .. } = new;
    let (summary, activity) = (json(&contact.summary()), activities.first().map(json));
    let mut rows = vec![
        row!(CONTACTS: key.clone(), book.0, contact.source_id.clone(), *version, sequence, *changed, summary, activity),
        row!(DETAILS: json(contact)),
        (LISTINGS, listed.row().map(Value::into_owned).into()),
        (CARDS, keys.card_row().into()),
    ];
    let kept = versions.iter().zip(1..).filter(|(_, earlier)| version - earlier <= KEPT_VERSIONS);
    rows.extend(kept.map(|(it, earlier)| row!(VERSIONS: earlier, *changed, it.photo.clone(), json(it))));
    rows.extend((*version > 1).then(|| row!(IMPORTED: *version, json(contact))));
    rows.extend(
        photo.map(|it| row!(PHOTOS: it.id, Value::Blob(it.thumbnail.into()), Value::Blob(it.image.into()))),
    );
    rows.extend(activities.iter().map(|it| row!(ACTIVITIES: it.id.clone(), json(it))));
    rows
}
