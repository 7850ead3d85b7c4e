//! Which written numbers are the same, rule by rule.

use callerid_number::{Dialling, Handle, Key, Role, Withheld};

/// Settings from words such as `DE area=30 outside=0`. `-` is no region.
fn dialling(settings: &str) -> Dialling {
    let mut dialling = Dialling::default();
    for word in settings.split(' ') {
        match word.split_once('=') {
            Some(("area", code)) => dialling.area_code = Some(code.into()),
            Some(("outside", prefix)) => dialling.outside_prefix = Some(prefix.into()),
            Some(("extensions", digits)) => dialling.extension_digits = digits.parse().ok(),
            Some(("domain", domain)) => dialling.sip_domains.push(domain.into()),
            _ if word == "drops-plus" => dialling.drops_plus = Some(true),
            _ => dialling.region = word.parse().ok(),
        }
    }
    dialling
}

#[track_caller]
fn check(settings: &str, saved: &str, same: &[&str], different: &[&str]) {
    let dialling = dialling(settings);
    let contact = dialling.read_text(saved, Role::Saved);
    for (callers, expected) in [(same, true), (different, false)] {
        for text in callers {
            let caller = dialling.read_text(text, Role::Caller);
            assert_eq!(caller.matches(&contact), expected, "{text}: {caller:#?}\n{saved}: {contact:#?}");
        }
    }
}

#[test]
fn spelling_does_not_matter() {
    let spellings = [
        "2025550143",
        "1 (202) 555-0143",
        "(+1) 202.555.0143",
        "011 1 202 555 0143",
        "\u{202D}(202)\u{A0}555\u{2011}0143\u{202C}",
        "＋１（２０２）５５５ー０１４３",
        "٢٠٢٥٥٥٠١٤٣",
        "२०२५५५०१४३",
        "𝟤𝟢𝟤𝟧𝟧𝟧𝟢𝟣𝟦𝟥",
        "Tel. 202 555 0143",
        "TEL:+1-202-555-0143;verstat=TN-Validation-Passed",
        "tel:555-0143;phone-context=+1-202",
        "sip:%2B12025550143;npdi@trunk.example;user=phone",
        "sip:2025550143",
        "\"A <Q> & Co\" <sips:2025550143:secret@[::1]:5061>;tag=1",
        "Ada <2025550143>",
        "2025550143&2025550100",
        "202-555-0143,,4321#",
        "202-555-0143 x12",
    ];
    let others =
        ["3035550143", "5550143", "0143", "20255501434", "+442025550143", "sip:ada2025550143@a.example"];
    check("US", "+1 202 555 0143", &spellings, &others);
    for spelling in spellings {
        check("US", spelling, &["+12025550143"], &["+12025550100"]);
    }
}

#[test]
fn letters_are_keypad_digits_unless_the_number_is_whole() {
    check("US", "1-800-FLOWERS", &["+18003569377"], &["1800"]);
    check("US", "800 FLOWERS", &["+18003569377"], &["800"]);
    check("US", "1-800-555-TAXI", &["+18005558294"], &[]);
    check("US", "1-800-BOX-1234", &["+18002691234"], &[]);
    check("US", "1-800-MICROSOFT", &[], &["1800"]);
    check("DE", "0800 FLOWERS", &["+498003569377"], &["0800"]);
    check("US", "202-555-0143 work", &["2025550143"], &[]);
    check("US", "555-555-1111 (old)", &["5555551111"], &[]);
    check("US area=202", "555-0143 mom", &["2025550143"], &[]);
    check("US area=202", "201 desk", &["201"], &["2022013375"]);
    check("-", "020 7946 0001 home", &["02079460001"], &[]);
}

#[test]
fn words_and_damaged_numbers_match_nothing() {
    for text in
        ["Room 101", "agent007", "4.16556E+09", "4,16556E+09", "4E+09", "Handy", "+", "%", "*", "1 OR 1"]
    {
        assert!(dialling("DE").read_text(text, Role::Saved).readings().is_empty(), "{text}");
    }
}

#[test]
fn extensions_are_split_off() {
    for text in
        ["2025550150x12", "2025550150 Ext. 12", "tel:+12025550150;ext=12", "(202) 555-0150 (extension: 12)"]
    {
        let number = dialling("US").read_text(text, Role::Saved);
        assert_eq!(number.format("US".parse().ok()), "(202) 555-0150 ext. 12", "{text}");
    }
}

