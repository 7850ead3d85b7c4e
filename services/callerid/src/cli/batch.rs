//! `callerid lookup --batch`: JSON Lines in, JSON Lines out, in the same order.

use std::io::{self, BufRead, BufReader, Read};
use std::thread;

use anyhow::{Context, Result};
use callerid_api::v1;
use futures_util::StreamExt;
use tokio::sync::mpsc;
use tokio_stream::wrappers::ReceiverStream;
use tonic::Code;
use tonic_types::StatusExt;

use super::Client;
use super::output::print;

const LINE_BYTES: usize = 64 << 10;
const IN_FLIGHT: usize = 32;

/// A request, or what is wrong with its line.
type Line = Result<v1::LookupRequest, String>;

/// Answers standard input. What a line leaves unset comes from `defaults`.
pub(super) async fn run(defaults: v1::LookupRequest, client: &Client) -> Result<()> {
    let (sender, lines) = mpsc::channel(IN_FLIGHT);
    // A thread of its own, which the runtime does not wait for if the output closes first.
    let reader = thread::spawn(move || read(io::stdin().lock(), &sender));
    let mut answers =
        ReceiverStream::new(lines).map(|line| answer(line, &defaults, client)).buffered(IN_FLIGHT);
    while let Some(json) = answers.next().await {
        print(json?)?;
    }
    reader.join().ok().context("reading standard input failed")?.context("cannot read standard input")
}

fn read(input: impl Read, lines: &mpsc::Sender<Line>) -> io::Result<()> {
    let mut input = BufReader::new(callerid_formats::ascii_compatible(input)?);
    let mut bytes = Vec::new();
    for number in 1u64.. {
        bytes.clear();
        if input.by_ref().take(LINE_BYTES as u64 + 1).read_until(b'\n', &mut bytes)? == 0 {
            break;
        }
        let line = if bytes.len() > LINE_BYTES && !bytes.ends_with(b"\n") {
            input.skip_until(b'\n')?;
            Err(format!("line {number} is longer than the limit of {} KiB", LINE_BYTES >> 10))
        } else if bytes.trim_ascii().is_empty() {
            continue;
        } else {
            callerid_api::from_json(bytes.trim_ascii()).map_err(|error| {
                let cause = error.to_string().replace(" at line 1 column", " at column");
                format!(
                    r#"line {number} is not a LookupRequest such as {{"number": "+12025550143"}}: {cause}"#
                )
            })
        };
        if lines.blocking_send(line).is_err() {
            break;
        }
    }
    Ok(())
}

async fn answer(line: Line, defaults: &v1::LookupRequest, client: &Client) -> Result<String> {
    let error = match line {
        Err(message) => {
            v1::Error { code: Code::InvalidArgument.into(), reason: "INVALID_JSON".into(), message }
        }
        Ok(request) => match client.caller_id().lookup(completed(request, defaults)).await {
            Ok(response) => {
                return Ok(callerid_model::text::printable_json(serde_json::to_string(response.get_ref())?));
            }
            Err(status) => match status.get_details_error_info() {
                Some(info) => v1::Error {
                    code: status.code().into(),
                    reason: info.reason,
                    message: status.message().into(),
                },
                // Not the server's refusal of this line, so the next would fare no better.
                None => return Err(status.into()),
            },
        },
    };
    Ok(serde_json::json!({ "error": error }).to_string())
}

fn completed(mut request: v1::LookupRequest, defaults: &v1::LookupRequest) -> v1::LookupRequest {
    for (field, default) in [
        (&mut request.account, &defaults.account),
        (&mut request.called_number, &defaults.called_number),
        (&mut request.region, &defaults.region),
    ] {
        if field.is_empty() {
            field.clone_from(default);
        }
    }
    request.explain |= defaults.explain;
    request.deadline = request.deadline.or(defaults.deadline);
    request
}
