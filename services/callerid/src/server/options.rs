//! The settings of the doors.

use std::net::{SocketAddr, ToSocketAddrs};
use std::path::PathBuf;
use std::time::Duration;

use crate::access::AllowFrom;
use crate::span;

/// Where the doors listen, and whom they let in.
#[derive(clap::Args)]
#[group(skip)]
pub struct Options {
    /// Where to listen for gRPC. Each protocol has such a door: port 0 takes a free one, and "off" closes it
    #[arg(long, env = "CALLERID_GRPC", value_name = "ADDR", value_parser = address, help_heading = "Doors")]
    #[arg(default_value = "127.0.0.1:50051")]
    pub(super) grpc: Address,
    /// Where to listen for HTTP: the console, plain text, JSON, gRPC-Web and phonebooks
    #[arg(long, env = "CALLERID_HTTP", value_name = "ADDR", value_parser = address, help_heading = "Doors")]
    #[arg(default_value = "127.0.0.1:8051")]
    pub(super) http: Address,
    /// Where to listen for Asterisk's FastAGI, usually on port 4573
    #[arg(long, env = "CALLERID_AGI", value_name = "ADDR", value_parser = address, help_heading = "Doors")]
    #[arg(default_value = "off")]
    pub(super) agi: Address,
    /// Where to listen as a SIP redirect server, over UDP and TCP
    #[arg(long, env = "CALLERID_SIP", value_name = "ADDR", value_parser = address, help_heading = "Doors")]
    #[arg(default_value = "off")]
    pub(super) sip: Address,
    /// Where a SIP redirect sends the call on, if the Request-URI names this server
    #[arg(long, env = "CALLERID_SIP_TARGET", value_name = "HOST[:PORT]", help_heading = "Doors")]
    #[arg(value_parser = sip_target)]
    pub(super) sip_target: Option<String>,
    /// Decline SIP calls with "603 Network Blocked", and name this page as where a caller can object
    #[arg(long, env = "CALLERID_SIP_BLOCKED_URL", value_name = "URL", help_heading = "Doors")]
    #[arg(value_parser = sip_blocked_url)]
    pub(super) sip_blocked_url: Option<String>,
    /// Where to listen for desk phones' LDAP
    #[arg(long, env = "CALLERID_LDAP", value_name = "ADDR", value_parser = address, help_heading = "Doors")]
    #[arg(default_value = "off")]
    pub(super) ldap: Address,
    /// The most connections to each door at a time; idle ones give way to new ones
    #[arg(long, env = "CALLERID_MAX_CONNECTIONS", value_name = "COUNT", help_heading = "Doors")]
    #[arg(default_value_t = 4_096, value_parser = clap::value_parser!(u32).range(1..))]
    pub(super) max_connections: u32,
    /// After how long without a request a connection is closed
    #[arg(long, env = "CALLERID_IDLE_TIMEOUT", value_name = "SPAN", help_heading = "Doors")]
    #[arg(default_value = "2m", value_parser = span::within(1, 86_400))]
    pub(super) idle_timeout: Duration,
    /// How long to go on serving after SIGTERM while /readyz fails, so that a load balancer can turn away
    #[arg(long, env = "CALLERID_DRAIN", value_name = "SPAN", help_heading = "Doors")]
    #[arg(default_value = "0", value_parser = span::within(0, 600))]
    pub(super) drain: Duration,

