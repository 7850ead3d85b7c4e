//! Bounds what input may grow to once it is decoded: each message or record by itself, and all that are in flight together.
//!
//! Two bytes of input can stand for a kilobyte in memory, so input is weighed first, and decoded only once that much
//! has been reserved.

use std::sync::atomic::{AtomicUsize, Ordering};

use crate::limits;
use crate::text::excerpt;

/// What all reservations of a process may add up to.
pub const SHARED_BYTES: usize = 192 << 20;
/// What one message or record may decode to, beside the bytes of its texts.
pub const DECODED_BYTES: usize = 64 << 20;
/// A reservation up to this size may go past the shared limit, by 32 MiB in all. So large requests cannot keep
/// anyone from revoking their token.
pub const SMALL_BYTES: usize = 64 << 10;
const SMALL_ROOM: usize = 32 << 20;

/// Memory is the process's, however many servers and commands that has.
static RESERVED: AtomicUsize = AtomicUsize::new(0);

/// Why input is not decoded.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "the messages say it")]
pub enum Excess {
    #[error("{name}: has {entries} entries, over the limit of {limit}")]
    List { name: String, entries: usize, limit: usize },
    #[error("its lists have so many entries that they pass the limit of {} MiB of memory; split it", DECODED_BYTES >> 20)]
    Decoded,
    #[error(
        "it would pass the limit of {} MiB of memory, which all requests, replies and imports in flight share; \
         try again if others are running, or else split it (a CSV or vCard file can have any size)",
        SHARED_BYTES >> 20
    )]
    Shared,
}

impl Excess {
    /// Refuses a list of the API that has more entries than any of its name may.
    pub fn if_longer(list: &str, entries: usize) -> Result<(), Excess> {
        let limit = match list {
            "requests" | "writes" => limits::BATCH,
            "map" => limits::COLUMNS,
            _ => limits::CONTACT_LIST,
        };
        if entries <= limit {
            return Ok(());
        }
        let is_field = list.len() < 40 && list.bytes().all(|byte| byte.is_ascii_alphabetic() || byte == b'_');
        Err(Excess::List {
            name: if is_field && !list.is_empty() { list.into() } else { excerpt(list) },
            entries,
            limit,
        })
    }
}

/// A part of the memory that input in flight shares. Dropping it gives that back.
#[derive(Debug, Default)]
pub struct Reservation(usize);

impl Reservation {
    /// Reserves so many bytes.
    pub fn of(bytes: usize) -> Result<Reservation, Excess> {
        let mut reservation = Reservation::default();
        reservation.grow(bytes).map(|()| reservation)
    }

    /// Reserves so many bytes more.
    pub fn grow(&mut self, bytes: usize) -> Result<(), Excess> {
        let size = self.0.saturating_add(bytes);
        let limit = SHARED_BYTES + if size <= SMALL_BYTES { SMALL_ROOM } else { 0 };
        let grown = |all: usize| all.checked_add(bytes).filter(|all| *all <= limit);
        RESERVED.fetch_update(Ordering::Relaxed, Ordering::Relaxed, grown).or(Err(Excess::Shared))?;
        self.0 = size;
        Ok(())
    }

    /// Reserves so many bytes in all, unless it has them already.
    pub fn grow_to(&mut self, bytes: usize) -> Result<(), Excess> {
        if bytes > self.0 { self.grow(bytes - self.0) } else { Ok(()) }
    }

    /// Makes room in a buffer for so many bytes more, and reserves what the buffer then takes.
    pub fn make_room(&mut self, buffer: &mut Vec<u8>, more: usize) -> Result<(), Excess> {
        let needed = buffer.len() + more;
        if needed > buffer.capacity() {
            // While it moves, the buffer is there twice.
            let capacity = needed.max(buffer.capacity() + buffer.capacity() / 2);
            self.grow_to(buffer.capacity() + capacity)?;
            // Under a cap on the process, the allocator may have no gap that is large enough.
            buffer.try_reserve_exact(capacity - buffer.len()).or(Err(Excess::Shared))?;
        }
        Ok(())
    }
}

