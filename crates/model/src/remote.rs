//! Another system, and how to be let in.

use crate::record::record;
use crate::{Invalid, limits};

record! {
    /// Where a directory, a sync or the like leads. Its texts may hold secrets, or placeholders for them.
    pub struct Remote {
        /// A URL, or for a sync a path.
        pub url: String,
        /// The user for Basic authentication, or the DN to bind as.
        pub user: String,
        /// The password or token.
        pub password: String,
        /// HTTP headers, as `Name: value`.
        pub headers: Vec<String>,
        /// Certificates to trust in place of the system's, as PEM.
        pub ca: String,
        /// Whether an LDAP or SMTP connection changes to TLS.
        pub start_tls: bool,
    }
}

impl Remote {
    /// The URL's scheme in lower case, or nothing for a path.
    pub fn scheme(&self) -> String {
        self.url.split_once("://").map(|(scheme, _)| scheme.to_lowercase()).unwrap_or_default()
    }

    pub(crate) fn validate(&self) -> Result<(), Invalid> {
        if self.url.is_empty() {
            return Err(Invalid::new("url", "is missing"));
        }
        Invalid::if_longer("url", &self.url, limits::TEXT_BYTES)?;
        Invalid::if_longer("user", &self.user, limits::TEXT_BYTES)?;
        Invalid::if_longer("password", &self.password, limits::TEXT_BYTES)?;
        Invalid::if_longer("ca", &self.ca, limits::CERTIFICATE_BYTES)?;
        Invalid::if_more("headers", &self.headers, limits::HEADERS)?;
        self.headers.iter().try_for_each(|header| Invalid::if_longer("headers", header, limits::TEXT_BYTES))
    }
}
