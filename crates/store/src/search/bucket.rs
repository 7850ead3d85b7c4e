//! The first letters of a name as a number, by which the index of lexemes keeps contacts nearly in order.

/// What is left of a 63-bit number beside a contact's id.
pub(super) const BUCKET_BITS: u32 = 34;

/// About the first seven letters of a sort key, as a number. A later key is never in an earlier bucket.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct SortBucket(pub(super) i64);

impl SortBucket {
    pub(super) fn of(sort_key: &str) -> SortBucket {
        let (mut bits, mut length) = (0i64, 0);
        for c in sort_key.chars() {
            // A character that shares its code with others ends the bucket, or the next could put it out of order.
            let (code, width, is_last) = match c {
                ..=' ' => (1, 5, c < ' '),
                '!'..'a' => (2, 5, true),
                'a'..='z' => (c as i64 - 'a' as i64 + 3, 5, false),
                '{'..='\u{7FF}' => (29 << 11 | c as i64, 16, false),
                '\u{800}'..='\u{FFFF}' => (30 << 16 | c as i64, 21, false),
                _ => (31 << 21 | c as i64, 26, false),
            };
            (bits, length) = (bits << width | code, length + width);
            if is_last || length >= BUCKET_BITS {
                break;
            }
        }
        SortBucket(if length > BUCKET_BITS {
            bits >> (length - BUCKET_BITS)
        } else {
            bits << (BUCKET_BITS - length)
        })
    }

    /// A key that is no later than any in the bucket of this one, and not far before them.
    pub(super) fn beginning(sort_key: &str) -> String {
        let bucket = SortBucket::of(sort_key);
        let mut cuts = sort_key.char_indices().map(|(at, _)| at).rev();
        let stem = cuts.find(|at| SortBucket::of(&sort_key[..*at]) < bucket).map_or("", |at| &sort_key[..at]);
        // The next character is the last that counts, and its neighbours may share the bucket.
        let Some(last) = sort_key[stem.len()..].chars().next() else { return stem.into() };
        let (mut low, mut high) = (0, u32::from(last));
        while low < high {
            let middle = low.midpoint(high);
            let is_before =
                char::from_u32(middle).is_none_or(|c| SortBucket::of(&format!("{stem}{c}")) < bucket);
            (low, high) = if is_before { (middle + 1, high) } else { (low, middle) };
        }
        format!("{stem}{}", char::from_u32(low).unwrap_or(last))
    }

    pub(super) fn next(self) -> SortBucket {
        SortBucket(self.0 + 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn buckets_keep_the_order_of_their_keys() {
        let letters = [' ', '0', '9', 'a', 'b', 'z', 'α', 'я', 'あ', '山', '𠮷', char::MAX];
        let mut random = fastrand::Rng::with_seed(1);
        let mut key = || (0..random.usize(..9)).filter_map(|_| random.choice(letters)).collect::<String>();
        let mut keys: Vec<String> = (0..5_000).map(|_| key()).collect();
        keys.sort();
        assert!(keys.iter().map(|key| SortBucket::of(key)).is_sorted());
        for pair in keys.windows(2).filter(|pair| SortBucket::of(&pair[0]) == SortBucket::of(&pair[1])) {
            assert!(SortBucket::beginning(&pair[1]) <= pair[0], "{pair:?}");
        }
        assert_eq!(SortBucket::beginning("christopher"), "christn");
        assert!(SortBucket::of("john sm") < SortBucket::of("john sz"));
    }
}
