//! A list that is one file, in any layout that a list of rules can have.

use std::fs::{self, File};
use std::io;

use callerid_formats::{Cause, Listed, RuleList, Score, Warning};
use callerid_model::text::excerpt;
use callerid_model::{Action, Draft, Origin, Pattern, Repeats, Rule};

use super::run::{Edition, Error, FILE_BYTES, Run};

/// The longest calling code.
const CODE_DIGITS: u32 = 3;

pub(super) fn fetch(run: &mut Run) -> Result<Edition, Error> {
    let (remote, origin, mut draft) = (run.stored.list.remote.clone(), run.origin()?, Draft::default());
    let repeats = if remote.scheme().is_empty() {
        let (path, unreadable) =
            (&remote.url, |why: &str| Error::Unreadable(format!("{} {why}", remote.url)));
        let failed = |error: io::Error| unreadable(&format!("cannot be read: {error}"));
        let state = || match fs::metadata(path).map_err(failed)? {
            it if !it.is_file() => Err(unreadable("is not an ordinary file")),
            it if it.len() > FILE_BYTES => {
                Err(unreadable(&format!("is over the limit of {} MiB", FILE_BYTES >> 20)))
            }
            it => Ok((it.len(), it.modified().ok())),
        };
        let (before, file) = (state()?, File::open(path).map_err(failed)?);
        let repeats = read(run, file, origin, 0, &mut draft)?;
        (state()? == before)
            .then_some(repeats)
            .ok_or_else(|| unreadable("changed while it was being read"))?
    } else {
        let file = run.download(&remote, FILE_BYTES)?;
        read(run, file, origin, 0, &mut draft)?
    };
    Ok(Edition::of(draft.finish(repeats)))
}

/// Adds a file's rows to a draft, as of a day. A row without a score counts as one complaint.
pub(super) fn read(
    run: &mut Run,
    mut file: File,
    origin: Origin,
    day: u16,
    draft: &mut Draft,
) -> Result<Repeats, Error> {
    let template = Rule { origin, action: Action::Decline, ..Rule::default() };
    let (mut good, mut repeats, skipped) = (0, Repeats::Add, run.result.skipped);
    for entry in RuleList::open(&mut file, &template)?.uncounted()? {
        run.unless_stopped()?;
        match entry {
            Ok(Listed::Rule(line, rule, score)) => match pattern(&rule) {
                Ok(pattern) => {
                    if score == Score::Unreadable {
                        run.result
                            .warn(|| format!("line {line}: the score is not a number, so it counts as 1"));
                    }
                    if pattern.prefix_length().is_some_and(|digits| digits <= CODE_DIGITS) {
                        run.result.warn(|| {
                            format!("line {line}: {} lists a whole country or region", excerpt(&rule.pattern))
                        });
                    }
                    let score = if let Score::Of(score) = score { Some(score) } else { None };
                    draft.add(pattern, score.unwrap_or(1), &rule.note, day)?;
                    (good, repeats) = (good + 1, score.map_or(repeats, |_| Repeats::Compete));
                }
                Err(why) => run.result.skip(|| format!("line {line}: {why}")),
            },
            Ok(Listed::Skipped(Warning { line, message })) => {
                run.result.skip(|| format!("line {line}: {message}"))
            }
            Err(error) if matches!(error.cause, Cause::Invalid(_)) => {
                run.result.skip(|| format!("line {}: this is no number or prefix", error.line))
            }
            Err(error) => return Err(error.into()),
        }
    }
    match run.result.skipped - skipped {
        bad if bad > good => Err(Error::Garbled { bad, rows: bad.saturating_add(good) }),
        _ => Ok(repeats),
    }
}

/// A national number that cannot be one here is most likely another country's.
fn pattern(rule: &Rule) -> Result<Pattern, String> {
    let is_national = !rule.pattern.starts_with('+');
    let pattern = rule.keys().unwrap_or_default().iter().find_map(|key| Pattern::of(key));
    pattern.filter(|_| !is_national || rule.doubt().is_none()).ok_or_else(|| {
        let cure =
            if is_national { " here; --region says where the list's national numbers are" } else { "" };
        format!("{} is no public number or prefix{cure}", excerpt(&rule.pattern))
    })
}
