//! The server's certificate.

use std::path::Path;
use std::sync::Arc;

use anyhow::{Context, Result, ensure};
use tokio_rustls::TlsAcceptor;
use tokio_rustls::rustls::ServerConfig;
use tokio_rustls::rustls::crypto::aws_lc_rs;
use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::pki_types::{CertificateDer, PrivateKeyDer};

pub(crate) struct Identity(ServerConfig);

impl Identity {
    pub(crate) fn load(certificate: &Path, key: &Path) -> Result<Identity> {
        let chain =
            CertificateDer::pem_file_iter(certificate).and_then(Iterator::collect::<Result<Vec<_>, _>>);
        let chain = chain.with_context(|| format!("cannot read --tls-cert {}", certificate.display()))?;
        ensure!(!chain.is_empty(), "--tls-cert {} has no certificate in PEM form", certificate.display());
        let key = PrivateKeyDer::from_pem_file(key)
            .with_context(|| format!("cannot read a key in PEM form from --tls-key {}", key.display()))?;
        let config = ServerConfig::builder_with_provider(Arc::new(aws_lc_rs::default_provider()))
            .with_safe_default_protocol_versions()?
            .with_no_client_auth()
            .with_single_cert(chain, key);
        Ok(Identity(config.context("--tls-key does not go with --tls-cert")?))
    }

    /// For a door that offers these protocols by ALPN.
    pub(crate) fn acceptor(&self, protocols: &[&str]) -> TlsAcceptor {
        let mut config = self.0.clone();
        config.alpn_protocols = protocols.iter().map(|name| name.as_bytes().into()).collect();
        Arc::new(config).into()
    }
}
