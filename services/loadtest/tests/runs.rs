//! Short runs of the built harness against the real server. They check answers, and never speed.

#![allow(clippy::unwrap_used, reason = "a test")]

mod bench;

use std::io::{Read, Write};
use std::net::{TcpListener, UdpSocket};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;
use std::time::Duration;

use serde_json::{Value, json};

use self::bench::{Bench, eventually};

const DOORS: [&str; 9] = ["unary", "batch", "stream", "text", "calls", "ring", "agi", "sip", "ldap"];

fn count(value: &Value) -> u64 {
    value.as_u64().unwrap()
}

fn add_contact(bench: &Bench, name: &str, number: &str) {
    bench.rpc(
        "create-contact",
        json!({"contact": {"name": {"display": name}, "phones": [{"value": number}]}}),
    );
}

fn block(bench: &Bench, pattern: &str) {
    bench.rpc("add-rule", json!({"rule": {"pattern": pattern, "action": "ACTION_BUSY"}}));
}

#[test]
fn every_door_gets_every_answer_right_while_contacts_are_written() {
    let bench = Bench::new();
    for door in DOORS {
        let (report, said) = bench.run(
            &format!(
                "--door {door} --contacts 200 --region DE --worldwide --blocked 10 --writes 20 --watchers 2"
            ),
            0,
        );
        assert!(
            report["answers"].as_u64() > Some(0) && report["writes"]["answers"].as_u64() > Some(0),
            "{report}"
        );
        assert_eq!(said.contains("Putting 200 contacts"), door == "unary", "the book is imported once");
        assert_eq!(
            count(&report["verdicts_checked"]),
            if door == "ldap" { 0 } else { count(&report["answers"]) }
        );
        if ["calls", "ring"].contains(&door) && report["watched"]["fell_behind"] == 0 {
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
    let write = |text: &str| bench.write("calls.txt", text);
    write("\u{FEFF}# Monday\r\n112\tEmergency number\r\n\r\n+12025550143\t\r\nanonymous\r\n");
    let (report, _) = bench.run("--replay calls.txt --rate 200 --html run.html", 0);
    assert!(report["unchecked"].as_u64() < report["answers"].as_u64() && report["cut_short"].is_null());
    let due = 200.0 * report["seconds"].as_f64().unwrap() + 1.0;
    assert!((1.0..=due).contains(&report["answers"].as_f64().unwrap()), "{report}");

    for door in DOORS {
        write("112\t<b>Ada</b>\n");
        let (_, said) = bench.run(&format!("--replay calls.txt --door {door} --html run.html"), 1);
        assert!(said.contains(r#"was shown as "Emergency number", not as "<b>Ada</b>""#), "{said}");
    }
    let page = bench.read("run.html");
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
    bench.write("one.txt", "201");
    bench.write("comma.txt", "1-800-FLOWERS\n201 x12\n201,Ada Quill");
    bench.write("spaces.txt", "+1 202 555 0143  Ada");
    for (flags, status, cause) in [
        ("--replay missing.txt", 1, "cannot replay missing.txt"),
        ("--replay one.txt --account nobody", 1, "no account \"nobody\""),
        ("--replay one.txt --account nobody --door text --ask-paid", 1, "404"),
        ("--replay one.txt --html no/such/folder", 1, "cannot write no/such/folder"),
        ("--replay one.txt --contacts 5", 2, "cannot be used with"),
        ("--region TK", 1, "too few numbers"),
        ("--replay comma.txt", 1, "line 3 has a name"),
        ("--replay spaces.txt", 1, "line 1 has a name"),
        ("--replay one.txt --account nobody --door agi --ask-paid", 1, "no account 'nobody'"),
        ("--replay one.txt --account nobody --door ldap --ask-paid", 1, "NoSuchObject"),
        ("--replay one.txt --account shop --door sip", 2, "SIP cannot name an account"),
        ("--replay one.txt --door text --http ftp://127.0.0.1", 1, "is not an address such as"),
        ("--replay one.txt --json one.txt", 2, "the same file"),
        ("--replay one.txt --baseline comma.txt", 1, "not a report of `run --json`"),
        ("--find-rate 100", 2, "needs a threshold"),
        ("--door sip --max-incomplete 1", 2, "could never fail"),
        ("--max-late 101", 2, "from 0 to 100"),
        ("--strangers 99 --hidden 2", 2, "more than 100 percent"),
    ] {
        let (_, said) = bench.run(flags, status);
        assert!(said.contains(cause), "{flags}: {said}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_frozen_server_fails_a_run_that_has_a_threshold() {
    use rustix::process::{Pid, Signal, kill_process};

    let bench = Bench::new();
    bench.write("one.txt", "112\tEmergency number");
    for (flags, status, verdict) in [
        ("--rate 200 --max-p99 400ms", 1, "over --max-p99 400ms"),
        ("--max-p99 400ms --max-late 1", 1, "over --max-late 1"),
        ("--rate 200 --door sip", 0, "Passed, but "),
    ] {
        let before = bench.answers();
        let run = bench.begin(&format!("--replay one.txt --duration 1m --in-flight 1 {flags}"));
        eventually(|| bench.answers() > before + 20);
        // The run ends during the freeze, so only its one request in flight is ever answered late.
        let frozen = bench.freeze();
        thread::sleep(Duration::from_millis(1_500));
        kill_process(Pid::from_child(&run), Signal::INT).unwrap();
        thread::sleep(Duration::from_millis(100));
        drop(frozen);
        let (report, said) = bench.end(run, status);
        assert!(said.contains(verdict) && said.contains("waited longer than 400.0 ms"), "{said}");
        assert!((1..count(&report["corrected"]["late"])).contains(&count(&report["late"])), "{report}");
        assert_eq!((&report["passed"], &report["errors"]), (&json!(status == 0), &json!(0)));
    }
}

#[test]
fn each_threshold_decides_the_exit_status() {
    let bench = Bench::new();
    bench.write("one.txt", "112");
    let lax = "--max-p50 1h --max-p99 1h --max-p99.9 1h --deadline 1h --max-late 0 --max-incomplete 0";
    assert_eq!(bench.run(&format!("--replay one.txt {lax}"), 0).0["verdict"], "Passed");
    let strict =
        "--max-p50 1us --max-p99 1us --max-p99.9 1us --deadline 1us --max-late 50% --min-rate 100000000";
    let (report, said) = bench.run(&format!("--replay one.txt {strict}"), 1);
    for flag in ["--max-p50 ", "--max-p99 ", "--max-p99.9 ", "--max-late ", "--min-rate "] {
        assert!(said.contains(flag), "{said}");
    }
    assert_eq!(report["late"], report["answers"]);

    // A directory that never answers leaves each answer incomplete.
    let silent = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("http://{}/{{number}}", silent.local_addr().unwrap());
    bench.rpc("set-directory", json!({"directory": {"name": "silent", "remote": {"url": url}}}));
    bench.write("one.txt", "+12025550143");
    let (_, said) = bench.run("--replay one.txt --max-incomplete 50", 1);
    assert!(said.contains("100.0% were incomplete"), "{said}");
}

#[test]
fn a_run_is_compared_with_a_report_of_any_version() {
    let bench = Bench::new();
    bench.write("one.txt", "112");
    let earlier = |rate: f64, micros: u64| {
        let latency = json!({"p50_us": micros, "p99_us": micros, "p99_9_us": micros, "max_us": micros});
        let load = json!({"door": "text", "rate": null, "in_flight": 4});
        let report =
            json!({"answers": 9, "answers_per_second": rate, "latency": latency, "load": load, "book": null});
        bench.write("old.json", &report.to_string());
    };
    let flags = "--replay one.txt --baseline old.json";
    earlier(0.001, 60_000_000);
    let (report, _) = bench.run(&format!("{flags} --max-regression 0"), 0);
    assert_eq!(report["baseline"]["other_settings"], json!(["door"]));
    earlier(1e9, 1);
    let (_, said) = bench.run(&format!("{flags} --max-regression 50"), 1);
    assert!(
        said.contains("rate went from 1000000000 to") && said.contains("p99 went from 1 µs to"),
        "{said}"
    );

    let (before, _) = bench.run(flags, 0);
    bench.write("old.json", &before.to_string());
    let comparison = &bench.run(flags, 0).0["baseline"];
    assert_eq!(comparison["figures"][2]["before"].as_f64(), before["latency"]["p99_us"].as_f64());
    assert_eq!(comparison["other_settings"], json!([]));
}

#[test]
fn no_door_asks_a_paid_directory_unless_told_to() {
    let (bench, provider) = (Bench::new(), TcpListener::bind("127.0.0.1:0").unwrap());
    let (url, asked) =
        (format!("http://{}/{{number}}", provider.local_addr().unwrap()), Arc::new(AtomicUsize::new(0)));
    let counter = asked.clone();
    thread::spawn(move || {
        for mut stream in provider.incoming().flatten() {
            _ = stream.read(&mut [0; 4_096]);
            counter.fetch_add(1, Ordering::SeqCst);
            _ = stream.write_all(b"HTTP/1.1 404 Not Found\r\nConnection: close\r\nContent-Length: 0\r\n\r\n");
        }
    });
    bench.rpc("set-directory", json!({"directory": {"name": "cnam", "paid": true, "remote": {"url": url}}}));
    for (place, door) in DOORS.iter().enumerate() {
        // A log of one call ends with it.
        bench.write("one.csv", &record(&format!("+1202555010{place}"), 0));
        let flags = format!("--replay one.csv --door {door} --duration 1m");
        assert_eq!(bench.run(&flags, 0).0["answers"], 1);
        assert_eq!(asked.load(Ordering::SeqCst), place, "{door}");
        bench.run(&format!("{flags} --ask-paid"), 0);
        eventually(|| asked.load(Ordering::SeqCst) == place + 1);
    }
}

/// A line of `Master.csv`, for a call so many hours into a day.
fn record(number: &str, hour: u8) -> String {
    let time = format!("2025-03-14 {hour:02}:00:00");
    format!(
        r#""","{number}","s","in","","PJSIP/a-{hour}","","Dial","","{time}",,"{time}",0,0,"BUSY","BILLING""#
    ) + "\n"
}

#[test]
fn asterisks_log_is_played_once_and_no_sooner_than_its_times() {
    let bench = Bench::new();
    bench.write("Master.csv", &[record("201", 0), record("202", 10), record("", 5)].concat());
    let (report, _) = bench.run("--replay Master.csv --speed 72000 --duration 1m --door ring", 0);
    assert!(report["answers"] == 3 && report["seconds"].as_f64() >= Some(0.5), "{report}");
    assert_eq!(report["watched"]["ended_calls"], 3);
    assert_eq!(bench.run("--replay Master.csv", 0).0["answers"], 1, "--duration cuts it");
}

#[test]
fn our_own_log_is_checked_for_its_names_and_verdicts_at_every_door() {
    let bench = Bench::new();
    add_contact(&bench, "Ada \"Ace\" Quill, 100%", "+12025550101");
    block(&bench, "+12025550102");
    for (id, number) in ["+12025550101", "+12025550102", "+12025550103", "anonymous"].iter().enumerate() {
        bench.http(&format!("GET /ring?call_id={id}&number={number}"), "");
        bench.http(&format!("GET /ended?call_id={id}"), "");
    }
    eventually(|| bench.export().lines().count() == 5);
    bench.write("calls.csv", &bench.export());
    let flags = "--replay calls.csv --speed 1000 --duration 1m";
    for door in DOORS {
        let (report, _) = bench.run(&format!("{flags} --door {door}"), 0);
        let counts = ["answers", "unchecked", "verdicts_checked"].map(|it| count(&report[it]));
        assert_eq!(counts, [4, 1, if door == "ldap" { 0 } else { 3 }], "{door}");
    }
    block(&bench, "+12025550103");
    for door in DOORS.iter().filter(|it| **it != "ldap") {
        let (_, said) = bench.run(&format!("{flags} --door {door}"), 1);
        assert!(said.contains(r#""+12025550103" got the verdict busy, not ring"#), "{said}");
    }
    assert_eq!(bench.run(&format!("{flags} --unchecked"), 0).0["unchecked"], 4);
}

#[test]
fn sip_sends_again_and_takes_only_its_own_calls_final_response() {
    let (bench, lossy) = (Bench::new(), UdpSocket::bind("127.0.0.1:0").unwrap());
    bench.write("one.csv", &record("201", 0));
    lossy.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
    let run = bench
        .begin(&format!("--replay one.csv --door sip --duration 1m --sip {}", lossy.local_addr().unwrap()));
    let receive = || {
        let mut datagram = [0; 2_048];
        let (length, from) = lossy.recv_from(&mut datagram).unwrap();
        (String::from_utf8_lossy(&datagram[..length]).into_owned(), from)
    };
    let (invite, from) = receive();
    assert_eq!(receive().0, invite);
    let call_id = invite.lines().find(|line| line.starts_with("Call-ID")).unwrap();
    for (status, id) in [("100 Trying", call_id), ("403 Forbidden", "Call-ID: other"), ("503 Busy", call_id)]
    {
        lossy.send_to(format!("SIP/2.0 {status}\r\n{id}\r\n\r\n").as_bytes(), from).unwrap();
    }
    assert!(bench.end(run, 1).1.contains("refused (503 Busy)"));
    eventually(|| receive().0.starts_with("ACK "));
}

#[test]
fn tls_and_a_token_let_it_in() {
    let bench = Bench::secured("grpc,http,ldap");
    for door in ["text", "ring", "ldap"] {
        assert!(count(&bench.run(&format!("--contacts 20 --door {door} --ca cert.pem"), 0).0["answers"]) > 0);
    }
    let (_, said) = Bench::secured("http").run("--contacts 20 --door text", 1);
    assert!(said.contains("--ca takes a certificate of your own"), "{said}");

    let bench = Bench::new();
    bench.write("one.txt", "112\tEmergency number");
    let token = bench.rpc("create-token", json!({"token": {"name": "pbx", "scope": "SCOPE_LOOKUP"}}));
    let flags = format!("--replay one.txt --token={}", token["secret"].as_str().unwrap());
    for door in ["ring", "agi", "ldap"] {
        bench.run(&format!("{flags} --door {door}"), 0);
    }
    assert!(bench.run(&format!("{flags} --door sip"), 1).1.contains("see --allow-from (403"));
}

#[test]
fn a_ramp_sends_more_than_its_first_rate_and_no_more_than_its_mean() {
    let bench = Bench::new();
    bench.write("one.txt", "112");
    let (report, _) = bench.run("--replay one.txt --rate 1 --ramp-to 399 --duration 1s", 0);
    let (due, seconds) =
        (count(&report["answers"]) + count(&report["unsent"]), report["seconds"].as_f64().unwrap());
    assert!((3.0..=201.0 + 399.0 * (seconds - 1.0)).contains(&(due as f64)), "{report}");
}

#[test]
fn a_search_reports_the_highest_rate_that_held() {
    let bench = Bench::new();
    bench.write("one.txt", "112");
    let rates = |report: &Value| {
        Vec::from_iter(report["search"]["steps"].as_array().unwrap().iter().map(|step| count(&step["rate"])))
    };
    let (report, _) = bench.run("--replay one.txt --rate 2 --find-rate 5 --max-p99 1h", 0);
    assert_eq!(rates(&report), [2, 4, 5]);
    assert_eq!([&report["search"]["highest_rate"], &report["load"]["rate"]], [5, 5]);
    let (report, said) = bench.run("--replay one.txt --find-rate 4 --max-p99 1us", 1);
    assert_eq!(rates(&report), [4, 2, 1]);
    assert!(said.contains("no rate held the thresholds"), "{said}");
}
