//! The commands over the address book.

use serde_json::json;

use crate::harness::{Home, each};

#[test]
fn a_contact_is_kept_from_the_command_line() {
    let home = Home::new();
    home.run("account set default --region US");
    home.run("contact add 'Ada Quill' --tel 'mobile primary=202 555 0143' --group Staff --star --block busy");
    home.run("contact set 'quill, ada' --add --tel '202 555 0144;ext=7' --birthday --04-12 --star=off --block ring");
    home.run("contact set Desk --tel 201 --link 'boss=Ada Quill#phone'");
    let shown = home.run("contact show 'Ada Quill'");
    for text in ["202 555 0143 (mobile, primary)", "202 555 0144;ext=7", "--04-12", "Staff", "version 2"] {
        assert!(shown.contains(text), "{shown}");
    }
    assert!(!shown.contains("starred") && !shown.contains("blocked"));
    assert!(home.run("contact show desk").contains("202 555 0143 (linked to"));
    home.refused("contact set Desk --notes n --if-version 7", 1, "at version 1");

    home.run("activity add 'Ada Quill' 'Wants a quote'");
    assert!(home.run("lookup 2025550143 --deadline 30s").contains("Wants a quote"));
    assert!(home.run("account set default --speed-dial '2=Ada Quill'").contains("Ada Quill, 202 555 0143"));
    assert_eq!(each(&home.json("search 232 --group staff")["persons"], "name"), ["Ada Quill"]);

    home.run("contact remove 'Ada Quill'");
    home.refused("contact show 'Ada Quill'", 1, "no contact is called");
    assert!(home.run("contact history 'Ada Quill'").contains("+ birthday --04-12"));
    home.run("contact restore 'Ada Quill' --to 1");
    assert!(home.run("contact list --flag starred").contains("Ada Quill *"));
}

#[test]
fn namesakes_are_never_guessed_between() {
    let home = Home::new();
    let write = |number| {
        format!(
            r#"{{"create": {{"contact": {{"name": {{"display": "Al"}}, "phones": [{{"value": "{number}"}}]}}}}}}"#
        )
    };
    assert_eq!(home.run_on("contact apply -", [write(201), write(202)].join("\r\n")), "Made 2 writes.\n");
    home.refused("contact remove Al", 1, "2 contacts are called \"Al\"");
    let keys = home.run("person suggest").split_whitespace().rev().take(2).collect::<Vec<_>>().join(" ");
    home.run(&format!("person join {keys}"));
    assert!(home.run("person list").contains("201, 202"));

    let cursor = home.run("changes").split_whitespace().last().unwrap().to_owned();
    home.run(&format!("contact merge {keys}"));
    assert!(home.run(&format!("changes --cursor {cursor}")).contains("deleted"));
}

#[test]
fn a_block_changes_only_in_what_is_given() {
    let home = Home::new();
    let set = |flags| home.json(&format!("contact set Rob {flags}"))["contact"]["block"].take();
    let (until, later) = ("2999-01-01T00:00:00Z", "2999-02-01T00:00:00Z");
    set(format!("--tel 201 --block busy --block-until {until}"));
    assert_eq!(set("--block decline".into()), json!({"action": "ACTION_DECLINE", "expireTime": until}));
    assert_eq!(set(format!("--block-until {later}"))["expireTime"], later);
    assert_eq!(set("--block-until ''".into()), json!({"action": "ACTION_DECLINE"}));

    set("--block-until 2001-01-01".into());
    assert_eq!(set("--block busy".into()), json!({"action": "ACTION_BUSY"}));
    assert!(set("--block ''".into()).is_null());
    home.refused("contact set Rob --block-until 3d", 1, "not blocked");
}

#[test]
fn a_deleted_contact_is_not_hidden_behind_a_new_one() {
    let home = Home::new();
    home.run("contact add Ada --tel 201");
    home.run("contact remove Ada");
    home.refused("contact set Ada --ice", 1, "contact restore");
    assert!(home.run("contact restore Ada").contains("201"));
}
