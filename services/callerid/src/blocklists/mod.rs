//! Fetches a blocklist's next edition. A run has a thread of its own, so everything here blocks.
//!
//! Only whole lists come in. No caller's number goes out.

mod file;
mod ftc;
mod phoneblock;
mod run;

use callerid_model::{BlocklistPreset, BlocklistResult, Draft, Pattern, Repeats, SyncOutcome};

pub(crate) use self::run::Run;
use self::run::{Edition, Error};

/// The prefixes from which sales calls in France have had to come since 2023: those of the mainland, and then those of
/// Guadeloupe, French Guiana, Martinique, and Réunion with Mayotte.
const FRANCE: [&str; 17] = [
    "*+33162",
    "*+33163",
    "*+33270",
    "*+33271",
    "*+33377",
    "*+33378",
    "*+33424",
    "*+33425",
    "*+33568",
    "*+33569",
    "*+33948",
    "*+33949",
    "*+5909475",
    "*+5949476",
    "*+5969477",
    "*+2629478",
    "*+2629479",
];

/// Runs a list once. Unless that gives a sound edition, the old one stands.
pub(crate) fn refresh(mut run: Run) -> BlocklistResult {
    let fetched = match run.stored.list.preset {
        None => file::fetch(&mut run),
        Some(BlocklistPreset::Phoneblock) => phoneblock::fetch(&mut run),
        Some(BlocklistPreset::Ftc) => ftc::fetch(&mut run),
        Some(BlocklistPreset::France) => france(),
    };
    let ended = fetched.and_then(|edition| run.publish(edition));
    let outcome = match &ended {
        Ok(()) => SyncOutcome::Done,
        Err(Error::Shrunken { .. }) => SyncOutcome::Held,
        // Nothing has been tried, so what the last run found still holds.
        Err(wait @ Error::TooSoon { .. }) if let Some(last) = run.stored.result => {
            return BlocklistResult { is_changed: false, warnings: vec![wait.to_string()], ..last };
        }
        Err(_) => SyncOutcome::Failed,
    };
    let error = ended.err().map(|it| it.to_string()).unwrap_or_default();
    BlocklistResult { outcome, error, ended: run.store.now(), ..run.result }
}

fn france() -> Result<Edition, Error> {
    let mut draft = Draft::default();
    // The network also sends the overseas ones under the mainland's code.
    let under_33 = FRANCE.iter().filter(|it| !it.starts_with("*+33")).map(|it| format!("*+33{}", &it[5..]));
    for prefix in FRANCE.map(String::from).into_iter().chain(under_33).filter_map(|it| Pattern::of(&it)) {
        draft.add(prefix, 1, "Démarchage", 0)?;
    }
    Ok(Edition::of(draft.finish(Repeats::Compete)))
}
