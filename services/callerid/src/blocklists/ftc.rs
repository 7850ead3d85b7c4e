//! The complaints to the US Federal Trade Commission. There is a file for each working day, and a number's score is
//! its complaints in the last thirty days.

use std::collections::HashSet;

use callerid_directory::Failure;
use callerid_model::{Draft, Origin, Repeats};
use callerid_number::Dialling;
use jiff::Span;
use jiff::civil::{Weekday, date};
use jiff::tz::TimeZone;

use super::file;
use super::run::{Edition, Error, FILE_BYTES, Run};

const DAYS: i32 = 30;

pub(super) fn fetch(run: &mut Run) -> Result<Edition, Error> {
    let (epoch, today) = (date(1970, 1, 1), TimeZone::UTC.to_datetime(run.store.now()).date());
    let days = (0..DAYS).filter_map(|back| today.checked_sub(Span::new().days(back)).ok());
    let working = days.filter(|day| !matches!(day.weekday(), Weekday::Saturday | Weekday::Sunday));
    let wanted =
        Vec::from_iter(working.filter_map(|day| Some((u16::try_from((day - epoch).get_days()).ok()?, day))));

    let earlier = run.earlier()?;
    let known: HashSet<u16> = earlier.all().iter().map(|it| it.day()).collect();
    let mut draft = Draft::keeping(earlier, |it| wanted.iter().any(|(day, _)| *day == it.day()));
    let origin = Origin::new(&Dialling { region: "US".parse().ok(), ..Dialling::default() });
    for (number, day) in wanted.iter().filter(|(number, _)| !known.contains(number)) {
        let name = format!("DNC_Complaint_Numbers_{day}.csv");
        let read = run.download(&run.remote_at(&name), FILE_BYTES);
        match read.and_then(|file| file::read(run, file, origin.clone(), *number, &mut draft)) {
            // A holiday has no file, and today's may be still to come.
            Ok(_) | Err(Error::Remote(Failure { status: Some(404), .. })) => {}
            Err(error) => return Err(Error::Unreadable(format!("{name}: {error}"))),
        }
    }
    let listings = draft.finish(Repeats::Add);
    if listings.all().is_empty() {
        return Err(Error::Unreadable(format!(
            "the server has no file with complaints for any of the last {DAYS} days"
        )));
    }
    Ok(Edition { ages: true, ..Edition::of(listings) })
}
