//! One of Asterisk's channels: a phone or a trunk. `Local` ones are neither, and only pass calls on.

use callerid_model::Direction;
use jiff::Timestamp;

use super::message::Message;
use crate::monitors::reports::{Part, Party};

/// The variable that says whether a caller's number may be shown.
pub(super) const PRESENTATION: &str = "CALLERID(num-pres)";

pub(super) struct Channel {
    pub(super) name: String,
    /// The call that it is part of, by that call's first channel.
    pub(super) call_id: String,
    /// Whether it was offered that call, and did not begin it.
    pub(super) is_offered: bool,
    /// Whether it has put the other party on hold. Asterisk can tell that before it tells of the answer.
    pub(super) is_holding: bool,
    /// Who is at its far end.
    pub(super) party: Party,
    /// Its extension, if it is a phone.
    pub(super) extension: Option<String>,
    /// The call as a whole, if this is its first channel.
    pub(super) whole: Option<Whole>,
    /// The call of the account that owns its extension, if it was dialled.
    pub(super) part: Option<Part>,
}

/// A call as its line has it, or the phone that makes it.
pub(super) struct Whole {
    pub(super) dialled: String,
    pub(super) began: Timestamp,
    /// Once it has been reported.
    pub(super) part: Option<Part>,
    pub(super) went_to_mailbox: bool,
}

impl Channel {
    /// The call that its first channel begins, its other party, and who called whom.
    pub(super) fn call(&self, whole: &Whole) -> (Part, Party, Direction) {
        let part = |number: &str| Part {
            call_id: self.call_id.clone(),
            own_number: number.into(),
            device: String::new(),
        };
        match &self.extension {
            Some(own) => {
                (part(own), Party { number: whole.dialled.clone(), ..Party::default() }, Direction::Outgoing)
            }
            None => (part(&whole.dialled), self.party.clone(), Direction::Incoming),
        }
    }

    /// What has been reported of it.
    pub(super) fn parts(&self) -> impl Iterator<Item = &Part> {
        self.part.iter().chain(self.whole.iter().flat_map(|whole| &whole.part))
    }
}

pub(super) fn withholds(presentation: &str) -> bool {
    !presentation.is_empty() && !presentation.starts_with("allowed")
}

pub(super) fn is_local(name: &str) -> bool {
    ["Local/", "Surrogate/", "Announcer/", "Recorder/", "CBAnn/", "CBRec/", "Message/", "Snoop/"]
        .iter()
        .any(|it| name.starts_with(it))
}

/// Whether an event is about the first channel of a call.
pub(super) fn is_first(event: &Message) -> bool {
    event.get("Uniqueid") == event.get("Linkedid") && !is_local(event.get("Channel"))
}

/// `201` of `PJSIP/201-0000002a`.
pub(super) fn endpoint(name: &str) -> &str {
    let resource = name.split_once('/').unwrap_or_default().1;
    resource.rsplit_once('-').map_or(resource, |(endpoint, _)| endpoint)
}
