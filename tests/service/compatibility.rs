//! Nothing that a release offered disappears, and no file that it fixed changes. `buf breaking` does the same for the protos.
//!
//! `tests/released` has two lists for each release, named after its commit. At a release, make them with
//! `RELEASE=COMMIT cargo test --test service -- --ignored record_a_release`.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::{env, fs};

use callerid::doors::grpc::METHODS;
use callerid_model::Scope;
use sha2::{Digest, Sha256};

use crate::harness::Server;

/// The routes that are no RPCs.
const ROUTES: [&str; 25] = [
    "GET /",
    "GET /console/main.js",
    "GET /healthz",
    "GET /readyz",
    "GET /metrics",
    "GET /openapi.json",
    "GET /.well-known/carddav",
    "PROPFIND /carddav/default/contacts/",
    "GET /name?number=201",
    "GET /ring?number=201",
    "GET /answered?call_id=1",
    "GET /ended?call_id=1",
    "POST /phonebook/snom.xml",
    "GET /v2/phone/911",
    "GET /v3/phone/911",
    "GET /phonebook/yealink.xml",
    "GET /phonebook/snom.xml",
    "GET /phonebook/fanvil.xml",
    "GET /phonebook/cisco.xml",
    "GET /phonebook/grandstream",
    "GET /phonebook/grandstream/phonebook.xml",
    "GET /v1/photos/0",
    "POST /v1/session",
    "DELETE /v1/session",
    "POST /callerid.v1.CallerIdService/Lookup",
];

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// The lines of every release's list of one kind.
fn released(extension: &str) -> Vec<String> {
    let lists = root().join("tests/released").read_dir().unwrap().map(|it| it.unwrap().path());
    let text = String::from_iter(
        lists.filter(|it| it.extension().unwrap() == extension).map(|it| fs::read_to_string(it).unwrap()),
    );
    assert!(text.lines().count() > 5, "the lists of releases are missing");
    text.lines().map(String::from).collect()
}

fn add_command(command: &clap::Command, words: &str, offered: &mut BTreeSet<String>) {
    offered.insert(format!("command {words}"));
    for arg in command.get_arguments() {
        let longs = arg
            .get_long()
            .into_iter()
            .chain(arg.get_all_aliases().unwrap_or_default())
            .map(|it| format!("--{it}"));
        let place = command.get_positionals().position(|it| it == arg).map(|index| format!("#{}", index + 1));
        let names = Vec::from_iter(longs.chain(arg.get_short().map(|it| format!("-{it}"))).chain(place));
        offered.extend(names.iter().map(|name| format!("flag {words} {name}")));
        for value in arg.get_possible_values() {
            offered.extend(
                value.get_name_and_aliases().map(|value| format!("value {words} {} {value}", names[0])),
            );
        }
        // A flag with a variable is a key of the configuration file too.
        offered.extend(arg.get_env().map(|variable| format!("setting {} {}", names[0], variable.display())));
    }
    for inner in command.get_subcommands() {
        offered.extend(inner.get_all_aliases().map(|alias| format!("command {words} {alias}")));
        add_command(inner, &format!("{words} {}", inner.get_name()), offered);
    }
}

/// What this build offers, of which the `routes` are tried.
async fn offered(routes: impl Iterator<Item = &str>) -> BTreeSet<String> {
    let (server, mut offered) = (Server::start().await, BTreeSet::new());
    add_command(&callerid::cli::command(), "callerid", &mut offered);
    for route in routes {
        let reply = server.http(route, &["Content-Type: application/grpc-web"], "").await;
        let is_there = ![404, 405].contains(&reply.status) || reply.body.contains("PHOTO_NOT_FOUND");
        offered.extend(is_there.then(|| format!("route {route}")));
    }
    for method in METHODS.iter() {
        let enough = [Scope::Lookup, Scope::Read, Scope::Write, Scope::Admin]
            .into_iter()
            .filter(|it| Some(*it) >= method.scope);
        offered.extend(enough.map(|scope| format!("rpc {} {scope}", method.route)));
    }
    let metrics = server.fetch("/metrics").await.body;
    offered
        .extend(metrics.lines().filter_map(|line| Some(format!("metric {}", line.strip_prefix("# TYPE ")?))));
    offered
}

fn checksum(path: &str) -> String {
    let digest = Sha256::digest(fs::read(root().join(path)).unwrap_or_default());
    format!("{}  {path}", String::from_iter(digest.iter().map(|byte| format!("{byte:02x}"))))
}

#[tokio::test]
async fn no_released_command_flag_setting_route_or_metric_has_gone() {
    let released = released("offered");
    let offered = offered(released.iter().filter_map(|line| line.strip_prefix("route "))).await;
    assert_eq!(Vec::from_iter(released.iter().filter(|line| !offered.contains(*line))), [""; 0]);
}

#[test]
fn no_released_migration_or_fixture_has_changed() {
    for line in released("sha256") {
        assert_eq!(checksum(line.split_once("  ").unwrap().1), line);
    }
}

#[tokio::test]
#[ignore = "writes the lists of a release"]
async fn record_a_release() {
    let list = root().join("tests/released").join(env::var("RELEASE").unwrap());
    let lines = |lines: BTreeSet<String>| String::from_iter(lines.into_iter().map(|line| line + "\n"));
    fs::write(list.with_extension("offered"), lines(offered(ROUTES.into_iter()).await)).unwrap();

    let names = |folder: &str| {
        let files = root().join(folder).read_dir().unwrap();
        Vec::from_iter(files.map(|it| format!("{folder}/{}", it.unwrap().file_name().display())))
    };
    let formats = names("tests/fixtures").into_iter().filter(|folder| folder.contains("format-"));
    let fixed = formats.chain(["crates/store/migrations".into()]).flat_map(|folder| names(&folder));
    fs::write(list.with_extension("sha256"), lines(fixed.map(|path| checksum(&path)).collect())).unwrap();
}
