//! What of the server's machine a directory or a sync may be told to read.
//!
//! An admin token is no login. If it could name any file, it could have that sent to a URL of its choice.

use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use callerid_directory::remote::Reference;
use callerid_store::{Error, Result};

use super::{Access, Grant};

const VARIABLES: &str = "CALLERID_SECRET_";

/// The folders whose files can be named over the network.
#[derive(Clone, Default)]
pub(crate) struct Readable(pub(crate) Arc<[PathBuf]>);

impl Readable {
    pub(crate) fn require(&self, access: &Access, reference: &Reference) -> Result<()> {
        let what = match reference {
            _ if matches!(access.grant, Grant::Owner) => return Ok(()),
            Reference::Variable(name) if name.starts_with(VARIABLES) => return Ok(()),
            Reference::File(path) if self.0.iter().any(|folder| is_inside(path, folder)) => return Ok(()),
            Reference::Variable(name) => format!("the variable {name:?}; begin its name with {VARIABLES}"),
            Reference::File(path) => format!("the file {path:?}; start the server with --allow-read FOLDER"),
        };
        Err(Error::Denied(format!("{what}, or use --db on the server's machine")))
    }
}

/// A link must not lead out either. A file that is not there yet is judged by the part of its path that is.
fn is_inside(path: &Path, folder: &Path) -> bool {
    let real = path.ancestors().find_map(|part| part.canonicalize().ok());
    !path.components().any(|part| part == Component::ParentDir)
        && real.zip(folder.canonicalize().ok()).is_some_and(|(real, folder)| real.starts_with(folder))
}
