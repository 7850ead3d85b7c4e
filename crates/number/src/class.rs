//! Whether a caller's number is impossible, or from abroad. Calls are blocked for that, so any doubt speaks for the caller.

use crate::phone_number::FRENCH_PLAN;
use crate::plan::Plan;
use crate::reading::{LOCAL_DIGITS, UNPLACED_INTERNATIONAL_DIGITS};
use crate::{Basis, Number, PhoneNumber, Reading, Region};

const NORTH_AMERICA: u16 = 1;
/// How many digits a country may have added since the plans were made. Benin added two in 2024.
const GROWTH: usize = 2;

impl Number {
    /// Whether no line can have this number, even under a later plan. A range that is not in use may be opened, so
    /// that is not enough. Extensions, SIP addresses and digits in an unknown region are not judged.
    pub fn is_impossible(&self) -> bool {
        let is_possible = |reading: &Reading| {
            self.may_be_local(reading) || reading.public.as_ref().is_some_and(PhoneNumber::is_possible)
        };
        // Only a number that is in use gets a reading for a + that was lost.
        let may_lack_plus = || {
            self.written.len() >= UNPLACED_INTERNATIONAL_DIGITS
                && !self.written.starts_with('+')
                && PhoneNumber::international(&self.written).is_some_and(|it| it.is_possible())
        };
        self.placed().next().is_some()
            && !self.is_internal()
            && !self.placed().any(is_possible)
            && !may_lack_plus()
    }

    /// Whether it has another calling code than the region, and cannot be read as a whole number there.
    pub fn is_foreign(&self, home: Region) -> bool {
        let is_home = |number: &PhoneNumber| {
            let codes = [number.plan.code, home.0.code];
            codes[0] == codes[1] || codes.iter().all(|code| FRENCH_PLAN.contains(code))
        };
        self.placed()
            .next()
            .is_some_and(|it| !self.may_be_local(it) && !it.public.as_ref().is_some_and(is_home))
            && !self.placed().filter_map(|it| it.public.as_ref()).any(|it| is_home(it) && it.is_whole())
    }

    /// Whether the digits are few enough for a short code, or a number without its area code.
    fn may_be_local(&self, reading: &Reading) -> bool {
        reading.basis != Basis::International && self.written.len() <= LOCAL_DIGITS
    }

    /// The readings that begin with a calling code, whether or not any country has that.
    fn placed(&self) -> impl Iterator<Item = &Reading> {
        self.readings.iter().filter(|reading| reading.key.as_str().starts_with('+'))
    }
}

impl PhoneNumber {
    fn is_possible(&self) -> bool {
        let length = self.national.len();
        let has_length = |length| Plan::for_code(self.plan.code).iter().any(|plan| plan.has_length(length));
        match self.national.as_bytes() {
            _ if self.is_valid() => true,
            // Neither an area code nor an exchange begins with 0 or 1.
            digits if self.plan.code == NORTH_AMERICA => {
                matches!(digits, [b'2'..=b'9', _, _, b'2'..=b'9', _, _, _, _, _, _])
            }
            _ => (length.saturating_sub(GROWTH)..=length).any(has_length),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::{Dialling, Number, Role};

    fn read(region: &str, text: &str) -> Number {
        Dialling { region: region.parse().ok(), ..Dialling::default() }.read_text(text, Role::Caller)
    }

    #[test]
    fn only_what_no_plan_could_come_to_have_is_impossible() {
        for (region, text) in [
            ("US", "1234567890"),
            ("US", "+12021550143"),
            ("US", "sip:+1202555014@trunk.example"),
            ("US", "+120255501430"),
            ("GB", "+4420794"),
            ("GB", "02079460001234"),
            ("", "+99912345678"),
        ] {
            assert!(read(region, text).is_impossible(), "{text}");
        }
        for (region, text) in [
            ("US", "2025550143"),
            ("US", "+19995550143"),
            ("US", "5550143"),
            ("US", "444079460001"),
            ("US", "201"),
            ("US", "sip:ola@voip.example"),
            ("US", "Acme"),
            ("GB", "04079460001"),
            ("FR", "+3361234567890"),
            ("DE", "116117"),
            ("", "1234567890"),
        ] {
            assert!(!read(region, text).is_impossible(), "{text}");
        }
    }

    #[test]
    fn a_foreign_number_has_another_calling_code() {
        for (region, text, expected) in [
            ("US", "+442079460001", true),
            ("US", "011442079460001", true),
            ("US", "442079460001", true),
            ("US", "+99912345678", true),
            ("US", "+14165550143", false),
            ("US", "201", false),
            ("US", "6834002", false),
            ("US", "sip:ola@voip.example", false),
            ("GB", "04079460001", false),
            ("FR", "+262262123456", false),
        ] {
            assert_eq!(read(region, text).is_foreign(region.parse().unwrap()), expected, "{text}");
        }
    }
}
