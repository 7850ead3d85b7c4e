//! The other end of a connection, and which of many to part with when a door is full.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};

use crate::access::Origin;

/// The time in which any real client has made its first request.
const FIRST_REQUEST: Duration = Duration::from_secs(1);

/// Its connection holds one reference, and every request and stream in flight holds another.
pub(crate) struct Peer {
    pub(crate) origin: Origin,
    pub(crate) door: &'static str,
    opened: Instant,
    /// When its last request began, in milliseconds since `opened`.
    last_request: AtomicU64,
    is_admitted: AtomicBool,
}

impl Peer {
    pub(crate) fn new(origin: Origin, door: &'static str) -> Arc<Peer> {
        let (last_request, is_admitted) = Default::default();
        Arc::new(Peer { origin, door, opened: Instant::now(), last_request, is_admitted })
    }

    /// Notes a request, which is in flight for as long as the result is kept.
    pub(crate) fn request(self: &Arc<Peer>) -> Arc<Peer> {
        self.last_request.store(self.opened.elapsed().as_millis() as u64, Ordering::Relaxed);
        self.clone()
    }

    /// Notes that the guard has let one of its requests in.
    pub(crate) fn admit(&self) {
        self.is_admitted.store(true, Ordering::Relaxed);
    }

    /// Since when it has made no request, unless one is in flight.
    pub(super) fn idle_since(peer: &Weak<Peer>) -> Option<Instant> {
        let peer = Some(peer).filter(|peer| peer.strong_count() == 1)?.upgrade()?;
        Some(peer.opened + Duration::from_millis(peer.last_request.load(Ordering::Relaxed)))
    }

    fn stranger_since(peer: &Weak<Peer>) -> Option<Instant> {
        peer.upgrade().filter(|peer| !peer.is_admitted.load(Ordering::Relaxed)).map(|peer| peer.opened)
    }
}

/// The connection that gives way to a new one: the oldest that the guard has never let in, or else the longest idle.
/// An admitted one with a request or a stream in flight never does.
///
/// A few young strangers are spared while any other is idle, since that is how every call begins.
pub(super) fn least_needed<'a, K: Copy>(
    peers: impl ExactSizeIterator<Item = (K, &'a Weak<Peer>)> + Clone,
) -> Option<K> {
    let by = |since: fn(&Weak<Peer>) -> Option<Instant>| {
        peers.clone().filter_map(move |(key, peer)| Some((key, since(peer)?)))
    };
    let stranger = by(Peer::stranger_since).min_by_key(|(_, since)| *since);
    let is_flood = by(Peer::stranger_since).count() > peers.len() / 8;
    let idle = || by(|peer| Peer::idle_since(peer).filter(|_| Peer::stranger_since(peer).is_none()));
    let overdue = stranger.filter(|(_, since)| is_flood || since.elapsed() > FIRST_REQUEST);
    overdue.or_else(|| idle().min_by_key(|(_, since)| *since)).or(stranger).map(|(key, _)| key)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn strangers_give_way_first_then_the_idle_and_never_the_busy() {
        // Opened an hour from now, so that no slow machine makes a young one old.
        let peer = |age: u64, is_admitted: bool| {
            let opened = Instant::now() + Duration::from_secs(3_600) - Duration::from_secs(age);
            let (last_request, is_admitted) = (0.into(), is_admitted.into());
            Arc::new(Peer { origin: Origin::InProcess, door: "", opened, last_request, is_admitted })
        };
        let choice = |peers: &[Arc<Peer>]| {
            least_needed(Vec::from_iter(peers.iter().map(Arc::downgrade)).iter().enumerate())
        };

        let mut peers = Vec::from_iter((0..16).map(|age| peer(age, true)));
        let busy = peers[15].clone();
        assert_eq!(choice(&peers), Some(14));
        peers.push(peer(0, false));
        assert_eq!(choice(&peers), Some(14), "a call that has just come is spared");
        peers.extend([peer(1, false), peer(0, false)]);
        assert_eq!(choice(&peers), Some(17), "a flood is not");
        assert_eq!(choice(&[busy]), None);
    }
}
