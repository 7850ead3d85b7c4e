//! The routes of OpenCNAM, for the programs that know only those.

use callerid_model::Invalid;
use callerid_telecom::{Request, Telecom};
use http::StatusCode;

use super::reply::{self, Response};
use crate::access::Access;
use crate::doors::pbx::{self, Query, Style};
use crate::refusal::Refusal;

pub(super) async fn get(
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
