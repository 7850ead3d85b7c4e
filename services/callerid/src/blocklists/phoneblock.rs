//! PhoneBlock's list: the whole of it at most once a month, and what has changed at most once a day.

use std::collections::HashSet;
use std::io::BufReader;

use callerid_directory::Failure;
use callerid_model::{Draft, Listings, Pace, Pattern, Repeats};
use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Deserializer};

use super::run::{Edition, Error, Run};

const DAY: SignedDuration = SignedDuration::from_hours(24);
const MONTH: SignedDuration = SignedDuration::from_hours(31 * 24);
/// The largest reply. An entry takes less memory than its text.
const REPLY_BYTES: u64 = 128 << 20;

#[derive(Deserialize)]
struct Reply {
    numbers: Vec<Entry>,
    version: Option<u64>,
}

#[derive(Deserialize)]
struct Entry {
    #[serde(deserialize_with = "number")]
    phone: Option<Pattern>,
    rating: Option<Rating>,
    /// With none, the number has left the list.
    votes: i32,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
enum Rating {
    #[serde(rename = "A_LEGITIMATE")]
    Legitimate,
    #[serde(rename = "C_PING")]
    Ping,
    #[serde(rename = "D_POLL")]
    Poll,
    #[serde(rename = "E_ADVERTISING")]
    Advertising,
    #[serde(rename = "F_GAMBLE")]
    Gambling,
    #[serde(rename = "G_FRAUD")]
    Fraud,
    #[serde(other)]
    Other,
}

fn number<'de, D: Deserializer<'de>>(text: D) -> Result<Option<Pattern>, D::Error> {
    String::deserialize(text).map(|text| Pattern::of(&text))
}

pub(super) fn fetch(run: &mut Run) -> Result<Edition, Error> {
    let (pace, now) = (run.stored.pace.clone(), run.store.now());
    let wait = |last: Option<Timestamp>, span| last?.checked_add(span).ok().filter(|until| now < *until);
    let since =
        match (wait(pace.asked, DAY), wait(pace.whole, MONTH), run.imprint().and_then(|it| it.version)) {
            (_, Some(until), None) => {
                return Err(Error::TooSoon { what: "one whole download a month", until });
            }
            (Some(until), ..) => return Err(Error::TooSoon { what: "one request a day", until }),
            (None, Some(_), version) => version,
            (None, None, _) => None,
        };
    let mut remote = run.remote_at(&format!(
        "blocklist?format=json{}",
        since.map(|it| format!("&since={it}")).unwrap_or_default()
    ));
    remote.headers.push("Authorization: Bearer {password}".into());

    // A request counts before it is made, so that a server which is killed again and again does not ask each time.
    let note = |pace: &Pace| run.store.write(|transaction| transaction.note_pace(run.lease, pace));
    note(&Pace { asked: Some(now), ..pace })?;
    let file = run.download(&remote, REPLY_BYTES);
    if let Err(Error::Remote(Failure { status: Some(status @ (401 | 403 | 404)), .. })) = file {
        note(&pace)?;
        return Err(Error::Unreadable(format!(
            "PhoneBlock answered {status}; check the API key, which is the password, and the URL"
        )));
    }
    let Reply { numbers, version } = serde_json::from_reader(BufReader::new(file?)).map_err(|error| {
        Error::Unreadable(format!(
            "the reply is not PhoneBlock's list, from line {} column {}",
            error.line(),
            error.column()
        ))
    })?;
    if since.is_none() && !numbers.is_empty() {
        note(&Pace { asked: Some(now), whole: Some(now) })?;
    }
    let earlier = if since.is_some() { run.earlier()? } else { Listings::default() };
    Ok(Edition { version, ..Edition::of(apply(run, earlier, numbers)?) })
}

fn apply(run: &mut Run, earlier: Listings, entries: Vec<Entry>) -> Result<Listings, Error> {
    let changed: HashSet<Pattern> = entries.iter().filter_map(|it| it.phone).collect();
    let mut draft = Draft::keeping(earlier, |it| !changed.contains(&it.pattern()));
    for (index, Entry { phone, rating, votes }) in entries.into_iter().enumerate() {
        let category = match rating {
            _ if votes <= 0 => continue,
            Some(Rating::Legitimate) => continue,
            Some(Rating::Ping) => "Ping call",
            Some(Rating::Poll) => "Poll",
            Some(Rating::Advertising) => "Advertising",
            Some(Rating::Gambling) => "Gambling",
            Some(Rating::Fraud) => "Fraud",
            Some(Rating::Other) | None => "",
        };
        match phone {
            Some(pattern) => draft.add(pattern, votes.try_into().unwrap_or(u16::MAX), category, 0)?,
            None => run.result.skip(|| format!("entry {} has no number in E.164 form", index + 1)),
        }
    }
    Ok(draft.finish(Repeats::Compete))
}
