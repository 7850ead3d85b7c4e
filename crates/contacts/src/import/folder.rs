//! Which files of a folder are imported.

use std::path::{Path, PathBuf};

use crate::error::Error;

/// The file at a path, or the files of a folder, each with its size. Of a folder, backups and hidden files are left
/// out, other than the two that libcontacts has.
pub fn files(path: &Path) -> Result<Vec<(PathBuf, u64)>, Error> {
    let unreadable = |error| Error::Unreadable { path: path.into(), error };
    let metadata = (path != "-").then(|| path.metadata().map_err(unreadable)).transpose()?;
    if !metadata.as_ref().is_some_and(|it| it.is_dir()) {
        return Ok(vec![(path.into(), metadata.map_or(0, |it| it.len()))]);
    }
    let mut files = Vec::new();
    for entry in path.read_dir().map_err(unreadable)? {
        let entry = entry.map_err(unreadable)?;
        let name = entry.file_name().to_string_lossy().into_owned();
        let is_wanted =
            !name.ends_with('~') && (!name.starts_with('.') || name == ".me" || name == ".nobody");
        let metadata = entry.path().metadata().ok().filter(|it| is_wanted && it.is_file() && it.len() > 0);
        files.extend(metadata.map(|it| (entry.path(), it.len())));
    }
    if files.is_empty() {
        return Err(Error::EmptyFolder(path.into()));
    }
    files.sort();
    Ok(files)
}
