//! The configuration file, and the log.

use std::fs;

use crate::harness::Home;

#[test]
fn a_flag_beats_a_variable_and_that_the_file() {
    let home = Home::with_file();
    fs::create_dir(home.path("etc")).unwrap();
    let text = "# Mine\r\ndb = 'file.db'\r\nallow_from = ['192.0.2.7']\r\nmax-connections = 1_000\r\n";
    let utf_16: Vec<u8> = ["\u{FEFF}", text].concat().encode_utf16().flat_map(u16::to_le_bytes).collect();
    for (content, name) in [(text.into(), "Ada"), (["\u{FEFF}", text].concat().into(), "Ben"), (utf_16, "Cy")]
    {
        home.write("etc/callerid.toml", content);
        let mut add = home.command(&format!("contact add {name} --config etc/callerid.toml"));
        assert!(add.env_remove("CALLERID_DB").output().unwrap().status.success());
    }
    home.run("--config etc/callerid.toml contact add Variable");
    home.run("--config etc/callerid.toml --db flag.db contact add Flag");
    for (db, count) in [("etc/file.db", 3), ("test.db", 1), ("flag.db", 1)] {
        assert_eq!(home.json(&format!("--db {db} check"))["contactCount"], count);
    }
}

#[test]
fn a_mistake_is_named_with_its_line_and_its_cure() {
    let home = Home::new();
    for (line, cause) in [
        (
            "alow-from = ['192.0.2.7']",
            r#"line 2: there is no setting "alow-from"; did you mean "allow-from"?"#,
        ),
        ("database = 'x'", r#"did you mean "db"?"#),
        ("CALLERID_CACHE = 5", r#"did you mean "cache"?"#),
        ("zzz = 1", "there are db, server"),
        ("[serve]\ncache = 1", "no section [serve]"),
        ("[server]", "no section [server]"),
        ("db = '~/x.db'", "only a shell knows ~"),
        ("log = 'verbose'", "none of error, warn"),
        ("cache = 0", "line 2: cache: invalid value '0'"),
        ("cache = [1]", "one value, not a list"),
        ("http = false", "not a boolean"),
        ("log-format = 'xml'", "possible values: text, json"),
        ("db = postgres://ann:secret@host", "line 2: "),
        ("tls-cert = 'cert.pem'", "--tls-key"),
    ] {
        home.write("it.toml", format!("grpc = 'off'\n{line}"));
        let output = home.command("serve --config it.toml").output().unwrap();
        let said = String::from_utf8(output.stderr).unwrap();
        assert!(
            !output.status.success() && said.contains(cause) && !said.contains("secret"),
            "{line}: {said}"
        );
    }
    home.refused("serve --config missing.toml", 2, "cannot read --config missing.toml");
}

#[test]
fn help_shows_no_secret() {
    let home = Home::new();
    home.write("it.toml", "token = 'hunter2'\ndb = 'postgres://ann:hunter2@host/ids'");
    let mut help = home.command("--config it.toml serve --help");
    let help =
        String::from_utf8(help.env("CALLERID_DB", "postgres://ann:hunter2@host").output().unwrap().stdout)
            .unwrap();
    assert!(help.contains("--db") && !help.contains("hunter2"));
}

#[cfg(unix)]
#[test]
fn the_file_opens_doors_and_the_log_can_be_json() {
    let home = Home::new();
    home.write("it.toml", "grpc = 'off'\nagi = '127.0.0.1:0'\nlog-format = 'json'");
    let mut server = home.spawn("serve --config it.toml");
    assert!(!server.read_to("AGI").contains("gRPC"));
    server.terminate();
    let log = fs::read_to_string(home.path("log")).unwrap();
    let lines =
        Vec::from_iter(log.lines().map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap()));
    assert!(lines.iter().any(|line| line["message"] == "stopped" && line["level"] == "INFO"));
}
