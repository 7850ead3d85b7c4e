//! A node that follows small changes one by one answers as one that has just read everything.

use callerid_model::Action::{Busy, Decline, Ring, Silence};
use callerid_model::{Action, DEFAULT, Reason, Rule};
use callerid_telecom::{Callee, Request};

use crate::fixture::{ADA, Fixture, STRANGER, deadline, from};

const ACCOUNTS: [&str; 3] = [DEFAULT, "ann", "ben"];
/// Some mean the same, and some have more than one reading.
const PATTERNS: [&str; 9] =
    [ADA, "202-555-0143", STRANGER, "555-0100", "+1202*", "+44*", "442079460000", "+442079460000", "hidden"];
const CALLERS: [&str; 7] = [ADA, STRANGER, "555-0100", "+442079460000", "anonymous", "*97", "*98"];

fn write(it: &Fixture, random: &mut fastrand::Rng) {
    let (name, pattern) = (random.choice(ACCOUNTS).unwrap(), random.choice(PATTERNS).unwrap());
    let account = Some(it.telecom.account_id(name).unwrap()).filter(|_| random.bool());
    match random.u8(..9) {
        0..=2 => {
            let action = random.choice([Busy, Decline, Ring, Silence]).unwrap();
            it.put_rule(Rule { account, pattern: pattern.into(), action, ..Rule::default() });
        }
        3..=5 => {
            let removed = it.store.write(|it| {
                it.find_rule(account, pattern)?.map_or(Ok(()), |(id, rule)| it.remove_rule(id, &rule))
            });
            removed.unwrap();
        }
        6 => it.set_account(name, |account| account.do_not_disturb ^= true),
        7 => it.set_account(name, |it| it.language = random.choice(["de", "fr", "en"]).map(Into::into)),
        _ => it.set_account(name, |it| it.voicemail_numbers = vec![format!("*9{}", random.u8(7..9))]),
    }
}

async fn answers(it: &Fixture) -> Vec<(String, Action, Reason)> {
    let mut answers = Vec::new();
    let by_name = ACCOUNTS.map(|name| Callee { account: Some(name), ..Callee::default() });
    for callee in by_name.into_iter().chain([Callee { number: "201", ..Callee::default() }]) {
        for number in CALLERS {
            let answer =
                it.telecom.notifier().lookup(Request { callee, ..from(number) }, deadline()).await.unwrap();
            answers.push((answer.caller.title.clone(), answer.verdict.action, answer.verdict.reason));
        }
    }
    answers
}

#[tokio::test(start_paused = true)]
async fn after_any_writes_to_rules_and_accounts() {
    let it = Fixture::new();
    it.set_account("ann", |account| account.own_numbers = vec!["201".into()]);
    it.set_account("ben", |_| {});
    let mut random = fastrand::Rng::with_seed(1);
    for round in 0..30 {
        (0..5).for_each(|_| write(&it, &mut random));
        assert_eq!(answers(&it).await, answers(&it.neighbour()).await, "round {round}");
    }
}
