//! A message as people read it, in the language of its account.

use callerid_model::text::{clipped, one_line};
use callerid_model::{CallEvent, DEFAULT, Direction};
use jiff::Timestamp;
use jiff::tz::TimeZone;

use super::message::{Content, Digest, Message, Notice};
use super::words::Words;

/// As much of any one value is shown.
const VALUE_BYTES: usize = 160;

/// Plain text. Whoever sends it keeps it so.
pub(super) struct Prose {
    pub(super) subject: String,
    pub(super) lines: Vec<String>,
    /// Empty if there is none.
    pub(super) link: String,
}

impl Prose {
    /// A digest lists as many calls as fit into so many bytes.
    pub(super) fn of(message: &Message, bytes: usize) -> Prose {
        let (words, prose) = match &message.content {
            Content::Notice(notice) => (Words::of(Some(&notice.account)), Prose::of_notice(notice)),
            Content::Digest(digest) => {
                let words = Words::of(digest.listed.first().map(|it| &it.account));
                (words, Prose::of_digest(digest, words, bytes))
            }
        };
        if message.is_test { Prose { subject: words.test.with(&prose.subject), ..prose } } else { prose }
    }

    fn of_notice(notice: &Notice) -> Prose {
        let (Notice { call, account, .. }, words) = (notice, Words::of(Some(&notice.account)));
        let caller = &call.caller;
        let number = match (&*caller.number, &*caller.label) {
            ("", _) | (_, "") => caller.number.clone(),
            (number, label) => format!("{number} ({label})"),
        };
        let line = match &*account.label {
            "" if account.name == DEFAULT => &call.called_number,
            "" => &account.name,
            label => label,
        };
        let seconds = call.answered.and(call.duration()).map(|it| it.as_secs());
        let duration = seconds.map(|it| format!("{}:{:02}", it / 60, it % 60)).unwrap_or_default();
        let fields: [(&str, &str); _] = [
            (words.number, &number),
            (words.organization, &caller.organization),
            (words.location, &caller.location),
            (words.time, &local(call.started(), "%F %R %Z")),
            (words.line, line),
            (words.answered_by, &call.answered_by),
            (words.duration, &duration),
        ];
        let lines = fields.into_iter().filter(|(_, it)| !it.is_empty() && *it != caller.title);
        let lines = lines.map(|(name, it)| [name, words.colon, &value(it)].concat()).collect();
        Prose { subject: headline(notice), lines, link: caller.link.clone() }
    }

    fn of_digest(digest: &Digest, words: &Words, mut bytes: usize) -> Prose {
        let line = |notice: &Notice| {
            let (caller, time) = (&notice.call.caller, local(notice.call.started(), "%F %R"));
            let has_number = caller.title.contains(&caller.number);
            let number = if has_number { String::new() } else { format!(", {}", value(&caller.number)) };
            format!("{time}  {}{number}", headline(notice))
        };
        let fits = |line: &String| bytes.checked_sub(line.len() + 1).map(|rest| bytes = rest).is_some();
        let mut lines = Vec::from_iter(digest.listed.iter().map(line).take_while(fits));
        let rest = digest.total() - lines.len() as u64;
        lines.extend((rest > 0 && !lines.is_empty()).then(|| words.more.with(rest)));
        let is_all_missed = digest.counts.keys().eq(&[CallEvent::Missed]);
        let subject = if is_all_missed { &words.missed_calls } else { &words.digest };
        Prose { subject: subject.with(digest.total()), lines, link: String::new() }
    }

    /// For a mail.
    pub(super) fn body(&self) -> String {
        let parts = [&self.subject, &self.lines.join("\n"), &self.link];
        parts.iter().filter(|it| !it.is_empty()).map(|it| format!("{it}\n")).collect::<Vec<_>>().join("\n")
    }
}

fn headline(Notice { event, call, account }: &Notice) -> String {
    let words = Words::of(Some(account));
    let phrase = match (event, call.direction) {
        (CallEvent::Ringing, _) => &words.ringing,
        (CallEvent::Missed, _) => &words.missed,
        (CallEvent::Blocked, _) => &words.blocked,
        (CallEvent::Answered, Direction::Incoming) => &words.answered,
        (CallEvent::Answered, Direction::Outgoing) => &words.answered_out,
        (CallEvent::Ended, Direction::Incoming) => &words.ended,
        (CallEvent::Ended, Direction::Outgoing) => &words.ended_out,
    };
    phrase.with(value(&call.caller.title))
}

fn value(text: &str) -> String {
    one_line(clipped(text, VALUE_BYTES))
}

/// On the server's clock.
fn local(time: Timestamp, format: &str) -> String {
    time.to_zoned_datetime(TimeZone::system()).strftime(format).to_string()
}
