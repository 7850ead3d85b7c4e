//! What each SIP request is answered with.

use std::net::IpAddr;

use callerid_model::text::word;
use callerid_model::{Action, Attestation, Cause, Event, Scope, Source, State, Verification};
use callerid_number::Withheld;
use callerid_telecom::{Callee, Deadline, Report, Reporter, Request, Update};

use super::address::{NameAddress, parameter};
use super::message::{Message, Response};
use crate::access::{Credentials, Origin};
use crate::doors::core::Core;
use crate::doors::pbx::{self, Answer, Style};
use crate::refusal::Kind;

const ALLOWED: &str = "INVITE, ACK, CANCEL, OPTIONS";
const ANONYMOUS: &str = "sip:anonymous@anonymous.invalid";

/// An ACK gets no response.
pub(super) async fn respond(request: &Message, from: IpAddr, core: &Core) -> Option<Response> {
    let origin = Origin::Address(from);
    let access = core.guard.admit(Credentials::new(origin, ""), Scope::Ring);
    Some(match (request.method.as_str(), access) {
        ("ACK", _) => return None,
        (_, Err(_)) => refused(403, "this address is not admitted; see --allow-from", origin, core),
        _ if !request.is_whole() => Response::new(400),
        // A sender probes with this to learn where to send its calls.
        ("OPTIONS", _) if core.leaving.is_cancelled() => Response::new(503),
        ("OPTIONS", _) => Response::new(200).with("Allow", ALLOWED),
        ("CANCEL", Ok(access)) => cancel(request, access.callee("", &request.uri), core).await,
        ("INVITE", _) if parameter(request.header("to"), "tag").is_some() => Response::new(481),
        ("INVITE", Ok(access)) => invite(request, access.callee("", &request.uri), origin, core).await,
        _ => Response::new(405).with("Allow", ALLOWED),
    })
}

/// `Require` is not looked at: it is meant for whoever takes the call, and a redirect server only passes that on.
async fn invite(invite: &Message, callee: Callee<'_>, origin: Origin, core: &Core) -> Response {
    let from = NameAddress::parse(invite.header("from"));
    let mut asserted: Vec<_> = invite.values("p-asserted-identity").map(NameAddress::parse).collect();
    asserted.sort_by_key(|party| !party.uri.to_ascii_lowercase().starts_with("tel:"));
    let parties = || asserted.iter().chain([&from]);
    let caller = asserted.first().unwrap_or(&from);
    let request = Request {
        door: "sip",
        number: caller.uri,
        callee,
        cnap_name: parties()
            .map(|party| party.name.as_str())
            .find(|name| !name.is_empty())
            .unwrap_or_default(),
        forwarded_from: forwarder(invite).unwrap_or_default(),
        number_withheld: is_hidden(invite, &from).then_some(Withheld::Restricted),
        name_withheld: party_privacy(invite).any(|wish| wish.starts_with("name")),
        verification: verification(invite, parties()),
        free_only: invite.header("x-callerid-free-only") == "1",
        ..Request::default()
    };

    let call_id = invite.header("call-id");
    let report = Report { call_id: Some(call_id), ..Report::default() };
    let answer = match pbx::ring(&core.node.telecom, request, report).await {
        Ok(answer) => answer,
        Err(refusal) if refusal.kind == Kind::Denied => return refused(403, &refusal.message, origin, core),
        Err(refusal) => return refused(503, &refusal.message, origin, core),
    };
    core.roster.note(origin, "sip", pbx::misdirection(&core.node.telecom, callee).as_deref());
    let call = core.node.telecom.notifier().find(callee, call_id);
    if call.is_some_and(|call| call.state == State::Disconnected(Cause::Cancelled)) {
        return Response::new(487);
    }
    let uri = if answer.caller.source == Source::Hidden || caller.uri.contains(['<', '>', '"', ' ']) {
        ANONYMOUS
    } else {
        caller.uri
    };
    verdict(&answer, uri, &target(&invite.uri, core.sip_target.as_deref()), core.sip_blocked_url.as_deref())
        .with("X-Callerid-Action", answer.verdict.action.to_string())
        .with("X-Callerid-Source", word(answer.caller.source))
}

/// The Request-URI, or its user at the host that takes the calls.
fn target(uri: &str, host: Option<&str>) -> String {
    let Some(host) = host else { return uri.into() };
    let (scheme, rest) = uri.split_once(':').unwrap_or(("sip", uri));
    match (scheme.eq_ignore_ascii_case("tel"), rest.split_once('@')) {
        (true, _) => format!("sip:{rest}@{host};user=phone"),
        (false, Some((user, _))) => format!("{scheme}:{user}@{host}"),
        (false, None) => format!("{scheme}:{host}"),
    }
}

