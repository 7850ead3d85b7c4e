//! The server's certificate, which is read again when it is renewed.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use arc_swap::ArcSwap;
use tokio_rustls::TlsAcceptor;
use tokio_rustls::rustls::ServerConfig;
use tokio_rustls::rustls::crypto::aws_lc_rs;
use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::pki_types::{CertificateDer, PrivateKeyDer};
use tokio_rustls::rustls::server::{ClientHello, ResolvesServerCert};
use tokio_rustls::rustls::sign::CertifiedKey;
use tokio_util::sync::CancellationToken;

/// How often the files are looked at.
const POLL_INTERVAL: Duration = Duration::from_secs(2);

pub(crate) struct Identity {
    config: ServerConfig,
    files: Arc<Files>,
}

#[derive(Debug)]
struct Files {
    certificate: PathBuf,
    key: PathBuf,
    /// What they had when they last went together.
    current: ArcSwap<CertifiedKey>,
}

impl Identity {
    pub(crate) fn load(certificate: &Path, key: &Path) -> Result<Identity> {
        let current = ArcSwap::from_pointee(read(certificate, key)?);
        let files = Arc::new(Files { certificate: certificate.into(), key: key.into(), current });
        let config = ServerConfig::builder_with_provider(Arc::new(aws_lc_rs::default_provider()))
            .with_safe_default_protocol_versions()?
            .with_no_client_auth()
            .with_cert_resolver(files.clone());
        Ok(Identity { config, files })
    }

    /// For a door that offers these protocols by ALPN.
    pub(crate) fn acceptor(&self, protocols: &[&str]) -> TlsAcceptor {
        let mut config = self.config.clone();
        config.alpn_protocols = protocols.iter().map(|name| name.as_bytes().into()).collect();
        Arc::new(config).into()
    }

    /// Follows the files until the stop. A renewal writes one after the other, so the old pair stays until the new one is whole.
    pub(crate) async fn keep_current(self, stop: CancellationToken) {
        let mut failures = 0_u32;
        while stop.run_until_cancelled(tokio::time::sleep(POLL_INTERVAL)).await.is_some() {
            let files = self.files.clone();
            let Ok(renewed) = tokio::task::spawn_blocking(move || files.renew()).await else { continue };
            failures = if renewed.is_ok() { 0 } else { failures.saturating_add(1) };
            if let (Err(error), 2) = (renewed, failures) {
                tracing::warn!(
                    error = format!("{error:#}"),
                    "the certificate's files are unusable, so the old one stays"
                );
            }
        }
    }
}

impl Files {
    fn renew(&self) -> Result<()> {
        let new = read(&self.certificate, &self.key)?;
        if new.cert != self.current.load().cert {
            self.current.store(new.into());
            tracing::info!("the renewed certificate is in use");
        }
        Ok(())
    }
}

impl ResolvesServerCert for Files {
    fn resolve(&self, _: ClientHello) -> Option<Arc<CertifiedKey>> {
        Some(self.current.load_full())
    }
}

fn read(certificate: &Path, key: &Path) -> Result<CertifiedKey> {
    let chain = CertificateDer::pem_file_iter(certificate).and_then(Iterator::collect::<Result<Vec<_>, _>>);
    let chain = chain.with_context(|| format!("cannot read --tls-cert {}", certificate.display()))?;
    ensure!(!chain.is_empty(), "--tls-cert {} has no certificate in PEM form", certificate.display());
    let key = PrivateKeyDer::from_pem_file(key)
        .with_context(|| format!("cannot read a key in PEM form from --tls-key {}", key.display()))?;
    CertifiedKey::from_der(chain, key, &aws_lc_rs::default_provider())
        .context("--tls-key does not go with --tls-cert")
}
