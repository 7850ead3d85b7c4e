//! A name is data at every door: whatever it holds, what is sent has the same shape as for a plain one.

use serde_json::json;

use super::peers::{is, sip_request, values};
use super::warm;
use crate::harness::Server;

const PIECES: [&str; 28] = [
    "\"", "'", "\\", ",", ";", "\r\n", "\n", "\0", "${HOME}", "$", "{", "$[1]", "%s", "%0A", "<", ">",
    "&amp;", "]]>", "*", "(", ")", "=", "+", "`", "\u{2028}", "\u{FFFF}", "Zoë", " ",
];

/// No PBX takes any of it for more than text.
#[track_caller]
fn assert_inert(line: &str) {
    let acts = |c: char| c.is_control() || "\"\\%`\u{2028}".contains(c);
    assert!(line.starts_with('A') && line.ends_with('Z') && !line.contains(acts), "{line:?}");
    assert!(!["${", "$[", "$("].iter().any(|it| line.contains(it)), "{line:?}");
}

#[tokio::test]
async fn no_name_changes_a_command_header_filter_or_document() {
    let (server, mut random) = (Server::start().await, fastrand::Rng::with_seed(5));
    for number in (200..260).map(|number| number.to_string()) {
        let name = format!("A{}Z", String::from_iter((0..6).filter_map(|_| random.choice(PIECES))));
        let contact = json!({"name": {"display": name}, "phones": [{"value": number}], "groups": [number]});
        let title = server.rpc("CreateContact", json!({"contact": contact})).await["contact"]["title"].take();
        let (title, uri) = (title.as_str().unwrap(), format!("sip:{number}@x"));
        warm(&server, "", &number).await;
        warm(&server, "", &uri).await;

        let line = server.fetch(&format!("/name?number={number}")).await.body;
        assert_inert(&line);
        assert_inert(&server.fetch(&format!("/name?ascii&number={number}")).await.body);
        let sent = percent_encoding::utf8_percent_encode(&name, percent_encoding::NON_ALPHANUMERIC);
        assert_inert(&server.fetch(&format!("/name?number=199&name={sent}")).await.body);
        assert_eq!(server.fetch(&format!("/v3/phone/{number}?format=json")).await.json()["name"], line);
        assert_eq!(
            server.fetch(&format!("/v1/lookup?number={number}")).await.json()["caller"]["title"],
            title
        );

        let commands = server.agi("", &format!("agi_callerid: {number}")).await;
        assert_eq!((commands.len(), &commands[1]), (5, &format!("SET VARIABLE CALLERID(name) \"{line}\"")));
        let redirect = server.sip(&sip_request("INVITE", &number, &format!("<{uri}>"), "")).await.remove(0);
        assert_eq!(
            (redirect.head.lines().count(), redirect.header("p-asserted-identity")),
            (11, &*format!("\"{line}\" <{uri}>"))
        );

        let (entries, _) = server.ldap("", "dc=callerid", is("telephoneNumber", &number)).await;
        assert_eq!(
            (values(&entries, "cn"), entries[0].dn.matches(['=', ',']).count()),
            (vec![title.into()], 3)
        );
        assert!(values(&server.ldap("", "", is("cn", title)).await.0, "telephoneNumber").contains(&number));

        for vendor in ["yealink", "grandstream", "snom", "fanvil", "cisco"] {
            let xml = server.fetch(&format!("/phonebook/{vendor}?group={number}")).await.body;
            let shown: String = title
                .chars()
                .take(if vendor == "cisco" { 32 } else { 99 })
                .filter(|c| *c != '\u{FFFF}')
                .collect();
            assert!(
                roxmltree::Document::parse(&xml).unwrap().descendants().any(|it| it.text() == Some(&shown)),
                "{xml}"
            );
        }
    }
}
