//! Whatever happens to the call log's file, callers are named, contacts are backed up, and later calls are logged.

use std::fs;

use serde_json::json;

use crate::harness::{Home, Server, eventually};

fn with_a_call() -> Home {
    let home = Home::with_file();
    home.run("contact add Ada --tel 201");
    home.run("call report 201 --id first");
    home
}

/// The files that have been set aside.
fn kept(home: &Home) -> Vec<Vec<u8>> {
    home.0.location().damaged_files().iter().map(|file| fs::read(file).unwrap()).collect()
}

#[test]
fn a_damaged_one_is_set_aside_and_stops_no_command() {
    let whole = fs::read(with_a_call().path("test.db-calls")).unwrap();
    for sound in [0, 100, 12_288] {
        for line in [
            "lookup 201 --deadline 30s",
            "export --format vcard",
            "backup backup",
            "call report 201 --id second",
        ] {
            let (home, damaged) = (with_a_call(), [&whole[..sound], &vec![7; whole.len() - sound]].concat());
            home.write("test.db-calls", &damaged);
            let output = home.command(line).output().unwrap();
            let said = String::from_utf8(output.stderr).unwrap();
            assert!(
                output.status.success() && said.contains("test.db-calls is damaged. It is kept as"),
                "{line}: {said}"
            );
            assert_eq!(kept(&home), [damaged]);
            assert!(home.json("check")["warnings"][0].as_str().unwrap().contains("test.db-calls.damaged_"));
        }
    }
}

#[test]
fn damage_that_only_a_backup_meets_costs_it_no_contact() {
    let home = with_a_call();
    let log = rusqlite::Connection::open(home.path("test.db-calls")).unwrap();
    let page: usize = log
        .query_row("SELECT rootpage FROM sqlite_schema WHERE name = 'calls'", (), |row| row.get::<_, u32>(0))
        .unwrap() as usize;
    drop(log);
    let mut bytes = fs::read(home.path("test.db-calls")).unwrap();
    bytes[(page - 1) * 4_096..page * 4_096].fill(7);
    home.write("test.db-calls", &bytes);
    home.write("test.db-answers", "no database at all");

    let said = String::from_utf8(home.command("backup backup").output().unwrap().stderr).unwrap();
    assert!(said.contains("the backup lacks the calls") && said.contains("lacks the answers"), "{said}");
    assert!(home.run("--db new.db restore backup").contains("1 contact, 0 calls"));
    assert_eq!(kept(&home).len(), 2);
}

#[cfg(unix)]
#[tokio::test(flavor = "multi_thread")]
async fn calls_are_logged_after_it_is_deleted_under_a_running_server() {
    let server = Server::flagged(with_a_call(), "").await;
    for suffixes in [&[""][..], &["", "-wal", "-shm"]] {
        server.rpc("ReportCall", json!({"callId": "before", "request": {"number": "201"}})).await;
        server.rpc("CountCalls", json!({})).await;
        suffixes
            .iter()
            .for_each(|suffix| fs::remove_file(server.home.path(&format!("test.db-calls{suffix}"))).unwrap());
        let id = format!("after {}", suffixes.len());
        server.rpc("ReportCall", json!({"callId": id, "request": {"number": "201"}})).await;
        assert_eq!(server.rpc("ListCalls", json!({})).await["calls"][0]["callId"], id);
        assert_eq!(server.home.json("calls")["calls"][0]["callId"], id, "as another process sees it");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn calls_count_as_unsaved_until_they_are_saved() {
    let server = Server::flagged(with_a_call(), "").await;
    let log = rusqlite::Connection::open(server.home.path("test.db-calls")).unwrap();
    log.execute_batch("BEGIN EXCLUSIVE").unwrap();
    server.rpc("ReportCall", json!({"request": {"number": "201"}})).await;
    eventually(async || server.fetch("/readyz").await.body == "degraded").await;
    assert!(server.fetch("/metrics").await.body.contains("callerid_unsaved_calls 1"));
    drop(log);
    eventually(async || server.fetch("/readyz").await.body == "ok").await;
    eventually(async || server.fetch("/metrics").await.body.contains("callerid_unsaved_calls 0")).await;
}
