//! The `rule` commands.

use crate::harness::Home;

fn action(home: &Home, call: &str) -> String {
    home.json(&format!("lookup {call} --deadline 30s"))["verdict"]["action"]
        .as_str()
        .unwrap()
        .replace("ACTION_", "")
}

#[test]
fn a_rule_is_known_by_its_account_and_meaning() {
    let home = Home::new();
    home.run("rule add '020 7946*' --action busy");
    home.run("account set default --region GB");
    home.run("account set night");
    assert_eq!(action(&home, "+442079460001"), "BUSY", "it was read again with the region");
    assert!(home.run("rule add '+44207946*' --action DECLINE --review 2001-01-01").starts_with("Saved"));
    home.run("rule add '0207946*' --action voicemail --account night --until 1d");
    assert_eq!(
        [action(&home, "02079460001"), action(&home, "02079460001 -a night")],
        ["DECLINE", "VOICEMAIL"]
    );
    for (flags, count) in [("", 2), ("--due", 1), ("-a default", 1), ("-a night", 2)] {
        assert_eq!(
            home.json(&format!("rule list {flags}"))["rules"].as_array().unwrap().len(),
            count,
            "{flags}"
        );
    }

    home.run("account set night --region DE");
    assert_eq!(home.json("rule show '0207946*' -a night")["rule"]["meaning"], "+44207946*");
    home.run("rule remove '0044207946*'");
    home.refused("rule remove '0044207946*'", 1, "there is no rule");
    home.refused("rule add spam --action busy", 1, "strangers");
    home.run("account remove night");
    assert_eq!(home.run("rule list"), "No rules.\n");
}

#[test]
fn a_list_is_imported_whole_or_not_at_all() {
    let home = Home::new();
    let list: String = (0..2_500).map(|index| format!("+1202555{index:04}\r\n")).collect();
    home.write("bad.txt", format!("{list}call me\r\n"));
    home.refused("rule import bad.txt --action busy", 1, "bad.txt, line 2501: pattern: \"call me\"");
    assert_eq!(action(&home, "+12025550001"), "RING");
    assert!(home.run_on("rule import - --action busy", &list).contains("2500 added"));
    assert!(home.run_on("rule import - --action busy", &list).contains("2500 unchanged"));
    assert_eq!(action(&home, "+12025552499"), "BUSY");
    home.run("rule add +12025550001 --action ring");
    assert!(home.run_on("rule import - --action busy", &list).contains("Left out 1 pattern"));
    assert_eq!(home.run("rule list --limit 0").lines().count(), 2_501);
    assert_eq!(home.run("rule remove --all"), "Removed 2500 rules.\n");
}

#[test]
fn another_products_list_is_read_and_its_dead_patterns_are_named() {
    let home = Home::new();
    home.run("account set default --region US");
    home.write(
        "list.csv",
        "Date,Phone,Subject\n2024-07-08,2025550101,Loans\n2024-07-09,None,\n2024-07-09,+1 800,\n",
    );
    let reply = home.json("rule import list.csv --action decline");
    assert_eq!((&reply["added"], &reply["skipped"]), (&2.into(), &1.into()));
    assert!(reply["warnings"][1].as_str().unwrap().starts_with("line 4: \"+1 800\" is too short"), "{reply}");
    assert_eq!(home.json("rule show 2025550101")["rule"]["note"], "Loans");
    assert!(home.json("rule add '020 7946*' --action busy")["warnings"].to_string().contains("+10207946*"));
    home.write("empty.txt", "# Nothing yet\n");
    home.refused("rule import empty.txt --action busy", 1, "no numbers or patterns");
}

#[test]
fn a_stand_in_is_a_hidden_caller_whom_a_rule_can_still_name() {
    let home = Home::new();
    home.run("account set default --region US");
    home.run("rule add 0000000000 --action busy");
    assert_eq!(["0000000000", "+266696687"].map(|it| action(&home, it)), ["BUSY", "RING"]);
    home.run("rule add hidden --action decline");
    assert_eq!(
        ["+266696687", "'Private Number'", "7378742833"].map(|it| action(&home, it)),
        ["DECLINE", "DECLINE", "RING"]
    );
}

#[tokio::test]
async fn rules_are_found_by_words_digits_or_a_number_that_they_cover() {
    let server = crate::harness::Server::start().await;
    server.cli("account set default --region GB").await;
    server.home.write("many.txt", String::from_iter((0..6_000).map(|index| format!("+1202556{index:04}\n"))));
    server.cli(&format!("rule import '{}' --action busy", server.home.path("many.txt").display())).await;
    server.cli("rule add '020 7946 0101' --action decline --note 'Solar Müller'").await;
    server.cli("rule add '0161*' --action decline").await;
    server.cli("rule add +442079460101 --action ring --account default").await;
    for (query, count) in
        [("muller sol", 1), ("+44 (0)20 7946 0101", 2), ("0161 496 0000", 1), ("5565999", 1), ("decline", 0)]
    {
        let listed = server.cli(&format!("rule list '{query}' --json")).await;
        assert_eq!(listed.matches("\"pattern\"").count(), count, "{query}: {listed}");
    }
    let request = serde_json::json!({"account": "default", "patterns": ["02079460101", "+442079460101", "no pattern", "201"]});
    let found = server.rpc("ListRules", request).await;
    assert_eq!(crate::harness::each(&found["rules"], "action"), ["ACTION_RING", "ACTION_DECLINE"]);
}
