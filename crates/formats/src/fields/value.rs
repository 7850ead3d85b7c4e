//! What a cell's text is, after a spreadsheet has had it.

use callerid_model::text::excerpt;
use callerid_model::{Date, Invalid, limits};
use callerid_number::{Dialling, Handle, Role};

use crate::{Cause, DateOrder};

/// A shorter run of digits could be anything.
pub(super) const WHOLE_DIGITS: usize = 7;
/// What a spreadsheet takes for the start of a formula.
pub(crate) const FORMULA: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// How much a text looks like a telephone number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Likeness {
    None,
    /// Bare digits of a number's length, as an id may be too.
    Bare,
    /// It is written as only a number is.
    Written,
}

/// The text without stray spaces, and without the guard that keeps a spreadsheet from computing with it.
pub(crate) fn unguarded(cell: &str) -> &str {
    let cell = cell.trim_matches(|c: char| c.is_whitespace() || c == '\u{FEFF}');
    let is_guarded = |rest: &&str| {
        rest.starts_with(|c: char| FORMULA.contains(&c) || "'(".contains(c) || c.is_ascii_digit())
    };
    let quoted =
        cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"')).filter(|text| !text.contains('"'));
    quoted.or(cell.strip_prefix('\'').filter(is_guarded)).unwrap_or(cell)
}

