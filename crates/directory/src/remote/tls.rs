//! Whose certificates are believed.

use std::sync::{Arc, LazyLock};

use callerid_model::Invalid;
use tokio_rustls::rustls::crypto::aws_lc_rs;
use tokio_rustls::rustls::pki_types::CertificateDer;
use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::{ClientConfig, RootCertStore};

use crate::failure::{Failure, Result};

static SYSTEM: LazyLock<Arc<RootCertStore>> = LazyLock::new(|| {
    let mut roots = RootCertStore::empty();
    roots.add_parsable_certificates(rustls_native_certs::load_native_certs().certs);
    roots.into()
});

pub(super) fn certificates(pem: &str) -> Result<RootCertStore, Invalid> {
    let mut roots = RootCertStore::empty();
    let is_read =
        CertificateDer::pem_slice_iter(pem.as_bytes()).all(|it| it.is_ok_and(|it| roots.add(it).is_ok()));
    if pem.contains("PRIVATE KEY") {
        return Err(Invalid::new("ca", "has a private key; give the certificate alone"));
    }
    (is_read && roots.is_empty() == pem.is_empty())
        .then_some(roots)
        .ok_or_else(|| Invalid::new("ca", "is not certificates in PEM form"))
}

/// The settings of a client that trusts `pem`, or else the system. That is only read if TLS `is_needed`.
pub(crate) async fn connector(pem: &str, is_needed: bool) -> Result<ClientConfig> {
    let roots = match pem {
        "" if is_needed => tokio::task::spawn_blocking(|| SYSTEM.clone()).await.map_err(Failure::new)?,
        _ => certificates(pem)?.into(),
    };
    let builder = ClientConfig::builder_with_provider(aws_lc_rs::default_provider().into());
    Ok(builder
        .with_safe_default_protocol_versions()
        .map_err(Failure::new)?
        .with_root_certificates(roots)
        .with_no_client_auth())
}
