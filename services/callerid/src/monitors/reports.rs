//! What a monitor sees, as the same reports that a dialplan sends.

use callerid_model::{Cause, Direction, Leg, Monitor, MonitorHealth, Pickup, Verification};
use callerid_telecom::{Callee, Error, Extension, Report, Reporter, Request, Telecom};
use jiff::Timestamp;
use tokio::sync::watch;

pub(super) struct Reports<'a> {
    pub(super) monitor: &'a Monitor,
    pub(super) telecom: &'a Telecom,
    pub(super) health: &'a watch::Sender<MonitorHealth>,
}

/// One account's part in a call.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Part {
    /// The same for all parts of the call.
    pub(super) call_id: String,
    /// Our own end, which leads to the account.
    pub(super) own_number: String,
    /// The phone's channel, or nothing for the call as a whole.
    pub(super) device: String,
}

/// The other end.
#[derive(Clone, Debug, Default)]
pub(super) struct Party {
    pub(super) number: String,
    pub(super) name: String,
    pub(super) is_withheld: bool,
    pub(super) verification: Verification,
}

impl Reports<'_> {
    pub(super) fn now(&self) -> Timestamp {
        self.telecom.now()
    }

    pub(super) fn extension(&self, number: &str) -> Extension {
        self.telecom.extension(number)
    }

    /// Whether an account of this monitor owns an extension, which then has calls of its own.
    pub(super) fn is_owned(&self, number: &str) -> bool {
        let accounts = self.monitor.accounts.as_ref();
        self.extension(number).owner.is_some_and(|owner| accounts.is_none_or(|it| it.contains(&owner)))
    }

    pub(super) fn begin(&self, part: &Part, party: &Party, direction: Direction, time: Timestamp) {
        let request = Request {
            door: "monitor",
            number: &party.number,
            callee: self.callee(part),
            cnap_name: &party.name,
            number_withheld: party.is_withheld.then_some(callerid_number::Withheld::Restricted),
            verification: party.verification,
            direction,
            ..Request::default()
        };
        let report = Report {
            call_id: Some(&part.call_id),
            linked_id: &part.call_id,
            ring_timeout: Some(Report::MAX_RING_TIMEOUT),
            reporter: Reporter { device: &part.device, time: Some(time), monitor: &self.monitor.name },
        };
        match self.telecom.notifier().observe(request, report) {
            // A dialplan has reported it under a number that it has rewritten, or it is a call within one account.
            Err(Error::CallIdInUse(_)) => self.tell(part, |leg| leg),
            result => self.check(result),
        }
    }

    pub(super) fn answer(&self, part: &Part, by: &str, time: Timestamp) {
        self.tell(part, |leg| Leg { answered: Some(Pickup { time, by: by.into() }), ..leg });
    }

    pub(super) fn end(&self, part: &Part, cause: Cause) {
        self.tell(part, |leg| Leg { ended: Some((cause, self.now())), ..leg });
    }

    pub(super) fn hold(&self, part: &Part, is_held: bool) {
        self.check(self.telecom.notifier().observe_hold(self.callee(part), &part.call_id, is_held));
    }

    /// What a dialplan has said of the caller's number. No PBX tells a monitor.
    pub(super) fn verification(&self, part: &Part) -> Verification {
        let call = self.telecom.notifier().find(self.callee(part), &part.call_id);
        call.map(|call| call.presentation.verification).unwrap_or_default()
    }

    /// Says that the monitor is connected, and that of the calls which it was following only these go on.
    pub(super) fn caught_up(&self, is_live: impl Fn(&Leg) -> bool) {
        self.telecom.notifier().expire_legs(&self.monitor.name, is_live);
        self.note_health(true, "");
    }

    pub(super) fn note_health(&self, is_connected: bool, error: &str) {
        let (old, name) = (self.health.borrow().clone(), &self.monitor.name);
        let since = old.since.filter(|_| old.is_connected == is_connected).or(Some(self.now()));
        let new = MonitorHealth { is_connected, since, error: error.into() };
        match error {
            _ if new == old => return,
            "" => tracing::info!(name, "a monitor is connected"),
            // Why a call was refused may quote the call.
            _ if is_connected => {
                tracing::warn!(name, "a monitor could not report a call; see `callerid monitor show`")
            }
            _ => tracing::warn!(name, error, "a monitor is not connected"),
        }
        self.health.send_replace(new);
    }

    fn tell(&self, part: &Part, news: impl FnOnce(Leg) -> Leg) {
        let leg = Leg { monitor: self.monitor.name.clone(), ..Leg::new(&part.call_id, &part.device) };
        self.check(self.telecom.notifier().observe_leg(self.callee(part), news(leg)));
    }

    fn callee<'a>(&'a self, part: &'a Part) -> Callee<'a> {
        Callee { account: None, number: &part.own_number, among: self.monitor.accounts.as_deref() }
    }

    fn check(&self, result: Result<(), Error>) {
        match result {
            // The call is none of its accounts'.
            Ok(()) | Err(Error::Store(callerid_store::Error::Denied(_))) => {}
            Err(error) => self.note_health(true, &error.to_string()),
        }
    }
}
