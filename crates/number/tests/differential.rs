//! Holds our reading and formatting to `rlibphonenumber`, a port of libphonenumber, in every region.

use callerid_number::{Dialling, Region, Role};
use phonenumber::metadata::DATABASE;
use rlibphonenumber::{PHONE_NUMBER_UTIL, PhoneNumberFormat};

const NUMBERS_PER_EXAMPLE: usize = 12;

/// Valid numbers of a region, in E.164 form: the example of each kind of line, with its last digits varied.
fn samples(region: Region, random: &mut fastrand::Rng) -> Vec<String> {
    let plan = DATABASE.by_id(region.id()).expect("the plans come from this database");
    let all = plan.descriptors();
    let kinds = [all.fixed_line(), all.mobile(), all.toll_free(), all.premium_rate(), all.voip(), all.uan()];
    let mut samples = Vec::new();
    for example in kinds.into_iter().flatten().filter_map(|kind| kind.example()) {
        for varied in (0..NUMBERS_PER_EXAMPLE).map(|n| n.min(example.len() - 1)) {
            let tail: String = (0..varied).map(|_| random.digit(10)).collect();
            samples.push(format!("+{}{}{tail}", plan.country_code(), &example[..example.len() - varied]));
        }
    }
    samples
}

/// What differs for one number, or `None` if the reference does not take it for valid.
fn differences(region: Region, e164: &str) -> Option<Vec<String>> {
    let home = rlibphonenumber::enums::Region::from_code(region.id()).ok();
    let theirs = PHONE_NUMBER_UTIL.parse(e164, None).ok().filter(|number| number.is_valid())?;
    if theirs.format_as(PhoneNumberFormat::E164) != e164 {
        return None;
    }
    let national = theirs.format_as(PhoneNumberFormat::National);
    let international = theirs.format_as(PhoneNumberFormat::International);
    let mut found = Vec::new();
    let mut compare = |what: &str, ours: &str, theirs: &str| {
        if ours != theirs {
            found.push(format!("{region} {e164}: {what} is {ours:?}, not {theirs:?}"));
        }
    };

    let dialling = Dialling::of(region);
    let number = dialling.read_text(e164, Role::Caller);
    let ours = number.public();
    compare("E.164", &ours.map(ToString::to_string).unwrap_or_default(), e164);
    // The reference has newer plans, with ranges that ours lack.
    if let Some(ours) = ours.filter(|ours| ours.is_valid()) {
        let their_region = theirs.get_region_code().map(|it| it.as_region_str().to_string());
        compare("plan: region", ours.region().map_or("", Region::id), &their_region.unwrap_or_default());
        compare("plan: national", &ours.format_national(), &national);
        compare("plan: international", &ours.format_international(), &international);
    } else {
        compare("plan: validity", "invalid", "valid");
    }

    let from_germany = format!("00{}", &e164[1..]);
    let germany = Dialling::of("DE".parse().ok()?);
    let mut spellings = vec![(&dialling, international.as_ref()), (&germany, &from_germany)];
    let reads_back = PHONE_NUMBER_UTIL.parse(&national, home).is_ok_and(|parsed| parsed == theirs);
    if reads_back && national.bytes().filter(u8::is_ascii_digit).count() > 4 {
        spellings.push((&dialling, &national));
    }
    for (dialling, text) in spellings {
        for role in [Role::Caller, Role::Saved] {
            let read = dialling.read_text(text, role).public().map(ToString::to_string);
            compare(text, &read.unwrap_or_default(), e164);
        }
    }
    Some(found)
}

#[test]
fn every_region_agrees_with_libphonenumber() {
    let mut random = fastrand::Rng::with_seed(1);
    let (mut compared, mut misread, mut newer_plan) = (0, Vec::new(), Vec::new());
    for region in Region::all() {
        let results: Vec<_> =
            samples(region, &mut random).iter().filter_map(|it| differences(region, it)).collect();
        assert!(!results.is_empty(), "no valid number for {region}");
        compared += results.len();
        for found in results.into_iter().filter(|found| !found.is_empty()) {
            let only_plan = found.iter().all(|line| line.contains("plan:"));
            if only_plan { &mut newer_plan } else { &mut misread }.push(found.join("\n"));
        }
    }
    println!("{compared} numbers, of which {} differ by plan:\n{}", newer_plan.len(), newer_plan.join("\n"));
    assert!(misread.is_empty(), "{}", misread.join("\n"));
    assert!(newer_plan.len() * 50 < compared, "more than 2% differ in validity, region or layout");
}
