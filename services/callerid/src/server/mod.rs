//! Opens the doors, and keeps them open until it is told to stop.

mod options;

use std::io;
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use tokio::net::{TcpListener, UdpSocket};
use tokio::task::JoinSet;
use tokio_util::sync::CancellationToken;

pub use self::options::Options;
use crate::access::{AllowFrom, Guard, Origin, Readable};
use crate::doors::core::{Core, Urls};
use crate::doors::grpc::{API_JSON, Api, read_records};
use crate::doors::net::{self, Identity, Listener, Peer, Stream, Versions, serve_http};
use crate::doors::web::{Sites, Web};
use crate::doors::{agi, ldap, sip};
use crate::jobs::{self, Blocklists, Monitors, Notices, Runner, Syncs};
use crate::node::Node;
use crate::threads::Threads;

/// How long requests in flight get to finish when the server stops.
const GRACE: Duration = Duration::from_secs(5);
/// How often to try for a port that is free for both TCP and UDP.
const PORT_ATTEMPTS: usize = 20;

/// Doors that are listening.
pub struct Server {
    core: Arc<Core>,
    doors: JoinSet<()>,
    drain: Duration,
}

impl Server {
    /// Opens every door that has an address, or none.
    pub async fn start(options: Options, node: Arc<Node>, leaving: CancellationToken) -> Result<Server> {
        ensure!(
            options.tls_cert.is_some() == options.tls_key.is_some(),
            "--tls-cert and --tls-key go together; give both"
        );
        ensure!(
            options.tls_cert.is_some() || options.tls_doors.is_empty(),
            "--tls-doors needs --tls-cert and --tls-key"
        );
        let drain = options.drain;
        let core = Arc::new(Core {
            readable: Readable(options.allow_read.clone().into()),
            idle: options.idle_timeout,
            sip_target: options.sip_target.clone(),
            sip_blocked_url: options.sip_blocked_url.clone(),
            leaving,
            ..core(node, options.allow_from.clone())?
        });
        let api = Arc::new(Api::new(core.clone(), true).await?);
        let identity = options
            .tls_cert
            .as_ref()
            .zip(options.tls_key.as_ref())
            .map(|(cert, key)| Identity::load(cert, key));
        let (identity, mut server) = (identity.transpose()?, Server { core, doors: JoinSet::new(), drain });
        let limit = net::connections_per_door(options.open_doors()).min(options.max_connections as usize);
        if limit < options.max_connections as usize {
            tracing::warn!(
                limit,
                "each door takes fewer connections than --max-connections; raise `ulimit -n` for more"
            );
        }

        let listen = async |server: &mut Server, door: &'static str, address: SocketAddr, protocols| {
            server.core.guard.check_address(address)?;
            let tls = identity.as_ref().filter(|_| options.speaks_tls(door));
            let (tcp, udp) = bind(address, door == "sip")
                .await
                .with_context(|| format!("cannot listen on {address} (--{door} takes another address)"))?;
            let scheme = if door == "grpc" { "http" } else { door };
            let url = format!("{scheme}{}://{}", tls.map_or("", |_| "s"), tcp.local_addr()?);
            server.core.urls.lock().push((door, url));
            let tls = tls.map(|it| it.acceptor(protocols));
            anyhow::Ok((Listener { door, tcp, tls, limit }, udp))
        };