pub(super) fn digits(text: &str) -> usize {
    text.chars().filter(|c| c.is_numeric()).count()
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The numbers in a cell, with what a spreadsheet has done to them undone, unless that cannot be.
pub(crate) fn numbers(cell: &str, dialling: &Dialling) -> Result<Vec<String>, Cause> {
    let parts = super::several::split(cell, dialling);
    Invalid::if_over("phones", parts.len(), limits::CONTACT_LIST, "entries or more")?;
    parts.iter().map(|part| unguarded(part)).filter(|part| !part.is_empty()).map(repaired).collect()
}

/// The digits of `44`, `+44` or `0044`.
pub(crate) fn calling_code(cell: &str) -> Option<&str> {
    Some(cell.trim_matches(['(', ')']).trim_start_matches(['+', '0']))
        .filter(|code| is_digits(code) && code.len() <= 3)
}

/// A number with the codes that stand in columns of their own, unless it has its own.
pub(crate) fn completed(number: String, country: Option<&str>, area: Option<&str>) -> String {
    let is_valid = |text: &str| {
        Dialling::default().read_text(text, Role::Saved).public().is_some_and(|it| it.is_valid())
    };
    if number.starts_with('+') || number.starts_with("00") || number.contains('@') {
        return number;
    }
    let national = match area.filter(|_| !number.starts_with('0') && digits(&number) < 10) {
        Some(area) => format!("{area} {number}"),
        None => number,
    };
    match country.filter(|_| digits(&national) > 4 && !national.starts_with('+')) {
        Some(code) if national.starts_with(code) && !is_valid(&format!("+{code} {national}")) => {
            format!("+{national}")
        }
        Some(code) => format!("+{code} {national}"),
        None => national,
    }
}

/// `94107-1234`, which in Brazil is a mobile.
pub(crate) fn is_zip_code(text: &str, dialling: &Dialling) -> bool {
    let is_shaped = text
        .split_once('-')
        .is_some_and(|(zip, plus)| (zip.len(), plus.len()) == (5, 4) && digits(text) == 9);
    is_shaped && dialling.region.is_some_and(|region| region.id() == "US")
}

/// One number as it was before a spreadsheet took it for an amount.
pub(crate) fn repaired(text: &str) -> Result<String, Cause> {
    if let Some((mantissa, exponent)) = text.split_once(['E', 'e'])
        && let (kept, Ok(exponent)) =
            (mantissa.trim_start_matches('+').replacen(['.', ','], "", 1), exponent.parse::<usize>())
        && is_digits(&kept)
        && (mantissa.contains(['.', ',']) || kept.len() == 1)
    {
        // Fifteen digits are all that a spreadsheet keeps.
        let is_whole =
            kept.len() > exponent && exponent < 15 && kept[exponent + 1..].bytes().all(|it| it == b'0');
        return if is_whole {
            Ok(kept[..=exponent].into())
        } else {
            Err(Cause::Shortened(text.chars().take(40).collect()))
        };
    }
    let is_error = text.starts_with("###") || (text.starts_with('#') && text.ends_with(['!', '?']));
    if is_error || text.strip_prefix('-').is_some_and(is_digits) {
        return Err(Cause::Computed(excerpt(text)));
    }
    let whole = [".0", ".00", ",0", ",00"].into_iter().find_map(|fraction| text.strip_suffix(fraction));
    let whole = whole.filter(|it| is_digits(it) || is_grouped(it)).unwrap_or(text);
    Ok(if is_grouped(whole) { whole.replace(',', "") } else { whole.into() })
}

/// `2,025,550,143`, which would be read as 2 and some pauses.
fn is_grouped(text: &str) -> bool {
    let groups: Vec<_> = text.split(',').collect();
    groups.len() > 2
        && groups.iter().all(|it| is_digits(it))
        && groups[0].len() <= 3
        && groups[1..].iter().all(|it| it.len() == 3)
}

pub(crate) fn likeness(cell: &str, dialling: &Dialling) -> Likeness {
    let Ok(numbers) = numbers(cell, dialling) else {
        return if digits(cell) > 3 { Likeness::Bare } else { Likeness::None };
    };
    let Some(text) = numbers.first().filter(|text| (WHOLE_DIGITS..=20).contains(&digits(text))) else {
        return Likeness::None;
    };
    let shape: String = text.chars().map(|c| if c.is_numeric() { '9' } else { c }).collect();
    // A postcode in the US, Brazil, Japan or Portugal; a social security number; a time; an IP address or an amount.
    let is_other = ["99999-9999", "99999-999", "999-99-9999", "9999-999"].contains(&shape.as_str())
        || (shape == "999-9999" && dialling.region.is_some_and(|region| region.id() == "JP"))
        || shape.contains("9:9")
        || text.parse::<std::net::IpAddr>().is_ok()
        || (!is_digits(text) && !text.starts_with('+') && text.parse::<f64>().is_ok())
        || !shape.starts_with(['9', '+', '(', '\u{202A}', '\u{200E}'])
        || is_date(text)
        || (shape == "99999999" && text.parse::<Date>().is_ok_and(|date| (1900..2100).contains(&date.year)));
    let Some(address) = Handle::parse(text).into_address().filter(|it| !is_other && it.digits().is_some())
    else {
        return Likeness::None;
    };
    let number = dialling.read(&address, Role::Saved);
    let is_possible = dialling.region.is_none()
        || number.readings().iter().any(|it| it.public.as_ref().is_some_and(|it| it.is_whole()));
    match (
        is_possible,
        is_digits(text) && !(text.starts_with('0') && number.readings().iter().any(|it| it.is_valid())),
    ) {
        (false, _) => Likeness::None,
        (true, true) => Likeness::Bare,
        (true, false) => Likeness::Written,
    }
}

/// Whether it is a valid number, and with nothing lacking if it is bare digits, which an id can be by chance.
pub(crate) fn is_surely_number(cell: &str, dialling: &Dialling) -> bool {
    let first = || Some(dialling.read_text(numbers(cell, dialling).ok()?.first()?, Role::Saved));
    match likeness(cell, dialling) {
        Likeness::None => false,
        Likeness::Bare => first().is_some_and(|number| number.is_written_in_full()),
        Likeness::Written => first().is_some_and(|number| number.is_valid()),
    }
}

/// `31012020` or `01312020`.
pub(crate) fn is_bare_date(text: &str) -> bool {
    is_digits(text) && text.len() == 8 && is_date(&format!("{}/{}/{}", &text[..2], &text[2..4], &text[4..]))
}

/// Whether it is a day of the last or this century, written with its whole year and separators.
pub(crate) fn is_date(text: &str) -> bool {
    let mut dates =
        [DateOrder::DayFirst, DateOrder::MonthFirst].into_iter().filter_map(|order| date(text, Some(order)));
    !is_digits(text) && dates.any(|date| date.day > 0 && (1900..2100).contains(&date.year))
}

/// The date in a text. With no order known, `01/02/1985` is none.
pub(crate) fn date(text: &str, order: Option<DateOrder>) -> Option<Date> {
    let text = text.split(['T', ' ']).next().filter(|_| text.contains(':')).unwrap_or(text);
    if let Ok(date) = text.parse() {
        return Some(date);
    }
    let parts: Vec<_> = text.split(['/', '.', '-']).map(str::trim).collect();
    let [Ok(a), Ok(b), Ok(c)] = <[&str; 3]>::try_from(&*parts).ok()?.map(str::parse::<u32>) else {
        return None;
    };
    let (year, month, day) = match order.filter(|_| a <= 12 && b <= 12).or(evident_order(text)) {
        _ if parts[0].len() == 4 => (a, b, c),
        _ if parts[2].len() != 4 => return None,
        Some(DateOrder::MonthFirst) => (c, a, b),
        Some(DateOrder::DayFirst) => (c, b, a),
        None if a == b => (c, a, b),
        None => return None,
    };
    Some(Date { label: String::new(), year, month, day }).filter(|date| day > 0 && date.is_real())
}

/// The order that a date such as `25/12/1985` or `1.2.1985` gives away.
pub(crate) fn evident_order(text: &str) -> Option<DateOrder> {
    let mut parts = text.split(['/', '.', '-']).map(|part| part.trim().parse::<u32>().ok());
    match (parts.next()??, parts.next()??) {
        (1..=12, 13..=31) => Some(DateOrder::MonthFirst),
        (13..=31, 1..=12) => Some(DateOrder::DayFirst),
        (1..=12, 1..=12) if text.contains('.') => Some(DateOrder::DayFirst),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_a_spreadsheet_did_is_undone_or_refused() {
        for cell in [
            "2025550143.0",
            "2,025,550,143",
            "2.025550143E+09",
            "2,0255501430e+09",
            "'2025550143",
            "=\"2025550143\"",
        ] {
            assert_eq!(numbers(cell, &Dialling::default()).unwrap(), ["2025550143"], "{cell}");
        }
        for cell in ["4.16556E+09", "4,41E+11", "2E+09", "#NAME?", "########", "-899"] {
            assert!(numbers(cell, &Dialling::default()).is_err(), "{cell}");
        }
        assert_eq!(
            numbers("030/23125010 / 030 23125011 ::: 201,4", &Dialling::default()).unwrap(),
            ["030/23125010", "030 23125011", "201,4"]
        );
    }

    #[test]
    fn a_postcode_date_or_amount_is_no_number() {
        let berlin = Dialling::of("DE".parse().unwrap());
        for cell in [
            "10115",
            "94107-1234",
            "12.04.1985",
            "1985-04-12",
            "19850412",
            "4/12/1985 10:30",
            "1234567.50",
            "10.0.0.201",
        ] {
            assert_eq!(likeness(cell, &berlin), Likeness::None, "{cell}");
        }
        assert_eq!(
            ["3023125010", "03023125010"].map(|cell| likeness(cell, &berlin)),
            [Likeness::Bare, Likeness::Written]
        );
    }
}
