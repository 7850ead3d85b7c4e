//! Finds the numbers in a cell that has several.

use callerid_number::{Dialling, Number, Role};

use super::value::{WHOLE_DIGITS, digits};
use super::vocabulary::is_joining;
use super::{Column, Field, TOO_MANY};

/// A longer text is split only at its separators, since every other way has to be tried.
const TRIED_BYTES: usize = 128;
/// Where nothing else can tell, so many digits are taken for a whole number.
const SURE_DIGITS: usize = 9;
/// How far an ending can be from the number's own and still be plainly its neighbour.
const NEIGHBOURS: u64 = 10;

/// Each number as it would stand alone. It stops once there are too many.
pub(super) fn split(cell: &str, dialling: &Dialling) -> Vec<String> {
    let mut parts: Vec<&str> = cell.split(":::").flat_map(str::lines).take(TOO_MANY).collect();
    let is_plain =
        digits(cell) < 2 * WHOLE_DIGITS && !cell.contains(|c: char| is_before_ending(c) || c.is_alphabetic());
    if parts.len() == 1 && is_plain {
        return vec![cell.into()];
    }
    for separator in [";", ", ", ",", " / ", "/", "|", "、", "，", "；", "・", " & "] {
        // `030/23125010` and `555 0143,1234567` are one number each.
        let least = WHOLE_DIGITS + usize::from(separator != ", ");
        let is_list = |part: &str| !part.contains('@') && part.split(separator).all(|it| digits(it) >= least);
        parts = parts
            .into_iter()
            .flat_map(|part| part.splitn(if is_list(part) { usize::MAX } else { 1 }, separator))
            .take(TOO_MANY)
            .collect();
    }
    let reader = Reader(dialling);
    let parts = parts.into_iter().flat_map(|part| reader.tried(part, Reader::at_words));
    let parts = parts.flat_map(|part| reader.tried(part, Reader::at_gaps));
    let mut numbers = Vec::<String>::new();
    for part in parts.take(TOO_MANY) {
        // Lines and Google's separator stand between numbers that were entered one by one.
        let before = numbers.last().filter(|_| !cell.contains('\n') && !cell.contains(":::"));
        let part = before.and_then(|before| reader.beside(before, part)).unwrap_or_else(|| part.into());
        numbers.extend(reader.endings(&part).unwrap_or_else(|| vec![part]));
    }
    numbers
}

fn is_before_ending(c: char) -> bool {
    matches!(c, '/' | '／') || is_tilde(c)
}

fn is_tilde(c: char) -> bool {
    matches!(c, '~' | '～' | '〜')
}

fn is_gap(c: char) -> bool {
    c.is_whitespace() || matches!(c, '-' | '–' | '—')
}

#[derive(Clone, Copy)]
struct Reader<'a>(&'a Dialling);

