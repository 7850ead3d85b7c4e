//! The shape of the gRPC API: batches, errors, masks, pages, health, reflection and shutdown.

use callerid_api::v1::{self, lookup_result};
use futures_util::{StreamExt, stream};
use tonic::Code;
use tonic_health::pb::health_check_response::ServingStatus;
use tonic_health::pb::health_client::HealthClient;
use tonic_types::StatusExt;

use crate::harness::{Server, ask, card, message, title};

#[tokio::test]
async fn a_bad_item_fails_alone() {
    let server = Server::start().await;
    server.import(&[card("Ada", &["TEL:201"])]).await;
    let bad: [v1::LookupRequest; 4] = [
        message!({"account": "nobody"}),
        message!({"region": "XQ"}),
        message!({"deadline": "-1s"}),
        ask(&"1".repeat(4_097)),
    ];
    let requests = [&[ask("201")][..], &bad, &[ask("202")]].concat();
    let results = server
        .caller_id()
        .batch_lookup(v1::BatchLookupRequest { requests })
        .await
        .unwrap()
        .into_inner()
        .results;
    let expected = [
        "Ada",
        "ACCOUNT_NOT_FOUND there is no account \"nobody\"",
        "\"XQ\"",
        "negative",
        "limit of 4096",
        "202",
    ];
    assert_eq!(results.len(), expected.len());
    for (result, expected) in results.into_iter().zip(expected) {
        let found = match result.result.unwrap() {
            lookup_result::Result::Response(response) => title(&response).to_owned(),
            lookup_result::Result::Error(error) => format!("{} {}", error.reason, error.message),
        };
        assert!(found.contains(expected), "{found}");
    }
}

#[tokio::test]
async fn refusals_name_the_limit_or_the_thing() {
    let server = Server::start().await;
    let batch = |count| v1::BatchLookupRequest { requests: vec![ask("201"); count] };
    assert_eq!(server.caller_id().batch_lookup(batch(1_000)).await.unwrap().get_ref().results.len(), 1_000);
    let status = server.caller_id().batch_lookup(batch(1_001)).await.unwrap_err();
    assert_eq!(
        (status.code(), status.message()),
        (Code::InvalidArgument, "requests: has 1001 entries, over the limit of 1000")
    );

    let status = server.caller_id().lookup(ask(&"1".repeat(5 << 20))).await.unwrap_err();
    assert!(status.message().contains("4194304"), "{status}");

    let status = server
        .caller_id()
        .lookup(v1::LookupRequest { account: "nobody".into(), ..ask("1") })
        .await
        .unwrap_err();
    assert_eq!(
        (status.code(), &*status.get_details_error_info().unwrap().reason),
        (Code::NotFound, "ACCOUNT_NOT_FOUND")
    );
}

#[tokio::test]
async fn a_stream_answers_every_request_under_its_id() {
    let server = Server::start().await;
    let requests =
        (1_000..2_000).map(|id| v1::StreamLookupRequest { id, request: Some(ask(&id.to_string())) });
    let responses = server.caller_id().stream_lookup(stream::iter(requests)).await.unwrap().into_inner();
    let right =
        responses.map(Result::unwrap).map(|response| match response.result.unwrap().result.unwrap() {
            lookup_result::Result::Response(answer) => {
                title(&answer) == response.id.to_string() && !answer.incomplete
            }
            lookup_result::Result::Error(_) => false,
        });
    assert_eq!(right.collect::<Vec<_>>().await, [true; 1_000]);
}

#[tokio::test]
async fn a_mask_says_what_changes() {
    let server = Server::start().await;
    let set = async |request: v1::SetAccountRequest| {
        server.accounts().set_account(request).await.map(|it| it.into_inner())
    };
    assert!(
        set(message!({"account": {"name": "a", "areaCode": "202", "language": "de"}})).await.unwrap().created
    );
    let reply =
        set(message!({"account": {"name": "a", "region": "GB"}, "updateMask": "areaCode"})).await.unwrap();
    assert_eq!(reply.account, message!({"name": "a", "language": "de"}));
    assert_eq!(
        reply.effective,
        message!({"name": "a", "language": "de", "region": "US", "books": ["default"]})
    );
    let status = set(message!({"account": {"name": "a"}, "updateMask": "colour"})).await.unwrap_err();
    assert!(status.message().starts_with("update_mask: \"colour\" is not one of region,"), "{status}");
}

#[tokio::test]
async fn lists_come_in_pages() {
    let server = Server::start().await;
    for name in ["b", "z", "a"] {
        server.set_account(message!({"name": name})).await;
    }
    let (mut pages, mut page_token) = (Vec::new(), String::new());
    while pages.is_empty() || !page_token.is_empty() {
        let page = server
            .accounts()
            .list_accounts(v1::ListAccountsRequest { page_size: 2, page_token })
            .await
            .unwrap();
        pages.push(page.get_ref().accounts.iter().map(|account| account.name.clone()).collect::<Vec<_>>());
        page_token = page.into_inner().next_page_token;
    }
    assert_eq!(pages, [["a", "b"], ["default", "z"]]);
}

#[tokio::test]
async fn health_and_both_versions_of_reflection_answer() {
    let server = Server::start().await;
    for service in ["", "callerid.v1.CallerIdService"] {
        let request = tonic_health::pb::HealthCheckRequest { service: service.into() };
        let health = HealthClient::new(server.channel.clone()).check(request).await.unwrap();
        assert_eq!(health.get_ref().status(), ServingStatus::Serving);
    }
    macro_rules! assert_lists_services {
        ($version:ident) => {{
            use tonic_reflection::pb::$version::*;
            let message_request =
                Some(server_reflection_request::MessageRequest::ListServices(String::new()));
            let request = stream::iter([ServerReflectionRequest { host: String::new(), message_request }]);
            let mut client = server_reflection_client::ServerReflectionClient::new(server.channel.clone());
            let reply =
                client.server_reflection_info(request).await.unwrap().into_inner().message().await.unwrap();
            assert!(format!("{reply:?}").contains("callerid.v1.CallerIdService"));
        }};
    }
    assert_lists_services!(v1);
    assert_lists_services!(v1alpha);
}

#[tokio::test]
async fn stopping_ends_open_streams() {
    let mut server = Server::start().await;
    let requests = stream::iter([v1::StreamLookupRequest::default()]).chain(stream::pending());
    let mut responses = server.caller_id().stream_lookup(requests).await.unwrap().into_inner();
    assert!(responses.message().await.unwrap().is_some());
    server.stop.cancel();
    assert_eq!(responses.message().await.unwrap(), None);
    drop(responses);
    (&mut server.serving).await.unwrap();
}
