//! `/metrics` and `/readyz`.

use serde_json::json;

use crate::harness::{Home, Mode, Server, ask, card, eventually};
use crate::outside::provider::{Provider, ok};

#[tokio::test]
async fn answers_are_counted_without_a_word_of_who_called() {
    let (server, crm) = (Server::gated().await, Provider::start(ok("Olive Outside")).await);
    server.import(&[card("Ada Quill", &["TEL:202 555 0143"])]).await;
    server.cli(&format!("directory set crm --url {}/{{number}} --timeout 30s", crm.url)).await;
    server.cli("rule add +12025550100 --action busy").await;
    for number in ["2025550143", "2025550143", "2025550100"] {
        server.title(number).await;
    }
    server.fetch("/ring?number=2025550143").await;
    server.fetch("/v1/lookup?number=anonymous").await;
    server.gate.set(Mode::Fail);
    server.lookup(ask("2025550101")).await;

    let text = server.fetch("/metrics").await.body;
    for line in [
        r#"answers_total{door="grpc",source="contact",action="ring",incomplete="false"} 2"#,
        r#"answers_total{door="grpc",source="directory",action="busy",incomplete="false"} 1"#,
        r#"answers_total{door="grpc",source="number",action="ring",incomplete="true"} 1"#,
        r#"answers_total{door="http",source="contact",action="ring",incomplete="false"} 1"#,
        r#"answers_total{door="http",source="hidden",action="ring",incomplete="false"} 1"#,
        r#"answer_seconds_count{door="grpc"} 4"#,
        r#"directory_requests_total{directory="crm",result="hit"} 1"#,
        "cache_hits_total 2",
        "cache_misses_total 3",
        "query_failures_total 1",
        "queue_length 0.0",
        "live_calls 1.0",
    ] {
        assert!(text.contains(&format!("\ncallerid_{line}\n")), "no {line} in {text}");
    }
    assert!(["Quill", "Olive", "20255501", "default"].iter().all(|secret| !text.contains(secret)));
}

#[tokio::test]
async fn a_tenants_token_does_not_see_them() {
    let home = Home::new();
    let token = |flags| home.run(&format!("token create {flags} --scope lookup")).trim().to_owned();
    let keys = [(String::new(), 401), (token("tenant --account default"), 403), (token("scraper"), 200)];
    let server = Server::flagged(home, "").await;
    for (key, status) in keys {
        assert_eq!(server.fetch(&format!("/metrics?key={key}")).await.status, status);
    }
}

#[tokio::test]
async fn a_server_that_drains_is_not_ready_and_still_answers() {
    let server = Server::flagged(Home::new(), "--drain 600s").await;
    assert_eq!(server.fetch("/readyz").await.status, 200);
    server.stop.cancel();
    eventually(async || server.fetch("/readyz").await.status == 503).await;
    assert_eq!(server.rpc("Lookup", json!({"number": "911"})).await["caller"]["title"], "Emergency number");
    assert_eq!(server.fetch("/healthz").await.status, 200);
}
