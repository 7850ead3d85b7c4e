//! Decides which servers' certificates are believed, for every client in callerid.
//!
//! rustls alone takes only what a public authority would issue. Most private servers have something else: a
//! certificate that is its own authority, has its name only in the Common Name, or is of X.509's first version.

mod certificate;

use std::sync::{Arc, LazyLock};

use tokio_rustls::rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use tokio_rustls::rustls::client::{
    WantsClientCert, verify_server_cert_signed_by_trust_anchor, verify_server_name,
};
use tokio_rustls::rustls::crypto::{self, CryptoProvider, WebPkiSupportedAlgorithms, aws_lc_rs};
use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::pki_types::{CertificateDer, ServerName, UnixTime};
use tokio_rustls::rustls::server::ParsedCertificate;
use tokio_rustls::rustls::{
    CertificateError, ClientConfig, ConfigBuilder, DigitallySignedStruct, Error, RootCertStore,
    SignatureScheme,
};

static PROVIDER: LazyLock<Arc<CryptoProvider>> = LazyLock::new(|| aws_lc_rs::default_provider().into());
static SYSTEM: LazyLock<Arc<RootCertStore>> = LazyLock::new(|| {
    let mut roots = RootCertStore::empty();
    roots.add_parsable_certificates(rustls_native_certs::load_native_certs().certs);
    roots.into()
});

/// The servers that a client believes.
#[derive(Debug)]
pub struct Trust {
    /// `None` if any server will do.
    authorities: Option<Arc<RootCertStore>>,
    /// Each of these is believed as it is, whoever has signed it.
    given: Vec<CertificateDer<'static>>,
    names: Names,
}

/// Whether a certificate has to be for the host that was asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Names {
    /// No.
    Unchecked,
    /// Yes, unless it is the very certificate that was given.
    UnlessGiven,
    /// Always, as libpq has it.
    Checked,
}

impl Trust {
    /// Any server that has the key to its certificate.
    pub fn anyone() -> Trust {
        Trust { authorities: None, given: Vec::new(), names: Names::Unchecked }
    }

    /// Those whom the system's authorities vouch for. The first call reads them from disk.
    pub fn system() -> Trust {
        Trust { authorities: Some(SYSTEM.clone()), given: Vec::new(), names: Names::Checked }
    }

    /// Those who have one of these certificates, or one that is signed with them. `None` if it is not PEM. An empty text trusts nobody.
    pub fn given(pem: &[u8], names: Names) -> Option<Trust> {
        let given: Vec<_> = CertificateDer::pem_slice_iter(pem).collect::<Result<_, _>>().ok()?;
        let mut roots = RootCertStore::empty();
        given.iter().try_for_each(|it| roots.add(it.clone())).ok()?;
        (given.is_empty() == pem.is_empty()).then(|| Trust { authorities: Some(roots.into()), given, names })
    }

    /// The settings of a client, up to its own certificate.
    pub fn client(self) -> Result<ConfigBuilder<ClientConfig, WantsClientCert>, Error> {
        let builder =
            ClientConfig::builder_with_provider(PROVIDER.clone()).with_safe_default_protocol_versions()?;
        Ok(builder.dangerous().with_custom_certificate_verifier(Arc::new(self)))
    }
}

/// What to do about a handshake that failed with this text. `option` is the one that gives certificates to trust.
pub fn cure(cause: &str, option: &str) -> Option<String> {
    if cause.contains("UnsupportedCertVersion") {
        return Some(format!(
            "its certificate is X.509 version 1; give that very certificate as {option}, or issue one with a subjectAltName"
        ));
    }
    ["UnknownIssuer", "CaUsedAsEndEntity", "BadSignature"]
        .iter()
        .any(|word| cause.contains(word))
        .then(|| format!("{option} gives a certificate to trust"))
}

fn algorithms() -> &'static WebPkiSupportedAlgorithms {
    &PROVIDER.signature_verification_algorithms
}

impl ServerCertVerifier for Trust {
    fn verify_server_cert(
        &self,
        theirs: &CertificateDer,
        chain: &[CertificateDer],
        name: &ServerName,
        _: &[u8],
        now: UnixTime,
    ) -> Result<ServerCertVerified, Error> {
        let (is_given, parsed) = (self.given.contains(theirs), ParsedCertificate::try_from(theirs));
        if let Some(roots) = self.authorities.as_ref().filter(|_| !is_given) {
            let parsed = parsed.as_ref().map_err(Clone::clone)?;
            verify_server_cert_signed_by_trust_anchor(parsed, roots, chain, now, algorithms().all)?;
        }
        let needs_name = self.names == Names::Checked || (self.names == Names::UnlessGiven && !is_given);
        // No public authority issues a certificate with a Common Name alone.
        if needs_name && (self.given.is_empty() || !certificate::is_only_called(theirs, &name.to_str())) {
            verify_server_name(&parsed.or(Err(CertificateError::NotValidForName))?, name)?;
        }
        Ok(ServerCertVerified::assertion())
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        theirs: &CertificateDer,
        signed: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        let Some(key) = certificate::key_of_first_version(theirs) else {
            return crypto::verify_tls12_signature(message, theirs, signed, algorithms());
        };
        let key = webpki::RawPublicKeyEntity::try_from(&key).or(Err(CertificateError::BadEncoding))?;
        let candidates = algorithms().mapping.iter().filter(|(scheme, _)| *scheme == signed.scheme);
        let mut candidates = candidates.flat_map(|(_, all)| *all);
        match candidates.any(|it| key.verify_signature(*it, message, signed.signature()).is_ok()) {
            true => Ok(HandshakeSignatureValid::assertion()),
            false => Err(CertificateError::BadSignature.into()),
        }
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        theirs: &CertificateDer,
        signed: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        match certificate::key_of_first_version(theirs) {
            Some(key) => crypto::verify_tls13_signature_with_raw_key(message, &key, signed, algorithms()),
            None => crypto::verify_tls13_signature(message, theirs, signed, algorithms()),
        }
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        algorithms().supported_schemes()
    }
}
