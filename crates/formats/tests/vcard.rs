//! vCards as phones and mail programs write them. Every sample is made up.

use callerid_formats::{Charset, Error, ParsedContact, limits, vcard};
use callerid_model::Contact;

fn read(bytes: &[u8]) -> Result<Vec<ParsedContact>, Error> {
    let mut reader = vcard::Reader::new(bytes, Charset::default())?;
    let entries = reader.by_ref().collect::<Result<_, _>>()?;
    match reader.guess_charset(None) {
        Some((_, charset)) => vcard::Reader::new(bytes, charset)?.collect(),
        None => Ok(entries),
    }
}

fn card(body: impl AsRef<[u8]>) -> Vec<u8> {
    [b"BEGIN:VCARD\r\n", body.as_ref(), b"\r\nEND:VCARD\r\n"].concat()
}

#[track_caller]
fn contacts(bytes: &[u8]) -> Vec<Contact> {
    read(bytes).expect("the sample is sound").into_iter().map(|entry| entry.contact).collect()
}

#[track_caller]
fn contact(body: impl AsRef<[u8]>) -> Contact {
    contacts(&card(body)).remove(0)
}

#[track_caller]
fn name(body: impl AsRef<[u8]>) -> String {
    contact(body).shown_name().unwrap_or_default()
}

#[track_caller]
fn refusal(bytes: impl AsRef<[u8]>) -> String {
    read(bytes.as_ref()).expect_err("the sample is broken").to_string()
}

#[test]
fn the_name_is_fn_then_n_then_nickname_then_org() {
    assert_eq!(name("N:Quill;Ada\r\nFN:The Boss"), "The Boss");
    assert_eq!(name("FN:\r\nN:Quill;Ada;B.;Dr;Jr\r\nNICKNAME:Ace"), "Dr Ada B. Quill Jr");
    assert_eq!(name("N:;;;;\r\nNICKNAME:Ace\r\nORG:Larch"), "Ace");
    assert_eq!(name("ORG:Larch\\; Sons\\, Ltd;Sales"), "Larch; Sons, Ltd");
    assert_eq!(name("TEL:199"), "");
}

#[test]
fn quoted_printable_is_joined_before_it_is_decoded() {
    let head = "FN;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:";
    assert_eq!(name(format!("{head}=5A=6F=C3=\r\n=AB")), "Zoë");
    assert_eq!(name(format!("{head}=5A=6F=C3=\r\n =AB")), "Zoë");
    assert_eq!(name(format!("{head}Zo=C3=AB=20Qu=\r\n ill")), "Zoë Quill");
    assert_eq!(name(format!("{head}Ada=\r\n Quill")), "Ada Quill");
    assert_eq!(name(format!("{head}Ada=\r\n\r\nTEL:199")), "Ada");
    assert_eq!(name(format!("{head}Ada=")), "Ada");
    assert_eq!(name("fn;quoted-printable:Zo=c3=ab = me"), "Zoë = me");
    assert_eq!(name("N;ENCODING=QUOTED-PRINTABLE:=41=3B=42;=43;;;"), "C A;B");
    assert_eq!(name("ORG;ENCODING=QUOTED-PRINTABLE:=41=3B=42"), "A");
}

#[test]
fn charsets() {
    assert_eq!(name(b"FN;CHARSET=Windows-1252:J\xFCrgen"), "Jürgen");
    assert_eq!(name("FN;CHARSET=Windows-1252:Jürgen"), "Jürgen", "converted, with the label left behind");
    assert_eq!(name(b"FN;CHARSET=UTF-8:J\xFCrgen M\xFCller"), "Jürgen Müller");
    assert_eq!(name(b"N;CHARSET=SHIFT_JIS:\x94\x5C;\x91\xBE\x98\x59"), "能太郎", "0x5C is no backslash here");
    assert_eq!(name(b"FN;CHARSET=SHIFT_JIS:\xC3\xBD"), "ﾃｽ");
    assert_eq!(name("FN;ENCODING=QUOTED-PRINTABLE:=C8=E2=E0=ED =CF=E5=F2=F0=EE=E2"), "Иван Петров");
    assert_eq!(name("FN;ENCODING=QUOTED-PRINTABLE:=E5=B1=B1=E7=94"), "山\u{FFFD}");
}

