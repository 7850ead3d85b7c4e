//! Secrets go to their own server, and nowhere else.

use serde_json::json;

use super::*;
use crate::harness::Home;

#[tokio::test(flavor = "multi_thread")]
async fn no_secret_and_no_number_shows_in_a_reply_an_explanation_or_a_log() {
    let (home, crm) = (Home::new(), Provider::start(ok("")).await);
    home.write("key", "\u{FEFF}from/a&file\r\n");
    let (url, key) = (crm.url.replace("://", "://me:in-the-url@"), home.path("key"));
    let url = format!("{url}/{{file:{}}}/{{national}}?token=in-the-query", key.display());
    let mut said = home.run(&format!(
        "directory set crm --url {url} -r US --header 'X-Key: in-a-header' --header 'X-Home: {{env:TMPDIR}}'"
    ));
    let mut running = home.spawn("serve --grpc 127.0.0.1:0");
    let server = format!("--server {}", running.url());
    let mut run = |line: &str| {
        let output = home.command(&format!("{server} {line}")).output().unwrap();
        said += &String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    };
    run(&format!("directory test crm {STRANGER}"));
    let request = crm.last();
    assert!(request.starts_with("GET /from%2Fa%26file/2025550100?token=in-the-query "), "{request}");
    assert!(
        ["x-key: in-a-header", "Basic bWU6aW4tdGhlLXVybA==", "x-home: /"]
            .iter()
            .all(|it| request.contains(it))
    );

    let echoes = [
        ok(&request),
        reply("500 Oops", &request),
        ok("in-a-header"),
        ok(json!({"key": "from/a&file"}).to_string()),
    ];
    for echo in echoes {
        crm.says(echo);
        run(&format!("directory test crm {STRANGER} --json"));
        run(&format!("lookup {STRANGER} --explain --deadline 30s"));
        run("directory list --json");
        run("directory show crm");
    }
    drop(running);
    let log = std::fs::read_to_string(home.path("log")).unwrap();
    assert!(said.contains("x-key: ***") && log.contains("a directory is failing"), "{said}");
    for secret in ["in-the-url", "in-the-query", "in-a-header", "a&file", "a%26file", "bWU6aW4tdGhlLXVybA"] {
        assert!(!said.contains(secret) && !log.contains(secret), "{secret}");
    }
    assert!(!log.contains("2025550100"));
}

#[tokio::test]
async fn a_redirect_carries_credentials_only_within_the_server() {
    let (server, elsewhere) = (Server::start().await, Provider::start(ok("Ada")).await);
    let flags = "--user me --password secret --header 'X-Key: sesame'";
    let crm = server
        .directory(
            "crm",
            reply(&format!("307 There\nlocation: {}/x?a=b&key=sesame", elsewhere.url), ""),
            flags,
        )
        .await;
    assert_eq!(server.title(STRANGER).await, "Ada");
    let request = elsewhere.last().to_lowercase();
    assert!(!["authorization", "sesame", "referer"].iter().any(|it| request.contains(it)), "{request}");

    assert!(request.starts_with("get /x?a=b "));

    crm.says(reply("301 Here\nlocation: /moved", ""));
    server.title(&number(0)).await;
    assert!(crm.last().starts_with("GET /moved") && crm.last().contains("sesame"));
    assert_eq!(crm.count(), 1 + 6);
}

#[tokio::test]
async fn what_was_shown_can_be_set_again_but_secrets_do_not_follow_to_another_server() {
    let server = Server::start().await;
    let crm =
        server.directory("crm", ok("Ada"), "--user me --password secret --header 'X-Key: sesame'").await;
    let shown = server.rpc("GetDirectory", json!({"name": "crm"})).await["directory"].take();
    server.rpc("SetDirectory", json!({"directory": shown, "updateMask": "*"})).await;
    server.title(STRANGER).await;
    assert!(crm.last().contains("sesame") && crm.last().contains("Basic bWU6c2VjcmV0"));
    let moved = "directory set crm --url http://127.0.0.1:9/{number}";
    assert!(server.try_cli(moved).await.unwrap_err().contains("password: must be given again"));
    server.cli(&format!("{moved} --password other --header ''")).await;
}

#[tokio::test]
async fn over_the_network_only_what_the_server_allows_can_be_named() {
    let home = Home::new();
    let (open, closed) = (home.path("open"), home.path("closed"));
    std::fs::create_dir(&open).unwrap();
    home.write("closed", "secret");
    #[cfg(unix)]
    std::os::unix::fs::symlink(&closed, open.join("link")).unwrap();
    let (open, closed) = (open.display(), closed.display());
    let server = Server::flagged(home, &format!("--allow-read {open}")).await;
    let set = |password: &str| {
        format!("directory set crm --url http://127.0.0.1:9/{{number}} --password {{{password}}}")
    };
    let mut refused =
        vec![set("env:HOME"), set(&format!("file:{closed}")), set(&format!("file:{open}/../closed"))];
    refused.extend(cfg!(unix).then(|| set(&format!("file:{open}/link"))));
    refused.push(format!("sync set export --file {closed}"));
    for line in refused {
        assert!(server.try_cli(&line).await.unwrap_err().contains("does not cover"), "{line}");
    }
    server.cli(&set(&format!("file:{open}/not-yet"))).await;
    server.cli(&set("env:CALLERID_SECRET_UNSET")).await;
    assert!(
        server
            .try_cli(&format!("directory test crm {STRANGER}"))
            .await
            .unwrap_err()
            .contains("not set for the server")
    );

    server.home.run(&set(&format!("file:{closed}")));
    server.cli("directory set crm --priority 1").await;
    assert!(
        server
            .try_cli("directory set crm --url http://127.0.0.2:9/{number}")
            .await
            .unwrap_err()
            .contains("does not cover")
    );
}

#[tokio::test]
async fn a_value_that_is_masked_but_no_secret_can_be_in_a_name() {
    let server = Server::start().await;
    let _crm = server.directory("crm", ok("Northwind Traders"), "--header 'X-Tenant: Northwind'").await;
    assert_eq!(server.title(STRANGER).await, "Northwind Traders");
}
