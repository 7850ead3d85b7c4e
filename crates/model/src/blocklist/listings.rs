//! The content of a blocklist: a sorted array with twelve bytes for each listing.

use std::cmp::Reverse;
use std::collections::HashMap;

use crate::text::{clipped, one_line};
use crate::{Invalid, limits};

/// The longest number in E.164. It takes 50 bits.
const DIGITS: usize = 15;
const CATEGORY_BITS: u32 = 12;
const CATEGORY_BYTES: usize = 64;

/// A public number or a prefix. Its digits fit into an integer, since no calling code begins with 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Pattern(u64);

impl Pattern {
    /// The one that a rule's or a number's key stands for, such as `+12025550143` or `*+1900`.
    pub fn of(key: &str) -> Option<Pattern> {
        let digits = key.strip_prefix('*').unwrap_or(key).strip_prefix('+')?;
        let is_sound = digits.len() <= DIGITS && digits.starts_with(|c| matches!(c, '1'..='9'));
        Some(Pattern(digits.parse::<u64>().ok().filter(|_| is_sound)? << 1 | u64::from(key.starts_with('*'))))
    }

    /// The digits of a prefix, with its calling code.
    pub fn prefix_length(self) -> Option<u32> {
        (self.0 >> 1).checked_ilog10().filter(|_| self.0 & 1 == 1).map(|log| log + 1)
    }
}

/// What a list says of one pattern, in one category, on one day.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[repr(C, packed(4))]
pub struct Listing {
    /// The pattern, and below it the number of the category, from 1.
    key: u64,
    day: u16,
    score: u16,
}

impl Listing {
    /// Its size, in memory and as it is stored.
    pub const BYTES: usize = size_of::<Listing>();

    /// Whom it is about.
    pub fn pattern(self) -> Pattern {
        Pattern(self.key >> CATEGORY_BITS)
    }

    /// In days since 1970, if the list's entries age.
    pub fn day(self) -> u16 {
        self.day
    }

    fn category(self) -> usize {
        (self.key % (1 << CATEGORY_BITS)) as usize
    }

    /// As it is stored.
    pub fn to_bytes(self) -> [u8; Listing::BYTES] {
        let bits = u128::from(self.key) << 32 | u128::from(self.day) << 16 | u128::from(self.score);
        let [_, _, _, _, bytes @ ..] = bits.to_be_bytes();
        bytes
    }

    /// From its stored form.
    pub fn from_bytes(bytes: [u8; Listing::BYTES]) -> Listing {
        let [key @ .., a, b, c, d] = bytes;
        Listing {
            key: u64::from_be_bytes(key),
            day: u16::from_be_bytes([a, b]),
            score: u16::from_be_bytes([c, d]),
        }
    }
}

/// One edition of a list.
#[derive(Debug, Default)]
pub struct Listings {
    sorted: Vec<Listing>,
    /// The pattern that begins each block of them, then the same for the blocks of those, and so on up to a single block.
    /// A search reads one block of each level, where a binary search would wait for memory at every step.
    signposts: Vec<Vec<Pattern>>,
    categories: Vec<String>,
    /// A bit for each length that a prefix has.
    prefix_lengths: u32,
}

impl Listings {
    const BLOCK: usize = 16;

    /// From listings that are in order, and the categories that they refer to.
    pub fn new(sorted: Vec<Listing>, categories: Vec<String>) -> Listings {
        let lengths = sorted.iter().filter_map(|it| it.pattern().prefix_length());
        let lowest = Vec::from_iter(sorted.iter().step_by(Listings::BLOCK).map(|it| it.pattern()));
        let above = |level: &Vec<Pattern>| {
            (level.len() > Listings::BLOCK).then(|| level.iter().step_by(Listings::BLOCK).copied().collect())
        };
        Listings {
            signposts: std::iter::successors(Some(lowest), above).collect(),
            prefix_lengths: lengths.fold(0, |lengths, length| lengths | 1 << length),
            sorted,
            categories,
        }
    }

    /// All of them, in order.
    pub fn all(&self) -> &[Listing] {
        &self.sorted
    }

    /// The categories that they refer to.
    pub fn categories(&self) -> &[String] {
        &self.categories
    }

    /// How many patterns there are.
    pub fn size(&self) -> usize {
        self.sorted.chunk_by(|one, next| one.pattern() == next.pattern()).count()
    }

    /// The memory that they take.
    pub fn bytes(&self) -> usize {
        size_of_val(&*self.sorted) + self.signposts.iter().map(|level| size_of_val(&**level)).sum::<usize>()
    }

    /// The score and the category of the number with this key, or else of its longest prefix that is listed.
    pub fn find(&self, key: &str) -> Option<(u32, &str)> {
        let lengths = (1..=DIGITS).rev().filter(|length| self.prefix_lengths >> length & 1 == 1);
        let prefixes =
            lengths.filter_map(|length| Pattern::of(key.get(..=length)?)).map(|it| Pattern(it.0 | 1));
        let found = Pattern::of(key)
            .into_iter()
            .chain(prefixes)
            .map(|it| self.about(it))
            .find(|it| !it.is_empty())?;

        let score = |listings: &[Listing]| listings.iter().map(|it| u32::from(it.score)).sum::<u32>();
        let likeliest =
            found.chunk_by(|one, next| one.category() == next.category()).max_by_key(|it| score(it))?;
        let category = likeliest[0].category().checked_sub(1).and_then(|index| self.categories.get(index));
        Some((score(found), category.map_or("", String::as_str)))
    }

