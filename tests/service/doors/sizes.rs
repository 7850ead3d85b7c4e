//! However long a name is, and whatever escaping makes of it, what leaves by a door fits what its receiver reads at a time.

use serde_json::json;

use super::peers::{is, sip_request, values};
use super::warm;
use crate::harness::{PATIENCE, Server, ask};

/// `AGI_BUF_LEN` in Asterisk 16's `res_agi.c`, less the line end and a NUL.
const AGI_COMMAND: usize = 2_046;
/// RFC 3261, 18.1.1.
const SIP_DATAGRAM: usize = 1_300;
/// `max_bytes` in FreeSWITCH's `mod_cidlookup.c` is 1,024. This is what the docs promise.
const NAME: usize = 255;

/// Each grows in some door: as ASCII, in XML, or in JSON.
const PIECES: [&str; 10] =
    ["x", "ë", "山", "😀", "&", "\"", "<", "㎯", "\\", " SET VARIABLE CALLERID(num) 555 "];

#[tokio::test]
async fn every_value_fits_its_receiver() {
    let (server, mut random) = (Server::start().await, fastrand::Rng::with_seed(15));
    let mut names = vec!["x".repeat(2_018) + PIECES[9], "x".repeat(4_000), "&".repeat(4_000)];
    for _ in 0..30 {
        let (mut name, length, kinds) =
            (String::from("A"), random.usize(60..4_000), random.usize(1..=PIECES.len()));
        let pieces = random.choose_multiple(PIECES, kinds);
        while name.len() < length {
            name.extend(random.choice(&pieces).copied());
        }
        names.push(name);
    }

    for (number, name) in (200..).map(|number| number.to_string()).zip(names) {
        let contact = json!({
            "name": {"display": name, "given": name, "family": name}, "organizations": [{"name": name}], "groups": [number],
            "phones": [{"value": number}, {"value": "9".repeat(300)}], "emails": [{"value": format!("{name}@example.com")}],
        });
        server.rpc("CreateContact", json!({"contact": contact})).await;
        let uri = format!("sip:{number}@x");
        warm(&server, "", &number).await;
        warm(&server, "", &uri).await;
        let sent = percent_encoding::utf8_percent_encode(&name, percent_encoding::NON_ALPHANUMERIC);

        for style in ["", "ascii&", "max=9999&"] {
            for path in [
                format!("/name?{style}number={number}"),
                format!("/name?{style}number=199&name={sent}"),
                format!("/v3/phone/{number}?{style}"),
            ] {
                assert!((1..=NAME).contains(&server.fetch(&path).await.body.len()), "{path}");
            }
            for call in [
                format!("agi_callerid: {number}"),
                format!("agi_callerid: 4155550188\nagi_calleridname: {name}"),
            ] {
                let commands = server.agi(&format!("?{style}"), &call).await;
                assert!(
                    commands.len() >= 4 && commands.iter().all(|it| it.len() <= AGI_COMMAND),
                    "{commands:?}"
                );
            }
        }
        let refusal = server.agi(&format!("?account={sent}"), "agi_callerid: 1").await;
        assert!(refusal[0].starts_with("VERBOSE") && refusal[0].len() <= AGI_COMMAND);

        let vias = "Via: SIP/2.0/UDP proxy.example;branch=z9hG4bK0123456789\r\n".repeat(random.usize(..14));
        let redirect =
            server.sip(&sip_request("INVITE", &number, &format!("<{uri}>"), &vias)).await.remove(0);
        assert!(redirect.status == 302 && redirect.head.len() + 4 <= SIP_DATAGRAM, "{}", redirect.head);
        assert!(redirect.header("p-asserted-identity").ends_with(&format!("\" <{uri}>")));

        let (entries, _) = server.ldap("", "", is("telephoneNumber", &number)).await;
        assert!(name.starts_with(&values(&entries, "cn")[0][..1]));
        for vendor in ["yealink", "grandstream", "snom", "fanvil", "cisco"] {
            let xml = server.fetch(&format!("/phonebook/{vendor}?group={number}")).await.body;
            assert!(
                roxmltree::Document::parse(&xml).unwrap().descendants().any(|it| it.text() == Some(&number))
            );
            assert!(xml.split(['<', '>']).all(|text| text.len() <= NAME) && !xml.contains("999"), "{xml}");
        }
    }

    let (entries, _) = server.ldap("", "", ldap3_proto::LdapFilter::Present("cn".into())).await;
    let all = entries.iter().flat_map(|entry| &entry.attributes).flat_map(|attribute| &attribute.vals);
    assert_eq!(all.map(Vec::len).max(), Some(NAME));
    assert!(values(&entries, "mail").iter().all(|mail| mail.ends_with("@example.com")));
}

/// A gRPC client takes 4 MiB of a message and 8 KiB of headers, unless it is told otherwise.
#[tokio::test]
async fn replies_and_refusals_fit_a_grpc_client() {
    let server = Server::start().await;
    let name = "x".repeat(4_000);
    server
        .rpc("CreateContact", json!({"contact": {"name": {"display": name}, "phones": [{"value": "201"}]}}))
        .await;
    let batch = callerid_api::v1::BatchLookupRequest { requests: vec![ask("201"); 1_000] };
    let results = json!(server.caller_id().batch_lookup(batch).await.unwrap().into_inner().results);
    assert_eq!(
        (&results[0]["response"]["caller"]["name"], &results[999]["error"]["reason"]),
        (&json!(name), &json!("TOO_LARGE"))
    );

    let deadline = format!("{}s", PATIENCE.as_secs());
    for _ in 0..600 {
        server.rpc("ReportCall", json!({"request": {"number": "201", "deadline": deadline}})).await;
    }
    let (mut listed, mut token) = (0, json!(""));
    while !token.is_null() {
        let page = server.rpc("ListCalls", json!({"pageSize": 1_000, "pageToken": token})).await;
        (listed, token) = (listed + page["calls"].as_array().unwrap().len(), page["nextPageToken"].clone());
    }
    assert_eq!(listed, 600);

    let list = json!({"template": {"action": "ACTION_BUSY"}, "fileName": "山".repeat(1_300), "data": "Pz8/"});
    let refusal = server.try_rpc("ImportRules", list).await.unwrap_err();
    assert!(refusal.message().len() <= 1_024 && refusal.message().contains("line 1: pattern"), "{refusal}");
}
