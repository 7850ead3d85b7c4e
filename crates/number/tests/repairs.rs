//! Saved numbers that are invalid as written, and digits that are no number at all.

use callerid_number::{Basis, Dialling, Flaw, Handle, Number, Region, Role, Withheld};
use phonenumber::metadata::DATABASE;

fn read(region: &str, text: &str, role: Role) -> Number {
    Dialling { region: region.parse().ok(), ..Dialling::default() }.read_text(text, role)
}

fn repair(number: &Number) -> Option<String> {
    let repaired = number.readings().iter().find(|it| matches!(it.basis, Basis::Repaired(_)));
    repaired.map(|it| it.key.to_string())
}

#[test]
fn one_repair_gives_the_number_that_was_meant() {
    for (region, written, meant) in [
        ("US", "001 202 555 0143", "+12025550143"),
        ("AU", "0044 20 7946 0123", "+442079460123"),
        ("-", "0049 30 23125013", "+493023125013"),
        ("DE", "+0049 30 23125013", "+493023125013"),
        ("US", "+4155550123", "+14155550123"),
        ("US", "+212 555 0123", "+12125550123"),
        ("DE", "+030 23125013", "+493023125013"),
        ("IN", "+9876543210", "+919876543210"),
        ("IT", "915550123", "+390915550123"),
        ("DE", "+39 91 555 0123", "+390915550123"),
        ("PL", "(071) 322-01-23", "+48713220123"),
        ("CZ", "0 601 123 456", "+420601123456"),
        ("MX", "044 55 5555 0123", "+525555550123"),
        ("US", "011 52 045 33 3555 0123", "+523335550123"),
        ("CO", "(031) 555 0123", "+576015550123"),
        ("CO", "57 4 555 0123", "+576045550123"),
        ("FR", "+229 97 12 34 56", "+2290197123456"),
        ("CI", "07 12 34 56", "+2250707123456"),
        ("CI", "22 41 23 45", "+2252722412345"),
        ("NG", "01 804 0123", "+2342018040123"),
        ("PH", "(02) 812 3456", "+63288123456"),
        ("VN", "0168 123 4567", "+84381234567"),
        ("VN", "04 3812 3456", "+842438123456"),
        ("VN", "0511 381 2345", "+842363812345"),
        ("DE", "+33 692 12 34 56", "+262692123456"),
    ] {
        let number = read(region, written, Role::Saved);
        assert_eq!(repair(&number).as_deref(), Some(meant), "{written}: {number:#?}");
        assert_eq!(repair(&read(region, written, Role::Caller)), None, "only what was saved is repaired");
    }
}

#[test]
fn another_countrys_national_number_is_not_made_into_one_of_ours() {
    for (region, written) in [
        ("US", "020 7946 0123"),
        ("ES", "06 12 34 56 78"),
        ("DE", "+44 20 7946 012"),
        ("IT", "5550123"),
        ("US", "+56 2 2345 678"),
        ("JP", "0033-06-6345-6789"),
    ] {
        assert_eq!(repair(&read(region, written, Role::Saved)), None, "{written}");
    }
}

#[test]
fn no_number_that_is_valid_as_written_is_repaired() {
    let (mut random, regions) = (fastrand::Rng::with_seed(20), Vec::from_iter(Region::all()));
    let (mut valid, mut repaired) = (0, 0);
    for _ in 0..30_000 {
        let region = random.choice(&regions).unwrap();
        let plan = DATABASE.by_id(region.id()).unwrap();
        let kinds = [plan.descriptors().fixed_line(), plan.descriptors().mobile()];
        let Some(example) = random.choice(kinds).flatten().and_then(|kind| kind.example()) else { continue };
        let kept = random.usize(..=example.len());
        let length = example.len() + 1 - random.usize(..4).min(2);
        let national = String::from_iter(
            example.chars().take(kept).chain(std::iter::repeat_with(|| random.digit(10))).take(length),
        );
        let code = plan.country_code();
        let start = [
            String::new(),
            "0".into(),
            "+".into(),
            format!("+{code}"),
            format!("00{code}"),
            format!("{code}"),
        ];
        let text = random.choice(start).unwrap() + &national;
        let home = if random.bool() { region } else { random.choice(&regions).unwrap() };

        let saved = Dialling::of(*home).read_text(&text, Role::Saved);
        let (repairs, others): (Vec<_>, Vec<_>) =
            saved.readings().iter().partition(|it| matches!(it.basis, Basis::Repaired(_)));
        let is_valid = others.iter().any(|it| it.is_valid());
        assert!(repairs.len() <= usize::from(!is_valid), "{text} in {home}: {saved:#?}");
        assert!(
            repairs
                .iter()
                .all(|it| it.is_valid() && Some(&it.key) == saved.readings().last().map(|it| &it.key))
        );
        (valid, repaired) = (valid + usize::from(is_valid), repaired + repairs.len());
    }
    assert!(valid > 3_000 && repaired > 300, "{valid} valid and {repaired} repaired");
}

