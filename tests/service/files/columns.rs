//! Home-made sheets whose columns could put a name to the wrong number, or lose one.

use crate::harness::Home;

#[test]
fn each_number_is_put_together_and_goes_to_its_own_person() {
    for (region, file, callers) in [
        (
            "US",
            "Name,Country Code,Phone\nAnn,44,2079460123\nBob,+44,442079460124\n",
            "+442079460123=Ann +12079460123= +442079460124=Bob",
        ),
        (
            "DE --area-code 30",
            "Name;Vorwahl;Rufnummer\nEva;089;3456789\nUdo;;23125010\n",
            "+49893456789=Eva +49303456789= 03023125010=Udo",
        ),
        ("US", "Name,Area Code,Number,Ext\nAnn,202,555-0101,12\n", "2025550101=Ann 12="),
        (
            "US",
            "Name,Phone,,Name,Phone\nAnn,202-555-0101,,Bob,202-555-0102\n",
            "2025550101=Ann 2025550102=Bob",
        ),
        (
            "US",
            "Name,Phone,Emergency Contact,Phone\nAnn,2025550101,Bob,2025550102\n",
            "2025550101=Ann 2025550102=",
        ),
        (
            "US",
            "Name,Phone,Next of Kin,Relationship,Mobile\nAnn,2025550101,Bob,son,2025550102\n",
            "2025550102=",
        ),
        ("US", "Name,Manager,Phone\nAnn,Bob,2025550101\n", "2025550101=Ann"),
        ("US", "Family:\n  Ann:\n    doctor phone: 202-555-0188\n", "2025550188="),
        ("US", "Mr,Reed,202-555-0101\n", "2025550101=Reed"),
        ("US", "Status,Tenant,Phone\nActive,Ann Lee,202-555-0101\n", "2025550101=Ann_Lee"),
        ("US", "Name,Contact numbers\nAnn,202-555-0101\nGus,90210-1234\n", "2025550101=Ann 902101234="),
        ("US", "Name,Phone\nAnn,000-000-0000\nBob,111-111-1111\n", "0000000000= 1111111111="),
        ("PL", "Name,Phone\nJan,513555012 513555013\n", "513555012=Jan 513555013=Jan"),
        (
            "ES",
            "Nombre,Móvil,Despacho,Nº de pedido,Tfno. de emergencia\nLuz,655550103,915550101,915550102,915550104\n",
            "655550103=Luz 915550101=Luz 915550102= 915550104=",
        ),
        (
            "US",
            "Name,Phone,Order,Lot,Zip\nAnn,2025550101,2025550102,1025550103,20001-1234\n",
            "2025550102= 1025550103=",
        ),
        (
            "US",
            "Name,Contact,Employee Mobile\nAnn,202-555-0101,2025550102\n",
            "2025550101=Ann 2025550102=Ann",
        ),
        ("DE", "Name;Handy;Gesch?ftl.\nUte;0171 3920002;030 23125013\n", "03023125013=Ute"),
        (
            "FI",
            "Nimi,Puhelin,Lähiomainen,Hänen numeronsa\nAino,041 2345678,Eero Laine,041 2345679\n",
            "0412345678=Aino 0412345679=",
        ),
        (
            "JP",
            "名前(姓),名前(名),ふりがな(姓),ふりがな(名),Tel\n森,花子,もり,はなこ,03-5555-0101(代表)\n",
            "0355550101=森花子",
        ),
        ("JP", "名字,名前,電話\n森,花子,03-5555-0101\n", "0355550101=森花子"),
        ("JP", "森,花子,03-5555-0101\n", "0355550101=森花子"),
        ("CN", "名字,姓氏,手机\n小明,王,13800138000\n", "13800138000=王小明"),
        ("KR", "성,이름,전화\n이,이준,02-555-0101\n", "025550101=이이준"),
        ("KR", "성,이름,전화\n이,이민준,02-555-0101\n", "025550101=이민준"),
        ("US", "Paid,Ann,202-555-0101\nLate,Bob,202-555-0102\nSued,Cy,202-555-0103\n", "2025550101=Ann"),
        (
            "TR",
            "Ad;Soyad;Telefon;Veli Telefonu\nAyşe;Yılmaz;0532 123 45 67;0532 123 45 68\n",
            "05321234567=Ayşe_Yılmaz 05321234568=",
        ),
        ("RO", "Nume;Prenume;Telefon\nPopescu;Ion;0721 234 567\n", "0721234567=Ion_Popescu"),
        ("SG", "Name,Mobile,Joined,PO\nTan,91234567,31012020,81234567\n", "91234567=Tan 31012020= 81234567="),
        ("US", "active,202-555-0101,Ann\ninactive,202-555-0102,Bob\n", "2025550101=Ann 2025550102=Bob"),
        (
            "DE",
            "\"\",03023125001,MASTER,,Ute,Bär,,,,,,,false,,sip,\n\
             Kai,03023125002,none,,,,,,,,,,false,,sip,\n\
             ,01713920002,none,active,Member_Alias,03023125001,,,,,,,false,,mobile,\n",
            "03023125001=Ute_Bär 01713920002=Ute_Bär 03023125002=Kai",
        ),
    ] {
        let home = Home::new();
        home.run_on(&format!("import - --region {region}"), file);
        for (number, name) in callers.split(' ').filter_map(|pair| pair.split_once('=')) {
            let shown = home.json(&format!("lookup {number}"))["caller"]["name"].clone();
            assert_eq!(shown.as_str().unwrap_or_default(), name.replace('_', " "), "{number} in {file}");
        }
    }
}

