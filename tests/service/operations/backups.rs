//! A database with something of everything comes back whole: from a backup, from a migration, and from an earlier version.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::harness::{Home, Server, card, picture};
use crate::outside::provider::{Provider, ok};

/// Between them, these show all that `fill` makes, other than the directory's answer.
const VIEWS: [&str; 22] = [
    "account list",
    "book list",
    "contact list",
    "contact list --deleted",
    "contact history Ada",
    "group list",
    "activity list Ada",
    "person show Ada",
    "search qui",
    "rule list",
    "token list",
    "sync list",
    "monitor list",
    "notice list",
    "blocklist list",
    "lookup 2025550177 --deadline 30s",
    "calls",
    "lookup 2025550143 --deadline 30s",
    "lookup 2025550144 --deadline 30s",
    "lookup 2025550145 --deadline 30s --account shop",
    "lookup 19005550100 --deadline 30s",
    "lookup sip:ben@example.com --deadline 30s",
];

async fn fill(home: &Home) {
    let crm = Provider::start(ok("Olive Outside")).await;
    home.write(
        "ada.vcf",
        card(
            "Ada",
            &["UID:ada", "TEL:202 555 0143", &format!("PHOTO;ENCODING=b;TYPE=PNG:{}", picture(8, 8, 9))],
        ),
    );
    home.write("staff.vcf", card("Stan Staff", &["TEL:301"]));
    home.write("spam.txt", "+12025550177,5,Loans\n");
    for line in [
        "import ada.vcf --region US",
        "account set default --keep-calls 36500d",
        "contact set Ada --add --tel 201 --group Choir --star",
        "group set Choir --ringtone bells",
        "activity add Ada 'Asked for a quote'",
        "contact add 'A. Quill' --tel 2025550144",
        "person join Ada 'A. Quill'",
        "contact add Ben --sip ben@example.com",
        "contact add Benny --tel 202",
        "contact merge Ben Benny",
        "book set shop --private",
        "account set shop --book shop --own-number +12025550111 --mailbox 900@default --link https://crm.example/{digits}",
        "monitor set pbx --url ami://127.0.0.1:1 --user callerid --password hush --account shop",
        "contact add 'Zoë Käfer' --tel 2025550145 --book shop",
        "rule add '+1900*' --action busy --note 'premium rate'",
        "token create pbx --scope lookup --account shop",
        "sync set staff --file staff.vcf --interval 0",
        "sync run staff",
        &format!(
            "sync set cloud --preset google --api {0}/people --token-url {0}/token --client-id app --client-secret hush --interval 0",
            crm.url
        ),
        "blocklist set spam --file spam.txt --action busy --interval 0",
        "blocklist run spam",
        &format!(
            "directory set crm --url {}/{{number}} --daily-cap 100 --timeout 30s --hit-lifetime 365d",
            crm.url
        ),
        "notice set missed --url smtp://127.0.0.1:1?to=ada@example.com --on missed",
        "call report 2025550143 --id one --deadline 30s",
        "call end one",
        "call report 2025550100 --id two --deadline 30s --device desk --linked-id both",
        "call answer two --device desk",
        "call end two --device desk",
    ] {
        home.run(line);
    }
    home.0.tamper(
        r#"INSERT INTO grants SELECT id, '{"refresh_token":"lasting"}' FROM syncs WHERE name = 'cloud'"#,
    );
}

fn views(home: &Home) -> Value {
    VIEWS.iter().map(|line| (*line, home.json(line))).collect()
}

#[track_caller]
fn assert_whole(home: &Home, expected: &Value) {
    for (line, then) in expected.as_object().unwrap() {
        assert_within(then, &home.json(line), line);
    }
    assert!(
        home.0.content().contains("Olive Outside") && home.run("export --format vcard").contains("PHOTO")
    );
    assert!(home.run("check").contains("sound: 5 contacts and 2 calls"));
    home.run("contact add Next --tel 203");
}

