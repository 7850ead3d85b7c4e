//! Sets of contacts' ids, as runs. An import of any size is one.

use std::fmt;

use callerid_model::ContactId;

/// Some contacts' ids.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Ids(Vec<Run>);

/// The first id and the last. Runs are kept in order, and none touches the next.
pub(crate) type Run = (i64, i64);

impl Ids {
    pub(crate) fn all() -> Ids {
        Ids(vec![(0, i64::MAX)])
    }

    pub(crate) fn runs(&self) -> &[Run] {
        &self.0
    }

    /// Whether this is one of them.
    pub fn contains(&self, ContactId(id): ContactId) -> bool {
        self.0.get(self.0.partition_point(|(_, last)| *last < id)).is_some_and(|(first, _)| *first <= id)
    }

    pub(crate) fn count(&self) -> u64 {
        self.0.iter().map(|(first, last)| last.abs_diff(*first) + 1).sum()
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = ContactId> {
        self.0.iter().flat_map(|(first, last)| (*first..=*last).map(ContactId))
    }

    pub(crate) fn union(&self, other: &Ids) -> Ids {
        self.0.iter().chain(&other.0).copied().collect()
    }

    /// Reads what it displays as.
    pub(crate) fn parse(text: &str) -> Option<Ids> {
        let run = |text: &str| {
            let (first, last) = text.split_once('-').unwrap_or((text, text));
            Some((first.parse().ok()?, last.parse().ok()?)).filter(|(first, last)| first <= last)
        };
        text.split(',').map(run).collect()
    }
}

impl FromIterator<Run> for Ids {
    fn from_iter<I: IntoIterator<Item = Run>>(runs: I) -> Ids {
        let mut runs = Vec::from_iter(runs);
        runs.sort();
        runs.dedup_by(|next, kept| {
            let touches = next.0 <= kept.1.saturating_add(1);
            kept.1 = if touches { kept.1.max(next.1) } else { kept.1 };
            touches
        });
        Ids(runs)
    }
}

/// As in `3,7-9`.
impl fmt::Display for Ids {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().enumerate().try_for_each(|(place, (first, last))| {
            write!(f, "{}{first}", if place > 0 { "," } else { "" })?;
            if first < last { write!(f, "-{last}") } else { Ok(()) }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn runs_that_touch_become_one_and_read_back() {
        let ids = Ids::from_iter([(9, 9), (3, 3), (7, 8), (8, 8), (20, 30), (21, 22)]);
        assert_eq!((ids.to_string().as_str(), ids.count()), ("3,7-9,20-30", 15));
        assert_eq!(Ids::parse("3,7-9,20-30"), Some(ids.clone()));
        assert!((0..40).map(ContactId).filter(|id| ids.contains(*id)).eq(ids.iter()));
        assert_eq!((ids.union(&Ids::all()), Ids::parse("9-7")), (Ids::all(), None));
    }
}
