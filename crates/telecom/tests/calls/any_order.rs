//! No order of reports, updates, stalls and restarts leaves a call stuck or logged twice.

use std::collections::BTreeMap;
use std::time::Duration;

use callerid_model::{Action, CallType, Cause, Event};
use callerid_telecom::{PartyChange, Reporter, Update};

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
        assert!(it.is_idle().await, "seed {seed}");
        let log = it.restarted().log();
        assert_eq!(log.len(), reported.len(), "seed {seed}");
        for call in log {
            assert_eq!(reported[&call.call_id], call.id, "seed {seed}");
            assert_ne!(call.call_type(), CallType::InProgress, "seed {seed}");
            assert!(ended.get(&call.call_id).is_none_or(|end| *end == call.end()), "seed {seed}");
        }
    }
}

/// What one device says, and so many seconds after the call began. Without an event it is the report.
type Told = (&'static str, &'static str, Option<Event>, u64);

/// The news of one call, and its entry: the type, who answered, and the duration.
fn story(random: &mut fastrand::Rng) -> (Vec<Told>, (CallType, &'static str, i64)) {
    let devices = &["desk", "laptop", "mobile"][..random.usize(1..=3)];
    let (has_one_id, winner) = (random.bool(), random.choice(devices).copied().filter(|_| random.bool()));
    let (mut news, mut unanswered) = (Vec::new(), CallType::Missed);
    for (second, device) in (0..).zip(devices) {
        let mut tell =
            |event, second| news.push((if has_one_id { "call" } else { *device }, *device, event, second));
        tell(None, second);
        if winner == Some(device) {
            tell(Some(Event::Answered), 10);
            tell(Some(Event::Ended(Cause::Local)), 70);
        } else {
            let cause = random.choice([Cause::Cancelled, Cause::Missed, Cause::Rejected]).unwrap();
            unanswered = if cause == Cause::Rejected { CallType::Rejected } else { unanswered };
            tell(Some(Event::Ended(cause)), random.u64(5..15));
        }
    }
    (news, winner.map_or((unanswered, "", 0), |device| (CallType::Incoming, device, 60)))
}

#[tokio::test(start_paused = true)]
async fn news_of_devices_leaves_the_same_entry_in_any_order_on_any_node_however_often_it_comes() {
    let nodes = Fixture::new();
    let nodes = [&nodes, &nodes.neighbour()];
    for seed in 0..150 {
        let (mut random, began) = (fastrand::Rng::with_seed(seed), nodes[0].store.now());
        minutes(2).await;
        let (mut news, expected) = story(&mut random);
        news.extend(random.choose_multiple(news.clone(), 3));
        random.shuffle(&mut news);
        for (id, device, event, second) in news {
            let (node, id) = (random.choice(nodes).unwrap(), format!("{id}-{seed}"));
            let reporter =
                Reporter { device, time: began.checked_add(Duration::from_secs(second)).ok(), monitor: "" };
            match event {
                Some(event) => _ = node.tell_from(&id, event, reporter).await,
                None => _ = node.ring_on(&id, reporter).await,
            }
            if random.u8(..4) == 0 {
                Fixture::meet(&nodes);
            }
        }
        Fixture::meet(&nodes);
        let log = nodes[0].log().split_off(seed as usize);
        let entries = Vec::from_iter(
            log.iter()
                .map(|it| (it.call_type(), &*it.answered_by, it.duration().map_or(-1, |it| it.as_secs()))),
        );
        assert_eq!(entries, [expected], "seed {seed}: {log:#?}");
        assert!(nodes[0].is_idle().await && nodes[1].is_idle().await, "seed {seed}");
    }
}
