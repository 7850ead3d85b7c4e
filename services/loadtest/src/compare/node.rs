//! A running server that speaks our API.

use std::process::Command;
use std::sync::Arc;

use anyhow::Result;
use callerid_api::v1;
use callerid_api::v1::caller_id_service_client::CallerIdServiceClient;
use prost::Message;

use super::process::{Cores, Process};
use crate::book::{Book, Owner, Spelling};
use crate::doors::{Addresses, Kind, Place};
use crate::load::Load;
use crate::server::{self, OURS, Server};
use crate::traffic::{Mix, Traffic};

pub(super) const CONNECTIONS: usize = 4;
pub(super) const BATCH: usize = 50;

pub(super) struct Node {
    pub(super) server: Server,
    pub(super) process: Process,
    /// Where its callers come from.
    pub(super) book: Arc<Book>,
    /// Whether its database is PostgreSQL.
    pub(super) is_remote: bool,
    addresses: Addresses,
    is_floor: bool,
}

impl Node {
    pub(super) async fn start(cores: Cores, command: &mut Command, book: Arc<Book>) -> Result<Node> {
        let (process, [server, http]) = cores.start_doors(command)?;
        let server = Server::connect(server::Args { server, token: None, ca: None }).await?;
        let addresses = Addresses { http, agi: None, sip: None, ldap: None };
        Ok(Node { server, process, book, addresses, is_remote: false, is_floor: false })
    }

    /// Starts empty handlers whose replies are as long as its own for a contact.
    pub(super) async fn floor(&self, cores: Cores) -> Result<Node> {
        let number = self.book.number(Owner::Contacts(0), Spelling::E164);
        let request = v1::LookupRequest { number, account: OURS.into(), ..Default::default() };
        let reply = CallerIdServiceClient::new(self.server.channel.clone()).lookup(request).await?;
        let sizes = [reply.get_ref().encoded_len(), self.book.name(0).len()].map(|bytes| bytes.to_string());
        let mut command = Command::new(std::env::current_exe()?);
        let floor = Node::start(cores, command.arg("floor").args(sizes), self.book.clone()).await?;
        Ok(Node { is_floor: true, ..floor })
    }

    pub(super) async fn load(&self, door: Kind, in_flight: usize, mix: Mix) -> Result<Load> {
        let place = Place {
            server: &self.server,
            addresses: &self.addresses,
            connections: CONNECTIONS,
            free_only: false,
        };
        let (doors, traffic) = (door.open(in_flight, place).await?, Traffic::generated(&self.book, mix));
        let batch = if door.is_bulk() { BATCH } else { 1 };
        Ok(Load { batch, is_checked: !self.is_floor, ..Load::new(doors, traffic) })
    }

    /// The connection goes first, or the server would wait for it.
    pub(super) async fn stop(self) -> Result<()> {
        drop(self.server);
        self.process.stop().await
    }
}
