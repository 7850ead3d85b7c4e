//! What a door knows about a call.

use std::time::Duration;

use callerid_model::{AccountId, Direction, Event, Invalid, Leg, Verification, limits};
use callerid_number::{Region, Withheld};
use jiff::Timestamp;
use tokio::time::Instant;

/// In seconds since 1970.
const YEAR_2000: i64 = 946_684_800;

/// A call as the network presented it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Request<'a> {
    /// Whatever stood in the number field.
    pub number: &'a str,
    /// Whose call it is.
    pub callee: Callee<'a>,
    /// Overrides the account's region.
    pub region: Option<Region>,
    /// The name that the network sent.
    pub cnap_name: &'a str,
    /// The line that forwarded the call, if the number field does not say.
    pub forwarded_from: &'a str,
    /// Why the number may not be shown, if it may not.
    pub number_withheld: Option<Withheld>,
    /// Whether the network's name may not be shown.
    pub name_withheld: bool,
    /// Who called whom.
    pub direction: Direction,
    /// What STIR/SHAKEN says of the number.
    pub verification: Verification,
    /// Whether this is a conference and not one party.
    pub conference: bool,
    /// Whether to record what each stage decided.
    pub explain: bool,
    /// Whether the door sends no more than a name and a verdict, so that earlier calls need not be counted.
    pub name_only: bool,
    /// Whether another callerid is asking, so that no third one may be.
    pub relayed: bool,
    /// Whether nothing may be asked that could cost money.
    pub free_only: bool,
    /// Which way it came in, as a label for the metrics.
    pub door: &'static str,
}

/// What a report says beside its [`Request`].
#[derive(Clone, Copy, Debug, Default)]
pub struct Report<'a> {
    /// What the reporter calls the call. Without one, the call gets its id in the log.
    pub call_id: Option<&'a str>,
    /// How long it may ring without news.
    pub ring_timeout: Option<Duration>,
    /// What the calls share that a PBX makes of one.
    pub linked_id: &'a str,
    /// Who reports it.
    pub reporter: Reporter<'a>,
}

/// Where a report or an update comes from. With none of this, it is about the whole call, and true as it arrives.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Reporter<'a> {
    /// The phone or channel that it is about.
    pub device: &'a str,
    /// When it happened.
    pub time: Option<Timestamp>,
    /// The monitor that saw it.
    pub monitor: &'a str,
}

impl Reporter<'_> {
    /// A leg that rings.
    pub fn leg(self, call_id: &str) -> Leg {
        Leg { monitor: self.monitor.into(), ..Leg::new(call_id, self.device) }
    }

    /// Whether its news can only be understood in the order in which it arrives.
    pub(crate) fn is_plain(self) -> bool {
        self == Reporter::default()
    }

    /// When it happened. A clock that runs ahead is not believed.
    pub(crate) fn time_by(self, now: Timestamp) -> Timestamp {
        self.time.map_or(now, |time| time.min(now))
    }

    pub(crate) fn validate(self) -> Result<(), Invalid> {
        Invalid::if_longer("device", self.device, limits::CALL_ID_BYTES)?;
        // A phone that has just started, and has not set its clock, says 1970.
        match self.time.filter(|time| time.as_second() < YEAR_2000) {
            Some(time) => Err(Invalid::new(
                "time",
                format!("{time} is before the year 2000; set the clock, or give no time"),
            )),
            None => Ok(()),
        }
    }
}

impl Report<'_> {
    /// How long a call may ring without news, unless its report says otherwise.
    pub(crate) const RING_TIMEOUT: Duration = Duration::from_secs(180);
    /// The most that a report can say.
    pub const MAX_RING_TIMEOUT: Duration = Duration::from_secs(3_600);
}

/// Which account: the one named, else the one that owns the number called, else `default`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Callee<'a> {
    /// The account's name.
    pub account: Option<&'a str>,
    /// Our own end of the call.
    pub number: &'a str,
    /// The accounts that it may be, if not all. With only one, that is implied.
    pub among: Option<&'a [AccountId]>,
}

/// News of a call that has been reported.
#[derive(Clone, Debug)]
pub enum Update<'a> {
    /// It moved on.
    Event(Event),
    /// The network presents the other party anew.
    Party(PartyChange<'a>),
}

/// What is new about the other party. A new number drops the name and verification that came with the old one.
#[derive(Clone, Copy, Debug, Default)]
pub struct PartyChange<'a> {
    /// The number field.
    pub number: Option<&'a str>,
    /// The network's name.
    pub cnap_name: Option<&'a str>,
    /// Whether a number that was withheld may now be shown.
    pub number_allowed: bool,
    /// Why the number may not be shown, if it may not.
    pub number_withheld: Option<Withheld>,
    /// Whether the network's name may not be shown.
    pub name_withheld: bool,
    /// What STIR/SHAKEN says of the number.
    pub verification: Verification,
}

/// When the pipeline stops waiting and answers with what it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Deadline(pub(crate) Instant);

impl Deadline {
    /// The time allowed unless a request says otherwise: under the 500 ms of the least patient PBX.
    pub const DEFAULT: Duration = Duration::from_millis(400);
    /// The most time that a request can allow.
    pub const MAX: Duration = Duration::from_secs(30);
    /// The most that is set aside for sending the answer.
    const MARGIN: Duration = Duration::from_millis(20);

    /// How long a reported call or a watched lookup waits for a better card after it has had its answer.
    const LATE: Duration = Duration::from_secs(30);

    /// The end of that wait.
    pub(crate) fn late(self) -> Deadline {
        Deadline(self.0 + Deadline::LATE)
    }

    /// The default deadline, from now.
    pub fn usual() -> Deadline {
        Deadline(Instant::now() + (Deadline::DEFAULT - Deadline::MARGIN))
    }

    /// The deadline for an answer that must have left by `allowed` after `received`.
    pub fn after(received: Instant, allowed: Duration) -> Result<Deadline, Invalid> {
        if allowed > Deadline::MAX {
            return Err(Invalid::new(
                "deadline",
                format!("is over the limit of {} s", Deadline::MAX.as_secs()),
            ));
        }
        Ok(Deadline(received + (allowed - Deadline::MARGIN.min(allowed / 10))))
    }
}
