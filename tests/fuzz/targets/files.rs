//! Any file is read or refused, and what is read can be written as a vCard that reads again.

#![no_main]

use std::io::Cursor;

use callerid_formats::vcard::{self, Version};
use callerid_formats::{Options, ParsedContact, RuleList, read};
use callerid_model::Rule;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    _ = RuleList::open(&mut std::io::Cursor::new(bytes), &Rule::default())
        .and_then(|mut list| list.entries()?.try_for_each(|it| it.map(drop)));
    let (options, mut entries) =
        (Options { skip_bad: true, ..Options::default() }, Vec::<ParsedContact>::new());
    _ = read(&mut Cursor::new(bytes), "file", &options, &mut entries);
    for ParsedContact { contact, .. } in entries.iter().take(3) {
        let (card, mut again) = (vcard::write(contact, None, Version::Three), Vec::<ParsedContact>::new());
        let report = read(&mut Cursor::new(&card), "file", &Options::default(), &mut again);
        assert!(report.is_ok() && again.len() <= 1, "{card:?}: {:?}", report.err());
    }
});
