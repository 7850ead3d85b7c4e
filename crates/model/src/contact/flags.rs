//! How a contact's calls are treated.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::Action;
use crate::record::record;

record! {
    /// What is set here and not in a contact's source. An import leaves it alone.
    pub struct Flags {
        /// A favourite.
        pub starred: bool,
        /// Calls go straight to voicemail.
        pub send_to_voicemail: bool,
        /// Someone to call in an emergency.
        pub in_case_of_emergency: bool,
        /// What phones should play, in their own terms.
        pub ringtone: String,
        /// Calls are refused.
        pub block: Option<Block>,
    }
}

/// A contact's own block.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Block {
    /// What happens to the calls.
    pub action: Action,
    /// When the block lifts by itself.
    pub expires: Option<Timestamp>,
    /// When it is due for review.
    pub review: Option<Timestamp>,
}

impl Flags {
    /// The flags of a person with both contacts. One contact cannot send the other's calls to voicemail.
    pub fn joined(self, other: Flags) -> Flags {
        let lasting = |block: &Block| block.expires.unwrap_or(Timestamp::MAX);
        Flags {
            starred: self.starred || other.starred,
            send_to_voicemail: self.send_to_voicemail && other.send_to_voicemail,
            in_case_of_emergency: self.in_case_of_emergency || other.in_case_of_emergency,
            ringtone: if self.ringtone.is_empty() { other.ringtone } else { self.ringtone },
            block: other.block.into_iter().chain(self.block).max_by_key(lasting),
        }
    }

    /// The flags for a caller who may be either of two people: let through if one would be.
    pub fn either(self, other: Flags) -> Flags {
        let lasting = |block: &Block| block.expires.unwrap_or(Timestamp::MAX);
        let both = self.block.clone().zip(other.block.clone());
        Flags { block: both.map(|(a, b)| std::cmp::min_by_key(a, b, lasting)), ..self.joined(other) }
    }
}
