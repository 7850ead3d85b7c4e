//! FastAGI, in Asterisk's part: it describes a call, and obeys until the server hangs up.

use std::sync::Arc;

use anyhow::{Context, Result, bail};
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};

use super::calls::new_id;
use super::{Address, Answer, Door, escaped};
use crate::traffic::Caller;

/// The most that is read of the commands for one call.
const SESSION_BYTES: u64 = 32 << 10;

pub(super) struct Agi {
    address: Arc<Address>,
    /// Up to the account.
    script: String,
}

impl Agi {
    pub(super) fn new(address: Arc<Address>, token: Option<&str>, free_only: bool) -> Agi {
        let (key, free_only) = (escaped(token.unwrap_or_default()), u8::from(free_only));
        Agi { address, script: format!("?key={key}&free_only={free_only}&account=") }
    }
}

#[tonic::async_trait]
impl Door for Agi {
    async fn ask(&mut self, callers: &[Caller]) -> Result<Vec<Answer>> {
        let (caller, stream) = (&callers[0], self.address.connect().await?);
        let environment = format!(
            "agi_network: yes\nagi_network_script: {}{}\nagi_uniqueid: {}\nagi_callerid: {}\n\
             agi_calleridname: unknown\nagi_callingpres: 0\nagi_dnid: {}\n\n",
            self.script,
            escaped(caller.account()),
            new_id(),
            caller.number,
            caller.called(),
        );
        let mut commands = BufReader::new(stream.take(SESSION_BYTES)).lines();
        commands.get_mut().get_mut().get_mut().write_all(environment.as_bytes()).await?;

        let (mut title, mut verdict) = (String::new(), None);
        while let Some(command) = commands.next_line().await? {
            let (verb, text) = command.split_once(" \"").unwrap_or_default();
            let text = text.rsplit_once('"').unwrap_or_default().0;
            match verb {
                "SET VARIABLE CALLERID(name)" => title = text.into(),
                "SET VARIABLE CALLERID_ACTION" => verdict = Some(text.to_owned()),
                "VERBOSE" => bail!("{}", text.trim_start_matches("callerid: ")),
                _ => {}
            }
            commands.get_mut().get_mut().get_mut().write_all(b"200 result=1\n").await?;
        }
        let verdict = verdict.context("the server hung up without a verdict; is --agi its FastAGI door?")?;
        Ok(vec![Answer::of_pbx(Some(title), &verdict)])
    }
}
