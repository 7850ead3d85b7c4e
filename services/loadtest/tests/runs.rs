//! Short runs of the built harness against the real server. They check answers, and never speed.

#![allow(clippy::unwrap_used, reason = "a test")]

use std::fs;
use std::process::{Command, Output};
use std::sync::Arc;

use callerid::Node;
use callerid::server::{Options, Server};
use callerid_store::Store;
use callerid_telecom::Config;
use clap::{Args, FromArgMatches};
use serde_json::Value;
use tempfile::TempDir;
use tokio::runtime::Runtime;
use tokio_util::sync::CancellationToken;

struct Bench {
    _runtime: Runtime,
    node: Arc<Node>,
    urls: Vec<String>,
    folder: TempDir,
}

impl Bench {
    fn new() -> Bench {
        let (runtime, folder) = (Runtime::new().unwrap(), tempfile::tempdir().unwrap());
        let node = Arc::new(
            Node::start(
                Store::open(&callerid_store::Location::File(folder.path().join("db"))).unwrap(),
                Config::DEFAULT,
            )
            .unwrap(),
        );
        let flags = Options::augment_args(clap::Command::new("serve")).get_matches_from([
            "serve",
            "--grpc=127.0.0.1:0",
            "--http=127.0.0.1:0",
        ]);
        let server =
            Server::start(Options::from_arg_matches(&flags).unwrap(), node.clone(), CancellationToken::new());
        let server = runtime.block_on(server).unwrap();
        let urls = server.urls().iter().map(|(_, url)| url.clone()).collect();
        runtime.spawn(server.run());
        Bench { _runtime: runtime, node, urls, folder }
    }

    fn command(&self, line: &str) -> Output {
        let mut command = Command::new(env!("CARGO_BIN_EXE_callerid-loadtest"));
        command
            .current_dir(&self.folder)
            .env_remove("CALLERID_TOKEN")
            .args(line.split(' '))
            .args(["--server", &self.urls[0]])
            .output()
            .unwrap()
    }

    /// The report if there is one, and what was said on standard error.
    fn run(&self, flags: &str, status: i32) -> (Value, String) {
        let output = self.command(&format!(
            "run --warm-up 0s --duration 400ms --in-flight 4 --json run.json --http {} {flags}",
            self.urls[1]
        ));
        let said = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.code(), Some(status), "{flags}: {said}");
        let report = fs::read(self.folder.path().join("run.json"))
            .ok()
            .and_then(|it| serde_json::from_slice(&it).ok());
        (report.unwrap_or_default(), said)
    }
}

#[test]
fn every_door_gets_every_answer_right_while_contacts_are_written() {
    let bench = Bench::new();
    for door in ["unary", "batch", "stream", "text", "calls"] {
        let (report, said) = bench.run(
            &format!("--door {door} --contacts 200 --region DE --worldwide --writes 20 --watchers 2"),
            0,
        );
        assert!(
            report["answers"].as_u64() > Some(0) && report["writes"]["answers"].as_u64() > Some(0),
            "{report}"
        );
        assert_eq!(said.contains("Putting 200 contacts"), door == "unary", "the book is imported once");
        if door == "calls" && report["watched"]["fell_behind"] == 0 {
            assert!(report["watched"]["ended_calls"].as_u64() >= report["answers"].as_u64().map(|it| 2 * it));
        }
    }
    bench.run("--contacts 200 --seed 2 --spread uniform", 0);
    assert!(bench.command("clean").status.success());
    assert_eq!(bench.node.store.read(|it| it.books()).unwrap().len(), 1);
    assert_eq!(bench.node.store.read(|it| it.account("default")).unwrap().dialling.region, None);
}

#[test]
fn a_wrong_name_fails_the_run() {
    let bench = Bench::new();
    bench.run("--contacts 2", 0);
    let rename = |transaction: &callerid_store::Transaction| {
        let old = transaction.contact(callerid_model::ContactId(1))?.unwrap();
        let mut contact = old.contact.clone();
        contact.name.display = "Impostor".into();
        transaction.update_contact(&old, &contact)
    };
    bench.node.store.write(rename).unwrap();
    let (_, said) = bench.run("--contacts 2 --spread in-turn --door batch", 1);
    assert!(said.contains("was shown as \"Impostor\""), "{said}");
}

#[test]
fn a_replay_is_checked_where_it_has_names_and_reported_on_a_page_of_its_own() {
    let bench = Bench::new();
    let write = |text: &str| fs::write(bench.folder.path().join("calls.txt"), text).unwrap();
    write("\u{FEFF}# Monday\r\n112\tEmergency number\r\n\r\n+12025550143\t\r\nanonymous\r\n");
    let (report, _) = bench.run("--replay calls.txt --rate 200 --html run.html", 0);
    assert!(report["unchecked"].as_u64() < report["answers"].as_u64() && report["cut_short"].is_null());
    let due = 200.0 * report["seconds"].as_f64().unwrap() + 1.0;
    assert!((1.0..=due).contains(&report["answers"].as_f64().unwrap()), "{report}");

    for door in ["unary", "batch", "stream", "text", "calls"] {
        write("112\t<b>Ada</b>\n");
        let (_, said) = bench.run(&format!("--replay calls.txt --door {door} --html run.html"), 1);
        assert!(said.contains(r#"was shown as "Emergency number", not as "<b>Ada</b>""#), "{said}");
    }
    let page = fs::read_to_string(bench.folder.path().join("run.html")).unwrap();
    let page = roxmltree::Document::parse(page.trim_start_matches("<!DOCTYPE html>")).unwrap();
    assert!(
        page.descendants()
            .all(|it| !it.has_tag_name("b") && !it.has_attribute("src") && !it.has_attribute("href"))
    );
    assert!(page.descendants().any(|it| it.text().is_some_and(|text| text.starts_with("Failed"))));
}

#[test]
fn failures_name_their_cause() {
    let bench = Bench::new();
    fs::write(bench.folder.path().join("one.txt"), "201").unwrap();
    fs::write(bench.folder.path().join("comma.txt"), "1-800-FLOWERS\n201 x12\n201,Ada Quill").unwrap();
    fs::write(bench.folder.path().join("spaces.txt"), "+1 202 555 0143  Ada").unwrap();
    for (flags, status, cause) in [
        ("--replay missing.txt", 1, "cannot replay missing.txt"),
        ("--replay one.txt --account nobody", 1, "no account \"nobody\""),
        ("--replay one.txt --account nobody --door text", 1, "404"),
        ("--replay one.txt --html no/such/folder", 1, "cannot write no/such/folder"),
        ("--replay one.txt --contacts 5", 2, "cannot be used with"),
        ("--region TK", 1, "too few numbers"),
        ("--replay comma.txt", 1, "line 3 has a name"),
        ("--replay spaces.txt", 1, "line 1 has a name"),
        ("--strangers 99 --hidden 2", 2, "more than 100 percent"),
    ] {
        let (_, said) = bench.run(flags, status);
        assert!(said.contains(cause), "{flags}: {said}");
    }
}
