//! The times of the week at which a rule counts.

use jiff::Timestamp;
use jiff::tz::{TimeZone, TimeZoneDatabase};
use serde::{Deserialize, Serialize};

use crate::text::excerpt;
use crate::{Invalid, limits};

const DAYS: [&str; 7] = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
const DAY_MINUTES: u16 = 24 * 60;
const WEEK_MINUTES: u16 = 7 * DAY_MINUTES;

/// Times of the week, as the clocks of one time zone show them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "Written", into = "Written")]
pub struct Hours {
    written: Written,
    periods: Vec<Period>,
    zone: TimeZone,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Written {
    times: String,
    time_zone: String,
}

/// A stretch of time that begins on each of some days.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Period {
    /// A bit for each day, from Monday.
    days: u8,
    /// Minutes after midnight.
    start: u16,
    minutes: u16,
}

impl Hours {
    /// Reads times such as `mon-fri 22:00-07:00; sat,sun`, and the name of a zone such as `Europe/Berlin`.
    pub fn new(times: &str, time_zone: &str) -> Result<Hours, Invalid> {
        Invalid::if_longer("hours.times", times, limits::HOURS_BYTES)?;
        let periods = periods(times).map_err(|problem| {
            Invalid::new("hours.times", format!("{problem}; write it as in \"mon-fri 22:00-07:00; sat,sun\""))
        })?;
        // The zones are those in the program, so that every node agrees and no file is read.
        let zone = TimeZoneDatabase::bundled().get(time_zone.trim()).ok();
        let named = zone.and_then(|zone| Some((zone.iana_name()?.to_owned(), zone)));
        let (time_zone, zone) = named.ok_or_else(|| {
            let problem = format!("{} is not a time zone such as Europe/Berlin or UTC", excerpt(time_zone));
            Invalid::new("hours.time_zone", problem)
        })?;
        Ok(Hours { written: Written { times: times.trim().into(), time_zone }, periods, zone })
    }

    /// The times as they were written.
    pub fn times(&self) -> &str {
        &self.written.times
    }

    /// The name of the zone.
    pub fn time_zone(&self) -> &str {
        &self.written.time_zone
    }

    /// Whether the zone's clocks show one of the times at this moment.
    pub fn contains(&self, time: Timestamp) -> bool {
        let clock = self.zone.to_datetime(time);
        let [day, hour, minute] = [clock.weekday().to_monday_zero_offset(), clock.hour(), clock.minute()]
            .map(|it| u16::from(it.unsigned_abs()));
        let now = day * DAY_MINUTES + hour * 60 + minute;
        self.periods.iter().any(|Period { days, start, minutes }| {
            let mut starts = (0..7).filter(|day| days >> day & 1 == 1).map(|day| day * DAY_MINUTES + start);
            starts.any(|start| (now + WEEK_MINUTES - start) % WEEK_MINUTES < *minutes)
        })
    }
}

/// A zone that only a later release knows must not keep the other rules from loading. Such hours never come.
impl From<Written> for Hours {
    fn from(written: Written) -> Hours {
        let hours = Hours::new(&written.times, &written.time_zone);
        hours.unwrap_or(Hours { written, periods: Vec::new(), zone: TimeZone::UTC })
    }
}

impl From<Hours> for Written {
    fn from(hours: Hours) -> Written {
        hours.written
    }
}

fn periods(times: &str) -> Result<Vec<Period>, String> {
    let mut periods = Vec::new();
    for part in times.split(';').map(str::trim).filter(|part| !part.is_empty()) {
        let (names, spans) = part.split_at(part.find(|c: char| c.is_ascii_digit()).unwrap_or(part.len()));
        let days = days(if names.is_empty() { "mon-sun" } else { names })?;
        for span in if spans.is_empty() { "00:00-24:00" } else { spans }.split(',') {
            let ends = span.split_once('-').and_then(|(start, end)| minute(start).zip(minute(end)));
            let (start, end) = ends
                .filter(|(start, end)| *start < DAY_MINUTES && start != end)
                .ok_or_else(|| format!("{} is not two different times of day", excerpt(span.trim())))?;
            let minutes = if start < end { end - start } else { end + DAY_MINUTES - start };
            periods.push(Period { days, start, minutes });
        }
    }
    if periods.is_empty() { Err("has no days and no times".into()) } else { Ok(periods) }
}

