//! The FastAGI door, for Asterisk. Asterisk waits for ever, so every way out of here closes the connection.

mod session;

use std::io;
use std::sync::Arc;
use std::time::Duration;

use callerid_model::text::word;
use callerid_model::{Attestation, Scope, Verification};
use callerid_number::Withheld;
use callerid_telecom::{Report, Request};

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
        let withheld = withheld(&environment, &mut session).await?;
        let commands = commands(&environment, withheld, &peer, &core).await.unwrap_or_else(|refusal| {
            core.roster.note(peer.origin, "agi", Some(&refusal.message));
            vec![Command::Say(refusal.message)]
        });
        for command in commands {
            session.run(command).await?;
        }
        Ok(())
    };
    within(SESSION_LIMIT, work).await
}

/// Why the number may not be shown, and whether the name may not. Asterisk's one flag is set if either is withheld.
async fn withheld(
    environment: &Environment,
    session: &mut Session<Stream>,
) -> io::Result<(Option<Withheld>, bool)> {
    let why = match environment.get("agi_callingpres").parse::<i32>().unwrap_or(0) & 0x60 {
        0 => return Ok((None, false)),
        0x20 => Withheld::Restricted,
        _ => Withheld::Unknown,
    };
    let is_only_name = session.run(Command::Get("CALLERID(num-pres)")).await?.starts_with("allowed");
    Ok((Some(why).filter(|_| !is_only_name), is_only_name))
}

async fn commands(
    environment: &Environment,
    (number_withheld, name_withheld): (Option<Withheld>, bool),
    peer: &Peer,
    core: &Core,
) -> Result<Vec<Command>, Refusal> {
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
        number_withheld,
        name_withheld,
        verification: Verification::of_report(
            environment.get("agi_arg_1"),
            Attestation::of_letter(environment.get("agi_arg_2")),
            environment.get("agi_callerid"),
        ),
        free_only: query.switch("free_only")?,
        ..Request::default()
    };
    let report = Report { call_id: Some(environment.get("agi_uniqueid")), ..Report::default() };
    let answer = pbx::ring(&core.node.telecom, request, report).await?;
    core.roster.note(peer.origin, "agi", pbx::misdirection(&core.node.telecom, request.callee).as_deref());
    let name = answer.title().map(|title| style.line(title));

    // The verdict goes first: if the connection breaks halfway, a blocked caller must not ring with a name.
    let variables = [
        ("CALLERID_ACTION", Some(answer.verdict.action.to_string())),
        // A withheld name gives way to ours, or to none. Otherwise Asterisk would hide the number with it.
        ("CALLERID(name)", name.or(name_withheld.then(String::new))),
        ("CALLERID(name-pres)", name_withheld.then(|| "allowed".into())),
        ("CALLERID_MAILBOX", answer.mailbox.clone()),
        ("CALLERID_REASON", Some(word(answer.verdict.reason))),
        ("CALLERID_SOURCE", Some(word(answer.caller.source))),
        ("CALLERID_CONTACT", Some(answer.caller.lookup_key.clone())),
    ];
    Ok(variables.into_iter().filter_map(|(name, value)| Some(Command::Set(name, value?))).collect())
}
