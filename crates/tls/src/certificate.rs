//! Reads the parts of a certificate that rustls will not.

use tokio_rustls::rustls::pki_types::SubjectPublicKeyInfoDer;
use x509_cert::der::oid::db::rfc4519::COMMON_NAME;
use x509_cert::der::{Decode, Encode};
use x509_cert::ext::pkix::SubjectAltName;
use x509_cert::{Certificate, Version};

/// The public key, if the certificate is X.509 version 1.
pub(crate) fn key_of_first_version(der: &[u8]) -> Option<SubjectPublicKeyInfoDer<'static>> {
    let body = Certificate::from_der(der).ok()?.tbs_certificate;
    body.subject_public_key_info.to_der().ok().filter(|_| body.version == Version::V1).map(Into::into)
}

/// Whether its Common Name is this host, and it has no other names.
pub(crate) fn is_only_called(der: &[u8], host: &str) -> bool {
    let Ok(Certificate { tbs_certificate: body, .. }) = Certificate::from_der(der) else { return false };
    let mut attributes = body.subject.0.iter().flat_map(|it| it.0.iter());
    let name = attributes.find(|it| it.oid == COMMON_NAME).map(|it| it.value.value());
    let wildcard = host.find('.').map(|dot| format!("*{}", &host[dot..]));
    let is_named = |host: &str| name.is_some_and(|name| name.eq_ignore_ascii_case(host.as_bytes()));
    matches!(body.get::<SubjectAltName>(), Ok(None))
        && (is_named(host) || wildcard.is_some_and(|it| is_named(&it)))
}
