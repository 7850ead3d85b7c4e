//! Plain mails, to the addresses that a URL names.

use std::sync::Arc;
use std::time::{Duration, UNIX_EPOCH};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use callerid_model::text::{clipped, excerpt, one_line};
use callerid_model::{Invalid, Remote};
use jiff::Timestamp;
use lettre::Message;
use lettre::message::Mailbox;
use lettre::message::header::{ContentType, HeaderName, HeaderValue};
use percent_encoding::percent_decode_str;

use super::smtp;
use crate::failure::{Failure, Result};
use crate::remote::{Exchange, Peer};

const RECIPIENTS: usize = 50;
const SUBJECT_BYTES: usize = 240;
/// So many bytes fit into one encoded word of a header.
const WORD_BYTES: usize = 39;

/// What a mail says.
#[derive(Clone, Debug)]
pub struct Mail {
    /// The same for each attempt.
    pub id: String,
    /// When it happened.
    pub time: Timestamp,
    /// One line.
    pub subject: String,
    /// Plain text.
    pub body: String,
}

/// A server that takes mail, with whom that is from and for.
pub struct MailServer {
    peer: Arc<Peer>,
    from: Mailbox,
    to: Vec<Mailbox>,
}

impl MailServer {
    /// From `smtp://HOST?to=A,B&from=C`. Without a sender, that is the user or else the first recipient.
    pub fn new(remote: &Remote) -> Result<MailServer, Invalid> {
        let invalid = |problem: String| Invalid::new("url", problem);
        let (mut from, mut to) = (remote.user.parse::<Mailbox>().ok(), Vec::new());
        for pair in remote.url.split_once('?').into_iter().flat_map(|(_, query)| query.split('&')) {
            // A plus is part of many addresses, so it stands for no space here.
            let (name, value) = pair.split_once('=').unwrap_or((pair, ""));
            let value = percent_decode_str(value).decode_utf8_lossy();
            let mailbox = |text: &str| {
                text.trim()
                    .parse::<Mailbox>()
                    .map_err(|_| invalid(format!("has {}, which is no mail address", excerpt(text))))
            };
            match name {
                "from" => from = Some(mailbox(&value)?),
                "to" => to.extend(value.split(',').map(mailbox).collect::<Result<Vec<_>, _>>()?),
                _ => return Err(invalid("takes only to= and from= for mail".into())),
            }
        }
        Invalid::if_over("url", to.len(), RECIPIENTS, "recipients")?;
        let first = to.first().ok_or_else(|| {
            invalid("names nobody to write to, as smtp://mail.example?to=ada@example.com does".into())
        })?;
        let from = from.unwrap_or_else(|| first.clone());
        let from = Mailbox { name: from.name.or(Some("callerid".into())), ..from };
        Ok(MailServer { peer: Peer::new(remote), from, to })
    }

    /// Sends a mail to all recipients, or to none.
    pub async fn send(&self, mail: Mail, transcript: &mut Vec<Exchange>) -> Result<()> {
        let automatic =
            HeaderValue::new(HeaderName::new_from_ascii_str("Auto-Submitted"), "auto-generated".into());
        let message = self.to.iter().cloned().fold(Message::builder(), |message, to| message.to(to));
        let message = message
            .from(self.from.clone())
            .raw_header(subject(&mail.subject))
            .date(UNIX_EPOCH + Duration::from_secs(mail.time.as_second().unsigned_abs()))
            .message_id(Some(format!("<{}@callerid.invalid>", mail.id)))
            .raw_header(automatic)
            .header(lettre::message::header::MIME_VERSION_1_0)
            .header(ContentType::TEXT_PLAIN)
            .body(mail.body)
            .map_err(Failure::new)?;
        let visit = self.peer.visit(&[]).await?;
        visit.deliver(smtp::send(&visit, &message), transcript).await
    }
}

/// A name that looks like an encoded word would be decoded by the reader's program, unless it is encoded itself.
fn subject(text: &str) -> HeaderValue {
    let (name, text) = (HeaderName::new_from_ascii_str("Subject"), one_line(clipped(text, SUBJECT_BYTES)));
    if !text.contains("=?") {
        return HeaderValue::new(name, text);
    }
    let (mut words, mut rest) = (Vec::new(), text.as_str());
    while let word @ [_, ..] = clipped(rest, WORD_BYTES).as_bytes() {
        words.push(format!("=?utf-8?b?{}?=", STANDARD.encode(word)));
        rest = &rest[word.len()..];
    }
    HeaderValue::dangerous_new_pre_encoded(name, text.clone(), words.join("\r\n "))
}