impl Reader<'_> {
    fn read(self, text: &str) -> Number {
        self.0.read_text(text, Role::Saved)
    }

    fn tried<'t>(self, text: &'t str, way: fn(Self, &'t str) -> Option<Vec<&'t str>>) -> Vec<&'t str> {
        let may_be_several = text.len() <= TRIED_BYTES && digits(text) >= SURE_DIGITS && !text.contains('@');
        may_be_several.then(|| way(self, text)).flatten().unwrap_or_else(|| vec![text])
    }

    /// `555-0123 y 555-0124`, or `home: 555-0123 cell: 555-0124`. Any other word may say that the next number is somebody else's.
    fn at_words(self, text: &str) -> Option<Vec<&str>> {
        let (mut parts, mut start) = (Vec::new(), 0);
        for word in text.split(|c: char| c.is_numeric() || "+(".contains(c)).filter(|it| !it.is_empty()) {
            let at = word.as_ptr().addr() - text.as_ptr().addr();
            let is_label = word.trim().strip_suffix(':').is_some_and(|it| {
                it.chars().count() == 1 || matches!(Column::named(it).field, Field::Phone | Field::Either)
            });
            if at > 0 && (is_label || is_joining(word)) {
                parts.push(text[start..at].trim());
                start = if is_label { at } else { at + word.len() };
            }
        }
        parts.push(text[start..].trim());
        let is_number = |part: &&str| digits(part) >= WHOLE_DIGITS || self.beside(parts[0], part).is_some();
        parts.iter().all(is_number).then_some(parts)
    }

    /// A number that leaves out the beginning that it shares with the one before: `030 23125011 or 23125012`.
    fn beside(self, before: &str, text: &str) -> Option<String> {
        let ending = text.trim().replace(|c| is_gap(c) || c == '.', "");
        let groups = before.rsplit(|c: char| !c.is_ascii_digit()).filter(|group| !group.is_empty());
        let all = String::from_iter(before.chars().filter(char::is_ascii_digit));
        let own = all.get(all.len().checked_sub(ending.len()).filter(|kept| *kept >= 2)?..)?;
        // Where lengths vary, only the gaps or the same first digits show that the two line up.
        let mut lengths = groups.scan(0, |sum, group| {
            *sum += group.len();
            Some(*sum)
        });
        let lines_up =
            ending.len() <= 4 || lengths.any(|it| it == ending.len()) || ending.get(..2) == own.get(..2);
        let is_short = ending.len() >= 2
            && ending.bytes().all(|it| it.is_ascii_digit())
            && !self.read(text).is_written_in_full();
        let has_prefix = ending.len() >= WHOLE_DIGITS && ending.starts_with('0');
        let whole = (is_short && lines_up && !has_prefix).then(|| with_ending(before, &ending))?;
        (self.read(before).is_written_in_full() && self.read(&whole).is_valid()).then_some(whole)
    }

    /// `513 555 012 513 555 013`, where only the numbering plan can say which space is meant.
    fn at_gaps(self, text: &str) -> Option<Vec<&str>> {
        let is_one = || self.read(text).is_written_in_full() && text.rfind('+').is_none_or(|at| at == 0);
        if digits(text) < 2 * WHOLE_DIGITS || text.contains(char::is_alphabetic) || is_one() {
            return None;
        }
        let in_full = || self.only_way(text, &|part| self.read(part).is_written_in_full());
        let valid = || self.only_way(text, &|part| self.read(part).is_valid());
        let unbroken = || {
            let parts = Vec::from_iter(text.split_whitespace().filter(|part| !part.chars().all(is_gap)));
            parts.iter().all(|part| digits(part) >= WHOLE_DIGITS).then_some(parts)
        };
        in_full().or_else(valid).or_else(unbroken)
    }

    /// The one way to cut a text at its gaps into parts that all pass a test.
    fn only_way<'t>(self, text: &'t str, is_number: &dyn Fn(&str) -> bool) -> Option<Vec<&'t str>> {
        let ends = text.match_indices(is_gap).map(|(at, _)| at).filter(|at| !text[..*at].ends_with(is_gap));
        // For each place, up to two ways to get there.
        let mut ways: Vec<(usize, Vec<Vec<&str>>)> = vec![(0, vec![Vec::new()])];
        for end in ends.chain([text.len()]) {
            let longer = ways.iter().flat_map(|(start, before)| {
                let part = text[*start..end].trim_matches(is_gap);
                let fits =
                    !before.is_empty() && (WHOLE_DIGITS..=20).contains(&digits(part)) && is_number(part);
                before.iter().filter(move |_| fits).map(move |way| [way.as_slice(), &[part]].concat())
            });
            ways.push((end, longer.take(2).collect()));
        }
        let [way] = <[_; 1]>::try_from(ways.pop()?.1).ok()?;
        Some(way)
    }

    /// `0522 940170/74` is two numbers, and `555-0101~3` is three.
    fn endings(self, text: &str) -> Option<Vec<String>> {
        let (first, rest) = text.split_once(is_before_ending).filter(|_| text.len() <= TRIED_BYTES)?;
        let (first, is_span) = (first.trim_end(), text.contains(is_tilde));
        let is_plain = |it: &str| it.chars().all(|c| c.is_ascii_digit() || is_gap(c) || c == '.');
        let endings =
            Vec::from_iter(rest.split(is_before_ending).map(|it| it.replace(|c| is_gap(c) || c == '.', "")));
        let is_known = self.0.region.is_some() || first.starts_with('+');
        let is_number =
            |it: &str| if is_known { self.read(it).is_valid() } else { digits(it) >= SURE_DIGITS };
        let is_shaped = first.ends_with(|c: char| c.is_ascii_digit())
            && digits(first) >= WHOLE_DIGITS
            && endings.iter().all(|it| is_plain(it) && (1..digits(first) - 2).contains(&it.len()));
        if !is_shaped || !is_number(first) {
            return None;
        }
        // In `+43 512 123456/87` the slash comes before an extension, and all the digits are one number.
        let may_be_one = !is_span && (!is_known || self.read(text).is_valid());
        let mut numbers = vec![first.to_owned()];
        for ending in &endings {
            let all = String::from_iter(first.chars().filter(char::is_ascii_digit));
            let own: u64 = all.get(all.len().checked_sub(ending.len())?..)?.parse().ok()?;
            let last: u64 = ending.parse().ok()?;
            let is_near = (own + 1..=own + NEIGHBOURS).contains(&last);
            if may_be_one && !(is_near && digits(first) > SURE_DIGITS) {
                return None;
            }
            let from = if is_span && is_near && endings.len() == 1 { own + 1 } else { last };
            numbers.extend(
                (from..=last).map(|it| with_ending(first, &format!("{it:0width$}", width = ending.len()))),
            );
        }
        numbers.iter().all(|it| is_number(it)).then_some(numbers)
    }
}

