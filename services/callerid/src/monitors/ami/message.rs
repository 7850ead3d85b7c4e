//! AMI's messages: lines of `Key: Value`, up to an empty one.

use callerid_directory::Failure;
use callerid_directory::pbx::Connection;

/// The most that is kept of one message. The largest, `AttendedTransfer`, has about 130 lines and 4 KiB.
const MESSAGE_BYTES: usize = 64 << 10;

#[derive(Debug, Default)]
pub(super) struct Message {
    lines: Vec<String>,
    bytes: usize,
}

impl Message {
    /// Reads to the end of the message, and takes it. Cancelling the wait loses nothing.
    pub(super) async fn read(&mut self, connection: &mut Connection) -> Result<Message, Failure> {
        loop {
            match connection.line().await? {
                line if line.is_empty() => return Ok(std::mem::take(self)),
                line => {
                    self.bytes = self.bytes.saturating_add(line.len() + size_of::<String>());
                    self.lines.extend((self.bytes <= MESSAGE_BYTES).then_some(line));
                }
            }
        }
    }

    /// The first value of a key, or nothing.
    pub(super) fn get(&self, wanted: &str) -> &str {
        self.values(wanted).next().filter(|value| *value != "<unknown>").unwrap_or_default()
    }

    /// A variable of the channel, if `channelvars` in `manager.conf` lists it.
    pub(super) fn variable(&self, name: &str) -> Option<&str> {
        self.values("ChanVariable").find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='))
    }

    fn values(&self, wanted: &str) -> impl Iterator<Item = &str> {
        let pairs = self.lines.iter().filter_map(|line| line.split_once(':'));
        pairs.filter(move |(key, _)| key.eq_ignore_ascii_case(wanted)).map(|(_, value)| value.trim())
    }
}

/// The text of an action. No value can begin a line of its own.
pub(super) fn action(name: &str, fields: &[(&str, &str)]) -> String {
    let lines =
        fields.iter().map(|(key, value)| format!("{key}: {}\r\n", value.replace(char::is_control, "")));
    format!("Action: {name}\r\n{}\r\n", String::from_iter(lines))
}
