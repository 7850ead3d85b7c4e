//! What the server does for the console. The pages themselves are tested in a browser.

use jiff::{Timestamp, ToSpan};
use serde_json::json;

use super::{ADA, token, with_ada};
use crate::harness::{Home, Server, each};

#[tokio::test]
async fn its_files_need_no_token_and_come_under_a_strict_policy() {
    let home = Home::new();
    token(&home, "admin", "--scope admin");
    let server = Server::flagged(home, "").await;
    let page = server.http("GET /", &["Sec-Fetch-Site: cross-site"], "").await;
    assert!(
        page.body.contains("<title>")
            && page.header("content-security-policy").starts_with("default-src 'none'")
    );
    assert!(server.fetch("/console/main.js").await.header("content-type").starts_with("text/javascript"));
    for path in ["/console/", "/console/none.js", "/console/../package.json"] {
        assert_eq!(server.fetch(path).await.status, 404, "{path}");
    }
    let misnamed = server.http("GET /", &["Host: other.example"], "").await;
    assert!(misnamed.status == 403 && misnamed.body.contains("--allow-host"));
}

#[tokio::test]
async fn the_cookie_counts_for_the_servers_own_pages_until_its_token_is_revoked() {
    let home = Home::new();
    let bearer = format!("Authorization: Bearer {}", token(&home, "desk", "--scope admin"));
    let server = Server::flagged(home, "--allow-origin https://phone.example").await;
    let refused = server.http("POST /v1/session", &["Authorization: Bearer wrong"], "").await;
    assert_eq!((refused.status, refused.header("set-cookie")), (401, ""));
    let proxied = ["Host: localhost", "Origin: https://localhost", &bearer];
    assert!(server.http("POST /v1/session", &proxied, "").await.header("set-cookie").ends_with("; Secure"));

    let signed_in = server.http("POST /v1/session", &[&bearer], "").await;
    let (pair, attributes) = signed_in.header("set-cookie").split_once("; ").unwrap();
    assert!(attributes.ends_with("HttpOnly; SameSite=Strict"));
    let cookie = format!("Cookie: other=1; {pair}");
    for (line, other, status) in [
        ("GET /v1/get-access", "Sec-Fetch-Site: same-origin", 200),
        ("GET /v1/get-access", "Sec-Fetch-Site: same-site", 403),
        ("GET /v1/get-access", "Origin: https://phone.example", 401),
        ("GET /v1/get-access", "Authorization: Bearer wrong", 401),
        ("GET /ring?number=201", "Accept: */*", 401),
    ] {
        assert_eq!(server.http(line, &[&cookie, other], "").await.status, status, "{line} {other}");
    }
    assert!(server.http("DELETE /v1/session", &[], "").await.header("set-cookie").contains("=; Max-Age=0"));
    server.http("POST /v1/remove-token", &[&cookie], r#"{"name": "desk"}"#).await;
    assert_eq!(server.http("GET /v1/get-access", &[&cookie], "").await.status, 401);
}

#[tokio::test]
async fn calls_are_counted_by_hour_and_source() {
    let (server, since) = (with_ada().await, Timestamp::now() - 30.minutes());
    for (number, skip) in [(ADA, 0), (ADA, 0), ("anonymous", 7200), (ADA, 0)] {
        server.rpc("ReportCall", json!({"request": {"number": number, "deadline": "30s"}})).await;
        server.skip(skip);
    }
    let filter = |hours: i32| json!({"filter": {"since": since, "until": since + hours.hours()}});
    let counts = &server.rpc("CountCallsByHour", filter(3)).await["counts"];
    assert_eq!(each(counts, "source"), ["SOURCE_CONTACT", "SOURCE_HIDDEN", "SOURCE_CONTACT"]);
    assert_eq!([0, 1, 2].map(|index| counts[index]["count"].clone()), [2, 1, 1]);
    assert_eq!(each(counts, "startTime")[2].parse::<Timestamp>().unwrap(), since + 2.hours());
    for request in [filter(745), json!({})] {
        assert!(server.rpc_as("", "CountCallsByHour", request).await.is_err());
    }
}

#[tokio::test]
async fn the_server_says_where_it_listens() {
    let server = Server::start().await;
    let doors = &server.rpc("GetServer", json!({})).await["doors"];
    assert_eq!(each(doors, "name"), ["grpc", "http", "agi", "sip", "ldap"]);
    assert_eq!(doors[2]["url"], format!("agi://{}", server.address("agi")));
}
