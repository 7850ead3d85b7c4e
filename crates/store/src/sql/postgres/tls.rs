//! TLS to PostgreSQL, with libpq's parameters and their meanings.

use callerid_model::Invalid;
use callerid_tls::{Names, Trust};
use tokio_postgres::config::SslMode;
use tokio_postgres_rustls::MakeRustlsConnect;
use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::pki_types::{CertificateDer, PrivateKeyDer};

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

    fn trust(&self) -> Result<Trust, Invalid> {
        let names = if self.level() == Level::VerifyFull { Names::Checked } else { Names::Unchecked };
        match self.root.as_deref() {
            _ if self.level() < Level::VerifyCa => Ok(Trust::anyone()),
            None | Some("system") => Ok(Trust::system()),
            Some(path) => {
                let pem = std::fs::read(path)
                    .map_err(|error| Invalid::new("sslrootcert", format!("{path}: {error}")))?;
                let trust = Trust::given(&pem, names).filter(|_| !pem.is_empty());
                trust.ok_or_else(|| {
                    Invalid::new("sslrootcert", format!("{path} has no certificate in PEM form"))
                })
            }
        }
    }

    /// It reads the files, so a new one has any certificate that was renewed.
    pub(super) fn connector(&self) -> Result<MakeRustlsConnect, Invalid> {
        let builder = self.trust()?.client().map_err(|error| Invalid::new("sslmode", error.to_string()))?;
        let mut config = match (&self.certificate, &self.key) {
            (None, None) => builder.with_no_client_auth(),
            (Some(certificate), Some(path)) => {
                let unusable =
                    |error: &dyn std::fmt::Display| Invalid::new("sslkey", format!("{path}: {error}"));
                let key = PrivateKeyDer::from_pem_file(path).map_err(|error| unusable(&error))?;
                builder
                    .with_client_auth_cert(certificates(certificate)?, key)
                    .map_err(|error| unusable(&error))?
            }
            _ => return Err(Invalid::new("sslcert", "goes together with sslkey")),
        };
        config.alpn_protocols = vec![b"postgresql".into()];
        Ok(MakeRustlsConnect::new(config))
    }
}

fn certificates(path: &str) -> Result<Vec<CertificateDer<'static>>, Invalid> {
    match CertificateDer::pem_file_iter(path).and_then(Iterator::collect::<Result<Vec<_>, _>>) {
        Ok(all) if all.is_empty() => {
            Err(Invalid::new("sslcert", format!("{path} has no certificate in PEM form")))
        }
        read => read.map_err(|error| Invalid::new("sslcert", format!("{path}: {error}"))),
    }
}
