//! TLS to PostgreSQL, with libpq's parameters and their meanings.

use std::sync::Arc;

use callerid_model::Invalid;
use tokio_postgres::config::SslMode;
use tokio_postgres_rustls::MakeRustlsConnect;
use tokio_rustls::rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use tokio_rustls::rustls::client::{verify_server_cert_signed_by_trust_anchor, verify_server_name};
use tokio_rustls::rustls::crypto::{self, WebPkiSupportedAlgorithms, aws_lc_rs};
use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::pki_types::{CertificateDer, PrivateKeyDer, ServerName, UnixTime};
use tokio_rustls::rustls::server::ParsedCertificate;
use tokio_rustls::rustls::{ClientConfig, DigitallySignedStruct, Error, RootCertStore, SignatureScheme};

#[derive(Default)]
pub(super) struct Tls {
    level: Level,
    root: Option<String>,
    certificate: Option<String>,
    key: Option<String>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Disable,
    #[default]
    Prefer,
    Require,
    VerifyCa,
    VerifyFull,
}

impl Tls {
    /// Takes a parameter of the URL, and says whether it was one of TLS.
    pub(super) fn set(&mut self, key: &str, value: &str) -> Result<bool, Invalid> {
        match (key, value) {
            ("sslmode", "disable") => self.level = Level::Disable,
            ("sslmode", "allow" | "prefer") => self.level = Level::Prefer,
            ("sslmode", "require") => self.level = Level::Require,
            ("sslmode", "verify-ca") => self.level = Level::VerifyCa,
            ("sslmode", "verify-full") => self.level = Level::VerifyFull,
            ("sslmode", _) => {
                return Err(Invalid::new(
                    "sslmode",
                    "is not disable, prefer, require, verify-ca or verify-full",
                ));
            }
            ("sslrootcert", _) => self.root = Some(value.into()),
            ("sslcert", _) => self.certificate = Some(value.into()),
            ("sslkey", _) => self.key = Some(value.into()),
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// Anyone can get a certificate from the system's authorities, so with those only the name proves anything.
    fn level(&self) -> Level {
        match (self.level, self.root.as_deref()) {
            (Level::Disable, _) => Level::Disable,
            (_, Some("system")) | (Level::VerifyCa, None) => Level::VerifyFull,
            (level, Some(_)) => level.max(Level::VerifyCa),
            (level, None) => level,
        }
    }

    pub(super) fn mode(&self) -> SslMode {
        match self.level() {
            Level::Disable => SslMode::Disable,
            Level::Prefer => SslMode::Prefer,
            _ => SslMode::Require,
        }
    }

    pub(super) fn connector(&self) -> Result<MakeRustlsConnect, Invalid> {
        let (provider, level) = (Arc::new(aws_lc_rs::default_provider()), self.level());
        let trusted = match self.root.as_deref() {
            _ if level < Level::VerifyCa => None,
            None | Some("system") => Some(rustls_native_certs::load_native_certs().certs),
            Some(path) => Some(certificates("sslrootcert", path)?),
        };
        let mut roots = RootCertStore::empty();
        roots.add_parsable_certificates(trusted.iter().flatten().cloned());
        let algorithms = provider.signature_verification_algorithms;
        let verifier = Verifier { trusted, roots, checks_name: level == Level::VerifyFull, algorithms };
        let builder = ClientConfig::builder_with_provider(provider)
            .with_safe_default_protocol_versions()
            .map_err(|error| Invalid::new("sslmode", error.to_string()))?
            .dangerous()
            .with_custom_certificate_verifier(Arc::new(verifier));
        let mut config = match (&self.certificate, &self.key) {
            (None, None) => builder.with_no_client_auth(),
            (Some(certificate), Some(path)) => {
                let unusable =
                    |error: &dyn std::fmt::Display| Invalid::new("sslkey", format!("{path}: {error}"));
                let key = PrivateKeyDer::from_pem_file(path).map_err(|error| unusable(&error))?;
                builder
                    .with_client_auth_cert(certificates("sslcert", certificate)?, key)
                    .map_err(|error| unusable(&error))?
            }
            _ => return Err(Invalid::new("sslcert", "goes together with sslkey")),
        };
        config.alpn_protocols = vec![b"postgresql".into()];
        Ok(MakeRustlsConnect::new(config))
    }
}

fn certificates(parameter: &'static str, path: &str) -> Result<Vec<CertificateDer<'static>>, Invalid> {
    match CertificateDer::pem_file_iter(path).and_then(Iterator::collect::<Result<Vec<_>, _>>) {
        Ok(all) if all.is_empty() => {
            Err(Invalid::new(parameter, format!("{path} has no certificate in PEM form")))
        }
        read => read.map_err(|error| Invalid::new(parameter, format!("{path}: {error}"))),
    }
}

#[derive(Debug)]
struct Verifier {
    /// `None` if any server will do.
    trusted: Option<Vec<CertificateDer<'static>>>,
    roots: RootCertStore,
    checks_name: bool,
    algorithms: WebPkiSupportedAlgorithms,
}

impl ServerCertVerifier for Verifier {
    fn verify_server_cert(
        &self,
        theirs: &CertificateDer,
        chain: &[CertificateDer],
        name: &ServerName,
        _: &[u8],
        now: UnixTime,
    ) -> Result<ServerCertVerified, Error> {
        if let Some(trusted) = &self.trusted {
            let parsed = ParsedCertificate::try_from(theirs)?;
            // A self-signed certificate is its own authority, which the usual check refuses.
            if !trusted.contains(theirs) {
                verify_server_cert_signed_by_trust_anchor(
                    &parsed,
                    &self.roots,
                    chain,
                    now,
                    self.algorithms.all,
                )?;
            }
            if self.checks_name {
                verify_server_name(&parsed, name)?;
            }
        }
        Ok(ServerCertVerified::assertion())
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        theirs: &CertificateDer,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        crypto::verify_tls12_signature(message, theirs, signature, &self.algorithms)
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        theirs: &CertificateDer,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        crypto::verify_tls13_signature(message, theirs, signature, &self.algorithms)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.algorithms.supported_schemes()
    }
}
