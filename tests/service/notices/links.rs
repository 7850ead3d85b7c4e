//! The link on a card.

use super::*;

async fn link(server: &Server, mut request: Value) -> String {
    request["deadline"] = "30s".into();
    server.rpc("Lookup", request).await["caller"]["link"].as_str().unwrap_or_default().into()
}

#[tokio::test]
async fn it_is_inherited_and_never_has_a_withheld_or_forged_number() {
    let server = with_ada().await;
    for line in [
        "account set default --link 'https://crm.example/find?phone={number}'",
        "account set ann",
        "account set bob --link none",
    ] {
        server.cli(line).await;
    }
    let found = "https://crm.example/find?phone=%2B12025550143";
    for (request, expected) in [
        (json!({"number": "202 555 0143"}), found),
        (json!({"number": ADA, "account": "ann"}), found),
        (json!({"number": "2025550100"}), "https://crm.example/find?phone=%2B12025550100"),
        (json!({"number": ADA, "account": "bob"}), ""),
        (json!({"number": ADA, "numberPresentation": "PRESENTATION_RESTRICTED"}), ""),
        (json!({"number": ADA, "verification": "VERIFICATION_FAILED"}), ""),
    ] {
        assert_eq!(link(&server, request.clone()).await, expected, "{request}");
    }
    server.misses("1", json!({"number": ADA})).await;
    assert_eq!(server.rpc("ListCalls", json!({})).await["calls"][0]["caller"]["link"], found);
    let refusal = server.try_cli("account set ann --link 'javascript:alert(1)'").await.unwrap_err();
    assert!(refusal.contains("link: must begin http"), "{refusal}");
}

#[tokio::test]
async fn only_a_contact_from_a_sync_has_a_source_id() {
    let server = with_ada().await;
    let crm = Provider::start(ok(crate::harness::card("Sam", &["UID:42/b", "TEL:+12025550100"]))).await;
    server.cli("account set default --link 'https://crm.example/people/{source_id}'").await;
    server.cli(&format!("sync set crm --url {}/all.vcf --interval 0", crm.url)).await;
    server.cli("sync run crm").await;
    let sam = json!({"number": "2025550100"});
    assert_eq!(link(&server, sam.clone()).await, "https://crm.example/people/42%2Fb");
    assert_eq!(link(&server, json!({"number": ADA})).await, "");
    server.cli("sync remove crm").await;
    assert_eq!(link(&server, sam).await, "");
}