    fn about(&self, pattern: Pattern) -> &[Listing] {
        let start = self.signposts.iter().rev().fold(0, |start, level| {
            let before = level[start..].iter().take(Listings::BLOCK).filter(|it| **it < pattern).count();
            (start + before.saturating_sub(1)) * Listings::BLOCK
        });
        let rest = &self.sorted[start..];
        let rest = &rest[rest.iter().take(Listings::BLOCK).filter(|it| it.pattern() < pattern).count()..];
        &rest[..rest.iter().take_while(|it| it.pattern() == pattern).count()]
    }
}

/// What it means that a list has a pattern more than once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repeats {
    /// Each is a complaint, and they add up.
    Add,
    /// The highest score counts.
    Compete,
}

/// An edition that is being put together.
#[derive(Debug, Default)]
pub struct Draft {
    listings: Vec<Listing>,
    categories: Vec<String>,
    numbered: HashMap<String, u64>,
}

impl Draft {
    /// Begins with some listings of an earlier edition.
    pub fn keeping(earlier: Listings, is_kept: impl Fn(Listing) -> bool) -> Draft {
        let Listings { sorted: mut listings, categories, .. } = earlier;
        listings.retain(|it| is_kept(*it));
        Draft { listings, numbered: categories.iter().cloned().zip(1..).collect(), categories }
    }

    /// Adds a listing. Once there are 4,095 categories, it goes without a new one.
    pub fn add(&mut self, pattern: Pattern, score: u16, category: &str, day: u16) -> Result<(), Invalid> {
        Invalid::if_over("blocklist", self.listings.len() + 1, limits::LISTINGS, "rows")?;
        let category = one_line(clipped(category, CATEGORY_BYTES));
        let next = self.categories.len() as u64 + 1;
        let number = match self.numbered.get(&category) {
            Some(number) => *number,
            None if category.is_empty() || next == 1 << CATEGORY_BITS => 0,
            None => {
                self.categories.push(category.clone());
                *self.numbered.entry(category).or_insert(next)
            }
        };
        self.listings.push(Listing { key: pattern.0 << CATEGORY_BITS | number, day, score });
        Ok(())
    }

    /// The edition.
    pub fn finish(self, repeats: Repeats) -> Listings {
        let Draft { mut listings, categories, .. } = self;
        match repeats {
            Repeats::Add => {
                listings.sort_unstable();
                listings.dedup_by(|next, kept| {
                    let is_same = (next.key, next.day) == (kept.key, kept.day);
                    kept.score = kept.score.saturating_add(if is_same { next.score } else { 0 });
                    is_same
                });
            }
            Repeats::Compete => {
                listings.sort_unstable_by_key(|it| (it.pattern(), Reverse(it.score), it.category()));
                listings.dedup_by_key(|it| it.pattern());
            }
        }
        Listings::new(listings, categories)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn listings(rows: &[(&str, u16, &str, u16)], repeats: Repeats) -> Listings {
        let mut draft = Draft::default();
        for (key, score, category, day) in rows {
            draft.add(Pattern::of(key).unwrap(), *score, category, *day).unwrap();
        }
        draft.finish(repeats)
    }

    #[test]
    fn a_number_comes_before_its_prefixes_and_a_long_prefix_before_a_short_one() {
        let rows =
            [("*+1", 1, "", 0), ("*+1900", 2, "premium", 0), ("+19005550100", 3, "", 0), ("+4420", 4, "", 0)];
        let list = listings(&rows, Repeats::Compete);
        assert_eq!(list.find("+19005550100"), Some((3, "")));
        assert_eq!(list.find("+19005550101"), Some((2, "premium")));
        assert_eq!(list.find("+1202555010012345678"), Some((1, "")));
        for other in ["+442079460001", "x1900", "n19005550100", "s1@é", "", "+", "+01900"] {
            assert_eq!(list.find(other), None, "{other}");
        }
    }

    #[test]
    fn complaints_add_up_and_scores_compete() {
        let rows =
            [("+1", 3, "loans", 1), ("+1", 2, "roofs", 1), ("+1", 1, "roofs", 2), ("+1", 1, "roofs", 2)];
        assert_eq!(listings(&rows, Repeats::Compete).find("+1"), Some((3, "loans")));
        let counted = listings(&rows, Repeats::Add);
        assert_eq!((counted.find("+1"), counted.size()), (Some((7, "roofs")), 1));
        let recent = Draft::keeping(counted, |it| it.day() == 2).finish(Repeats::Add);
        assert_eq!(recent.find("+1"), Some((2, "roofs")));
    }

    #[test]
    fn every_listing_is_found_across_blocks_and_after_being_stored() {
        let mut draft = Draft::default();
        let key = |index: u16| format!("+99999999999{index:04}");
        for (index, day) in
            (0..5_000).step_by(2).flat_map(|index| (0..index % 7).map(move |day| (index, day)))
        {
            draft.add(Pattern::of(&key(index)).unwrap(), 1, &format!("{index} {day}"), day).unwrap();
        }
        let made = draft.finish(Repeats::Add);
        let stored = made.all().iter().map(|it| Listing::from_bytes(it.to_bytes())).collect();
        let list = Listings::new(stored, made.categories().to_vec());
        for index in 0..5_000 {
            let score = Some(u32::from(index % 7)).filter(|score| index % 2 == 0 && *score > 0);
            assert_eq!(list.find(&key(index)).map(|(score, _)| score), score);
        }
        assert_eq!((Listing::BYTES, list.categories().len()), (12, 4_095));
    }
}