#[test]
fn codes_are_equal_digit_for_digit() {
    check("US", "199", &["199", "1-9-9", "sip:199@pbx.example"], &["0199", "*199", "2025550199"]);
    check("US", "*123#", &["*123#", "sip:*123%23@pbx.example"], &["123", "*123"]);
    check("AT", "1234", &["1234"], &["+431234", "01234"]);
    check("DE area=30 extensions=5", "23125", &["23125"], &["03023125"]);
    check("NU", "7221", &["7221", "+6837221"], &[]);
}

#[test]
fn another_accounts_longer_extensions_find_a_saved_number() {
    let saved = dialling("US").read_text("12345", Role::Saved);
    assert!(dialling("US extensions=5").read_text("12345", Role::Caller).matches(&saved));
}

#[test]
fn foreign_numbers_keep_their_digits() {
    check("US", "+33 1 23 45 67 89", &["01133123456789"], &["+3323456789"]);
    check("DE", "+39 02 3661 8300", &["00390236618300"], &["+39236618300"]);
    check("RU", "+7 812 123-45-67", &["8 (812) 123-45-67", "8121234567"], &["+7121234567"]);
    check("IN", "+91 91234 56789", &["91234 56789", "091234 56789", "919123456789"], &["+9123456789"]);
    check("CH", "+44 (0)20 7946 0123", &["+442079460123", "442079460123"], &["02079460123"]);
    check("DE", "+34 (0)912 345 678", &["+34912345678"], &[]);
    check("BR", "+55 11 2345-6789", &["0 21 11 2345 6789", "01123456789"], &[]);
}

#[test]
fn validity_is_not_required() {
    check("US", "555-555-1111", &["+15555551111", "15555551111"], &["5555551112"]);
    check("GB", "+44 7700 900123", &["07700 900123", "447700900123"], &[]);
    check("US", "+999 123 456", &["011999123456"], &["999123456"]);
}

#[test]
fn outside_prefix_and_area_code() {
    let berlin = "DE area=030 outside=0";
    check(berlin, "+49 30 23125011", &["23125011", "003023125011", "000493023125011"], &["04023125011"]);
    check(berlin, "003023125012", &["03023125012"], &[]);
    check(berlin, "23125013", &["+493023125013"], &["023125013"]);
    check(berlin, "+49 30 1234567", &[], &["049301234567"]);
    check(
        "US area=202 outside=9",
        "202 555 0143",
        &["92025550143", "912025550143", "95550143", "5550143"],
        &[],
    );
    check("DE area=30 outside=9", "+49 30 23125013", &["923125013", "903023125013"], &["9023125013"]);
    check("RU area=812", "+7 812 812-34-56", &["8123456"], &[]);
    check("IT area=02", "+39 02 3661 8300", &["36618300"], &[]);
    check("AR area=11", "+54 9 11 5555 0124", &["15 5555 0124", "5555 0124"], &[]);
}

#[test]
fn a_lost_plus() {
    check("CA", "+49 151 5550 1234", &["4915155501234"], &[]);
    check("US", "4915155501234", &["+4915155501234"], &[]);
    check("US", "+47 941 23 456", &["0114794123456"], &["4794123456"]);
    check("US", "4794123456", &["+14794123456"], &["+4794123456"]);
    check("US drops-plus", "+47 941 23 456", &["4794123456"], &[]);
    check("US drops-plus", "(479) 412-3456", &["14794123456"], &["4794123456"]);
    check("IN", "+65 9123 4567", &["006591234567", "6591234567"], &["06591234567"]);
    let mobile = dialling("DE").read_text("4915155501234", Role::Caller);
    assert_eq!(mobile.format("DE".parse().ok()), "01515 5501234");
}

#[test]
fn latin_american_mobiles() {
    check("US", "+52 55 5555 0123", &["+5215555550123", "5215555550123"], &[]);
    check("AR", "+54 11 5555 0124", &["+5491155550124", "0111555550124", "+54 11 15 5555 0124"], &[]);
    check("US", "+55 31 8555 0125", &["+5531985550125", "553185550125"], &[]);
    check("US", "+55 31 3555 0126", &[], &["+5531935550126"]);
}

#[test]
fn sip_addresses() {
    let same =
        ["sips:Ola@VOIP.example:5061;transport=tls", "ola@voip.example", "<sip:%6Fla@voip.example?x=y>"];
    check("DE", "sip:ola@voip.example", &same, &["sip:ola@other.example", "ola"]);
    check("DE domain=pbx.example", "201", &["sip:201@PBX.example", "201"], &["sip:201@other.example"]);
    check("DE domain=pbx.example", "sip:201@other.example", &["201@other.example"], &["201"]);
}

