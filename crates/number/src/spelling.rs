//! The ways in which people write one number, for systems that compare text.

use crate::{Dialling, PhoneNumber};

impl PhoneNumber {
    /// The usual spellings of someone who writes under these settings, E.164 first.
    pub fn spellings(&self, dialling: &Dialling) -> Vec<String> {
        let (code, international) = (self.plan.code_digits, self.format_international());
        let exit = if dialling.region.is_some_and(|home| home.0.code == 1) { "011" } else { "00" };
        let mut all = Vec::from(["+", "", exit].map(|start| [start, code, &self.national].concat()));
        let inner = international.split_once(' ').map_or("", |(_, inner)| inner);
        let groups = digit_groups(inner);
        all.extend(layouts(&groups).into_iter().chain([inner.into()]).map(|it| format!("+{code} {it}")));
        all.extend(["-", "."].map(|gap| format!("+{code}{gap}{}", groups.join(gap))));
        if self.plan.trunk_prefix == "0" {
            all.extend(["", " "].map(|gap| format!("+{code} (0){gap}{}", groups.join(" "))));
        }

        if dialling.region.is_some_and(|home| home.0.code == self.plan.code) {
            let national = self.format_national();
            all.extend(layouts(&digit_groups(&national)));
            if self.plan.trunk_prefix == "1" {
                all.extend([format!("1 {national}"), format!("1-{inner}")]);
            }
            all.extend([national, self.national.clone()]);
            all.extend(dialling.area().and_then(|area| self.national.strip_prefix(area)).map(Into::into));
        }
        let mut seen = std::collections::HashSet::new();
        all.retain(|spelling| seen.insert(spelling.clone()));
        all
    }

    /// The digits that follow the calling code.
    pub fn significant_digits(&self) -> &str {
        &self.national
    }
}

fn digit_groups(text: &str) -> Vec<&str> {
    text.split(|c: char| !c.is_ascii_digit()).filter(|group| !group.is_empty()).collect()
}

/// The first group is the area code, which people set apart in more ways than the others.
fn layouts(groups: &[&str]) -> Vec<String> {
    let mut all = Vec::from(["", " ", "-", "."].map(|gap| groups.join(gap)));
    if let [area, rest @ ..] = groups
        && !rest.is_empty()
    {
        all.extend([" ", "/"].map(|gap| [area, gap, &rest.concat()].concat()));
        all.extend([" ", "-"].map(|gap| format!("({area}) {}", rest.join(gap))));
    }
    all
}

#[cfg(test)]
mod tests {
    use crate::{Dialling, Role};

    #[test]
    fn the_usual_spellings_are_there_and_each_reads_as_the_number() {
        for (region, usual) in [
            (
                "US",
                ["+12025550143", "(202) 555-0143", "+1 (202) 555-0143", "202.555.0143", "+1-202-555-0143"],
            ),
            (
                "GB",
                ["+442079460123", "020 7946 0123", "+44 (0)20 7946 0123", "(020) 7946 0123", "02079460123"],
            ),
            ("DE", ["+493023125013", "030/23125013", "+49 30 23125013", "00493023125013", "030-23125013"]),
        ] {
            let dialling = Dialling::of(region.parse().unwrap());
            let number = dialling.read_text(usual[0], Role::Caller);
            let spellings = number.public().unwrap().spellings(&dialling);
            assert!(usual.iter().all(|it| spellings.contains(&it.to_string())), "{spellings:?}");
            for spelling in &spellings {
                assert!(dialling.read_text(spelling, Role::Saved).matches(&number), "{spelling}");
            }
        }
    }
}
