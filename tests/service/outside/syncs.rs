//! Syncs from a URL or a file, and their schedule.

use serde_json::{Value, json};

use super::*;
use crate::harness::{Home, eventually};

fn sheet(people: std::ops::Range<usize>) -> String {
    ["Name,Phone\n".into()]
        .into_iter()
        .chain(people.map(|index| format!("Person {index},{}\n", number(index))))
        .collect()
}

impl Server {
    async fn run_sync(&self, force: bool) -> Value {
        self.rpc("RunSync", json!({"name": "crm", "force": force})).await["result"].take()
    }

    async fn size(&self) -> Value {
        self.rpc("GetBook", json!({"name": "crm"})).await["book"]["contactCount"].take()
    }
}

#[test]
fn a_sync_reads_each_format_as_an_import_does() {
    let home = Home::new();
    home.run("account set default --region GB");
    let mut workbook = rust_xlsxwriter::Workbook::new();
    workbook.add_worksheet().write_row_matrix(0, 0, [["Name", "Phone"], ["Ada", "020 7946 0123"]]).unwrap();
    home.write("people.xlsx", workbook.save_to_buffer().unwrap());
    let samples = ["fritzbox.xml", "contacto.yaml", "people.ldif", "libcontacts"];
    let samples = samples.map(|name| format!("{}/../../tests/samples/{name}", env!("CARGO_MANIFEST_DIR")));
    for (index, file) in samples.into_iter().chain(["people.xlsx".into()]).enumerate() {
        let imported = home.json(&format!("import '{file}' --book imported{index} --private"));
        home.run(&format!("sync set synced{index} --file '{file}' --private"));
        let result = home.json(&format!("sync run synced{index}"))["result"].take();
        assert!(result["added"].is_u64() && result["added"] == imported["added"], "{file}: {result}");
    }
}

#[tokio::test]
async fn a_book_follows_its_url_and_no_bad_fetch_deletes_anything() {
    let (server, crm) = (Server::start().await, Provider::start(ok(sheet(0..10))).await);
    server
        .cli(&format!(
            "sync set crm --url {}/all?key=sesame --user me --password secret --interval 0",
            crm.url
        ))
        .await;
    assert_eq!(server.cli("sync run crm").await.trim(), "done: 10 added");
    assert!(crm.last().contains("key=sesame") && crm.last().contains("Basic"));
    server.cli("contact set 'Person 5' --star").await;
    crm.says(ok(sheet(1..11)));
    assert_eq!(server.cli("sync run crm").await.trim(), "done: 1 added, 1 deleted");
    assert!(server.answer(&number(5)).await.0.starred && server.title(&number(10)).await == "Person 10");

    let mut cut = ok(sheet(1..11));
    cut.truncate(cut.len() - "Person 10,+12025551010\n".len());
    let unframed = format!("HTTP/1.0 200 OK\r\n\r\n{}Person 10,+1202", sheet(1..10)).into();
    let damaged = sheet(1..10) + "Person 10,1.20256E+10\n";
    for bad in [
        reply("500 Oops", sheet(1..10)),
        reply("206 Part", sheet(1..10)),
        ok(""),
        ok("<html>Log in</html>"),
        cut,
        unframed,
        ok(&damaged),
    ] {
        crm.says(bad);
        let result = server.run_sync(true).await;
        assert!(result["outcome"] == "SYNC_OUTCOME_FAILED" && server.size().await == 10, "{result}");
    }
    assert!(server.cli("sync show crm").await.contains("line 11"));
    server.cli("sync set crm --skip-bad").await;
    assert!(server.run_sync(false).await["outcome"] == "SYNC_OUTCOME_PARTIAL" && server.size().await == 10);

    crm.says(ok(sheet(1..3)));
    assert!(
        server.try_cli("sync run crm").await.unwrap_err().contains("would delete 8 of the 10 contacts here")
    );
    let listed = server.cli("sync list --json").await;
    assert!(listed.contains("SYNC_OUTCOME_HELD") && !listed.contains("sesame") && server.size().await == 10);
    assert_eq!(server.run_sync(true).await["deleted"], 8);
    server.cli("sync remove crm").await;
    assert_eq!(server.size().await, 2);
}

