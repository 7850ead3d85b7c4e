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
        ["+", self.plan.code_digits, " ", grouped.as_ref().unwrap_or(&self.national)].concat()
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

        let (mut text, mut template) = (String::with_capacity(national.len() + 8), self.template.chars());
        while let Some(c) = template.next() {
            match (c == '$').then(|| template.next()?.to_digit(10)).flatten() {
                Some(group) => text.push_str(groups[group as usize - 1]),
                None => text.push(c),
            }
        }
        text
    }
}
