//! Reads a connection URL as libpq does. No error repeats it, since it may hold a password.

use std::error::Error as _;
use std::path::Path;
use std::time::Duration;

use callerid_model::Invalid;
use percent_encoding::percent_decode_str;
use tokio_postgres::Config;
use tokio_postgres::config::TargetSessionAttrs;

use super::tls::Tls;

/// Where Debian's and Fedora's servers have their sockets.
const SOCKETS: &str = "/var/run/postgresql";
/// How long a host may be silent, down to TCP, before it counts as gone.
const SILENCE: Duration = Duration::from_secs(10);

pub(super) struct Url {
    /// Without its password and its parameters.
    pub(super) shown: String,
    /// Each host's name and settings.
    pub(super) hosts: Vec<(String, Config)>,
    pub(super) tls: Tls,
}

pub(super) fn parse(url: &str) -> Result<Url, Invalid> {
    let rest = url.split_once("://").unwrap_or_default().1;
    let (rest, query) = rest.split_once('?').unwrap_or((rest, ""));
    let (authority, database) = rest.split_once('/').unwrap_or((rest, ""));
    let (login, hosts) = authority.split_at(authority.rfind('@').map_or(0, |at| at + 1));
    let is_key = |pair: &str| pair.split('=').next().is_some_and(|key| !key.contains('@'));
    if database.contains('@') || login.matches('@').count() > 1 || !query.split('&').all(is_key) {
        return Err(Invalid::new("db", "in a password, write @ as %40, / as %2F and ? as %3F"));
    }

    let (mut tls, mut others) = (Tls::default(), Vec::new());
    for pair in query.split('&').filter(|pair| !pair.is_empty()) {
        let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
        if !tls.set(key, &percent_decode_str(value).decode_utf8_lossy())? {
            others.extend(for_driver(key, value)?);
        }
    }
    let host = |host: &str| {
        let config = format!("postgres://{login}{host}/{database}?{}", others.join("&")).parse();
        let config = config.map_err(|error: tokio_postgres::Error| {
            Invalid::new("db", format!("is no PostgreSQL URL: {}", error.source().unwrap_or(&error)))
        })?;
        Ok((if host.is_empty() { "its socket" } else { host }.to_owned(), completed(config, &tls)))
    };
    let user = login.split([':', '@']).next().filter(|it| !it.is_empty()).map(|user| format!("{user}@"));
    Ok(Url {
        shown: format!("postgres://{}{hosts}/{database}", user.unwrap_or_default()),
        hosts: hosts.split(',').map(host).collect::<Result<_, Invalid>>()?,
        tls,
    })
}

/// A parameter of libpq's as the driver takes it, unless it changes nothing here.
fn for_driver(key: &str, value: &str) -> Result<Option<String>, Invalid> {
    let refused = |problem: &str| Err(Invalid::new("db", format!("{key} {problem}")));
    Ok(match key {
        "gssencmode" if value == "require" => {
            return refused("cannot be required, since callerid has no GSSAPI; use sslmode=require");
        }
        "service" | "passfile" => {
            return refused(
                "is not read; put the settings into the URL, and the password there or in PGPASSWORD",
            );
        }
        // Text always travels as UTF-8, and the server converts it.
        "client_encoding"
        | "gssencmode"
        | "gsslib"
        | "krbsrvname"
        | "sslcompression"
        | "sslsni"
        | "fallback_application_name" => None,
        "keepalives_count" => Some(format!("keepalives_retries={value}")),
        _ => Some(format!("{key}={value}")),
    })
}

fn completed(mut config: Config, tls: &Tls) -> Config {
    if config.get_hosts().is_empty() && config.get_hostaddrs().is_empty() {
        config.host(if Path::new(SOCKETS).exists() { SOCKETS } else { "localhost" });
    }
    if let (None, Ok(password)) = (config.get_password(), std::env::var("PGPASSWORD")) {
        config.password(password);
    }
    if config.get_application_name().is_none() {
        config.application_name("callerid");
    }
    if config.get_tcp_user_timeout().is_none() {
        config.tcp_user_timeout(SILENCE).keepalives_idle(SILENCE / 2).keepalives_interval(SILENCE / 5);
    }
    config.ssl_mode(tls.mode()).target_session_attrs(TargetSessionAttrs::ReadWrite);
    config
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_parameters_that_other_programs_add_are_taken() {
        let url =
            parse("postgres://a/ids?gssencmode=disable&client_encoding=LATIN1&keepalives_count=4").unwrap();
        assert_eq!(url.hosts[0].1.get_keepalives_retries(), Some(4));
    }

    #[test]
    fn a_url_is_shown_and_refused_without_its_password() {
        let url =
            parse("postgres://ann:s%40cret@a:5433,[::1]/ids?sslmode=require&application_name=one").unwrap();
        assert_eq!(url.shown, "postgres://ann@a:5433,[::1]/ids");
        let [(_, first), (_, second)] = &url.hosts[..] else { panic!("two hosts") };
        assert_eq!((first.get_ports(), second.get_ports()), (&[5433][..], &[5432][..]));
        assert_eq!(
            (second.get_password(), second.get_application_name()),
            (Some(&b"s@cret"[..]), Some("one"))
        );
        for (url, cause) in [
            ("postgres://ann:s@cret@a/ids", "%40"),
            ("postgres://ann:1/cret@a/ids", "%2F"),
            ("postgres://ann:1?cret@a/ids", "%3F"),
            ("postgres://ann:secret@a:x/ids", "port"),
            ("postgres://ann:secret@a/ids?colour=red", "colour"),
            ("postgres://ann:secret@a/ids?sslmode=yes", "verify-full"),
            ("postgres://ann:secret@a/ids?gssencmode=require", "sslmode=require"),
            ("postgres://ann:secret@a/ids?passfile=x", "PGPASSWORD"),
        ] {
            let error = parse(url).err().unwrap().to_string();
            assert!(error.contains(cause) && !error.contains("cret"), "{error}");
        }
    }
}