#[test]
fn what_cannot_be_repaired_has_its_cause() {
    for (written, cause) in [
        ("202-555-014", "too few digits"),
        ("+44 20 7946 01234", "too many digits for a number under +44"),
        ("+44 20 7946 012", "too few digits"),
        ("555-0143", "area code"),
        ("020 7946 0123", "another country"),
        ("+999 1234 5678", "no country has"),
        ("555-555-1111", "no range"),
        ("111-111-1111", "placeholder"),
    ] {
        let flaw = Dialling::of("US".parse().unwrap()).flaw(&read("US", written, Role::Saved));
        assert!(flaw.as_ref().is_some_and(|it| it.to_string().contains(cause)), "{written}: {flaw:?}");
    }
    let flaw = |text| Dialling::default().flaw(&read("-", text, Role::Saved));
    assert!(matches!(flaw("020 7946 0123"), Some(Flaw::NoRegion)));
    assert!(["201", "*67", "sip:ada@voip.example", "+12025550143"].into_iter().all(|it| flaw(it).is_none()));
}

#[test]
fn france_and_its_overseas_departments_dial_each_other_in_national_form() {
    for (region, dialled, number) in [
        ("FR", "0692 12 34 56", "+262692123456"),
        ("FR", "05 96 30 12 34", "+596596301234"),
        ("RE", "01 99 00 12 34", "+33199001234"),
        ("GP", "0694 20 12 34", "+594694201234"),
        ("RE", "0262 16 12 34", "+262262161234"),
        ("FR", "0801 23 45 67", "+33801234567"),
    ] {
        for role in [Role::Saved, Role::Caller] {
            assert_eq!(read(region, dialled, role).key().unwrap().as_str(), number);
        }
    }
}

#[test]
fn codes_around_a_whole_number_are_no_part_of_it() {
    for (region, number, spellings) in [
        (
            "DE",
            "+493023125013",
            "*31#03023125013|#31# +49 30 23125013|*121#00493023125013|01019 030 23125013",
        ),
        ("DE", "+493023125013", "03023125013#|030 23125013 #12|03023125013#12#"),
        ("US", "+12025550143", "*67 202-555-0143|*672025550143|*82,1 202 555 0143|1010220 1 202 555 0143"),
        ("GB", "+442079460123", "141 020 7946 0123"),
    ] {
        for text in spellings.split('|') {
            for role in [Role::Saved, Role::Callee] {
                assert!(read(region, text, role).matches(&read(region, number, Role::Caller)), "{text}");
            }
        }
    }
    assert_eq!(read("DE", "030 23125013 #12", Role::Saved).extension(), Some("12"));
    for code in ["**21*03023125013#", "*21#03023125013#", "*72 03023125013", "*123#", "#31#"] {
        assert!(read("DE", code, Role::Saved).is_internal(), "{code}");
    }
}

#[test]
fn stand_ins_are_no_numbers() {
    use Withheld::*;
    for (text, why) in [
        ("0000000000", Some(Unknown)),
        ("+1 000-000-0000", Some(Unknown)),
        ("10000000000", Some(Unknown)),
        ("+4900000000", Some(Unknown)),
        ("sip:00000@trunk.example", Some(Unknown)),
        ("+266696687", Some(Restricted)),
        ("266696687", Some(Restricted)),
        ("+7378742833", Some(Restricted)),
        ("+86282452253", Some(Unknown)),
        ("7378742833", None),
        ("+17378742833", None),
        ("17378742833", None),
        ("000", None),
        ("8000000000", None),
    ] {
        assert_eq!(read("US", text, Role::Caller).stands_in_for(), why, "{text}");
    }
    let why = |text| if let Handle::Withheld(why) = Handle::parse(text) { Some(why) } else { None };
    for text in [
        "Blocked",
        "Private Number",
        "PRIVATENUMBER",
        "No Caller ID",
        "Numéro masqué",
        "sip:Private%20Caller@a.example",
    ] {
        assert_eq!(why(text), Some(Restricted), "{text}");
    }
    assert_eq!(
        ["Out of Area", "O", "sip:private@a.example", "Reception"].map(why),
        [Some(Unknown), Some(Unknown), None, None]
    );
}