/// The number with other last digits, written as it was.
fn with_ending(number: &str, ending: &str) -> String {
    let mut ending = ending.chars().rev();
    let swapped =
        number.chars().rev().map(|c| if c.is_ascii_digit() { ending.next().unwrap_or(c) } else { c });
    Vec::from_iter(swapped).into_iter().rev().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parts(region: &str, cell: &str) -> String {
        split(cell, &Dialling { region: region.parse().ok(), ..Dialling::default() }).join("|")
    }

    #[test]
    fn several_numbers_are_told_apart() {
        for (region, cell, expected) in [
            ("PL", "513555012 513555013", "513555012|513555013"),
            ("PL", "513 555 012 513 555 013", "513 555 012|513 555 013"),
            ("PL", "513555012-513555013", "513555012|513555013"),
            (
                "US",
                "(202) 555-0143 - 202-555-0144 1 202 555 0145",
                "(202) 555-0143|202-555-0144|1 202 555 0145",
            ),
            ("DE", "030 23125013 030 23125014", "030 23125013|030 23125014"),
            ("DE", "+49 30 23125013 +49 171 3920002", "+49 30 23125013|+49 171 3920002"),
            ("DE", "030 23125013 oder 0171 3920002", "030 23125013|0171 3920002"),
            ("PR", "787-555-0123 Y (787) 555-0124", "787-555-0123|(787) 555-0124"),
            ("CN", "13800138000或13900139000", "13800138000|13900139000"),
            ("-", "513555012 513555013", "513555012|513555013"),
            ("MA", "+212522940170/74/75", "+212522940170|+212522940174|+212522940175"),
            ("JP", "03-5555-0101~3", "03-5555-0101|03-5555-0102|03-5555-0103"),
            ("US", "202-555-0143 / 555-0177", "202-555-0143|202-555-0177"),
            ("DE", "030 23125011 oder 23125012", "030 23125011|030 23125012"),
            ("DE", "030 23125011 / 23125012 / 040 2345678", "030 23125011|030 23125012|040 2345678"),
            ("BR", "(11) 98765-4321 e 98765-4322", "(11) 98765-4321|(11) 98765-4322"),
            ("US", "312-555-0101 or 0102", "312-555-0101|312-555-0102"),
            ("US", "312-555-0151, 555-0152", "312-555-0151|312-555-0152"),
            ("US", "c: 312-555-0175 h: 312-555-0176", "c: 312-555-0175|h: 312-555-0176"),
            (
                "JP",
                "０３５５５５０１０１ ０９０５５５５０１０２",
                "０３５５５５０１０１|０９０５５５５０１０２",
            ),
            ("DE", "030 23125013/14", "030 23125013|030 23125014"),
        ] {
            assert_eq!(parts(region, cell), expected);
        }
    }

    #[test]
    fn one_number_stays_whole() {
        for (region, cell) in [
            ("DE", "030/23125013"),
            ("DE", "+49 6151/123456"),
            ("DE", "0049 6151 1234567 890"),
            ("AT", "+43 512 123456/87"),
            ("AT", "01 58801/123"),
            ("US", "202-555-0143 x1234567"),
            ("US", "202-555-0143 wife 202-555-0144"),
            ("US", "sip:2025550143/2@a.example"),
            ("US", "312-555-0101 ext: 12"),
            ("US", "1-800-GO-A-1234"),
            ("FR", "01 23 45 67 89"),
            ("-", "020 7946 0123/57"),
        ] {
            assert_eq!(parts(region, cell), cell);
        }
    }
}
