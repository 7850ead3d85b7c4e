//! JSON, server-sent events and gRPC-Web.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use prost::Message;
use serde_json::json;
use tokio::io::{AsyncBufReadExt, BufReader};

use super::{ADA, with_ada};
use crate::harness::{Server, ask, card, each};

#[tokio::test]
async fn any_rpc_takes_a_body_and_a_safe_one_a_query() {
    let server = with_ada().await;
    let posted =
        server.http("POST /v1/lookup", &[], json!({"number": ADA, "region": null}).to_string()).await;
    assert_eq!(posted.json(), server.rpc("Lookup", json!({"number": ADA})).await);
    assert_eq!(server.fetch("/v1/lookup?number=+12025550143&explain=false").await.json(), posted.json());
    let listed = server.fetch("/v1/list-contacts?filter.book=default&readMask=title&page_size=1").await;
    assert_eq!(each(&listed.json()["contacts"], "title"), ["Ada Käfer"]);
    assert_eq!(
        server
            .fetch("/v1/count-calls?filter.types=CALL_TYPE_MISSED&filter.types=CALL_TYPE_BLOCKED")
            .await
            .status,
        200
    );

    for (path, status, reason) in
        [("/v1/remove-calls?all=true", 405, "WRONG_VERB"), ("/v1/list-persons?order=x", 400, "INVALID_FIELD")]
    {
        let reply = server.fetch(path).await;
        assert_eq!((reply.status, &reply.json()["error"]["reason"]), (status, &json!(reason)));
    }
    for (body, status, reason) in
        [(r#"{"account": "x"}"#, 404, "ACCOUNT_NOT_FOUND"), (r#"{"nmber": 1}"#, 400, "INVALID_JSON")]
    {
        let reply = server.http("POST /v1/lookup", &[], body).await;
        assert_eq!((reply.status, &reply.json()["error"]["reason"]), (status, &json!(reason)));
    }
    assert_eq!(server.fetch("/v1/list-calls?filter=1&filter.unseen").await.status, 400);
}

#[tokio::test]
async fn streams_come_in_as_lines_and_go_out_as_events() {
    let server = Server::start().await;
    let data = STANDARD.encode(card("Ada", &["TEL:201"]));
    let parts = [json!({"options": {}}), json!({"fileName": "a.vcf"}), json!({"data": data})]
        .map(|it| format!("{it}\n"))
        .concat();
    assert!(
        server
            .http("POST /v1/import", &[], format!("{parts}nonsense"))
            .await
            .body
            .contains("line 4: expected")
    );
    assert!(
        server.http("POST /v1/import", &[], parts + r#"{"commit": {}}"#).await.body.contains(r#""added":1"#)
    );

    let mut lines =
        BufReader::new(server.connect("http", "GET /v1/watch-calls HTTP/1.0\r\n\r\n").await).lines();
    while lines.next_line().await.unwrap().unwrap() != r#"data: {"caughtUp":{}}"# {}
    server.fetch("/ring?number=201").await;
    while !lines.next_line().await.unwrap().unwrap().contains(r#""title":"Ada""#) {}
}

#[tokio::test]
async fn a_browser_gets_grpc_web_and_photos() {
    let (server, mut png) = (Server::start().await, std::io::Cursor::new(Vec::new()));
    image::GrayImage::new(4, 4).write_to(&mut png, image::ImageFormat::Png).unwrap();
    server
        .import(&[card("Ada", &["TEL:201", &format!("PHOTO;ENCODING=b:{}", STANDARD.encode(png.get_ref()))])])
        .await;

    let message = ask("201").encode_to_vec();
    let frame = [&[0, 0, 0, 0, message.len() as u8], &message[..]].concat();
    let reply = server
        .http(
            "POST /callerid.v1.CallerIdService/Lookup",
            &["Content-Type: application/grpc-web+proto"],
            frame,
        )
        .await;
    assert!(reply.body.contains("Ada") && reply.body.contains("grpc-status:0"), "{reply:?}");

    let id = server.lookup(ask("201")).await.caller.unwrap().photo_id;
    for (query, media_type) in [("", "image/png"), ("?thumbnail", "image/jpeg")] {
        assert_eq!(server.fetch(&format!("/v1/photos/{id}{query}")).await.header("content-type"), media_type);
    }
}
