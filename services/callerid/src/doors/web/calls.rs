//! The routes by which a PBX or a desk phone asks about a call and tells how it goes: `/name`, `/ring`, `/answered` and `/ended`.

use std::borrow::Cow;
use std::time::Duration;

use callerid_model::text::word;
use callerid_model::{Action, Attestation, Cause, Direction, Invalid, Leg, Pickup, Verification};
use callerid_telecom::{Callee, Report, Reporter, Request, Telecom};
use http::{HeaderName, HeaderValue, StatusCode};
use jiff::Timestamp;
use serde::Deserialize;
use serde::de::value::{Error, StrDeserializer};

use super::reply::{self, Response};
use crate::access::Access;
use crate::doors::pbx::{self, Query, Style};
use crate::refusal::{Kind, Refusal};

const INCOMPLETE: HeaderName = HeaderName::from_static("x-callerid-incomplete");
const ACTION: HeaderName = HeaderName::from_static("x-callerid-action");
pub(super) const WARNING: HeaderName = HeaderName::from_static("x-callerid-warning");

/// The longest call, in seconds.
const DURATION_LIMIT: u64 = 7 * 86_400;

/// Whose call a request is about.
struct Line<'a> {
    account: Cow<'a, str>,
    number: Cow<'a, str>,
    /// Whether it is an extension that no account owns. Its calls are named, and go into no log.
    is_unowned: bool,
}

impl<'a> Line<'a> {
    fn of(query: &Query<'a>, telecom: &Telecom, access: &Access) -> Result<Line<'a>, Refusal> {
        let (account, extension) = (query.get("account"), query.get("extension"));
        if query.raw("extension").is_none() {
            return Ok(Line { account, number: query.get("called_number"), is_unowned: false });
        }
        let owner = account.is_empty().then(|| telecom.extension(&extension).owner);
        // Another account's books must not name a call on this phone.
        if owner.flatten().is_some_and(|owner| !access.covers(owner)) {
            let message = "the extension is of an account that this PBX may not use; list every account, as in \
                           --allow-from ADDRESS=default,shop, or give it a token for them all";
            return Err(Refusal::new(Kind::Denied, "ACCESS_DENIED", message));
        }
        Ok(Line { account, number: extension, is_unowned: owner == Some(None) })
    }

    fn callee(&'a self, access: &'a Access) -> Callee<'a> {
        access.callee(&self.account, &self.number)
    }
}

/// On a miss the trunk's name goes back, since an empty body would erase it.
pub(super) async fn name(
    telecom: &Telecom,
    access: &Access,
    query: Query<'_>,
    reports: bool,
) -> Result<Response, Refusal> {
    // A slip in the URL must not make every caller unknown.
    query.raw("number").ok_or_else(|| Invalid::new("number", "is missing; it has to come before name"))?;
    query.spells(&[
        "account",
        "called_number",
        "forwarded_from",
        "number_presentation",
        "verification",
        "attestation",
        "call_id",
        "name_presentation",
        "linked_id",
        "direction",
    ])?;
    let (line, style) = (Line::of(&query, telecom, access)?, Style::of(&query)?);
    let [number, forwarded, call_id, linked_id, device] =
        ["number", "forwarded_from", "call_id", "linked_id", "device"].map(|name| query.get(name));
    let name = pbx::withheld(&query.get("name_presentation")).map_or(query.name(), |_| Cow::default());
    let request = Request {
        door: "http",
        number: &number,
        callee: line.callee(access),
        cnap_name: &name,
        forwarded_from: &forwarded,
        number_withheld: pbx::withheld(&query.get("number_presentation")),
        verification: Verification::of_report(
            &query.get(if query.raw("verification").is_some() { "verification" } else { "verstat" }),
            Attestation::of_letter(&query.get("attestation")),
            &number,
        ),
        direction: direction(&query.get("direction"))?,
        free_only: query.switch("free_only")?,
        ..Request::default()
    };
    let report = Report {
        call_id: Some(&call_id),
        linked_id: &linked_id,
        ring_timeout: query.count("ring_timeout")?.map(|seconds| Duration::from_secs(seconds as u64)),
        reporter: Reporter { device: &device, ..Reporter::default() },
    };
    let has_verdict = query.switch("verdict")?;
    let answer = match reports && !line.is_unowned {
        true => pbx::ring(telecom, request, report).await?,
        false => pbx::look_up(telecom, request).await?,
    };

    // The line has screened the call, and a phone without an account has no rules of its own.
    let action = if line.is_unowned { Action::Ring } else { answer.verdict.action };
    let title = style.line(answer.title().unwrap_or(&name));
    let mailbox = answer.mailbox.unwrap_or_default();
    // Most dialplans cannot read a header.
    let mut response = reply::text(if has_verdict { format!("{action}|{mailbox}|{title}") } else { title });
    let headers = [
        (ACTION, (action != Action::Ring).then(|| word(action))),
        (INCOMPLETE, answer.incomplete.then(|| "1".into())),
        (WARNING, pbx::misdirection(telecom, request.callee).map(|it| deunicode::deunicode(&it))),
    ];
    let header = |(name, value): (_, Option<String>)| Some((name, HeaderValue::try_from(value?).ok()?));
    response.headers_mut().extend(headers.into_iter().filter_map(header));
    Ok(response)
}