/// The bits of days such as `mon,wed` or `fri-mon`.
fn days(names: &str) -> Result<u8, String> {
    let day = |name: &str| {
        let start = name.trim().to_ascii_lowercase();
        let day = DAYS.iter().position(|day| start.len() >= 3 && day.starts_with(&start));
        day.ok_or_else(|| format!("{} is not a day of the week", excerpt(name.trim())))
    };
    names.split(',').try_fold(0, |bits, run| {
        let (first, last) = run.split_once('-').unwrap_or((run, run));
        let (first, last) = (day(first)?, day(last)?);
        Ok((0..=(last + 7 - first) % 7).fold(bits, |bits, step| bits | 1 << ((first + step) % 7)))
    })
}

/// The minutes after midnight of `7:30`, up to `24:00`.
fn minute(time: &str) -> Option<u16> {
    let (hour, minute) = time.trim().split_once(':').filter(|(_, minute)| minute.len() == 2)?;
    let (hour, minute) = (hour.parse::<u8>().ok()?, minute.parse::<u8>().ok().filter(|it| *it < 60)?);
    Some(u16::from(hour) * 60 + u16::from(minute)).filter(|minutes| *minutes <= DAY_MINUTES)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(times: &str, cases: &[(&str, bool)]) {
        let hours = Hours::new(times, "europe/berlin").unwrap();
        for (time, expected) in cases {
            assert_eq!(hours.contains(time.parse().unwrap()), *expected, "{times} at {time}");
        }
    }

    #[test]
    fn a_night_belongs_to_the_day_on_which_it_begins() {
        // The 5th is a Friday.
        let nights = [
            ("2024-01-05T06:00+01", false),
            ("2024-01-05T21:59:59+01", false),
            ("2024-01-05T22:00+01", true),
            ("2024-01-06T06:59:59+01", true),
            ("2024-01-06T07:00+01", false),
            ("2024-01-08T06:00+01", true),
            ("2024-01-08T23:00+01", false),
        ];
        check("Friday-sun 22:00-7:00", &nights);
        let days =
            [("2024-01-05T12:30+01", false), ("2024-01-05T13:00+01", true), ("2024-01-07T23:59+01", true)];
        check("mon-fri 08:00-12:00, 13:00-17:00; sat,sun", &days);
        check("sat-mon", &[("2024-01-08T23:59+01", true), ("2024-01-09T00:00+01", false)]);
    }

    #[test]
    fn the_hours_follow_the_clocks_when_those_change() {
        check("22:00-07:00", &[("2024-03-30T05:30Z", true), ("2024-03-31T05:30Z", false)]);
        let skipped = [("2024-03-31T00:59Z", false), ("2024-03-31T01:00Z", false)];
        let repeated = [("2024-10-27T00:30Z", true), ("2024-10-27T01:30Z", true)];
        check("02:00-03:00", &[skipped, repeated].concat());
    }

    #[test]
    fn what_is_unclear_is_refused() {
        for times in
            ["", ";", "mo", "mon fri", "mon-", "9-17", "9:00", "9:00-9:00", "24:00-1:00", "1:00-24:01"]
        {
            assert_eq!(Hours::new(times, "UTC").unwrap_err().field, "hours.times", "{times}");
        }
        for zone in ["", "Berlin", "Etc/Unknown"] {
            assert_eq!(Hours::new("mon", zone).unwrap_err().field, "hours.time_zone", "{zone}");
        }
    }

    #[test]
    fn stored_hours_in_an_unknown_zone_are_kept_and_never_come() {
        let stored = serde_json::json!({"times": "mon-sun", "time_zone": "Mars/Olympus"});
        let hours: Hours = serde_json::from_value(stored.clone()).unwrap();
        assert!(!hours.contains(Timestamp::UNIX_EPOCH));
        assert_eq!(serde_json::json!(hours), stored);
    }
}
