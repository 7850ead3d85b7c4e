//! The files that SQLite keeps of a database, as the file system has them.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use crate::{Error, Result};

/// What SQLite keeps of one database.
pub(crate) const SUFFIXES: [&str; 3] = ["-wal", "-shm", ""];

/// A device and an inode.
pub(crate) type Identity = (u64, u64);

/// A path with something added to its file's name.
pub(crate) fn suffixed(path: &Path, suffix: &str) -> PathBuf {
    let mut path = path.as_os_str().to_owned();
    path.push(suffix);
    path.into()
}

/// What tells a file from another that has been put in its place, where the system has such a thing.
pub(crate) fn identity(path: &Path) -> Option<Identity> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::MetadataExt;
        fs::metadata(path).ok().map(|metadata| (metadata.dev(), metadata.ino()))
    }
    #[cfg(not(unix))]
    path.exists().then_some((0, 0))
}

/// Creates the file for its owner alone. SQLite gives its journal files the same permissions.
pub(super) fn create(path: &Path) -> Result<()> {
    create_folder(path.parent().unwrap_or(path))?;
    let _turn = (!path.exists()).then(|| lock_folder(path));
    if path.exists() {
        return refuse_scrap(path);
    }
    // A process that had a file here before it was deleted still uses that one's journals.
    for suffix in ["-wal", "-shm"] {
        _ = fs::remove_file(suffixed(path, suffix));
    }
    let mut file = File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut file, 0o600);
    match file.write(true).create_new(true).open(path) {
        Err(error) if error.kind() == io::ErrorKind::AlreadyExists => refuse_scrap(path),
        created => Ok(created.map(drop)?),
    }
}

pub(crate) fn create_folder(path: &Path) -> io::Result<()> {
    let mut folders = fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut folders, 0o700);
    folders.recursive(true).create(path)
}

/// SQLite takes a file of one byte for an empty database, and would overwrite it.
fn refuse_scrap(path: &Path) -> Result<()> {
    let metadata = fs::metadata(path)?;
    if metadata.len() == 1 || !metadata.is_file() { Err(Error::NotOurs) } else { Ok(()) }
}

/// Takes away what a copy or a restore may have granted to others.
pub(super) fn restrict(path: &Path) -> io::Result<()> {
    #[cfg(unix)]
    for file in SUFFIXES.map(|suffix| suffixed(path, suffix)) {
        use std::os::unix::fs::PermissionsExt;

        if fs::metadata(&file).is_ok_and(|metadata| metadata.permissions().mode() & 0o077 != 0) {
            fs::set_permissions(&file, fs::Permissions::from_mode(0o600))?;
        }
    }
    Ok(())
}

/// Renames a file with its journals, unless another process has done so already.
pub(crate) fn set_aside(path: &Path, seen: Option<Identity>, to: &Path) -> io::Result<bool> {
    let _turn = lock_folder(path);
    if seen.is_none() || identity(path) != seen {
        return Ok(false);
    }
    for suffix in SUFFIXES.into_iter().filter(|suffix| suffixed(path, suffix).exists()) {
        fs::rename(suffixed(path, suffix), suffixed(to, suffix))?;
    }
    Ok(true)
}

/// Makes processes take turns at creating and renaming the files beside this one, where the system can lock a folder.
fn lock_folder(path: &Path) -> Option<File> {
    File::open(path.parent()?).ok().filter(|folder| folder.lock().is_ok())
}

/// The room on a file's disk, where the system tells that.
pub(crate) fn free_bytes(path: &Path) -> Option<u64> {
    #[cfg(unix)]
    return rustix::fs::statvfs(path)
        .ok()
        .filter(|it| it.f_blocks > 0)
        .map(|it| it.f_bavail.saturating_mul(it.f_frsize));
    #[cfg(not(unix))]
    None
}
