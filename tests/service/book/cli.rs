//! The commands over the address book.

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
    assert!(home.run("lookup 2025550143 --deadline 30000").contains("Wants a quote"));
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