/// A later version may say more, and nothing else.
#[track_caller]
fn assert_within(then: &Value, now: &Value, place: &str) {
    match (then, now) {
        (Value::Object(then), _) => {
            then.iter().for_each(|(key, it)| assert_within(it, &now[key], &format!("{place}.{key}")))
        }
        (Value::Array(then), Value::Array(now)) if then.len() == now.len() => {
            then.iter().zip(now).for_each(|(then, now)| assert_within(then, now, place));
        }
        _ => assert_eq!(then, now, "{place}"),
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn everything_survives_a_migration_and_a_backup() {
    let (first, second, third) = (Home::with_file(), Home::new(), Home::new());
    fill(&first).await;
    let before = views(&first);
    assert!(first.run(&format!("migrate --to {}", second.0.name)).starts_with("Copied 5 contacts, 2 calls"));
    second.run(&format!("backup {}", third.path("backup").display()));
    third.run("restore backup");
    assert_whole(&second, &before);
    assert_whole(&third, &before);
}

fn fixtures() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/fixtures")
}

#[test]
fn every_format_that_was_ever_written_opens_whole() {
    for format in fixtures().read_dir().unwrap().map(|it| it.unwrap().path()) {
        let expected = serde_json::from_slice(&fs::read(format.join("views.json")).unwrap()).unwrap();
        let (opened, restored) = (Home::new(), Home::new());
        match opened.0.path() {
            Some(_) => {
                FILES.iter().for_each(|name| _ = fs::copy(format.join(name), opened.path(name)).unwrap())
            }
            None => opened.0.tamper(&fs::read_to_string(format.join("postgres.sql")).unwrap()),
        }
        restored.run(&format!("restore {}", format.join("backup").display()));
        assert_whole(&opened, &expected);
        assert_whole(&restored, &expected);
    }
}

const FILES: [&str; 3] = ["test.db", "test.db-calls", "test.db-answers"];

#[tokio::test(flavor = "multi_thread")]
#[ignore = "writes tests/fixtures/new, and needs CALLERID_TEST_POSTGRES"]
async fn write_a_fixture_of_this_format() {
    let (home, postgres, folder) = (Home::with_file(), Home::new(), fixtures().join("new"));
    assert!(postgres.0.path().is_none(), "set CALLERID_TEST_POSTGRES");
    fill(&home).await;
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("views.json"), format!("{:#}\n", views(&home))).unwrap();
    home.run(&format!("backup {}", folder.join("backup").display()));
    home.run(&format!("migrate --to {}", postgres.0.name));
    let dump = postgres.0.content();
    let lines = dump.lines().filter(|line| !line.is_empty() && !line.starts_with(['\\', '-']));
    fs::write(folder.join("postgres.sql"), String::from_iter(lines.flat_map(|line| [line, "\n"]))).unwrap();
    FILES.iter().for_each(|name| _ = fs::copy(home.path(name), folder.join(name)).unwrap());
}

#[tokio::test(flavor = "multi_thread")]
async fn a_backup_of_a_server_that_is_being_written_to_is_of_one_moment() {
    let (server, restored) = (Server::start().await, Home::new());
    let batch = |round: usize| {
        Vec::from_iter(
            (0..50).map(|it| card(&format!("N{round} {it}"), &[&format!("TEL:+1202555{round:02}{it:02}")])),
        )
    };
    server.import(&batch(0)).await;
    let writes = async {
        for round in 1..10 {
            server.import(&batch(round)).await;
        }
    };
    let line = format!("backup {}", restored.path("backup").display());
    tokio::join!(writes, server.cli(&line));
    restored.run("restore backup");
    assert_eq!(restored.json("check")["contactCount"].as_u64().unwrap() % 50, 0);
}

#[test]
fn slips_are_refused_and_cost_nothing() {
    let home = Home::new();
    home.refused("backup backup", 1, "there is no callerid database");
    home.refused("check", 1, "there is no callerid database");
    home.refused("migrate --to other.db", 1, "there is no callerid database");
    home.run("contact add Ada --tel 201");
    home.write("notes.txt", "mine");
    home.run("backup backup");
    home.run("backup backup");
    for (line, status, cause) in [
        ("backup notes.txt", 1, "exists and is no backup"),
        ("backup missing/backup", 1, "there is no folder"),
        ("restore backup", 1, "give --replace"),
        ("restore notes.txt --replace", 1, "no whole backup"),
        ("restore missing --replace", 1, "No such file"),
        ("--server 127.0.0.1:1 restore backup", 2, "give --db"),
        ("--db backup lookup 201", 1, "this is a backup"),
        ("--db mysql://ann:secret@host/ids lookup 201", 1, "neither a path nor a URL"),
        (&format!("migrate --replace --to {}", home.0.name), 1, "the database itself"),
    ] {
        home.refused(line, status, cause);
    }
    home.0.tamper("DELETE FROM number_keys");
    home.refused("check", 1, "check --repair");
    assert!(home.run("check --repair").contains("made again"));
    assert!(home.run("lookup 201 --deadline 30s").starts_with("Ada"));
    assert_eq!(fs::read_to_string(home.path("notes.txt")).unwrap(), "mine");
}