#[test]
fn a_file_changes_only_what_it_has_room_for() {
    let home = Home::new();
    home.run_on(
        "import - --region US",
        crate::harness::card("Ann", &["TEL:201", "EMAIL:ann@example.com", "NOTE:old", "X-PET:Mog"]),
    );
    home.run_on("import -", "Name,Email,Notes\nAnn,ann@example.com,\n");
    let ann = &home.contacts()[0];
    assert!(
        ann["phones"][0]["value"] == "201"
            && ann["properties"][0]["value"] == "Mog"
            && ann["notes"].is_null()
    );
    home.run_on("import - --replace", "Name,Email\nAnn,ann@example.com\n");
    assert!(home.contacts()[0]["phones"].is_null());
}

#[test]
fn two_directories_can_each_have_an_admin() {
    let home = Home::new();
    for name in ["Ann", "Bob"] {
        home.run_on("import -", format!("dn: uid=admin,o={name}\nuid: admin\ncn: {name}\nmobile: 201\n"));
    }
    assert_eq!(home.titles(), ["Ann", "Bob"]);
}

#[test]
fn contacts_without_names_get_none_from_contacto() {
    let (home, copy) = (Home::new(), Home::new());
    home.run_on("import -", "Name,Phone\n,201\n,202\n");
    copy.run_on("import -", home.run("export --format contacto"));
    assert_eq!(copy.contacts(), home.contacts());
}

#[test]
fn a_weak_guess_about_names_is_refused_with_the_way_to_say_it() {
    let home = Home::new();
    for (file, cause) in [
        (
            "Gold,202-555-0101,Ann Lee\n",
            "could be in column 1 (\"Gold\") or in column 3 (\"Ann Lee\"); name the columns with --map",
        ),
        ("Called back,Ann,202-555-0101\n", "could be in column 1"),
        ("lapsed,Ann,202-555-0101\n", "could be in column 1"),
        ("Active,202-555-0101\nClosed,202-555-0102\n", "no column holds names"),
    ] {
        home.write("list.csv", file);
        home.refused("import list.csv --region US", 1, cause);
    }
    home.run_on("import - --region US --map 3=name", "Gold,202-555-0101,Ann Lee\n");
    assert_eq!(home.titles(), ["Ann Lee"]);
}

#[test]
fn a_column_of_one_sheet_is_mapped_under_the_name_that_a_dry_run_gives_it() {
    let home = crate::harness::Home::new();
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for (name, rows) in [
        ("Staff", [["Name", "Phone", "Desk X"], ["Ann", "2025550101", "201"]]),
        ("Firms", [["Name", "Phone", "Desk X"], ["Bo", "2025550102", "202"]]),
    ] {
        workbook.add_worksheet().set_name(name).unwrap().write_row_matrix(0, 0, rows).unwrap();
    }
    home.write("all.xlsx", workbook.save_to_buffer().unwrap());
    home.run("import all.xlsx --region US --map 'Staff: Desk X=phone' --map 'Firms: Desk X=ignore'");
    assert!(
        home.run("lookup 201 --deadline 30s").contains("Ann")
            && !home.run("lookup 202 --deadline 30s").contains("Bo")
    );
}
