//! What `notice set` takes, and what it shows.

use super::*;

#[tokio::test]
async fn slips_are_refused_by_name() {
    let server = Server::start().await;
    for (flags, cause) in [
        ("--url http://127.0.0.1:1", "events: are missing"),
        ("--on missed", "url:"),
        ("--on missed --url ftp://127.0.0.1", "must begin http(s)://"),
        ("--on missed --url smtp://127.0.0.1", "names nobody to write to"),
        ("--on missed --url smtp://127.0.0.1?to=ada", "no mail address"),
        ("--on missed --url 'smtp://127.0.0.1?to=a@b.example%0d%0aBcc:c@d.example'", "no mail address"),
        ("--on missed --url smtp://127.0.0.1?to=a@b.example --preset slack", "preset: is only for http"),
        ("--on missed --url mqtt://127.0.0.1/a/+", "topic"),
        ("--on missed --url mqtt://127.0.0.1 --secret whsec_AAAA", "only signs webhooks"),
        ("--on missed --url http://127.0.0.1:1 --secret 'not base64!'", "secret: is not whsec_"),
        ("--on missed --url http://127.0.0.1:1 --secret {env:HOME}", "CALLERID_SECRET_"),
        ("--on missed --url http://127.0.0.1:1 --preset ntfy", "must end in the topic"),
        ("--on missed --url http://127.0.0.1:1/{number}", "has a placeholder"),
        ("--on missed --url http://127.0.0.1:1 --account nobody", "nobody"),
    ] {
        let refusal = server.try_cli(&format!("notice set x {flags}")).await.unwrap_err();
        assert!(refusal.contains(cause), "{flags}: {refusal}");
    }
    assert_eq!(server.cli("notice list").await.trim(), "No notices.");
}

#[tokio::test]
async fn a_secret_is_shown_once_and_outlasts_other_changes() {
    let (server, receiver) = (Server::start().await, Provider::start(reply("400 No", "not today")).await);
    let notice = json!({"name": "hook", "remote": {"url": receiver.url}, "events": ["NOTICE_EVENT_ENDED"]});
    let mut made = server.rpc("SetNotice", json!({"notice": notice})).await;
    let secret = made["secret"].as_str().unwrap().to_owned();
    assert!(secret.starts_with("whsec_") && made["notice"]["secret"] == "***");

    made["notice"]["events"] = json!(["NOTICE_EVENT_MISSED"]);
    let saved = server.rpc("SetNotice", json!({"notice": made["notice"], "updateMask": "*"})).await;
    assert!(saved["secret"].is_null() && server.home.0.content().contains(&secret));
    assert!(server.cli("notice set hook --secret ''").await.contains("whsec_"));

    let said = server.try_cli("notice test hook").await.unwrap_err();
    assert!(said.contains("400") && said.contains("not today"), "{said}");
    assert!(receiver.bodies()[0]["test"] == true && receiver.last().contains("webhook-signature: v1,"));
    assert_eq!(server.receiver_health("hook").await["state"], "NOTICE_STATE_UNTRIED");
}
