//! The JSON that ntfy and Slack-style chats take.

use serde_json::json;

use super::message::Message;
use super::prose::Prose;

/// The room for a digest's lines. ntfy takes 4,096 bytes, and Discord 2,000 characters.
const NTFY_BYTES: usize = 3_000;
const CHAT_BYTES: usize = 1_500;
/// A longer link would leave no room for the rest.
const LINK_BYTES: usize = 500;

/// ntfy shows a message as plain text unless it is told otherwise.
pub(super) fn ntfy(message: &Message, topic: &str) -> String {
    let Prose { subject, lines, link } = Prose::of(message, NTFY_BYTES);
    let text = if lines.is_empty() { subject.clone() } else { lines.join("\n") };
    let mut body =
        json!({ "topic": topic, "title": subject, "message": text, "tags": ["telephone_receiver"] });
    if (1..=LINK_BYTES).contains(&link.len()) {
        body["click"] = link.into();
    }
    body.to_string()
}

pub(super) fn slack(message: &Message) -> String {
    let Prose { subject, lines, link } = Prose::of(message, CHAT_BYTES);
    let mut lines = Vec::from_iter([subject].iter().chain(&lines).map(|line| escaped(&defused(line))));
    lines.extend((1..=LINK_BYTES).contains(&link.len()).then(|| escaped(&link)));
    let text = lines.join("\n");
    json!({ "text": text, "mrkdwn": false, "unfurl_links": false, "unfurl_media": false }).to_string()
}

/// Slack makes mentions and links of what stands in angle brackets.
fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// Chats that take Slack's format also act on a bare `@all`, on a URL and on Markdown's links. A space without width breaks each.
fn defused(text: &str) -> String {
    text.replace('@', "@\u{200b}").replace("](", "]\u{200b}(").replace("://", ":\u{200b}//")
}
