//! `callerid serve` as a process.

#![cfg(unix)]

use std::fs;

use crate::harness::{Home, Running, card};

fn serve(home: &Home) -> (Running, String) {
    let mut server = home.spawn("serve --grpc 127.0.0.1:0");
    let url = server.url();
    (server, format!("--server {url}"))
}

#[test]
fn the_demo_shows_calls_and_leaves_nothing_behind() {
    let home = Home::new();
    let mut demo = home.spawn("serve --demo --grpc 127.0.0.1:0");
    let (url, shown) = (demo.url(), demo.read_to("Ctrl-C"));
    for title in ["Ada Quill", "(415) 555-0188", "ACME TOOLS", "Private number", "Emergency number"] {
        assert!(shown.contains(title), "{shown}");
    }
    assert!(home.run(&format!("--server {url} lookup 201 --deadline 30s")).starts_with("Ada Quill"));
    demo.terminate();
    let files: Vec<_> = home.path("").read_dir().unwrap().map(|file| file.unwrap().file_name()).collect();
    assert_eq!(files, ["log"]);
}

#[test]
fn an_acknowledged_import_survives_a_kill() {
    let home = Home::new();
    let (server, remote) = serve(&home);
    home.run_on(&format!("{remote} import -"), card("Ada", &["TEL:201"]));
    drop(server);
    assert!(home.run("lookup 201 --deadline 30s").starts_with("Ada"));
}

#[test]
fn logs_hold_no_name_and_no_number() {
    let home = Home::new();
    let (server, remote) = serve(&home);
    home.run_on(
        &format!("{remote} import - --region US"),
        card("Ada Quill", &["TEL:202 555 0143", "TEL:ask Quill"]),
    );
    home.run(&format!("{remote} lookup 2025550143 --explain"));
    home.run(&format!("{remote} lookup 2025550100 --cnap Quill"));
    server.terminate();
    let log = fs::read_to_string(home.path("log")).unwrap();
    assert!(log.contains("answered"), "lookups are logged at this level");
    assert!(["Quill", "5550143", "5550100", "555-01", "555 01"].iter().all(|secret| !log.contains(secret)));
}

#[test]
fn a_command_leaves_the_database_as_one_file() {
    let home = Home::with_file();
    home.run_on("import -", card("Ada", &["TEL:201"]));
    home.run("lookup 201");
    assert!(home.path("test.db").exists() && !home.path("test.db-wal").exists());
}
