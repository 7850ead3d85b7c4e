//! Any text in any region is read and shown, and a whole number is the same as its own E.164 form.

#![no_main]

use callerid_number::{Dialling, Region, Role};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [region, settings, text @ ..] = bytes else { return };
    let (text, has) = (String::from_utf8_lossy(text), |bit: u8| settings >> bit & 1 == 1);
    let dialling = Dialling {
        region: Region::all().nth((*region).into()),
        area_code: has(0).then(|| "30".into()),
        outside_prefix: has(1).then(|| "0".into()),
        extension_digits: has(2).then_some(8),
        drops_plus: has(3).then_some(true),
        sip_domains: Vec::from_iter(has(4).then(|| "a".into())),
    };
    for role in [Role::Caller, Role::Saved] {
        let number = dialling.read_text(&text, role);
        _ = number.format(dialling.region);
        if let Some(public) = number.public() {
            _ = public.location(dialling.region);
            let again = dialling.read_text(&public.e164(), Role::Caller);
            assert!(!public.is_valid() || again.matches(&number), "{text:?} in {dialling:?}");
        }
    }
});
