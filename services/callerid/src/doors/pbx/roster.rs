//! The PBXs that ask this node, and what was last wrong with each. A PBX lets a call pass when it is refused, so nothing
//! else would show a mistake in its set-up.

use std::net::IpAddr;
use std::num::NonZeroU32;

use foldhash::HashMap;
use governor::{DefaultDirectRateLimiter, Quota, RateLimiter};
use jiff::{SignedDuration, Timestamp};
use parking_lot::Mutex;

use crate::access::Origin;

/// The most that are kept. Those that were never answered go first, since anyone can be one of them.
const CAPACITY: usize = 256;
/// How often the log tells of one PBX, and how many lines a minute it spends on all.
const LOG_INTERVAL: SignedDuration = SignedDuration::from_mins(1);
const LOG_LINES: NonZeroU32 = NonZeroU32::new(10).unwrap();

pub(crate) struct Roster {
    pbxs: Mutex<HashMap<(IpAddr, &'static str), Pbx>>,
    log: DefaultDirectRateLimiter,
}

/// One address at one door.
#[derive(Clone)]
pub(crate) struct Pbx {
    pub(crate) address: IpAddr,
    pub(crate) door: &'static str,
    pub(crate) asked: Timestamp,
    /// When and why it was last refused, or answered for the wrong account.
    pub(crate) problem: Option<(Timestamp, String)>,
    was_answered: bool,
    logged: Timestamp,
}

impl Default for Roster {
    fn default() -> Roster {
        Roster { pbxs: Mutex::default(), log: RateLimiter::direct(Quota::per_minute(LOG_LINES)) }
    }
}

impl Roster {
    /// Notes a request, with what was wrong with it.
    pub(crate) fn note(&self, origin: Origin, door: &'static str, problem: Option<&str>) {
        let Origin::Address(address) = origin else { return };
        let (address, now, mut pbxs) = (address.to_canonical(), Timestamp::now(), self.pbxs.lock());
        if pbxs.len() >= CAPACITY && !pbxs.contains_key(&(address, door)) {
            let least_needed = pbxs.values().min_by_key(|it| (it.was_answered, it.asked));
            least_needed.map(|it| (it.address, it.door)).map(|key| pbxs.remove(&key));
        }
        let new = || Pbx {
            address,
            door,
            asked: now,
            problem: None,
            was_answered: false,
            logged: Timestamp::UNIX_EPOCH,
        };
        let pbx = pbxs.entry((address, door)).or_insert_with(new);
        (pbx.asked, pbx.was_answered) = (now, pbx.was_answered || problem.is_none());
        let Some(problem) = problem else { return };
        pbx.problem = Some((now, problem.into()));
        if now.duration_since(pbx.logged).abs() >= LOG_INTERVAL && self.log.check().is_ok() {
            pbx.logged = now;
            drop(pbxs);
            tracing::warn!(%address, door, problem, "a PBX is not set up right; see `callerid status`");
        }
    }

    /// By address.
    pub(crate) fn list(&self) -> Vec<Pbx> {
        let mut pbxs = Vec::from_iter(self.pbxs.lock().values().cloned());
        pbxs.sort_by_key(|it| (it.address, it.door));
        pbxs
    }
}

impl Pbx {
    /// Whether its last request was one with a problem.
    pub(crate) fn is_failing(&self) -> bool {
        self.problem.as_ref().is_some_and(|(time, _)| *time == self.asked)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_crowd_of_strangers_does_not_push_out_a_pbx_that_works() {
        let (roster, pbx) = (Roster::default(), IpAddr::from([192, 0, 2, 1]));
        roster.note(Origin::Address(pbx), "sip", None);
        for host in 0..1_000u32 {
            roster.note(Origin::Address(IpAddr::from(host.to_be_bytes())), "sip", Some("refused"));
        }
        let list = roster.list();
        assert_eq!(list.len(), CAPACITY);
        assert_eq!(Vec::from_iter(list.iter().filter(|it| !it.is_failing()).map(|it| it.address)), [pbx]);
    }
}