impl Drop for Reservation {
    fn drop(&mut self) {
        if self.0 > 0 {
            RESERVED.fetch_sub(self.0, Ordering::Relaxed);
        }
    }
}

/// The bytes that JSON takes at most once it is parsed, found in one pass that keeps nothing of it.
pub fn weigh_json(json: &[u8]) -> Result<usize, Excess> {
    /// A node of a map, or the largest message that `{}` can stand for.
    const OBJECT: usize = 768;
    /// Any other value, with the room that a growing list keeps spare.
    const VALUE: usize = 96;
    /// No parser here goes deeper.
    const DEPTH: usize = 128;

    // For each level that is open and a list: its name, and its entries so far.
    let mut open: Vec<Option<(&str, usize)>> = Vec::new();
    let (mut structure, mut last_text, mut rest) = (0, "", json);
    while let Some((byte, after)) = rest.split_first() {
        rest = after;
        match byte {
            b'"' => {
                let text;
                (text, rest) = rest.split_at(text_length(rest));
                rest = rest.get(1..).unwrap_or_default();
                last_text = Some(text)
                    .filter(|it| it.len() < 64)
                    .and_then(|it| str::from_utf8(it).ok())
                    .unwrap_or("");
                // A field mask is a list in one text.
                structure += text.iter().filter(|byte| **byte == b',').count() * VALUE;
            }
            b'{' | b'[' if open.len() == DEPTH => break,
            b'{' => {
                structure += OBJECT;
                open.push(None);
            }
            b'[' => {
                structure += 2 * VALUE;
                open.push(Some((last_text, 1)));
            }
            b'}' | b']' => {
                open.pop().flatten().map_or(Ok(()), |(name, entries)| Excess::if_longer(name, entries))?
            }
            b',' => {
                structure += VALUE;
                if let Some(Some((_, entries))) = open.last_mut() {
                    *entries += 1;
                }
            }
            _ => {}
        }
    }
    if structure > DECODED_BYTES { Err(Excess::Decoded) } else { Ok(json.len() + structure) }
}

/// Up to the quote that closes a text, or else to the end.
fn text_length(json: &[u8]) -> usize {
    let mut is_escaped = false;
    let closes = |byte: &u8| {
        let closes = *byte == b'"' && !is_escaped;
        is_escaped = *byte == b'\\' && !is_escaped;
        closes
    };
    json.iter().position(closes).unwrap_or(json.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn json_is_weighed_by_its_structure_and_not_by_what_its_texts_hold() {
        let list =
            |name: &str, entry: &str, count| format!(r#"{{"{name}": [{}]}}"#, vec![entry; count].join(","));
        let refusal = |json: String| weigh_json(json.as_bytes()).unwrap_err().to_string();
        assert!(weigh_json(list("writes", "{}", 1_000).as_bytes()).is_ok());
        assert_eq!(refusal(list("writes", "{}", 1_001)), "writes: has 1001 entries, over the limit of 1000");
        assert!(refusal(list("groups", r#""\\""#, 10_001)).starts_with("groups: "));
        assert!(refusal(list("a", &list("b", "{}", 9_000), 10)).contains("64 MiB"));
        assert!(refusal(format!(r#"{{"updateMask": "{}"}}"#, "a,".repeat(1 << 20))).contains("64 MiB"));

        let text = format!(r#"{{"notes": "\"{}"}}"#, "[{".repeat(1 << 20));
        assert!(weigh_json(text.as_bytes()).unwrap() < text.len() + 1_000);
    }

    #[test]
    fn large_reservations_share_a_limit_that_small_ones_can_pass() {
        let mut large = Reservation::of(SHARED_BYTES).unwrap();
        assert_eq!(large.grow(1), Err(Excess::Shared));
        assert!(Reservation::of(SMALL_BYTES).is_ok() && Reservation::of(SMALL_BYTES + 1).is_err());
        drop(large);
        assert!(Reservation::of(SHARED_BYTES).is_ok());
    }
}
