//! What an import says of the numbers that are invalid where they are read.

use callerid_formats::Warning;
use callerid_number::{Flaw, Region};
use callerid_store::Planned;

use super::Summary;

/// With fewer invalid numbers, each is more likely a slip than a sign of the file's country.
const TELLING: usize = 3;

#[derive(Default)]
pub(super) struct Flaws {
    /// How many new numbers have no calling code, and how many of those are invalid.
    national: usize,
    invalid: usize,
    /// How many of them look as if they were from another country or lacked an area code.
    misplaced: usize,
    /// How many could not be read for want of any region.
    unplaced: usize,
    region: Option<Region>,
}

impl Flaws {
    /// Warns of the numbers that a card brings to its contact.
    pub(super) fn add(&mut self, planned: &Planned, file: &str, line: u64, summary: &mut Summary) {
        for phone in planned.after.new_phones(planned.before.as_ref()) {
            let (flaw, is_national) = (phone.flaw(), !phone.text.contains('+'));
            self.national += usize::from(is_national);
            let Some(flaw) = flaw.filter(|_| phone.doubt().is_none()) else { continue };
            match flaw {
                Flaw::NoRegion => {
                    self.unplaced += 1;
                    continue;
                }
                Flaw::Placeholder | Flaw::Repaired(..) => {}
                _ => {
                    self.invalid += usize::from(is_national);
                    self.misplaced += usize::from(matches!(flaw, Flaw::Foreign(_) | Flaw::Local));
                    self.region = phone.origin.dialling().region;
                }
            }
            summary.warn(file, || Warning { line, message: phone.about(flaw) });
        }
    }

    /// What to do about them all, if one cure may serve.
    pub(super) fn advice(&self) -> Option<String> {
        let numbers =
            |count| if count == 1 { "1 number has".into() } else { format!("{count} numbers have") };
        if self.unplaced > 0 {
            return Some(format!(
                "{} no country code, and no region is set, so only the very same digits match. \
                 Set one with `callerid account set default --region CODE`; such numbers are then read again.",
                numbers(self.unplaced)
            ));
        }
        let is_telling = self.misplaced > 0 || (self.invalid >= TELLING && 2 * self.invalid > self.national);
        self.region.filter(|_| is_telling).map(|region| {
            format!(
                "{} no country code and no valid reading in {region}. If the file comes from another country \
                 or has local numbers, import it again with --region or --area-code.",
                numbers(self.invalid)
            )
        })
    }
}
