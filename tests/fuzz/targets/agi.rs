//! Whatever Asterisk sends, a name can go back between quotes.

#![no_main]
#![allow(dead_code, reason = "the modules are the service's own, and private there")]

mod pbx;
#[path = "../../../services/callerid/src/doors/agi/session.rs"]
mod session;

mod doors {
    pub(crate) use crate::pbx;
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    futures_executor::block_on(async {
        let mut session = session::Session::new(tokio::io::join(bytes, tokio::io::sink()));
        let Ok(environment) = session.environment().await else { return };
        let query = pbx::Query::new(environment.get("agi_network_script"));
        _ = query.spells(&["account", "call_id"]);
        for name in [&query.name(), &query.get("account"), environment.get("agi_calleridname")] {
            let line = pbx::Style::of(&query).unwrap_or_default().line(name);
            assert!(!line.contains(['"', '\\', '%', '`']) && !line.contains(char::is_control), "{line:?}");
            assert!(line.len() <= pbx::NAME_BYTES, "{line:?}");
            assert!(!["${", "$[", "$("].iter().any(|it| line.contains(it)), "{line:?}");
        }
        while session.run(session::Command::Say(String::new())).await.is_ok() {}
    });
});
