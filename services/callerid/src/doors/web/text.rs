//! The routes that answer with one line: `/name`, `/ring`, and those of OpenCNAM.

use callerid_model::text::word;
use callerid_model::{Action, Invalid, Verification};
use callerid_number::Withheld;
use callerid_telecom::{Request, Telecom};
use http::{HeaderValue, StatusCode};

use super::reply::{self, Response};
use crate::access::Access;
use crate::doors::pbx::{self, Query, Style};
use crate::refusal::Refusal;

/// Named as the API's fields are.
const PARAMETERS: [&str; 6] =
    ["account", "called_number", "forwarded_from", "number_presentation", "verification", "call_id"];

/// On a miss the trunk's name goes back, since an empty body would erase it.
pub(super) async fn name(
    telecom: &Telecom,
    access: &Access,
    query: Query<'_>,
    reports: bool,
) -> Result<Response, Refusal> {
    // A slip in the URL must not make every caller unknown.
    query.raw("number").ok_or_else(|| Invalid::new("number", "is missing; it has to come before name"))?;
    query.spells(&PARAMETERS)?;
    let [account, called, forwarded, presentation, verification, call_id] =
        PARAMETERS.map(|name| query.get(name));
    let (number, name, style) = (query.get("number"), query.name(), Style::of(&query)?);
    let request = Request {
        door: "http",
        number: &number,
        callee: access.callee(&account, &called),
        cnap_name: &name,
        forwarded_from: &forwarded,
        number_withheld: withheld(&presentation),
        verification: Verification::of_verstat(&verification),
        ..Request::default()
    };
    let answer = if reports {
        pbx::ring(telecom, request, &call_id).await
    } else {
        pbx::look_up(telecom, request).await
    }?;
    let mut response = reply::text(style.line(answer.title().unwrap_or(&name)));
    if answer.verdict.action != Action::Ring {
        response
            .headers_mut()
            .extend(HeaderValue::try_from(word(answer.verdict.action)).map(|it| (ACTION, it)));
    }
    response.headers_mut().extend(answer.incomplete.then_some((INCOMPLETE, HeaderValue::from_static("1"))));
    Ok(response)
}

const INCOMPLETE: http::HeaderName = http::HeaderName::from_static("x-callerid-incomplete");
const ACTION: http::HeaderName = http::HeaderName::from_static("x-callerid-action");

/// The API's or Asterisk's words for a presentation, FreeSWITCH's for its privacy flag, or SIP's. One that is not known hides.
fn withheld(presentation: &str) -> Option<Withheld> {
    match presentation.to_ascii_lowercase().trim_start_matches("presentation_") {
        "" | "false" | "none" => None,
        word if word.starts_with("allowed") => None,
        word => Withheld::named(word).or(Some(Withheld::Restricted)),
    }
}

pub(super) async fn open_cnam(
    telecom: &Telecom,
    access: &Access,
    query: Query<'_>,
    number: &str,
    head: &http::request::Parts,
) -> Result<Response, Refusal> {
    query.spells(&["account"])?;
    let (number, account, style) = (
        percent_encoding::percent_decode_str(number).decode_utf8_lossy(),
        query.get("account"),
        Style::of(&query)?,
    );
    let accept =
        head.headers.get(http::header::ACCEPT).and_then(|value| value.to_str().ok()).unwrap_or_default();
    let format = match &*query.get("format") {
        "" => ["json", "pbx"].into_iter().find(|format| accept.contains(format)).unwrap_or("text"),
        given => ["json", "pbx", "text"]
            .into_iter()
            .find(|format| *format == given)
            .ok_or_else(|| Invalid::new("format", "is not text, pbx or json"))?,
    };
    let answer = pbx::look_up(
        telecom,
        Request { door: "http", number: &number, callee: access.callee(&account, ""), ..Request::default() },
    )
    .await?;
    Ok(match (answer.title().map(|title| style.line(title)), format) {
        (None, "pbx") => reply::text(""),
        (None, _) => reply::empty(StatusCode::NOT_FOUND),
        (Some(name), "json") => {
            let number =
                if answer.caller.e164.is_empty() { &answer.caller.number } else { &answer.caller.e164 };
            let json =
                serde_json::json!({ "name": name, "number": number, "price": 0, "uri": head.uri.path() });
            reply::whole(reply::JSON, json.to_string())
        }
        (Some(name), _) => reply::text(name),
    })
}
