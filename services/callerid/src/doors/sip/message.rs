//! SIP requests and responses as text. Only the head of a request is read.

use std::fmt::Write;
use std::io;
use std::net::IpAddr;

use callerid_model::text::clipped;
use xxhash_rust::xxh3::xxh3_64;

use super::address::{parameter, split};
use crate::doors::pbx::{self, Style};

/// The largest message, with its body.
pub(super) const MESSAGE_BYTES: usize = 64 << 10;

/// A longer message is not safe over UDP (RFC 3261, 18.1.1), and a proxy may pass a response on that way.
const DATAGRAM_BYTES: usize = 1_300;
/// What a name keeps even in a response that is too long without it. Asterisk takes no more (`AST_CHANNEL_NAME`).
const LEAST_NAME_BYTES: usize = 79;

/// The compact forms of the headers that are read.
const COMPACT: [(&str, &str); 5] =
    [("v", "via"), ("f", "from"), ("t", "to"), ("i", "call-id"), ("l", "content-length")];
/// The headers that a response repeats, after the Vias.
const REPEATED: [&str; 4] = ["From", "To", "Call-ID", "CSeq"];

/// A request. No value has a control character, so each can be sent back as it is.
pub(super) struct Message {
    pub(super) method: String,
    pub(super) uri: String,
    /// Names in full and in lower case.
    headers: Vec<(String, String)>,
}

pub(super) struct Response {
    status: u16,
    phrase: &'static str,
    headers: Vec<(&'static str, String)>,
    /// The name and the URI that it asserts.
    identity: Option<(String, String)>,
}

impl Message {
    /// `None` for what cannot be answered: a response, noise, or a request without a Via.
    pub(super) fn parse(bytes: &[u8]) -> Option<Message> {
        let (first, headers) = head(bytes);
        let [method, uri, version] = *first.split(' ').collect::<Vec<_>>() else { return None };
        let message = Message { method: method.into(), uri: uri.into(), headers };
        (version.eq_ignore_ascii_case("SIP/2.0") && !message.header("via").is_empty()).then_some(message)
    }

    /// The length of the message at the start of a stream, once all of it is there.
    pub(super) fn length(bytes: &[u8]) -> io::Result<Option<usize>> {
        let length = head_length(bytes).map(|length| {
            let body = head(bytes).1.into_iter().find(|(name, _)| name == "content-length");
            body.map_or(0, |(_, body)| body.parse().unwrap_or(usize::MAX)).saturating_add(length)
        });
        if length.unwrap_or(bytes.len()) > MESSAGE_BYTES {
            return Err(io::ErrorKind::InvalidData.into());
        }
        Ok(length.filter(|length| *length <= bytes.len()))
    }

    /// The first line of a header, or nothing.
    pub(super) fn header(&self, name: &str) -> &str {
        self.lines(name).next().unwrap_or_default()
    }

    /// Every value of a header that is a list, on whichever of its lines.
    pub(super) fn values(&self, name: &str) -> impl Iterator<Item = &str> {
        self.lines(name).flat_map(|line| split(line, ','))
    }

    fn lines(&self, wanted: &str) -> impl Iterator<Item = &str> {
        self.headers
            .iter()
            .filter(move |(name, _)| name.eq_ignore_ascii_case(wanted))
            .map(|(_, value)| value.as_str())
    }

    pub(super) fn is_whole(&self) -> bool {
        REPEATED.iter().all(|name| !self.header(name).is_empty()) && !self.uri.contains(['<', '>', '"'])
    }

    /// Where a datagram's answer goes: back to its source port if it asks for that (RFC 3581), or else to its Via's.
    pub(super) fn reply_port(&self, source: u16) -> u16 {
        let via = self.values("via").next().unwrap_or_default();
        let port = via.split(';').next().and_then(|sent_by| sent_by.rsplit_once(':')?.1.trim().parse().ok());
        if parameter(via, "rport").is_some() { source } else { port.unwrap_or(5060) }
    }

