//! No order of reports, updates, stalls and restarts leaves a call stuck or logged twice.

use std::collections::BTreeMap;
use std::time::Duration;

use callerid_model::{Action, CallType, Cause, Event};
use callerid_telecom::{News, PartyChange, Update};

use crate::fixture::{ADA, Fixture, STRANGER, from, minutes, timing_out, to};

const STALLED: &str = "+12025550177";
const NUMBERS: [&str; 5] = [ADA, STRANGER, "private", STALLED, "201"];

fn update(random: &mut fastrand::Rng) -> Update<'static> {
    let causes = [Cause::Local, Cause::Remote, Cause::Missed, Cause::AnsweredElsewhere, Cause::Error];
    Update::Event(match random.u8(..8) {
        0 | 1 => Event::Answered,
        2 => Event::Held,
        3 => Event::Resumed,
        4 => Event::Joined(random.bool().then(|| "conference".into())),
        5 => Event::Ended(random.choice(causes).unwrap()),
        _ => return Update::Party(PartyChange { number: random.choice(NUMBERS), ..PartyChange::default() }),
    })
}

#[tokio::test(start_paused = true)]
async fn every_reported_call_ends_and_is_logged_once() {
    for seed in 0..12 {
        let (mut random, mut it) = (fastrand::Rng::with_seed(seed), Fixture::new());
        it.rule("hidden", Action::Decline);
        it.set(|account| account.ringing_limit = Some(4));
        let (mut reported, mut ended) = (BTreeMap::new(), BTreeMap::new());
        // In all this takes less than the 15 minutes after which an id could begin another call.
        for _ in 0..200 {
            it.stall(STALLED);
            let index = random.usize(..15);
            let (id, number) = (index.to_string(), NUMBERS[index % NUMBERS.len()]);
            let result = match random.u8(..40) {
                0 => {
                    it = it.restarted();
                    continue;
                }
                1..=3 => {
                    tokio::time::advance(Duration::from_secs(20)).await;
                    continue;
                }
                4..=6 => {
                    it.release();
                    continue;
                }
                7..=19 => {
                    timing_out(it.try_report(&id, if index % 4 == 0 { to(number) } else { from(number) }))
                        .await
                }
                _ => timing_out(it.try_update(&id, update(&mut random))).await,
            };
            let Ok(call) = result else { continue };
            assert_eq!(*reported.entry(id.clone()).or_insert(call.id), call.id, "seed {seed}");
            if call.end().is_some() || ended.contains_key(&id) {
                assert_eq!(
                    *ended.entry(id).or_insert(call.end()),
                    call.end(),
                    "seed {seed}: an end is final"
                );
            }
        }

        minutes(12 * 60 + 1).await;
        assert!(
            matches!(it.telecom.notifier().watch(None).unwrap().next().await, News::CaughtUp),
            "seed {seed}"
        );
        let log = it.restarted().log();
        assert_eq!(log.len(), reported.len(), "seed {seed}");
        for call in log {
            assert_eq!(reported[&call.call_id], call.id, "seed {seed}");
            assert_ne!(call.call_type(), CallType::InProgress, "seed {seed}");
            assert!(ended.get(&call.call_id).is_none_or(|end| *end == call.end()), "seed {seed}");
        }
    }
}