fn refused(status: u16, why: &str, origin: Origin, core: &Core) -> Response {
    core.roster.note(origin, "sip", Some(why));
    Response::new(status).with("Warning", format!("399 callerid \"{}\"", Style::default().line(why)))
}

fn verdict(answer: &Answer, caller: &str, target: &str, blocked_url: Option<&str>) -> Response {
    match (answer.verdict.action, answer.title()) {
        (Action::Ring | Action::Silence, Some(title)) => {
            Response::new(302).with("Contact", format!("<{target}>")).asserting(title, caller)
        }
        (Action::Ring | Action::Silence, None) => Response::new(404),
        // PBXs send a busy line's calls to its mailbox.
        (Action::Busy | Action::Voicemail, _) => Response::new(486),
        (Action::Unreachable | Action::Ignore, _) => Response::new(480),
        (Action::Decline, _) if answer.caller.source == Source::Hidden => Response::new(433),
        (Action::Decline, _) => blocked_url.map_or(Response::new(603), Response::network_blocked),
    }
}

fn is_hidden(invite: &Message, from: &NameAddress) -> bool {
    let mut wishes = invite.values("privacy").flat_map(|value| value.split(';'));
    let from = from.uri.to_ascii_lowercase();
    wishes.any(|wish| ["id", "user"].iter().any(|it| wish.trim().eq_ignore_ascii_case(it)))
        || from.contains("@anonymous.invalid")
        || [":anonymous@", ":restricted@"].iter().any(|user| from.contains(user))
        || party_privacy(invite).any(|wish| !wish.starts_with("off") && !wish.starts_with("name"))
}

/// What `Remote-Party-ID` asks to hide of the caller: `off`, `name`, `uri` or `full`, each perhaps with `-network`.
fn party_privacy(invite: &Message) -> impl Iterator<Item = String> {
    let is_caller =
        |party: &&str| parameter(party, "party").is_none_or(|it| !it.eq_ignore_ascii_case("called"));
    let wishes =
        invite.values("remote-party-id").filter(is_caller).filter_map(|party| parameter(party, "privacy"));
    wishes.flat_map(|list| list.split(',')).map(|wish| wish.trim().to_ascii_lowercase())
}

/// The line that last forwarded the call, unless that asks to stay unknown.
fn forwarder(invite: &Message) -> Option<&str> {
    let history: Vec<_> = invite.values("history-info").collect();
    let last = invite.values("diversion").next().or(history.iter().rev().nth(1).copied())?;
    let uri = NameAddress::parse(last).uri;
    let is_private = parameter(last, "privacy").is_some_and(|it| !it.eq_ignore_ascii_case("off"))
        || uri.to_ascii_lowercase().contains("privacy=history");
    uri.split('?').next().filter(|_| !is_private)
}

/// A CANCEL counts only while the INVITE is unanswered. After that the call is the sender's to pursue or drop.
async fn cancel(cancel: &Message, callee: Callee<'_>, core: &Core) -> Response {
    let (notifier, call_id) = (core.node.telecom.notifier(), cancel.header("call-id"));
    let Some(call) = notifier.find(callee, call_id) else { return Response::new(481) };
    if call.state == State::Screening {
        let cancelled = Update::Event(Event::Ended(Cause::Cancelled));
        _ = notifier.update(callee, call_id, cancelled, Reporter::default(), Deadline::usual()).await;
    }
    Response::new(200)
}

/// A failure counts wherever it stands. Otherwise the first `verstat` decides, and a header may add the letter.
fn verification<'a>(invite: &Message, parties: impl Iterator<Item = &'a NameAddress<'a>>) -> Verification {
    let letter = ["attestation-info", "p-attestation-indicator"]
        .into_iter()
        .find_map(|header| Attestation::of_letter(invite.header(header)));
    let results = parties.filter_map(|party| verstat(party.rest));
    let result = results.reduce(|first, next| if next.has_failed() { next } else { first });
    result.filter(|it| !it.is_unknown()).map(|it| it.or(Verification::Passed(letter))).unwrap_or_default()
}

/// What the `verstat` parameter among an address's others says.
fn verstat(parameters: &str) -> Option<Verification> {
    let parameters = parameters.to_ascii_lowercase();
    let verstat = parameters.split_once(";verstat=").and_then(|(_, rest)| rest.split([';', '@', '>']).next());
    verstat.map(Verification::of_verstat)
}
