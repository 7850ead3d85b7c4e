//! Placeholders: `{number}`, `{password}`, `{env:NAME}` and `{file:PATH}`.

use std::fmt;
use std::path::PathBuf;

use callerid_model::Remote;
use tokio::io::AsyncReadExt;

use crate::failure::{Failure, Result};

const SECRET_FILE_BYTES: u64 = 64 << 10;

/// Where on the server's machine a secret is kept. It displays as it is written between the braces.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reference {
    /// An environment variable.
    Variable(String),
    /// A file.
    File(PathBuf),
}

/// The secrets that a remote's placeholders stand for.
pub fn references(remote: &Remote) -> Vec<Reference> {
    let texts = [&remote.url, &remote.user, &remote.password].into_iter().chain(&remote.headers);
    texts.flat_map(|text| placeholders(text)).filter_map(|name| Reference::named(&name)).collect()
}

/// The text with each placeholder that has a value replaced. Other braces are plain text.
pub(crate) fn fill(template: &str, mut value: impl FnMut(&str) -> Option<String>) -> String {
    let mut pieces = template.split('{');
    let mut text = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        match piece.split_once('}').and_then(|(name, rest)| Some((value(name)?, rest))) {
            Some((value, rest)) => text.extend([&value, rest]),
            None => text.extend(["{", piece]),
        }
    }
    text
}

/// What stands between braces.
pub(super) fn placeholders(template: &str) -> Vec<String> {
    template.split('{').skip(1).filter_map(|piece| Some(piece.split_once('}')?.0.into())).collect()
}

impl Reference {
    pub(super) fn named(placeholder: &str) -> Option<Reference> {
        match placeholder.split_once(':')? {
            ("env", name) => Some(Reference::Variable(name.into())),
            ("file", path) => Some(Reference::File(path.into())),
            _ => None,
        }
    }

    /// Without the mark and the line end that an editor may have added.
    pub(super) async fn read(&self) -> Result<String> {
        let text = match self {
            Reference::Variable(name) => std::env::var(name).or(Err("it is not set for the server".into())),
            Reference::File(path) => read_file(path).await.map_err(|error| error.to_string()),
        };
        let secret = text.and_then(|text| match text.trim_start_matches('\u{FEFF}').trim() {
            "" => Err("it is empty".into()),
            secret if secret.contains(char::is_control) => Err("it is not one line of text".into()),
            secret => Ok(secret.to_owned()),
        });
        secret.map_err(|why| Failure::new(format!("cannot read {{{self}}}: {why}")))
    }
}

async fn read_file(path: &PathBuf) -> std::io::Result<String> {
    let metadata = tokio::fs::metadata(path).await?;
    if !metadata.is_file() || metadata.len() > SECRET_FILE_BYTES {
        return Err(std::io::Error::other(format!(
            "it is no file of at most {} KiB",
            SECRET_FILE_BYTES >> 10
        )));
    }
    let (mut bytes, mut text) = (Vec::new(), String::new());
    tokio::fs::File::open(path).await?.take(SECRET_FILE_BYTES).read_to_end(&mut bytes).await?;
    std::io::Read::read_to_string(&mut callerid_formats::ascii_compatible(&*bytes)?, &mut text).map(|_| text)
}

impl fmt::Display for Reference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Reference::Variable(name) => write!(f, "env:{name}"),
            Reference::File(path) => write!(f, "file:{}", path.display()),
        }
    }
}