    /// The text of a response to this request, which came from an address and, over UDP, a port.
    pub(super) fn reply(&self, response: &Response, from: IpAddr, port: Option<u16>) -> String {
        let mut text = format!("SIP/2.0 {} {}\r\n", response.status, response.phrase);
        let mut line = |name: &str, value: &str| _ = write!(text, "{name}: {value}\r\n");
        let mut vias = self.values("via");
        let filled = |part: &str| match port.filter(|_| part.eq_ignore_ascii_case("rport")) {
            Some(port) => format!("rport={port};"),
            None => format!("{part};"),
        };
        let top: String = split(vias.next().unwrap_or_default(), ';').map(filled).collect();
        line("Via", &format!("{top}received={}", from.to_canonical()));
        vias.for_each(|via| line("Via", via));
        for (name, value) in REPEATED.map(|name| (name, self.header(name))) {
            if name == "To" && parameter(value, "tag").is_none() {
                let dialog = [self.header("call-id"), self.header("from")].concat();
                line(name, &format!("{value};tag={:x}", xxh3_64(dialog.as_bytes())));
            } else {
                line(name, value);
            }
        }
        response.headers.iter().for_each(|(name, value)| line(name, value));
        let end = "Content-Length: 0\r\n\r\n";
        if let Some((name, uri)) = &response.identity {
            let header = |name| format!("P-Asserted-Identity: \"{name}\" <{uri}>\r\n");
            let room = DATAGRAM_BYTES.saturating_sub(text.len() + header("").len() + end.len());
            text += &header(clipped(name, room.max(LEAST_NAME_BYTES)));
        }
        text + end
    }
}

impl Response {
    pub(super) fn new(status: u16) -> Response {
        Response { status, phrase: reason(status), headers: Vec::new(), identity: None }
    }

    /// The refusal of ATIS-1000099, which tells the caller where to object.
    pub(super) fn network_blocked(url: &str) -> Response {
        Response { phrase: "Network Blocked", ..Response::new(603) }
            .with("Reason", format!("SIP;cause=603;text=\"v=analytics1;url={url}\";location=LN"))
    }

    /// Says who is calling. The name is cut to the room that the rest of the response leaves it.
    pub(super) fn asserting(self, name: &str, uri: &str) -> Response {
        Response { identity: Some((Style::default().line(name), uri.into())), ..self }
    }

    pub(super) fn with(mut self, name: &'static str, value: impl Into<String>) -> Response {
        self.headers.push((name, value.into()));
        self
    }
}

/// Up to the end of the first empty line that follows any other.
fn head_length(bytes: &[u8]) -> Option<usize> {
    let start = bytes.len() - bytes.trim_ascii_start().len();
    memchr::memchr_iter(b'\n', bytes).filter(|at| *at > start).find_map(|at| match bytes[at + 1..] {
        [b'\n', ..] => Some(at + 2),
        [b'\r', b'\n', ..] => Some(at + 3),
        _ => None,
    })
}

/// The first line and the headers, with their folded lines joined.
fn head(bytes: &[u8]) -> (String, Vec<(String, String)>) {
    let head = bytes[..head_length(bytes).unwrap_or(bytes.len())].trim_ascii();
    let mut lines =
        head.split(|byte| *byte == b'\n').map(|line| pbx::text(line).replace(char::is_control, " "));
    let (first, mut headers) = (lines.next().unwrap_or_default(), Vec::<(String, String)>::new());
    for line in lines {
        if let Some((_, value)) = headers.last_mut().filter(|_| line.starts_with(' ')) {
            *value = [value.as_str(), line.trim()].join(" ").trim().into();
        } else if let Some((name, value)) = line.split_once(':') {
            let name = name.trim().to_ascii_lowercase();
            let full = COMPACT.iter().find(|(short, _)| *short == name).map(|(_, full)| (*full).into());
            headers.push((full.unwrap_or(name), value.trim().into()));
        }
    }
    (first.trim().into(), headers)
}

fn reason(status: u16) -> &'static str {
    match status {
        200 => "OK",
        302 => "Moved Temporarily",
        400 => "Bad Request",
        403 => "Forbidden",
        404 => "Not Found",
        405 => "Method Not Allowed",
        433 => "Anonymity Disallowed",
        480 => "Temporarily Unavailable",
        481 => "Call/Transaction Does Not Exist",
        486 => "Busy Here",
        487 => "Request Terminated",
        603 => "Decline",
        _ => "Service Unavailable",
    }
}
