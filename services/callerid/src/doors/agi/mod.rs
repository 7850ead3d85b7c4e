//! The FastAGI door, for Asterisk. Asterisk waits for ever, so every way out of here closes the connection.

mod session;

use std::io;
use std::sync::Arc;
use std::time::Duration;

use callerid_model::text::word;
use callerid_model::{Scope, Verification};
use callerid_number::Withheld;
use callerid_telecom::Request;

use self::session::{Command, Environment, Session};
use crate::access::Credentials;
use crate::doors::core::Core;
use crate::doors::net::{Peer, Stream, within};
use crate::doors::pbx::{self, Query, Style};
use crate::refusal::Refusal;

/// How long one connection may last.
const SESSION_LIMIT: Duration = Duration::from_secs(3);

pub(crate) async fn serve(stream: Stream, peer: Arc<Peer>, core: Arc<Core>) -> io::Result<()> {
    let mut session = Session::new(stream);
    let work = async {
        let (environment, _request) = (session.environment().await?, peer.request());
        let commands = commands(&environment, &peer, &core).await;
        for command in commands.unwrap_or_else(|refusal| vec![Command::Say(refusal.message)]) {
            session.run(command).await?;
        }
        Ok(())
    };
    within(SESSION_LIMIT, work).await
}

async fn commands(environment: &Environment, peer: &Peer, core: &Core) -> Result<Vec<Command>, Refusal> {
    let query = Query::new(environment.get("agi_network_script").split_once('?').unwrap_or_default().1);
    let access = core.guard.admit(Credentials::new(peer.origin, &query.get("key")), Scope::Ring)?;
    peer.admit();
    query.spells(&["account"])?;
    let (account, style) = (query.get("account"), Style::of(&query)?);
    let dialled =
        ["agi_dnid", "agi_extension"].map(|name| environment.get(name)).into_iter().find(|it| !it.is_empty());
    let request = Request {
        door: "agi",
        number: environment.get("agi_callerid"),
        callee: access.callee(&account, dialled.unwrap_or_default()),
        cnap_name: environment.get("agi_calleridname"),
        forwarded_from: environment.get("agi_rdnis"),
        number_withheld: match environment.get("agi_callingpres").parse::<i32>().unwrap_or(0) & 0x60 {
            0 => None,
            0x20 => Some(Withheld::Restricted),
            _ => Some(Withheld::Unknown),
        },
        verification: Verification::of_verstat(environment.get("agi_arg_1")),
        ..Request::default()
    };
    let answer = pbx::ring(&core.node.telecom, request, environment.get("agi_uniqueid")).await?;

    // The verdict goes first: if the connection breaks halfway, a blocked caller must not ring with a name.
    let variables = [
        ("CALLERID_ACTION", Some(answer.verdict.action.to_string())),
        ("CALLERID(name)", answer.title().map(|title| style.line(title))),
        ("CALLERID_REASON", Some(word(answer.verdict.reason))),
        ("CALLERID_SOURCE", Some(word(answer.caller.source))),
        ("CALLERID_CONTACT", Some(answer.caller.lookup_key.clone())),
    ];
    Ok(variables.into_iter().filter_map(|(name, value)| Some(Command::Set(name, value?))).collect())
}
