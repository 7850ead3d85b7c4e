//! Writes numbers the way their region does.

use crate::plan::Layout;
use crate::{PhoneNumber, Region};

impl PhoneNumber {
    /// National for a reader who shares the calling code, and international for any other.
    pub fn format(&self, home: Option<Region>) -> String {
        if home.is_some_and(|home| home.0.code == self.plan.code) {
            self.format_national()
        } else {
            self.format_international()
        }
    }

    /// As in `020 7946 0123`.
    pub fn format_national(&self) -> String {
        match self.layout(self.plan.national_layouts) {
            Some(layout) => layout.apply(&self.national),
            None => self.national.clone(),
        }
    }

    /// As in `+44 20 7946 0123`.
    pub fn format_international(&self) -> String {
        let grouped = self.layout(self.plan.international_layouts).map(|layout| layout.apply(&self.national));
        format!("+{} {}", self.plan.code, grouped.as_ref().unwrap_or(&self.national))
    }

    /// Whether the number is valid and these are exactly the digits that people in its country write.
    pub(crate) fn is_written_as(&self, digits: &str) -> bool {
        self.is_valid() && self.format_national().chars().filter(char::is_ascii_digit).eq(digits.chars())
    }

    fn layout(&self, layouts: &'static [Layout]) -> Option<&'static Layout> {
        layouts.iter().find(|layout| layout.fits(&self.national))
    }
}

impl Layout {
    fn fits(&self, national: &str) -> bool {
        let most = self.groups.iter().map(|(_, most)| most).sum();
        (self.least_digits()..=most).contains(&national.len())
            && self.leading_digits.is_none_or(|start| start.matches(national))
    }

    fn least_digits(&self) -> usize {
        self.groups.iter().map(|(least, _)| least).sum()
    }

    fn apply(&self, national: &str) -> String {
        let mut groups = [""; 9];
        let (mut rest, mut spare) = (national, national.len() - self.least_digits());
        for (group, (least, most)) in groups.iter_mut().zip(self.groups) {
            let extra = spare.min(most - least);
            spare -= extra;
            (*group, rest) = rest.split_at(least + extra);
        }

        let mut parts = self.template.split('$');
        let mut text = String::with_capacity(national.len() + 8);
        text.extend(parts.next());
        for part in parts {
            text.extend([groups[usize::from(part.as_bytes()[0] - b'1')], &part[1..]]);
        }
        text
    }
}