    /// Admit a PBX without a token, to look up and report calls of the accounts listed, or else of default alone;
    /// repeat, or separate with ";"
    #[arg(long, env = "CALLERID_ALLOW_FROM", value_name = "CIDR[=ACCOUNT,...]", help_heading = "Access")]
    #[arg(value_delimiter = ';')]
    pub(super) allow_from: Vec<AllowFrom>,
    /// A name that HTTP may be reached under, beside localhost and IP addresses; repeat for more
    #[arg(long, env = "CALLERID_ALLOW_HOST", value_name = "NAME", help_heading = "Access")]
    #[arg(value_delimiter = ',', value_parser = host)]
    pub(super) allow_host: Vec<String>,
    /// A web origin whose pages may call HTTP, such as `https://phone.example.com`; repeat for more
    #[arg(long, env = "CALLERID_ALLOW_ORIGIN", value_name = "ORIGIN", help_heading = "Access")]
    #[arg(value_delimiter = ',', value_parser = origin)]
    pub(super) allow_origin: Vec<String>,
    /// A folder whose files an admin token can name in a directory or a sync; repeat for more
    #[arg(long, env = "CALLERID_ALLOW_READ", value_name = "FOLDER", help_heading = "Access")]
    pub(super) allow_read: Vec<PathBuf>,
    /// The certificate chain for TLS, as PEM
    #[arg(long, env = "CALLERID_TLS_CERT", value_name = "FILE", help_heading = "Access")]
    pub(super) tls_cert: Option<PathBuf>,
    /// Its private key, as PEM
    #[arg(long, env = "CALLERID_TLS_KEY", value_name = "FILE", help_heading = "Access")]
    pub(super) tls_key: Option<PathBuf>,
    /// The doors that speak TLS once there is a certificate [default: grpc,http,ldap]
    #[arg(long, env = "CALLERID_TLS_DOORS", value_name = "DOORS", help_heading = "Access")]
    #[arg(value_delimiter = ',', value_parser = TLS_DOORS)]
    pub(super) tls_doors: Vec<String>,
}

const TLS_DOORS: [&str; 3] = ["grpc", "http", "ldap"];

impl Options {
    pub(super) fn open_doors(&self) -> usize {
        [self.grpc, self.http, self.agi, self.sip, self.ldap].iter().flatten().count()
    }

    pub(super) fn speaks_tls(&self, door: &str) -> bool {
        TLS_DOORS.contains(&door) && (self.tls_doors.is_empty() || self.tls_doors.iter().any(|it| it == door))
    }
}

/// Where a door listens, unless it is off.
type Address = Option<SocketAddr>;

fn address(text: &str) -> Result<Address, &'static str> {
    if text.eq_ignore_ascii_case("off") {
        return Ok(None);
    }
    let first = text.to_socket_addrs().into_iter().flatten().min_by_key(SocketAddr::is_ipv6);
    first.map(Some).ok_or("expected a host and port, such as 127.0.0.1:50051, or off")
}

fn host(text: &str) -> Result<String, &'static str> {
    let host =
        text.trim().parse::<http::uri::Authority>().map(|it| it.host().trim_end_matches('.').to_lowercase());
    host.or(Err("expected a host name, such as callerid.example.com"))
}

fn sip_target(text: &str) -> Result<String, &'static str> {
    let target = text.trim().trim_start_matches("sip:");
    let is_plain = target.bytes().all(|c| c.is_ascii_alphanumeric() || b".-_:[];=".contains(&c));
    let host = target.split(';').next().and_then(|it| it.parse::<http::uri::Authority>().ok());
    (is_plain && host.is_some() && target.len() <= 255)
        .then(|| target.into())
        .ok_or("expected a host and perhaps a port, such as pbx.example.com:5060")
}

/// It stands between semicolons in a quoted text.
fn sip_blocked_url(text: &str) -> Result<String, &'static str> {
    let is_plain = text.bytes().all(|c| c.is_ascii_graphic() && !b"\"\\;".contains(&c));
    let is_page = text.starts_with("https://") && text.parse::<http::Uri>().is_ok();
    (is_plain && is_page && text.len() <= 255).then(|| text.into()).ok_or(
        "expected an https URL of at most 255 bytes, without spaces, quotes, backslashes or semicolons",
    )
}

fn origin(text: &str) -> Result<String, &'static str> {
    let origin = text.trim().trim_end_matches('/').to_lowercase();
    let is_whole =
        origin.split_once("://").is_some_and(|(_, host)| host.parse::<http::uri::Authority>().is_ok());
    (is_whole && !origin.contains('*'))
        .then_some(origin)
        .ok_or("expected a scheme and host, such as https://phone.example.com")
}
