//! Where the doors beside gRPC are, and connections to them.

use std::net::SocketAddr;
use std::path::Path;
use std::sync::Arc;

use anyhow::{Context, Result, ensure};
use http::Uri;
use tokio::net::{TcpStream, lookup_host};
use tokio_rustls::TlsConnector;
use tokio_rustls::client::TlsStream;
use tokio_rustls::rustls::crypto::aws_lc_rs;
use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::pki_types::{CertificateDer, ServerName};
use tokio_rustls::rustls::{ClientConfig, RootCertStore};
use tokio_util::either::Either;

use super::Kind;
use crate::server::PATIENCE;

#[derive(clap::Args)]
#[group(skip)]
#[command(next_help_heading = "The server")]
pub(crate) struct Addresses {
    /// Its HTTP door, for `--door text` and `ring`. With https it speaks TLS
    #[arg(long, value_name = "URL", default_value = "http://127.0.0.1:8051")]
    pub(crate) http: String,
    /// Its FastAGI door, for `--door agi`
    #[arg(long, value_name = "HOST:PORT", required_if_eq("door", "agi"))]
    pub(crate) agi: Option<String>,
    /// Its SIP door, for `--door sip`
    #[arg(long, value_name = "HOST:PORT", required_if_eq("door", "sip"))]
    pub(crate) sip: Option<String>,
    /// Its LDAP door, for `--door ldap`. With ldaps it speaks TLS
    #[arg(long, value_name = "URL", required_if_eq("door", "ldap"))]
    pub(crate) ldap: Option<String>,
}

pub(super) type Stream = Either<TcpStream, TlsStream<TcpStream>>;

pub(super) struct Address {
    /// The host and the port, as they were given.
    pub(super) authority: String,
    /// What that stands for, IPv4 first as the server has it. There is at least one.
    pub(super) sockets: Vec<SocketAddr>,
    flag: &'static str,
    tls: Option<(TlsConnector, ServerName<'static>)>,
}

impl Address {
    /// `None` for a door of gRPC.
    pub(super) async fn of(door: Kind, given: &Addresses, ca: Option<&Path>) -> Result<Option<Address>> {
        let (flag, url, port, tls_port) = match door {
            Kind::Unary | Kind::Batch | Kind::Stream | Kind::Calls => return Ok(None),
            Kind::Text | Kind::Ring => ("http", Some(&given.http), 80, Some(443)),
            Kind::Agi => ("agi", given.agi.as_ref(), 4573, None),
            Kind::Sip => ("sip", given.sip.as_ref(), 5060, None),
            Kind::Ldap => ("ldap", given.ldap.as_ref(), 389, Some(636)),
        };
        let url = url.with_context(|| format!("give --{flag}"))?;
        let unusable = || format!("--{flag} {url:?} is not an address such as {flag}://127.0.0.1:{port}");
        let uri = url.parse::<Uri>().ok().with_context(unusable)?;
        let (authority, scheme) = (uri.authority().with_context(unusable)?, uri.scheme_str().unwrap_or(flag));
        let tls_port = tls_port.filter(|_| scheme.strip_suffix('s') == Some(flag));
        ensure!(scheme == flag || tls_port.is_some(), unusable());

        let host = authority.host().trim_matches(['[', ']']);
        let found = lookup_host((host, authority.port_u16().or(tls_port).unwrap_or(port)));
        let found = tokio::time::timeout(PATIENCE, found).await.ok().and_then(Result::ok);
        let mut sockets = Vec::from_iter(found.into_iter().flatten());
        ensure!(!sockets.is_empty(), "cannot find the host {host:?} (--{flag})");
        sockets.sort_by_key(SocketAddr::is_ipv6);
        let tls = match tls_port {
            Some(_) => Some((connector(ca)?, host.to_owned().try_into().ok().with_context(unusable)?)),
            None => None,
        };
        Ok(Some(Address { authority: authority.to_string(), sockets, flag, tls }))
    }

    pub(super) async fn connect(&self) -> Result<Stream> {
        let tcp = TcpStream::connect(&self.sockets[..]).await.with_context(|| self.unreached())?;
        tcp.set_nodelay(true)?;
        let Some((connector, name)) = &self.tls else { return Ok(Either::Left(tcp)) };
        let secured = connector.connect(name.clone(), tcp).await.with_context(|| {
            format!(
                "TLS with {} failed (--{}); --ca takes a certificate of your own",
                self.authority, self.flag
            )
        });
        secured.map(Either::Right)
    }

    pub(super) fn unreached(&self) -> String {
        format!("cannot reach {} (--{})", self.authority, self.flag)
    }
}

/// It trusts what the system does, and `ca`.
fn connector(ca: Option<&Path>) -> Result<TlsConnector> {
    let mut roots = RootCertStore::empty();
    roots.add_parsable_certificates(rustls_native_certs::load_native_certs().certs);
    if let Some(path) = ca {
        let own = CertificateDer::pem_file_iter(path).and_then(Iterator::collect::<Result<Vec<_>, _>>);
        let own = own.with_context(|| format!("cannot read --ca {}", path.display()))?;
        let (added, _) = roots.add_parsable_certificates(own);
        ensure!(added > 0, "--ca {} has no certificate in PEM form", path.display());
    }
    let config = ClientConfig::builder_with_provider(Arc::new(aws_lc_rs::default_provider()))
        .with_safe_default_protocol_versions()?
        .with_root_certificates(roots);
    Ok(Arc::new(config.with_no_client_auth()).into())
}
