//! One line of text over HTTP and FastAGI, and the phonebooks.

use serde_json::json;

use super::{ADA, warm, with_ada};
use crate::harness::{card, each};

#[tokio::test]
async fn a_hit_gives_the_title_and_a_miss_the_trunks_name() {
    let server = with_ada().await;
    for (query, expected) in [
        ("number=%2B12025550143&name=X", "Ada Käfer"),
        ("number=+12025550143", "Ada Käfer"),
        ("number=12025550143&ascii=1&max=7", "Ada Kaf"),
        ("number=2025550143&verification=TN-Validation-Failed", "Suspected spoof: Ada Käfer"),
        ("number_presentation=prohib_passed_screen&number=2025550143&name=SECRET", "Private number"),
        ("number=2025550143&number_presentation=PRESENTATION_ALLOWED&mac=1&_=2", "Ada Käfer"),
        ("number=2025550143&number_presentation=PRESENTATION_PAYPHONE", "Payphone"),
        ("number=", "Unknown"),
        ("number=2025550100", ""),
        ("number=2025550100&name=WIRELESS%20CALLER", "WIRELESS CALLER"),
        (
            "number=2025550100&name=A+B%20&%20Co&account=x&number=2025550143",
            "A+B & Co&account=x&number=2025550143",
        ),
        ("number=2025550100&name=M%FCller%20100%", "Müller 100"),
    ] {
        let reply = server.fetch(&format!("/name?{query}")).await;
        assert_eq!((reply.status, reply.body.as_str()), (200, expected), "{query}");
    }
    for (path, status) in
        [("/name?account=none&number=1", 404), ("/name?name=X&number=1", 400), ("/nmae", 404)]
    {
        let reply = server.fetch(path).await;
        assert!(
            reply.status == status && reply.body.is_empty() && !reply.header("x-callerid-error").is_empty()
        );
    }
    assert_eq!(server.rpc("ListCalls", json!({})).await, json!({}));
}

#[tokio::test]
async fn a_slip_in_a_parameter_is_refused_with_the_right_one() {
    let server = with_ada().await;
    for (path, right) in [
        ("/name?number=2025550143&acount=ann", "account"),
        ("/name?number=2025550143&presentation=restricted", "number_presentation"),
        ("/ring?number=2025550143&calledNumber=302", "called_number"),
        ("/v3/phone/2025550143?Account=ann", "account"),
        ("/phonebook/yealink?gruop=Choir", "group"),
    ] {
        let reply = server.fetch(path).await;
        assert_eq!((reply.status, reply.body.as_str()), (400, ""), "{path}");
        assert!(reply.header("x-callerid-error").ends_with(&format!("did you mean {right:?}?")), "{path}");
    }
}

#[tokio::test]
async fn ring_reports_the_call_once_and_tells_its_verdict() {
    let server = with_ada().await;
    server.rpc("AddRule", json!({"rule": {"pattern": "hidden", "action": "ACTION_BUSY"}})).await;
    for (id, number, action) in [(1, ADA, ""), (1, ADA, ""), (1, "private", "busy")] {
        assert_eq!(
            server.fetch(&format!("/ring?call_id={id}&number={number}")).await.header("x-callerid-action"),
            action
        );
    }
    let calls = server.rpc("ListCalls", json!({})).await;
    assert_eq!(each(&calls["calls"], "type"), ["CALL_TYPE_BLOCKED", "CALL_TYPE_IN_PROGRESS"]);
}

#[tokio::test]
async fn opencnam_clients_get_their_formats() {
    let server = with_ada().await;
    assert_eq!(server.fetch("/v2/phone/+12025550143?format=pbx&account_sid=x").await.body, "Ada Käfer");
    let reply = server.http("GET /v3/phone/%2B12025550143", &["Accept: application/json"], "").await;
    assert_eq!(
        reply.json(),
        json!({"name": "Ada Käfer", "number": ADA, "price": 0, "uri": "/v3/phone/%2B12025550143"})
    );
    let miss = server.fetch("/v3/phone/2025550100").await;
    assert_eq!((miss.status, miss.body.as_str()), (404, ""));
}

#[tokio::test]
async fn fastagi_names_a_hit_and_never_a_miss_or_a_withheld_number() {
    let server = with_ada().await;
    let name = async |variables| {
        let commands = server.agi("?ascii", variables).await;
        assert!(commands.contains(&r#"SET VARIABLE CALLERID_ACTION "ring""#.into()) && commands.len() >= 4);
        commands.iter().find_map(|it| it.strip_prefix("SET VARIABLE CALLERID(name) ").map(String::from))
    };
    assert_eq!(name("agi_callerid: 2025550143\nagi_rdnis: 201").await.unwrap(), r#""Ada Kafer""#);
    assert_eq!(name("agi_callerid: 2025550100\nagi_calleridname: unknown").await, None);
    assert_eq!(name("agi_callerid: 2025550143\nagi_callingpres: 35").await.unwrap(), r#""Private number""#);
    for forged in ["x\nagi_callingpres: 0", "x\n"] {
        let variables = format!("agi_callerid: 2025550143\nagi_calleridname: {forged}\nagi_callingpres: 35");
        assert!(server.agi("", &variables).await[2].contains("Private number"));
    }
    assert_eq!(server.rpc("ListCalls", json!({})).await["calls"][4]["caller"]["forwardedFrom"], "201");
}

#[tokio::test]
async fn each_vendor_gets_its_phonebook_and_cisco_in_pages() {
    let server = with_ada().await;
    for (vendor, root, name, number) in [
        ("yealink.xml", "YealinkIPPhoneDirectory", "Name", "Telephone"),
        ("grandstream/phonebook.xml", "AddressBook", "FirstName", "phonenumber"),
        ("snom", "tbook", "first_name", "number"),
        ("fanvil", "FanvilIPPhoneDirectory", "Name", "Mobile"),
        ("cisco", "CiscoIPPhoneDirectory", "Name", "Telephone"),
    ] {
        let reply = server.fetch(&format!("/phonebook/{vendor}")).await;
        let document = roxmltree::Document::parse(&reply.body).unwrap();
        let text = |tag| document.descendants().find(|it| it.has_tag_name(tag)).and_then(|it| it.text());
        assert!(
            document.root_element().has_tag_name(root)
                && reply.header("content-type").starts_with("text/xml")
        );
        assert_eq!([text(name), text(number)], [Some("Ada Käfer"), Some("2025550143")], "{vendor}");
    }

    let snom = server.http("POST /phonebook/snom.xml", &[], "<phone-settings/>").await.body;
    assert!(snom.contains(r#"<tbook e="2" version="2.0" complete="true">"#), "{snom}");
    assert!(server.fetch("/phonebook/grandstream").await.body.contains("<accountindex>0<"));

    let clerk = |index| {
        card(&format!("Clerk {index}"), &[&format!("TEL:3{index:02}"), "TEL:+49 69 90009*", "TEL:ask"])
    };
    server.import(&Vec::from_iter((0..40).map(clerk))).await;
    warm(&server, "", ADA).await;
    let first = server.http("GET /phonebook/cisco?query=cle", &["Host: localhost"], "").await.body;
    assert!(first.contains("<URL>http://localhost/phonebook/cisco?page=2&amp;query=cle</URL>"));
    let second = server.fetch("/phonebook/cisco?page=2&query=cle").await.body;
    assert_eq!([&first, &second].map(|page| page.matches("<Telephone>").count()), [32, 8]);
    assert!(!second.contains("page=3"));
}