        if let Some(address) = options.grpc {
            let ((listener, _), api) =
                (listen(&mut server, "grpc", address, &["h2"][..]).await?, api.clone());
            server.open(listener, move |stream, peer, _| api.clone().serve(stream, peer));
        }
        if let Some(address) = options.http {
            let (listener, _) = listen(&mut server, "http", address, &["h2", "http/1.1"]).await?;
            let sites =
                Sites::new(options.allow_host.clone(), options.allow_origin.clone(), listener.tls.is_some());
            let web = Arc::new(Web { core: server.core.clone(), api, sites });
            server.open(listener, move |stream, peer, core| {
                let web = web.clone();
                serve_http(stream, peer, Versions::Any, core, move |request, peer| {
                    web.clone().take(request, peer)
                })
            });
        }
        if let Some(address) = options.agi {
            let (listener, _) = listen(&mut server, "agi", address, &[]).await?;
            server.open(listener, agi::serve);
        }
        if let Some(address) = options.sip {
            if options.allow_from.is_empty() && server.core.guard.is_guarded() {
                tracing::warn!(
                    "SIP carries no token, so it will refuse every sender until --allow-from admits one"
                );
            }
            let (listener, udp) = listen(&mut server, "sip", address, &[]).await?;
            server.open(listener, sip::serve_tcp);
            udp.map(|socket| server.doors.spawn(sip::serve_udp(socket, server.core.clone())));
        }
        if let Some(address) = options.ldap {
            let (listener, _) = listen(&mut server, "ldap", address, &[]).await?;
            let is_required = listener.tls.is_some();
            let tls = identity.as_ref().map(|it| ldap::Tls { acceptor: it.acceptor(&[]), is_required });
            server.open(Listener { tls: None, ..listener }, move |stream, peer, core| {
                ldap::serve(stream, peer, core, tls.clone())
            });
        }
        ensure!(!server.urls().is_empty(), "every door is off; give --grpc or another door an address");
        identity.map(|it| server.doors.spawn(it.keep_current(server.core.stop.clone())));
        server.doors.spawn(server.core.syncs.clone().keep_schedule());
        server.doors.spawn(server.core.blocklists.clone().keep_schedule());
        server.doors.spawn(jobs::keep_tidy(server.core.node.store.clone(), server.core.stop.clone()));
        let Core { monitors, notices, node, stop, .. } = &*server.core;
        server.doors.spawn(Runner::new(monitors.clone(), node.store.clone(), stop.clone()).keep_schedule());
        server.doors.spawn(Runner::new(notices.clone(), node.store.clone(), stop.clone()).keep_schedule());
        Ok(server)
    }

    fn open<F>(
        &mut self,
        listener: Listener,
        serve: impl Fn(Stream, Arc<Peer>, Arc<Core>) -> F + Clone + Send + Sync + 'static,
    ) where
        F: Future<Output = io::Result<()>> + Send + 'static,
    {
        let core = self.core.clone();
        let handle = move |stream, peer| serve(stream, peer, core.clone());
        self.doors.spawn(listener.serve(self.core.stop.clone(), handle));
    }

    /// Each open door, named as its flag is, with the URL that it listens on.
    pub fn urls(&self) -> Vec<(&'static str, String)> {
        self.core.urls.lock().clone()
    }

    /// Serves until it is told to leave and the drain is over, and gives requests in flight a few seconds more.
    pub async fn run(mut self) {
        self.core.leaving.cancelled().await;
        tracing::info!("stopping");
        tokio::time::sleep(self.drain).await;
        self.core.stop.cancel();
        let closed = async { while self.doors.join_next().await.is_some() {} };
        if tokio::time::timeout(GRACE, closed).await.is_err() {
            tracing::warn!("stopping with requests still open");
        }
    }
}

async fn bind(address: SocketAddr, with_udp: bool) -> io::Result<(TcpListener, Option<UdpSocket>)> {
    let mut attempts = 1..PORT_ATTEMPTS;
    loop {
        let tcp = TcpListener::bind(address).await?;
        if !with_udp {
            return Ok((tcp, None));
        }
        match UdpSocket::bind(tcp.local_addr()?).await {
            Err(_) if address.port() == 0 && attempts.next().is_some() => {}
            udp => return Ok((tcp, Some(udp?))),
        }
    }
}

/// Serves the API to a command in this process, which may do anything.
pub(crate) async fn serve_in_process(pipe: tokio::io::DuplexStream, node: Arc<Node>) -> Result<()> {
    let api = Api::new(Arc::new(core(node, Vec::new())?), false).await?;
    Ok(Arc::new(api).serve(pipe, Peer::new(Origin::InProcess, "grpc")).await?)
}

/// With no folder to read, no limit on idleness and nothing that tells it to leave.
fn core(node: Arc<Node>, allow_from: Vec<AllowFrom>) -> Result<Core> {
    let stop = CancellationToken::new();
    Ok(Core {
        guard: Guard::new(node.clone(), allow_from)?,
        readable: Readable::default(),
        syncs: Runner::new(Syncs { read_records }, node.store.clone(), stop.clone()),
        blocklists: Runner::new(Blocklists::new(node.clone()), node.store.clone(), stop.clone()),
        threads: Threads::default(),
        urls: Urls::default(),
        roster: Arc::default(),
        monitors: Monitors::new(node.clone()),
        notices: Notices::new(node.clone(), API_JSON),
        carddav_requests: 0.into(),
        sip_target: None,
        sip_blocked_url: None,
        idle: Duration::MAX,
        leaving: CancellationToken::new(),
        node,
        stop,
    })
}
