//! FastAGI's lines: Asterisk describes the call, and then answers each command.

use std::io;

use tokio::io::{AsyncBufReadExt, AsyncRead, AsyncReadExt, AsyncWrite, AsyncWriteExt, BufReader, Take};

use crate::doors::pbx::{self, Style};

/// All that Asterisk may send on one connection.
const SESSION_BYTES: u64 = 32 << 10;

/// The longest command, with its line end. Asterisk 16 reads so much at a time (`AGI_BUF_LEN` in `res_agi.c`, less a
/// NUL), and runs whatever is left over as another command.
const COMMAND_BYTES: usize = 2_047;
const _: () = assert!(pbx::NAME_BYTES + 100 < COMMAND_BYTES);

/// What Asterisk can be told. Every text is made safe as it is sent, so no caller can forget that.
pub(super) enum Command {
    /// Sets a variable of the channel.
    Set(&'static str, String),
    /// Reads one.
    Get(&'static str),
    /// Shows a message on Asterisk's console.
    Say(String),
}

impl Command {
    fn line(&self) -> String {
        let safe = |text| Style::default().line(text);
        match self {
            Command::Set(name, value) => format!("SET VARIABLE {name} \"{}\"\n", safe(value)),
            Command::Get(name) => format!("GET VARIABLE {name}\n"),
            Command::Say(message) => format!("VERBOSE \"callerid: {}\" 1\n", safe(message)),
        }
    }
}

/// What Asterisk says of the call.
pub(super) struct Environment(Vec<(String, String)>);

impl Environment {
    /// Values are not escaped, so a line break in the caller's name could forge a line. The script's true line comes
    /// before the name, and every other true line that could be forged to any effect comes after it.
    pub(super) fn get(&self, wanted: &str) -> &str {
        let mut values = self.0.iter().filter(|(name, _)| name == wanted).map(|(_, value)| value.as_str());
        let is_early =
            matches!(wanted, "agi_network_script" | "agi_uniqueid" | "agi_callerid" | "agi_calleridname");
        let value = if is_early { values.next() } else { values.next_back() };
        value.filter(|value| *value != "unknown").unwrap_or_default()
    }
}

pub(super) struct Session<S>(BufReader<Take<S>>);

impl<S: AsyncRead + AsyncWrite + Unpin> Session<S> {
    pub(super) fn new(stream: S) -> Session<S> {
        Session(BufReader::new(stream.take(SESSION_BYTES)))
    }

    pub(super) async fn environment(&mut self) -> io::Result<Environment> {
        let mut variables = Vec::new();
        loop {
            match self.line().await?.as_str() {
                // Asterisk waits after the true end, so an empty line with more behind it was part of a name.
                "" if !self.0.buffer().trim_ascii_start().starts_with(b"agi_") => {
                    return Ok(Environment(variables));
                }
                line => variables
                    .extend(line.split_once(':').map(|(name, value)| (name.into(), value.trim().into()))),
            }
        }
    }

    /// Sends a command and reads its reply, past any `HANGUP` and any usage text. It gives the value in that, if any.
    pub(super) async fn run(&mut self, command: Command) -> io::Result<String> {
        self.0.get_mut().get_mut().write_all(command.line().as_bytes()).await?;
        loop {
            let line = self.line().await?;
            match line.get(..4) {
                Some("200 " | "510 " | "520 ") => {
                    return Ok(line.split(['(', ')']).nth(1).unwrap_or_default().into());
                }
                // The channel is dead.
                Some("511 ") => return Err(io::ErrorKind::ConnectionAborted.into()),
                _ => {}
            }
        }
    }

    async fn line(&mut self) -> io::Result<String> {
        let mut line = Vec::new();
        self.0.read_until(b'\n', &mut line).await?;
        if line.pop() != Some(b'\n') {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
        Ok(pbx::text(&line).trim_end_matches('\r').into())
    }
}
