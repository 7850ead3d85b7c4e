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
