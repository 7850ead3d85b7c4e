//! Whatever a request holds, its response is one message with no line of the sender's making.

#![no_main]
#![allow(dead_code, reason = "the modules are the service's own, and private there")]

#[path = "../../../services/callerid/src/doors/sip/address.rs"]
mod address;
#[path = "../../../services/callerid/src/doors/sip/message.rs"]
mod message;
mod pbx;

use message::{Message, Response};

const NAMES: [&str; 6] = ["Via: ", "From: ", "To: ", "Call-ID: ", "CSeq: ", "Content-Length: 0"];

mod doors {
    pub(crate) use crate::pbx;
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(Some(length)) = Message::length(bytes) {
        assert!((1..=bytes.len()).contains(&length));
    }
    let Some(request) = Message::parse(bytes) else { return };
    for party in ["from", "p-asserted-identity", "diversion"].iter().flat_map(|name| request.values(name)) {
        assert!(party.contains(address::NameAddress::parse(party).uri));
    }
    let reply = request.reply(&Response::new(404), [127, 0, 0, 1].into(), Some(request.reply_port(5060)));
    for line in reply.strip_suffix("\r\n\r\n").expect("it ends").split("\r\n").skip(1) {
        assert!(
            NAMES.iter().any(|name| line.starts_with(name)) && !line.contains(char::is_control),
            "{line:?}"
        );
    }
});
