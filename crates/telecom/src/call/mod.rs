//! A call whose fields have been read, once, into types.

mod shortcut;

use std::sync::Arc;

use callerid_model::{Direction, Presentation, Verification};
use callerid_number::{Number, Region, Withheld};

pub(crate) use self::shortcut::Shortcut;
use crate::blocklists::Suspicion;
use crate::metrics::Asked;
use crate::request::Request;
use crate::snapshot::{Line, RuleSet, Snapshot};

pub(crate) struct Call {
    /// The state of the database that this call is answered under.
    pub(crate) snapshot: Arc<Snapshot>,
    pub(crate) line: Arc<Line>,
    pub(crate) region: Option<Region>,
    pub(crate) party: Party,
    /// The digits that a hidden caller came with in place of a number, such as zeros. A rule can name them.
    pub(crate) stand_in: Option<Number>,
    pub(crate) direction: Direction,
    pub(crate) verification: Verification,
    /// What a blocklist says of the number, whoever it turns out to be.
    pub(crate) suspicion: Option<Box<Suspicion>>,
    pub(crate) is_relayed: bool,
    pub(crate) is_free_only: bool,
    pub(crate) is_name_only: bool,
    pub(crate) asked: Asked,
}

/// The other end. Only one variant can hold a number or a name, so a hidden caller's cannot leak.
pub(crate) enum Party {
    Conference,
    Hidden(Withheld),
    Voicemail,
    Presented(Presented),
}

pub(crate) struct Presented {
    pub(crate) number: Number,
    /// The bare digits, as emergency numbers are compared.
    pub(crate) digits: Option<String>,
    /// The network's name, if it may be shown and is no junk.
    pub(crate) cnap: Option<String>,
    pub(crate) forwarded_from: Option<Number>,
}

impl Call {
    /// What is kept of the other party in this request. It reads as the same call again.
    pub(crate) fn presentation(&self, request: &Request) -> Presentation {
        let number = match &self.party {
            Party::Conference => "",
            Party::Hidden(why) if self.stand_in.is_none() => why.word(),
            Party::Hidden(_) | Party::Voicemail | Party::Presented(_) => request.number,
        };
        Presentation {
            number: number.into(),
            is_withheld: request.number_withheld.is_some() && matches!(self.party, Party::Hidden(_)),
            cnap_name: self.presented().and_then(|party| party.cnap.clone()).unwrap_or_default(),
            region: self.region,
            verification: self.verification,
            conference: matches!(self.party, Party::Conference),
        }
    }

    /// The account's own rules, and those for all accounts.
    pub(crate) fn rules(&self) -> [Option<&RuleSet>; 2] {
        [Some(self.line.account.id), None].map(|scope| self.snapshot.rules(scope))
    }

    /// Whether there is any rule or blocklist that screens it.
    pub(crate) fn has_rules(&self) -> bool {
        self.direction == Direction::Incoming
            && (self.suspicion.is_some() || self.rules().iter().any(Option::is_some))
    }

    /// The key that the other party's number is filed under.
    pub(crate) fn number_key(&self) -> Option<&str> {
        Some(self.presented()?.number.key()?.as_str())
    }

    pub(crate) fn presented(&self) -> Option<&Presented> {
        match &self.party {
            Party::Presented(presented) => Some(presented),
            Party::Conference | Party::Hidden(_) | Party::Voicemail => None,
        }
    }
}