#[test]
fn no_region() {
    check("-", "020 7946 0001", &["02079460001"], &["+442079460001", "2079460001"]);
    check("-", "+33 6 12 34 56 78", &["33612345678"], &["0612345678"]);
    check("-", "479 412 3456", &["4794123456"], &["+4794123456"]);
    let saved = dialling("-").read_text("020 7946 0001", Role::Saved);
    assert!(dialling("GB").read_text("02079460001", Role::Caller).matches(&saved));
}

#[test]
fn ranges() {
    let range = |settings: &str, text: &str, of_organization: bool| {
        let address = Handle::parse(text).into_address()?;
        dialling(settings).range(&address, of_organization).as_ref().map(Key::as_str).map(str::to_owned)
    };
    for (settings, text, expected) in [
        ("DE", "+49 69 90009*", "+496990009"),
        ("DE", "+49 (0)69 90009 *", "+496990009"),
        ("DE", "069 90009*", "+496990009"),
        ("DE", "0800*", "+49800"),
        ("DE", "0044 20*", "+4420"),
        ("DE area=69", "90009*", "+496990009"),
        ("US area=303", "202 555*", "+1202555"),
        ("US", "+54 9 11 5555*", "+54115555"),
        ("DE", "20*", "x20"),
        ("US", "120*", "x120"),
        ("-", "069 90009*", "n06990009"),
        ("DE", "089 99998-0", "+498999998"),
        ("US", "+43 1 58801 – 0", "+43158801"),
    ] {
        assert_eq!(range(settings, text, true).as_deref(), Some(expected), "{text}");
    }
    for text in ["*97*", "089 999980", "030-0", "0171 555012-0", "+41 31 555 01 2-0"] {
        assert_eq!(range("DE", text, true), None, "{text}");
    }
    assert_eq!(range("DE", "089 99998-0", false), None);
}

#[test]
fn words_in_place_of_a_number() {
    let withheld = |text| match Handle::parse(text) {
        Handle::Withheld(why) => Some(why),
        _ => None,
    };
    for text in ["PRIVATE", " res ", "-2", "\"X\" <sip:Anonymous@anonymous.invalid>", "anonymous&2025550100"]
    {
        assert_eq!(withheld(text), Some(Withheld::Restricted), "{text}");
    }
    for text in ["", "\u{200E}", "ABSENT NUMBER", "-1", "sip:unavailable@a.example", "<>", "tel:"] {
        assert_eq!(withheld(text), Some(Withheld::Unknown), "{text}");
    }
    assert_eq!(withheld("-3"), Some(Withheld::Payphone));
    for text in ["sip:private@a.example", "sip:p@a.example", "private line", "1"] {
        assert_eq!(withheld(text), None, "{text}");
    }
}

#[test]
fn locations() {
    for (home, text, expected) in [
        ("US", "6502530000", Some("Mountain View, CA")),
        ("GB", "+16502530000", Some("Mountain View, CA, United States")),
        ("US", "+442079460123", Some("London, United Kingdom")),
        ("US", "+4915155501234", Some("Germany")),
        ("DE", "+4915155501234", None),
        ("AR", "+5491155550124", Some("Buenos Aires")),
        ("US", "+80012345678", None),
    ] {
        let home = dialling(home);
        let location = home.read_text(text, Role::Caller).public().and_then(|it| it.location(home.region));
        assert_eq!(location.as_deref(), expected, "{text}");
    }
}

#[test]
fn any_text_is_read_and_matches_itself() {
    let parts = [
        "+",
        "0",
        "00",
        "1",
        "49",
        "555",
        "2025550143",
        "*",
        "#",
        "x",
        "ext",
        ",",
        ";",
        "=",
        "&",
        "@",
        "<",
        ">",
        "sip:",
        "tel:",
        "%",
        "%E9",
        "é",
        "内線",
        "٣",
        "\u{202A}",
        " ",
        "-",
        "E+",
        "[",
        "]",
        ":",
        ";phone-context=+",
        "İ",
    ];
    let mut random = fastrand::Rng::with_seed(2);
    let regions: Vec<_> = callerid_number::Region::all().collect();
    for _ in 0..20_000 {
        let text: String = (0..random.usize(..9)).map(|_| parts[random.usize(..parts.len())]).collect();
        let mut dialling = dialling("area=30 outside=0");
        dialling.region = regions.get(random.usize(..regions.len() + 20)).copied();
        let Some(address) = Handle::parse(&text).into_address() else { continue };
        let (caller, saved) = (dialling.read(&address, Role::Caller), dialling.read(&address, Role::Saved));
        assert_eq!(caller.matches(&saved), address.is_dialable(), "{text:?} under {dialling:?}");
        assert!(!caller.format(dialling.region).is_empty(), "{text:?}");
        dialling.range(&address, true);
    }
}
