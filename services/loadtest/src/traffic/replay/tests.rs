use super::*;

const HEADER: &str =
    "Time,Account,Direction,Type,Name,Number,Organization,Source,Called,Seconds,Action,Reason,Rule\n";

/// Each call as its time, its number, whom it is for and what is expected.
fn read(text: &str, account: Option<&str>, speed: Option<f64>) -> Result<Vec<String>, String> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, text).unwrap();
    let args = Args { replay: None, account: account.map(Into::into), called: None, speed, unchecked: false };
    let Replay { traffic, times } = Replay::read(file.path(), &args).map_err(|it| format!("{it:#}"))?;
    let show = |(place, it): (usize, &Caller)| {
        let time = times.as_ref().map_or("-".into(), |times| format!("{:?}", times[place]));
        format!("{time} {} {}/{} {:?} {:?}", it.number, it.account(), it.called(), it.title, it.action)
    };
    Ok(traffic.replayed().iter().enumerate().map(show).collect())
}

fn record(source: &str, channel: &str, start: &str, rest: &str) -> String {
    format!(
        r#""","{source}","200","in","""Quill, Ada"" <{source}>","{channel}","PJSIP/201-01","Dial","PJSIP/201,30","2025-03-14 {start}",,"2025-03-14 10:00:00",9,0,"NO ANSWER","DOCUMENTATION"{rest}"#
    ) + "\n"
}

#[test]
fn a_list_expects_what_its_lines_say() {
    let list = "# Monday\n201\n202\tAda\n203\t\tbusy\n204\t*\tsilence\n205\tTom\tring\n206\tTom\t\ta remark\n\
                \"Quill, A, B\" <sip:7@pbx>\ntel:7;a;b;c\n207,,12\nwhat?";
    assert_eq!(
        read(list, None, None).unwrap()[..6],
        [
            "- 201 / None None",
            r#"- 202 / Some("Ada") None"#,
            r#"- 203 / Some("") Some(Busy)"#,
            "- 204 / None Some(Silence)",
            r#"- 205 / Some("Tom") Some(Ring)"#,
            r#"- 206 / Some("Tom") None"#,
        ]
    );
}

#[test]
fn an_export_is_played_forwards_and_expects_only_what_lasts() {
    let export = HEADER.to_owned()
        + "2025-03-14T09:00:10Z,shop,incoming,missed,Bought,'+12025550104,,directory,,,ring,no_objection\n\
           2025-03-14T09:00:08Z,shop,outgoing,outgoing,Ada,'+12025550101,,contact,,,ring,outgoing\n\
           2025-03-14T09:00:04Z,shop,incoming,blocked,Private number,,,hidden,,,decline,class_rule,hidden\n\
           2025-03-14T09:00:00Z,home,incoming,missed,(202) 555-0102,'+12025550102,,number,,,silence,do_not_disturb\n\
           2025-03-14T09:00:00Z,shop,incoming,missed,\"Quill, Ada\",'+12025550101,,contact,200,,ring,no_objection\n";
    assert_eq!(
        read(&export, None, Some(2.0)).unwrap(),
        [
            r#"0ns +12025550101 shop/200 Some("Quill, Ada") Some(Ring)"#,
            r#"250ms +12025550102 home/ Some("") None"#,
            "2s anonymous shop/ None Some(Decline)",
            "5s +12025550104 shop/ None None",
        ]
    );
    assert_eq!(read(&export, Some("home"), None).unwrap()[0], "0ns +12025550101 home/200 None None");
}

#[test]
fn asterisks_records_give_each_call_once_in_the_order_of_their_starts() {
    let records = [
        record("2025550102", "PJSIP/trunk-02", "09:00:30", r#","pbx-1741942830.2","""#),
        record("2025550102", "PJSIP/trunk-02", "09:00:45", r#","pbx-1741942830.2","""#),
        record("2025550102", "Local/201@queue-01;2", "09:00:31", ""),
        record("", "DAHDI/1-1", "09:00:00", ""),
        record("", "DAHDI/1-1", "09:00:00", ""),
        record("2025550103", "DAHDI/1-1", "09:01:00", ""),
    ];
    assert_eq!(
        read(&records.concat(), None, None).unwrap(),
        ["0ns anonymous /200 None None", "30s 2025550102 /200 None None", "60s 2025550103 /200 None None"]
    );
}

#[test]
fn any_other_file_is_refused() {
    for (text, cause) in [
        ("when,who,seconds\n2025-03-14,2025550101,9\n".into(), "line 1 is a row of a table"),
        ("1741942830;2025550101;9\n".into(), "line 1 is a row of a table"),
        ("time,number\n2025-03-14 09:00:00,+12025550101\n".into(), "line 2 is a row of a table"),
        ("BEGIN:VCARD\nFN:Ada Quill\nTEL:+12025550101\nEND:VCARD\n".into(), "not phone numbers"),
        ("Dear Ada\nsee you on Monday\n".into(), "not phone numbers"),
        ("2025-03-14 09:00:00  shop  missed  (202) 555-0101\n".into(), "line 1 is a row of a table"),
        ("201\tAda\trung\n".into(), "line 1 is not a verdict"),
        (HEADER.into(), "no numbers"),
        (format!("{HEADER}Monday,shop"), "line 2 has no time"),
        (format!("{HEADER}2025-03-14T09:00:00Z,,,,,\"1\n2\""), "line 2 has a line break"),
        (record("201", "PJSIP/a", "09:00:00", "") + "\"\",\"201\"", "line 2 is not a record"),
    ] {
        let said = read(&text, None, None).unwrap_err();
        assert!(said.contains(cause), "{text}: {said}");
    }
    assert!(read("201", None, Some(2.0)).unwrap_err().contains("no times"));
}
