//! LDAP filters and searches: any text is read or refused, and an escaped one is a single value.

#![no_main]
#![allow(dead_code, reason = "the modules are the service's own, and private there")]

#[path = "../../../crates/directory/src/ldap/filter.rs"]
mod filter;

use callerid_model::search::{Selector, Terms};
use callerid_model::{BookId, Contact};
use ldap3_proto::proto::LdapFilter;

libfuzzer_sys::fuzz_target!(|text: &str| {
    _ = (filter::parse(text), filter::attributes_with(text, &["{number}"]));
    let term = format!("(cn={})", filter::escaped(text));
    assert_eq!(filter::parse(&term), Ok(LdapFilter::Equality("cn".into(), text.into())));

    let mut contact = Contact::default();
    contact.name.display = text.into();
    let terms = Terms::of(&contact, BookId(1));
    for selector in [Selector::text(text), Selector::words(text)].into_iter().flatten() {
        _ = (selector.needs(), selector.accepts(&terms), terms.lexemes());
    }
});