#[test]
fn however_it_was_saved_a_file_gives_the_same_contacts() {
    let clean =
        "BEGIN:VCARD\nVERSION:3.0\nFN:Zoë Käfer\nTEL;TYPE=CELL:+49 151\n  5550 1234\nNOTE:Grüße\nEND:VCARD\n";
    let clean = &clean.repeat(2);
    let utf16 = |text: &str, to: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(to).collect::<Vec<_>>();
    let saved: [Vec<u8>; 12] = [
        clean.replace('\n', "\r\n").into(),
        clean.replace('\n', "\r").into(),
        clean.replace('\n', "\r\r\n").into(),
        clean.replace("BEGIN", "\u{FEFF}BEGIN").into(),
        clean.replace("END:VCARD\n", " end:vcard \n\n \n").into(),
        clean.trim_end().into(),
        format!("\n{clean}\x1A").into(),
        utf16(&format!("\u{FEFF}{clean}"), u16::to_le_bytes),
        utf16(&format!("\u{FEFF}{clean}"), u16::to_be_bytes),
        utf16(clean, u16::to_le_bytes),
        utf16(clean, u16::to_be_bytes),
        encoding_rs::WINDOWS_1252.encode(clean).0.into(),
    ];
    assert_eq!(contacts(clean.as_bytes())[1].phones[0].text, "+49 151 5550 1234");
    for (index, bytes) in saved.iter().enumerate() {
        assert_eq!(contacts(bytes), contacts(clean.as_bytes()), "variant {index}");
    }
}

#[test]
fn labels() {
    for (property, label, primary) in [
        ("TEL;WORK;VOICE:1", "work", false),
        ("TEL;type=FAX;type=HOME;type=pref:1", "home fax", true),
        ("TEL;TYPE=\"cell,voice\";PREF=1:1", "mobile", true),
        ("TEL;type=IPHONE;type=CELL:1", "mobile", false),
        ("TEL;X-NOTE=\"a:b;c\";X-Boat:1", "Boat", false),
        ("TEL;X-CUSTOM(CHARSET=UTF-8,ENCODING=QUOTED-PRINTABLE,=42=C3=BC=72=6F):1", "Büro", false),
        ("item1.TEL;CELL:1\r\nITEM1.x-ablabel:_$!<School>!$_", "school", false),
        ("item2.X-ABLabel:Ski hut\r\nitem2.TEL:1", "Ski hut", false),
    ] {
        let Contact { phones, properties, .. } = contact(property);
        assert_eq!(
            (&*phones[0].text, &*phones[0].label, phones[0].primary),
            ("1", label, primary),
            "{property}"
        );
        assert_eq!(properties, []);
    }
}

#[test]
fn numbers_stay_as_written_and_words_get_a_warning() {
    let body = "TEL;VALUE=uri:tel:+1-202-555-0150;ext=12\r\nTEL:555 0177\\,\\,4321#\r\nTEL:\r\nTEL:ask Ben\r\n\
                IMPP:sip:ola@voip.example\r\nX-SIP:kim@voip.example\r\nIMPP:xmpp:ola@chat.example";
    let entry = read(&card(body)).unwrap().remove(0);
    let texts: Vec<_> = entry.contact.lines().map(|line| line.text.as_str()).collect();
    let numbers = ["tel:+1-202-555-0150;ext=12", "555 0177,,4321#", "ask Ben"];
    assert_eq!(texts, [&numbers[..], &["sip:ola@voip.example", "kim@voip.example"]].concat());
    assert_eq!(entry.warnings.iter().map(|warning| warning.line).collect::<Vec<_>>(), [5]);
}

#[test]
fn other_properties_are_kept() {
    let body = "item1.X-PET;TYPE=cat:Mog\r\nitem1.X-ABLabel:Pet\r\nNOTE;QUOTED-PRINTABLE:C:\\new=0D=0Aline\r\n\
                third line\r\nPHOTO;BASE64:\r\n  QUJD\r\nREVG\r\n\r\nVERSION:2.1";
    let kept = contact(body).properties;
    let kept: Vec<_> =
        kept.iter().map(|it| (&*it.group, &*it.name, it.parameters.len(), &*it.value)).collect();
    assert_eq!(contact(body).notes, "C:\\new\nline\nthird line");
    assert_eq!(
        kept,
        [("item1", "X-PET", 1, "Mog"), ("item1", "X-ABLABEL", 0, "Pet"), ("", "PHOTO", 1, "QUJDREVG")]
    );
}

#[test]
fn details_go_to_their_fields() {
    let it = contact(
        "ORG:Larch\r\nTITLE:Chief\r\nADR;TYPE=home:;;1 Elm Row;Leeds;;LS1;\r\nURL:https://example.com\r\n\
         IMPP:xmpp:ada@chat.example\r\nBDAY;X-APPLE-OMIT-YEAR=1604:1604-04-12\r\nCATEGORIES:Staff,A\\,B\r\n\
         X-PHONETIC-LAST-NAME:Kwil\r\nKIND:org",
    );
    let (address, birthday) = (it.addresses[0].to_string(), it.birthday.unwrap().to_string());
    assert_eq!(
        [&it.organizations[0].job_title, &address, &birthday],
        ["Chief", "1 Elm Row, Leeds, LS1", "--04-12"]
    );
    assert_eq!([&it.websites[0].value, &it.chats[0].service], ["https://example.com", "xmpp"]);
    assert_eq!((it.groups, &*it.name.phonetic_family), (vec!["Staff".into(), "A,B".into()], "Kwil"));
    assert!(it.company && it.properties.is_empty());
}

