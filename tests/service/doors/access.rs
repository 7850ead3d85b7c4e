//! Tokens, scopes and admitted addresses.

use callerid::doors::grpc::METHODS;
use callerid_model::Scope;
use ldap3_proto::proto::LdapResultCode;
use serde_json::json;
use tonic::Code;

use super::peers::{is, sip_request};
use super::{ADA, token, with_ada};
use crate::harness::{Home, Server, eventually};

const ROUTES: [(&str, Scope); 7] = [
    ("/name", Scope::Ring),
    ("/ring", Scope::Ring),
    ("/v2/phone/1", Scope::Ring),
    ("/v3/phone/1", Scope::Ring),
    ("/v1/photos/1", Scope::Lookup),
    ("/phonebook/yealink", Scope::Read),
    ("/phonebook/grandstream/phonebook.xml", Scope::Read),
];

#[tokio::test]
async fn every_rpc_and_route_is_closed_to_all_but_its_scope() {
    let home = Home::new();
    let mut secrets = vec![(None, String::new()), (None, "cid_wrong".into())];
    for scope in [Scope::Lookup, Scope::Read, Scope::Write] {
        secrets.push((Some(scope), token(&home, &scope.to_string(), &format!("--scope {scope}"))));
    }
    let server = Server::flagged(home, "").await;
    for (scope, secret) in &secrets {
        let (code, status) =
            if scope.is_some() { (Code::PermissionDenied, 403) } else { (Code::Unauthenticated, 401) };
        let bearer = format!("Authorization: Bearer {secret}");
        for method in METHODS.iter().filter(|method| *scope < method.scope) {
            let name = method.descriptor.name();
            assert_eq!(server.rpc_as(secret, name, json!({})).await.unwrap_err().code(), code, "{name}");
            assert_eq!(
                server.http(&format!("POST {}", method.route), &[&bearer], "").await.status,
                status,
                "{name}"
            );
            let headers = [bearer.as_str(), "Content-Type: application/grpc-web"];
            let web = server.http(&format!("POST {}", method.path), &headers, [0; 5]).await;
            assert_eq!(web.header("grpc-status"), i32::from(code).to_string(), "{name}");
        }
        for (route, needed) in ROUTES {
            let reply = server.fetch(&format!("{route}?key={secret}")).await;
            assert_eq!(reply.status == status, *scope < Some(needed), "{route}");
            assert!(reply.status != status || reply.body.is_empty() || route.starts_with("/v1/"));
        }
    }
    assert_eq!(server.sip(&sip_request("INVITE", "1", "<tel:1>", "")).await[0].status, 403);
    assert!(server.agi("", "agi_callerid: 1").await[0].starts_with("VERBOSE \"callerid: a token is needed"));
    assert_eq!(server.ldap("", "", is("mobile", "1")).await.1, LdapResultCode::InsufficentAccessRights);
    assert_eq!(server.ldap(&secrets[2].1, "", is("mobile", "1")).await.1, LdapResultCode::Success);
    assert_eq!(
        server.ldap(&secrets[2].1, "", is("cn", "A")).await.1,
        LdapResultCode::InsufficentAccessRights
    );
    for probe in ["/healthz", "/readyz"] {
        assert_eq!(server.http(&format!("GET {probe}"), &["Host: pod.example"], "").await.status, 200);
    }
}