fn direction(text: &str) -> Result<Direction, Invalid> {
    match &*text.to_ascii_lowercase() {
        "" | "incoming" | "inbound" => Ok(Direction::Incoming),
        "outgoing" | "outbound" => Ok(Direction::Outgoing),
        _ => Err(Invalid::new("direction", "is neither incoming nor outgoing")),
    }
}

/// `/answered`, or `/ended`. The reply is 202 if the news waits for the report of its call.
pub(super) async fn news(
    telecom: &Telecom,
    access: &Access,
    query: Query<'_>,
    ends: bool,
) -> Result<Response, Refusal> {
    query.spells(&["account", "called_number", "call_id", "cause", "duration", "device"])?;
    let (line, call_id, now) = (Line::of(&query, telecom, access)?, query.get("call_id"), telecom.now());
    if call_id.is_empty() {
        return Err(Invalid::new("call_id", "is missing; give the one that /ring had").into());
    }
    let (device, by) = (query.get("device"), query.get("by"));
    let by = if by.is_empty() { device.to_string() } else { by.into() };
    let leg = Leg {
        answered: if ends { answer_time(&query.get("duration"), now)? } else { Some(now) }
            .map(|time| Pickup { time, by }),
        ended: ends.then(|| cause(&query.get("cause"))).transpose()?.map(|cause| (cause, now)),
        ..Leg::new(&call_id, &device)
    };
    let is_done = line.is_unowned || telecom.notifier().update_leg(line.callee(access), leg).await?.is_some();
    Ok(reply::empty(if is_done { StatusCode::OK } else { StatusCode::ACCEPTED }))
}

/// When a call was answered that has lasted for so many seconds, if it says.
fn answer_time(duration: &str, now: Timestamp) -> Result<Option<Timestamp>, Invalid> {
    if duration.is_empty() {
        return Ok(None);
    }
    let span = duration.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    let time = span.filter(|it| it.as_secs() <= DURATION_LIMIT).and_then(|it| now.checked_sub(it).ok());
    time.map(Some)
        .ok_or_else(|| Invalid::new("duration", format!("is not from 0 to {DURATION_LIMIT} seconds")))
}

fn cause(text: &str) -> Result<Cause, Invalid> {
    let word = text.trim().to_ascii_lowercase().replace('-', "_");
    match word.parse() {
        _ if word.is_empty() => Ok(Cause::Remote),
        Ok(code @ 0..=127) => Ok(Cause::of_q850(code)),
        _ => Cause::deserialize(StrDeserializer::<Error>::new(&word)).map_err(|_| {
            Invalid::new("cause", "is neither a Q.850 number up to 127 nor a word of `callerid call end --cause`, such as missed")
        }),
    }
}