#[tokio::test]
async fn it_runs_when_it_is_made_and_when_it_is_due_and_sooner_after_a_failure() {
    let (server, crm) = (Server::start().await, Provider::start(ok(sheet(0..1))).await);
    let has_ended = async |outcome| {
        let sync = server.rpc("GetSync", json!({"name": "crm"})).await["sync"].take();
        sync["running"].is_null() && sync["lastResult"]["outcome"] == format!("SYNC_OUTCOME_{outcome}")
    };
    server.cli(&format!("sync set crm --url {} --interval 1d", crm.url)).await;
    eventually(async || has_ended("DONE").await).await;
    crm.says(reply("503 Down", ""));
    server.skip(86_400);
    eventually(async || has_ended("FAILED").await).await;
    crm.says(ok(sheet(0..2)));
    server.skip(300);
    eventually(async || has_ended("DONE").await).await;
    assert_eq!((server.size().await, crm.count()), (json!(2), 3));
}

#[tokio::test]
async fn runs_take_turns_and_one_whose_book_has_gone_saves_nothing() {
    let (server, crm) = (Server::start().await, Provider::start(ok("")).await);
    server.cli(&format!("sync set crm --url {} --interval 0 --private", crm.url)).await;
    crm.stalls();
    let (first, second, ()) = tokio::join!(server.run_sync(false), server.run_sync(false), async {
        crm.is_asked(1).await;
        assert!(server.cli("sync list").await.contains("running"));
        assert_eq!(crm.count(), 1);
        crm.says(ok(sheet(0..3)));
    });
    assert!((first["added"] == 3) != (second["added"] == 3) && server.title(&number(0)).await != "Person 0");

    crm.stalls();
    let (result, ()) = tokio::join!(server.run_sync(false), async {
        crm.is_asked(3).await;
        server.cli("book remove crm --force").await;
        crm.says(ok(sheet(0..3)));
    });
    assert_eq!(result["outcome"], "SYNC_OUTCOME_FAILED");
    server.refuses("GetBook", json!({"name": "crm"}), "no book").await;
}

#[test]
fn a_file_is_read_as_an_import_reads_it_into_a_book_of_its_own() {
    let home = Home::new();
    home.write("list.csv", b"Wer;Wo\r\nZo\xEB;030 23125013\r\n");
    home.refused("sync set default --file list.csv", 1, "each run would delete them");
    home.run("contact add Ada --tel 201");
    home.refused("sync set crm --file list.csv --book default", 1, "has contacts of its own (1)");
    home.refused(
        "sync set crm --carddav http://127.0.0.1:9 --two-way --book default",
        1,
        "send them to its server",
    );
    home.refused("sync set crm --file list.csv --two-way", 1, "only for CardDAV");
    home.refused("sync set crm --url list.csv", 1, "an absolute path");
    home.refused("sync set crm --file list.csv --encoding klingon", 1, "encoding");
    assert!(
        home.run("sync set crm --file list.csv -r DE --map Wer=name --map Wo=mobile")
            .contains("every account can read")
    );
    home.refused("sync set twin --file list.csv --book crm", 1, "filled by the sync \"crm\"");
    home.refused("sync set crm --book other", 1, "cannot be changed");
    home.run("sync run crm");
    assert!(home.run("lookup +493023125013").starts_with("Zoë"));
    std::fs::remove_file(home.path("list.csv")).unwrap();
    home.refused("sync run crm --force", 1, "cannot read");
    assert!(home.run("lookup +493023125013").starts_with("Zoë"));
}

#[test]
fn a_block_outlasts_a_run_that_lacks_its_contact() {
    let (home, rows) = (Home::new(), ["Source ID,Name,Phone\n", "1,Ada,201\n", "2,Bea,202\n", "3,Cal,203\n"]);
    let run = |count: usize| {
        home.write("list.csv", rows[..count].concat());
        home.run("sync run crm")
    };
    home.run("sync set crm --file list.csv");
    run(4);
    home.run("contact set Cal --block busy");
    assert!(run(3).contains("1 deleted") && run(4).contains("1 added"));
    assert_eq!(home.json("lookup 203 --deadline 30s")["verdict"]["action"], "ACTION_BUSY");
}

#[test]
fn a_run_is_skipped_while_the_source_and_the_book_stay_as_they_are() {
    let home = Home::new();
    let run = |line: &str| home.run(&format!("sync run crm {line}")).trim().to_owned();
    let skipped = "done: nothing changed, since the source is as it was";
    home.write("crm.csv", sheet(0..300));
    home.run("sync set crm --file crm.csv");
    assert_eq!([run(""), run(""), run("--force")], ["done: 300 added", skipped, "done: nothing changed"]);
    home.run("contact set 'Person 5' --add --tel 201");
    assert_eq!([run(""), run("")], ["done: 1 updated", skipped]);
    home.write("crm.csv", sheet(1..301));
    assert_eq!([run(""), run("")], ["done: 1 added, 1 deleted", skipped]);
    home.run("sync set crm --map Name=organization");
    assert_ne!(run(""), skipped);
}
