//! The presets, which people read.

use super::*;

#[tokio::test]
async fn ntfy_gets_json_at_its_root_in_the_accounts_language() {
    let server = with_ada().await;
    server.cli("account set default --language de-AT --link 'https://crm.example/?q={name}'").await;
    let ntfy = server.receiver("phone", "--on missed --preset ntfy --password tk_hush").await;
    server.misses("1", json!({"number": ADA})).await;
    ntfy.is_asked(1).await;
    assert!(ntfy.last().starts_with("POST / ") && ntfy.last().contains("authorization: Bearer tk_hush"));
    let body = ntfy.bodies().remove(0);
    let expected = ["calls", "Verpasster Anruf von Ada Quill", "https://crm.example/?q=Ada%20Quill"];
    assert_eq!([&body["topic"], &body["title"], &body["click"]], expected);
    assert!(body["message"].as_str().unwrap().starts_with("Nummer: (202) 555-0143"), "{body}");
}

#[tokio::test]
async fn a_name_pings_nobody_and_a_chats_token_is_not_shown() {
    let (server, chat) = (Server::start().await, Provider::start(ok("ok")).await);
    let token = "abcdefghijklmnopqrstuvwx";
    let set = format!("notice set chat --url {}/T1/{token} --on missed --preset slack", chat.url);
    assert!(!server.cli(&set).await.contains(token) && !server.cli("notice test chat").await.contains(token));
    assert!(chat.last().starts_with(&format!("POST /T1/{token} ")));
    assert!(chat.bodies()[0]["text"].as_str().unwrap().starts_with("Test: Missed call from Ada Quill\n"));

    server.cli(&format!("contact add '<!channel> @all & [x](http://h)' --tel {ADA}")).await;
    server.misses("1", json!({"number": ADA})).await;
    chat.is_asked(2).await;
    let text = chat.bodies()[1]["text"].as_str().unwrap().replace('\u{200b}', "|");
    assert!(text.starts_with("Missed call from &lt;!channel&gt; @|all &amp; [x]|(http:|//h)\n"), "{text}");

    let moved = Provider::start(ok("ok")).await;
    server.cli(&format!("notice set chat --url {}/{}", moved.url, token.to_uppercase())).await;
    server.cli("notice test chat").await;
    assert!(moved.last().starts_with(&format!("POST /{} ", token.to_uppercase())));
}

#[tokio::test]
async fn a_flood_becomes_digests_that_leave_out_no_call() {
    let server = with_ada().await;
    let ntfy = server.receiver("phone", "--on missed --preset ntfy").await;
    for id in 0..150 {
        server.misses(&id.to_string(), json!({"number": ADA})).await;
    }
    server.skip(10);
    server.has_told("phone").await;
    let count = |body: &Value| body["title"].as_str()?.strip_prefix("Missed calls: ")?.parse().ok();
    assert_eq!(ntfy.bodies().iter().map(|it| count(it).unwrap_or(1)).sum::<u32>(), 150);
    assert!(ntfy.count() < 40, "{}", ntfy.count());
}
