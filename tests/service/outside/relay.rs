//! Another callerid as a directory.

use super::*;
use crate::harness::{Mode, card, eventually, picture};

async fn point(from: &Server, to: &Server, rest: &str) {
    from.cli(&format!("directory set office --timeout 30s --url grpc://{}{rest}", to.address("grpc"))).await;
}

#[tokio::test]
async fn two_servers_can_ask_each_other() {
    let (here, there) = (Server::gated().await, Server::gated().await);
    let photo = format!("PHOTO;ENCODING=b:{}", picture(9, 9, 1));
    there.import(&[card("Ada", &["TEL;TYPE=CELL:202 555 0143", "ORG:Acme", &photo])]).await;
    there.cli("account set default --voicemail-number 2025550199").await;
    point(&here, &there, "").await;
    point(&there, &here, "/default").await;

    let (caller, _) = here.answer("2025550143").await;
    assert_eq!(
        [caller.title, caller.organization, caller.label, caller.lookup_key],
        ["Ada", "Acme", "mobile", ""]
    );
    eventually(async || !here.answer("2025550143").await.0.photo_id.is_empty()).await;
    assert_eq!(here.shown(STRANGER).await, (NUMBER.into(), false));
    assert_eq!(here.title("2025550199").await, "(202) 555-0199", "its voicemail is not ours");

    let cnam = there.directory("cnam", ok("Bought"), "--paid").await;
    let thrifty = here.lookup(v1::LookupRequest { free_only: true, ..ask(&number(0)) }).await;
    assert_eq!((thrifty.caller.unwrap().source(), cnam.count()), (v1::Source::Number, 0));
    assert_eq!(here.title(&number(0)).await, "Bought");
    there.gate.set(Mode::Fail);
    assert!(here.shown(&number(1)).await.1, "its incomplete answer is no miss");
}

#[tokio::test]
async fn a_token_and_a_certificate_let_it_in() {
    let (home, here) = (crate::harness::Home::new(), Server::start().await);
    let issued = rcgen::generate_simple_self_signed(["127.0.0.1".into()]).unwrap();
    home.write("cert.pem", issued.cert.pem());
    home.write("key.pem", issued.signing_key.serialize_pem());
    home.run("contact add Ada --tel +12025550100");
    let secret = home.run("token create office --scope lookup");
    let [cert, key] = ["cert.pem", "key.pem"].map(|name| home.path(name).display().to_string());
    let there = Server::flagged(home, &format!("--tls-cert {cert} --tls-key {key}")).await;

    let test = async |flags: String| {
        here.cli(&format!("directory set office --timeout 30s {flags}")).await;
        here.try_cli(&format!("directory test office {STRANGER}")).await
    };
    assert!(
        test(format!("--url grpcs://{}", there.address("grpc")))
            .await
            .unwrap_err()
            .contains("the connection failed")
    );
    assert!(test(format!("--server-ca {cert}")).await.unwrap_err().contains("wants a token"));
    assert!(test(format!("--password {secret}")).await.unwrap().contains("Ada"));
    let url = format!("https://{}/name?number={{number}}&key={{password}}", there.address("http"));
    assert!(test(format!("--url {url} --password {secret}")).await.unwrap().contains("Ada"));
    assert!(test("--server-ca ''".into()).await.unwrap_err().contains("certificate"));
}
