//! A call is answered when the store stalls, fails or is swamped.

use std::time::Duration;

use callerid_api::v1;
use futures_util::{StreamExt, stream};

use crate::harness::{Mode, Server, ask, ask_briefly, card, title};

async fn server_with_ada(workers: usize, queue: usize) -> Server {
    let server = Server::sized(100, workers, queue).await;
    server.import(&[card("Ada", &["TEL:2025550143"])]).await;
    server
}

#[track_caller]
fn assert_incomplete(response: &v1::LookupResponse, expected_title: &str) {
    let action = response.verdict.as_ref().unwrap().action();
    assert_eq!((title(response), response.incomplete, action), (expected_title, true, v1::Action::Ring));
}

#[tokio::test]
async fn at_the_deadline_the_answer_comes_from_the_call_itself() {
    let server = server_with_ada(1, 8).await;
    server.gate.set(Mode::Stall);
    let named = v1::LookupRequest { cnap_name: "QUILL,A".into(), ..ask_briefly("2025550143") };
    assert_incomplete(&server.lookup(named).await, "QUILL,A");
    let by_default = v1::LookupRequest { deadline: None, ..ask("2025550143") };
    assert_incomplete(&server.lookup(by_default).await, "(202) 555-0143");
    assert!(!server.lookup(ask("911")).await.incomplete, "a shortcut needs no store");

    server.gate.set(Mode::Pass);
    assert_eq!(server.title("2025550143").await, "Ada");
}

#[tokio::test]
async fn a_shorter_grpc_deadline_gets_an_answer_and_not_a_timeout() {
    let server = server_with_ada(1, 8).await;
    server.gate.set(Mode::Stall);
    // The margin for the reply is 20 ms, which a busy machine can miss.
    for _ in 0..20 {
        let mut request = tonic::Request::new(ask("2025550143"));
        request.set_timeout(Duration::from_millis(300));
        if let Ok(response) = server.caller_id().lookup(request).await {
            return assert_incomplete(response.get_ref(), "(202) 555-0143");
        }
    }
    panic!("every call timed out");
}

#[tokio::test]
async fn a_failure_or_panic_is_not_cached_and_costs_no_worker() {
    let server = server_with_ada(1, 8).await;
    for mode in [Mode::Fail, Mode::Panic, Mode::Panic] {
        server.gate.set(mode);
        assert_incomplete(&server.lookup(ask("2025550143")).await, "(202) 555-0143");
    }
    server.gate.set(Mode::Pass);
    assert_eq!((server.title("2025550143").await, server.gate.queries()), ("Ada".into(), 4));
}

#[tokio::test]
async fn a_full_queue_sheds_lookups_and_abandoned_ones_are_never_run() {
    let server = server_with_ada(1, 2).await;
    server.title("200").await;
    server.gate.set(Mode::Stall);
    let swamp = async {
        server.gate.reached(2).await;
        for number in ["202", "203"] {
            assert_incomplete(&server.lookup(ask_briefly(number)).await, number);
        }
        let shed = server.lookup(v1::LookupRequest { explain: true, ..ask("2025550143") }).await;
        assert_incomplete(&shed, "(202) 555-0143");
        assert!(shed.steps.iter().any(|step| step.text.contains("queue of lookups is full")));
        assert!(!server.lookup(ask("200")).await.incomplete, "the cache still answers");
        server.gate.set(Mode::Pass);
    };
    tokio::join!(server.title("201"), swamp);

    crate::harness::eventually(async || server.title("2025550143").await == "Ada").await;
    assert_eq!(server.gate.queries(), 3, "202 and 203 had no one waiting");
}

#[tokio::test]
async fn on_a_stream_a_stalled_lookup_holds_up_no_other() {
    let server = server_with_ada(1, 8).await;
    server.gate.set(Mode::Stall);
    let requests = [(1, "2025550143"), (2, "911")]
        .map(|(id, it)| v1::StreamLookupRequest { id, request: Some(ask(it)) });
    let mut responses = server.caller_id().stream_lookup(stream::iter(requests)).await.unwrap().into_inner();
    assert_eq!(responses.next().await.unwrap().unwrap().id, 2);
    server.gate.set(Mode::Pass);
    assert_eq!(responses.next().await.unwrap().unwrap().id, 1);
    assert!(responses.next().await.is_none());
}
