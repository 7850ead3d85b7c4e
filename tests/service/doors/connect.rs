//! The Connect protocol and JSON gRPC-Web at their edges. The interop tests have a real client.

use serde_json::json;

use super::{ADA, token, with_ada};
use crate::harness::{Home, Server};

const LOOKUP: &str = "/callerid.v1.CallerIdService/Lookup";

fn enveloped(message: &str) -> Vec<u8> {
    [&[0][..], &(message.len() as u32).to_be_bytes(), message.as_bytes()].concat()
}

#[tokio::test]
async fn a_unary_request_comes_as_a_body_or_a_query() {
    let server = with_ada().await;
    let (post, as_json) = (format!("POST {LOOKUP}"), ["Content-Type: application/json; charset=utf-8"]);
    let reply = server.http(&post, &as_json, json!({"number": ADA}).to_string()).await;
    assert_eq!(reply.json()["caller"]["name"], "Ada Käfer");
    let query = "?encoding=json&message=%7B%22number%22%3A%22%2B12025550143%22%7D";
    assert_eq!(server.fetch(&format!("{LOOKUP}{query}")).await.json(), reply.json());
    let binary = server
        .http(&post, &["Content-Type: application/proto"], [b"\x0A\x0C", ADA.as_bytes()].concat())
        .await;
    assert!(binary.body.contains("Ada Käfer") && binary.header("content-type") == "application/proto");

    let refused = server.http(&post, &as_json, r#"{"account": "x"}"#).await;
    assert_eq!((refused.status, &refused.json()["code"]), (404, &json!("not_found")));
    assert_eq!(refused.json()["details"][0]["type"], "google.rpc.ErrorInfo");
    for (line, headers, status, cause) in [
        (post.as_str(), &["Content-Type: text/plain"][..], 415, "application/connect+json"),
        (&post, &[as_json[0], "Content-Encoding: gzip"], 501, "compressed"),
        ("POST /callerid.v1.CallService/WatchCalls", &as_json, 501, "is a stream"),
        ("POST /callerid.v1.CallService/Nothing", &as_json, 501, "no such RPC"),
        ("GET /callerid.v1.CallLogService/RemoveCalls?encoding=json&message=%7B%7D", &[], 501, "takes POST"),
    ] {
        let reply = server.http(line, headers, "").await;
        assert!(
            reply.status == status && reply.body.contains(cause),
            "{line}: {} {}",
            reply.status,
            reply.body
        );
    }
}

#[tokio::test]
async fn streams_end_with_their_outcome() {
    let server = with_ada().await;
    let (post, connect) =
        ("POST /callerid.v1.CallerIdService/StreamLookup", ["Content-Type: application/connect+json"]);
    let one = enveloped(&json!({"id": 7, "request": {"number": ADA}}).to_string());
    let reply = server.http(post, &connect, [&one[..], &enveloped("")].concat()).await;
    assert!(reply.body.contains("Ada Käfer") && reply.body.ends_with("\x02\0\0\0\x02{}"), "{:?}", reply.body);
    for (body, cause) in [
        (&one[..9], "deadline_exceeded"),
        (&[0, 9, 0, 0, 0], "out_of_range"),
        (&enveloped("{"), "invalid_argument"),
    ] {
        let reply = server.http(post, &connect, body).await;
        assert!(reply.status == 200 && reply.body.contains(cause), "{:?}", reply.body);
    }
    let web = ["Content-Type: application/grpc-web+json"];
    let reply =
        server.http(&format!("POST {LOOKUP}"), &web, enveloped(&json!({"number": ADA}).to_string())).await;
    assert!(reply.body.contains(r#""name":"Ada Käfer""#) && reply.body.contains("grpc-status: 0\r\n"));
}

#[tokio::test]
async fn it_takes_the_same_tokens_and_the_description_takes_none() {
    let home = Home::new();
    let bearer = format!("Authorization: Bearer {}", token(&home, "phone", "--scope lookup"));
    let (server, as_json) = (Server::flagged(home, "").await, "Content-Type: application/json");
    let list = "POST /callerid.v1.ContactService/ListContacts";
    assert_eq!(server.http(&format!("POST {LOOKUP}"), &[as_json], "{}").await.status, 401);
    assert_eq!(server.http(&format!("POST {LOOKUP}"), &[as_json, &bearer], "{}").await.status, 200);
    assert_eq!(server.http(list, &[as_json, &bearer], "{}").await.json()["code"], "permission_denied");
    let paths = server.fetch("/openapi.json").await.json()["paths"].clone();
    assert!(
        callerid::doors::grpc::METHODS
            .iter()
            .all(|it| paths[&it.route]["post"]["operationId"] == it.descriptor.name())
    );
}
