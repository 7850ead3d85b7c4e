//! Whose certificates are believed.

use callerid_model::Invalid;
use callerid_tls::{Names, Trust};
use tokio_rustls::rustls::ClientConfig;

use crate::failure::{Failure, Result};

pub(super) fn certificates(pem: &str) -> Result<Trust, Invalid> {
    if pem.contains("PRIVATE KEY") {
        return Err(Invalid::new("ca", "has a private key; give the certificate alone"));
    }
    Trust::given(pem.as_bytes(), Names::UnlessGiven)
        .ok_or_else(|| Invalid::new("ca", "is not certificates in PEM form"))
}

/// Trusts `pem`, or else the system. That is only read if TLS `is_needed`.
pub(crate) async fn trust(pem: &str, is_needed: bool) -> Result<Trust> {
    match pem {
        "" if is_needed => tokio::task::spawn_blocking(Trust::system).await.map_err(Failure::new),
        _ => Ok(certificates(pem)?),
    }
}

/// The settings of a client with that [`trust`].
pub(crate) async fn connector(pem: &str, is_needed: bool) -> Result<ClientConfig> {
    Ok(trust(pem, is_needed).await?.client().map_err(Failure::new)?.with_no_client_auth())
}
