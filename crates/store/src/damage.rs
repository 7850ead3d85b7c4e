//! The call log and the directories' answers hold no contact, so damage to either must not stop anyone being named.
//! Such a file is set aside and kept, and a new one takes its place.

use std::path::PathBuf;

use jiff::Timestamp;

use crate::location::path_of;
use crate::schema::{ANSWERS, CALLS, Part};
use crate::sql::paths::{self, Identity, suffixed};
use crate::{Error, Location, Result};

/// Stands between the name that a file had and the time when it was set aside.
const DAMAGED: &str = ".damaged_";

impl Error {
    pub(crate) fn is_damage(&self) -> bool {
        matches!(self, Error::Damaged(_) | Error::NotOurs)
    }
}

impl Location {
    /// Does work on one of those parts, and once more on a new file if it meets damage.
    pub(crate) fn despite_damage<T>(&self, part: &Part, mut work: impl FnMut() -> Result<T>) -> Result<T> {
        let file = self.identity(part);
        match work() {
            Err(error) if self.set_aside(part, file, &error) => work(),
            Err(Error::NotOurs) => {
                Err(Error::Damaged("a file beside it is unreadable, and cannot be set aside".into()))
            }
            result => result,
        }
    }

    /// If the error is damage to the file that was `seen`, moves that out of the way, and says whether it has gone.
    pub(crate) fn set_aside(&self, part: &Part, seen: Option<Identity>, error: &Error) -> bool {
        let (Location::File(database), true) = (self, error.is_damage()) else { return false };
        let path = path_of(database, part);
        let kept = suffixed(&path, &format!("{DAMAGED}{}", Timestamp::now().strftime("%Y%m%d_%H%M%S_%3f")));
        let (file, cause) = (
            path.display(),
            if let Error::Damaged(cause) = error { cause } else { "it is no file of callerid's" },
        );
        let moved = paths::set_aside(&path, seen, &kept);
        if let Ok(true) = moved {
            tracing::error!(
                cause,
                "{file} is damaged. It is kept as {}, and a new, empty one takes its place",
                kept.display()
            );
        }
        moved.is_ok()
    }

    /// The files that have been set aside, until someone removes them.
    pub fn damaged_files(&self) -> Vec<PathBuf> {
        let Location::File(database) = self else { return Vec::new() };
        let starts = [&CALLS, &ANSWERS].map(|part| suffixed(&path_of(database, part), DAMAGED));
        let is_set_aside = |file: &PathBuf| {
            let name = file.as_os_str().as_encoded_bytes();
            name.last().is_some_and(u8::is_ascii_digit)
                && starts.iter().any(|it| name.starts_with(it.as_os_str().as_encoded_bytes()))
        };
        let files =
            starts[0].parent().and_then(|folder| folder.read_dir().ok()).into_iter().flatten().flatten();
        let mut files = Vec::from_iter(files.map(|file| file.path()).filter(is_set_aside));
        files.sort();
        files
    }

    /// What whoever runs the database has to know of, although it works.
    pub fn warnings(&self) -> Vec<String> {
        let warning = |file: PathBuf| {
            format!(
                "{} was set aside because it is damaged. It holds no contacts. An earlier backup has what was in it; \
                 remove the file to end this warning",
                file.display()
            )
        };
        self.damaged_files().into_iter().map(warning).collect()
    }
}