#[test]
fn a_nested_card_keeps_its_numbers_to_itself() {
    let file = card("FN:Boss\r\nAGENT:\r\nBEGIN:VCARD\r\nFN:Aide\r\nTEL:201\r\nEND:VCARD\r\nTEL:200");
    let found: Vec<_> = contacts(&file).into_iter().map(|it| (it.name.display, it.phones.len())).collect();
    assert_eq!(found, [("Aide".into(), 1), ("Boss".into(), 1)]);
}

#[test]
fn a_broken_file_names_the_line_and_the_cause() {
    assert!(refusal("").starts_with("line 1: the file is empty"));
    assert!(refusal("\nName,Phone\n").starts_with("line 2: expected BEGIN:VCARD but found \"Name,Phone\""));
    assert!(refusal(card("FN:Ada\r\nTEL 555")).starts_with("line 3: expected a property"));
    assert!(refusal("BEGIN:VCARD\rEND:VCARD\r\rTEL:1\r").starts_with("line 4: \"TEL:1\" stands outside"));
    assert!(
        refusal("BEGIN:VCARD\nFN:A\nBEGIN:VCARD\nEND:VCARD\n")
            .starts_with("line 1: the card that begins here has no END")
    );
}

#[test]
fn limits_stop_the_reading_of_endless_input() {
    let endless = |start: &str, part: String| {
        let parts = std::iter::once(start.to_owned()).chain(std::iter::repeat(part));
        let mut reader = vcard::Reader::new(Endless(parts, Default::default()), Charset::default()).unwrap();
        reader.next().unwrap().unwrap_err().to_string()
    };
    let long = "x".repeat(64 << 10);
    assert!(
        endless("BEGIN:VCARD\nNOTE:", long.clone())
            .contains("line 2: the line is longer than the limit of 8 MiB")
    );
    assert!(endless("BEGIN:VCARD\nNOTE:", format!("\n {long}")).contains("limit of 8 MiB"));
    assert!(endless("BEGIN:VCARD\n", format!("NOTE:{long}\n")).contains("limit of 16 MiB"));
    assert!(endless("BEGIN:VCARD\n", format!("TEL;{long}:1\n")).contains("limit of 16 KiB"));
    assert!(endless("BEGIN:VCARD\n", "TEL:1\n".into()).contains(&limits::CARD_PROPERTIES.to_string()));
    assert!(endless("", "BEGIN:VCARD\n".into()).contains("line 9: cards are nested deeper"));
    assert!(refusal(card(format!("FN:{long}"))).contains("name: has 65536 bytes, over the limit of 4096"));
}

struct Endless<I>(I, std::io::Cursor<String>);

impl<I: Iterator<Item = String>> std::io::Read for Endless<I> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        while self.1.position() == self.1.get_ref().len() as u64 {
            self.1 = std::io::Cursor::new(self.0.next().unwrap_or_default());
        }
        self.1.read(buffer)
    }
}

#[test]
fn damaged_files_give_contacts_or_a_line_in_the_file() {
    let sound = card(
        "N;CHARSET=SJIS;QUOTED-PRINTABLE:=94=\r\n=5C;é\\;\r\na.TEL;TYPE=\"a,b\":1\r\n 2\r\nPHOTO;BASE64:QQ==",
    );
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..5_000 {
        let mut bytes = sound.clone();
        for _ in 0..random.usize(1..4) {
            let at = random.usize(..bytes.len());
            let new = random.choice(b"=;:\"\\\r\n .(\xFF\xC3\0").copied().filter(|_| random.bool());
            bytes.splice(at..at + random.usize(..2), new);
        }
        match read(&bytes) {
            Ok(entries) => assert_eq!(entries.len(), 1),
            Err(error) => assert!((1..=12).contains(&error.line), "{error}"),
        }
    }
}

#[test]
fn a_number_that_will_not_match_is_never_taken_in_silence() {
    let file = "BEGIN:VCARD\nNOTE;QUOTED-PRINTABLE:a=\nTEL:*72 202 555 0109\nTEL:202-555-0101 / 202-555-0102\n\
                TEL:*123#\nTEL:+49 69 9000912*\nTEL:+1 202 555 0177,,123456789#\nEND:VCARD\n";
    let entry = callerid_formats::vcard::Reader::new(file.as_bytes(), Default::default())
        .unwrap()
        .next()
        .unwrap()
        .unwrap();
    assert_eq!(entry.warnings.iter().map(|warning| warning.line).collect::<Vec<_>>(), [3, 4]);
}