#[tokio::test]
async fn the_first_token_and_a_revocation_end_open_streams_and_nothing_opens_the_database_again() {
    let server = with_ada().await;
    let mut unguarded = server.open("", "WatchCalls", json!({})).await.unwrap();
    unguarded.message().await.unwrap();
    let secret = token(&server.home, "phone", "--scope read");
    assert_eq!(unguarded.message().await.unwrap_err().code(), Code::Unauthenticated);

    let mut watch = server.open(&secret, "WatchChanges", json!({})).await.unwrap();
    watch.message().await.unwrap();
    let events = format!("/v1/watch-calls?key={secret}");
    let (events, ()) = tokio::join!(server.fetch(&events), async {
        eventually(async || server.fetch(&format!("/name?number=1&key={secret}")).await.status == 200).await;
        server.home.run("token remove phone");
    });
    assert!(events.body.contains("revoked"), "{events:?}");
    assert!(watch.message().await.unwrap_err().message().contains("revoked"));
    assert_eq!(server.fetch("/name?number=1").await.status, 401);
    let files = server
        .home
        .path("")
        .read_dir()
        .unwrap()
        .flat_map(|file| std::fs::read(file.unwrap().path()).unwrap());
    assert!(!String::from_utf8_lossy(&Vec::from_iter(files)).contains(&secret));
}

#[tokio::test]
async fn an_admitted_address_only_looks_up_and_reports_incoming_calls_for_its_accounts() {
    let home = Home::new();
    home.run("account set shop --language de");
    token(&home, "admin", "--scope admin");
    let server = Server::flagged(home, "--allow-from 127.0.0.0/8 --allow-from 127.0.0.1=shop").await;
    assert_eq!(server.fetch("/ring?number=private").await.body, "Private Nummer");
    assert_eq!(server.fetch("/name?account=default&number=1").await.status, 403);
    assert_eq!(server.fetch("/name?key=cid_wrong").await.status, 401);
    for method in METHODS.iter().filter(|method| method.scope > Some(Scope::Ring)) {
        assert_eq!(
            server.try_rpc(method.descriptor.name(), json!({})).await.unwrap_err().code(),
            Code::PermissionDenied
        );
    }
    let outgoing = json!({"request": {"number": "911", "direction": "DIRECTION_OUTGOING"}});
    assert_eq!(server.refuses("ReportCall", outgoing, "an outgoing call").await, Code::PermissionDenied);
}

#[tokio::test]
async fn a_rate_limit_counts_each_lookup_of_a_batch() {
    let home = Home::new();
    let [slow, other] = [("slow", "--rate-limit 2"), ("other", "")]
        .map(|(name, rate)| token(&home, name, &format!("--scope lookup {rate}")));
    let (server, batch) =
        (Server::flagged(home, "").await, json!({"requests": vec![json!({"number": ADA}); 200]}));
    assert!(
        server
            .rpc_as(&slow, "BatchLookup", batch.clone())
            .await
            .unwrap()
            .to_string()
            .contains("RATE_LIMITED")
    );
    assert!(!server.rpc_as(&other, "BatchLookup", batch).await.unwrap().to_string().contains("RATE_LIMITED"));
    eventually(async || server.fetch(&format!("/name?key={slow}")).await.status == 429).await;
}

#[tokio::test]
async fn other_hosts_and_other_sites_are_refused_unless_named() {
    let server =
        Server::flagged(Home::new(), "--allow-host cid.example --allow-origin https://phone.example/").await;
    for (headers, status) in [
        (&["Host: LOCALHOST:8051"][..], 200),
        (&["Host: [::1]:8051"], 200),
        (&["Host: cid.example", "Origin: http://cid.example"], 200),
        (&["Host: rebound.example", "Sec-Fetch-Site: same-origin"], 403),
        (&["Host: localhost.rebound.example"], 403),
        (&["Sec-Fetch-Site: cross-site"], 403),
        (&["Sec-Fetch-Site: same-site", "Origin: http://localhost:3000"], 403),
        (&["Host: cid.example", "Origin: null"], 403),
        (&["Host: cid.example", "Referer: http://other.example/cid.example"], 403),
        (&["Sec-Fetch-Site: cross-site", "Origin: https://phone.example"], 200),
    ] {
        assert_eq!(server.http("POST /v1/list-books", headers, "").await.status, status, "{headers:?}");
    }
    let preflight = server.http("OPTIONS /v1/lookup", &["Origin: https://phone.example"], "").await;
    assert_eq!(
        (preflight.status, preflight.header("access-control-allow-origin")),
        (204, "https://phone.example")
    );
}
