//! Connections for the protocols that are not HTTP.

use std::io;
use std::sync::Arc;
use std::time::Duration;

use tokio::io::{AsyncRead, AsyncWrite};
use tokio::net::TcpStream;
use tokio::time::timeout;
use tokio_rustls::TlsConnector;
use tokio_rustls::client::TlsStream;

use super::{Visit, connector};
use crate::failure::{Failure, Result};

/// The longest wait for a connection.
pub(crate) const CONNECT_WAIT: Duration = Duration::from_secs(10);

impl Visit {
    /// The URL's host, without the brackets of an IPv6 address.
    pub(crate) fn host(&self) -> &str {
        self.url.host_str().unwrap_or_default().trim_matches(['[', ']'])
    }

    /// Connects to the URL's port, or else to the usual one.
    pub(crate) async fn connect(&self, usual_port: u16) -> Result<TcpStream> {
        let tcp = within(TcpStream::connect((self.host(), self.url.port().unwrap_or(usual_port)))).await?;
        tcp.set_nodelay(true).map(|()| tcp).map_err(broken)
    }

    /// Changes a connection to TLS.
    pub(crate) async fn secure<S: AsyncRead + AsyncWrite + Unpin>(&self, stream: S) -> Result<TlsStream<S>> {
        let tls = TlsConnector::from(Arc::new(connector(&self.peer.remote.ca, true).await?));
        within(tls.connect(self.host().to_owned().try_into().map_err(Failure::new)?, stream)).await
    }
}

pub(crate) async fn within<T>(work: impl Future<Output = io::Result<T>>) -> Result<T> {
    timeout(CONNECT_WAIT, work).await.map_err(broken)?.map_err(broken)
}

pub(crate) fn broken(error: impl std::error::Error + 'static) -> Failure {
    Failure::of_connection(&error)
}
