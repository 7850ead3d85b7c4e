//! A new database for one test: a SQLite file, or with `CALLERID_TEST_POSTGRES` set to a server's URL, a database there.
//! Every suite that needs one takes it from here, and so runs against both.

#![allow(
    dead_code,
    clippy::unwrap_used,
    reason = "each suite uses a part, and a test that cannot be set up should fail"
)]

use std::path::PathBuf;
use std::process::Command;

use callerid_store::Location;
use tempfile::TempDir;

pub(crate) struct Database {
    pub(crate) folder: TempDir,
    /// As `--db` takes it.
    pub(crate) name: String,
}

impl Database {
    pub(crate) fn new() -> Database {
        let file = Database::file();
        let Ok(server) = std::env::var("CALLERID_TEST_POSTGRES") else { return file };
        let name = file.folder.path().file_name().unwrap().to_str().unwrap().replace('.', "");
        psql(&format!("{server}/postgres"), &format!(r#"CREATE DATABASE "{name}""#));
        Database { name: format!("{server}/{name}"), ..file }
    }

    /// For a test of what only SQLite has.
    pub(crate) fn file() -> Database {
        let folder = tempfile::tempdir().unwrap();
        Database { name: folder.path().join("test.db").to_str().unwrap().into(), folder }
    }

    pub(crate) fn location(&self) -> Location {
        Location::new(&self.name).unwrap()
    }

    /// `None` in PostgreSQL.
    pub(crate) fn path(&self) -> Option<PathBuf> {
        (!self.name.contains("://")).then(|| self.name.clone().into())
    }

    /// All that it holds: the bytes of its files, or a dump.
    pub(crate) fn content(&self) -> String {
        let bytes = match self.path() {
            Some(_) => self
                .folder
                .path()
                .read_dir()
                .unwrap()
                .flatten()
                .filter(|file| file.file_name().to_string_lossy().starts_with("test.db"))
                .flat_map(|file| std::fs::read(file.path()).unwrap_or_default())
                .collect(),
            None => {
                Command::new("pg_dump")
                    .args(["--no-owner", "--inserts", "--schema=callerid", &self.name])
                    .output()
                    .unwrap()
                    .stdout
            }
        };
        String::from_utf8_lossy(&bytes).into()
    }

    /// Runs SQL behind the store's back.
    pub(crate) fn tamper(&self, statements: &str) {
        self.tamper_with("", statements);
    }

    /// The same, on the call log.
    pub(crate) fn tamper_with_calls(&self, statements: &str) {
        self.tamper_with("-calls", statements);
    }

    fn tamper_with(&self, suffix: &str, statements: &str) {
        match self.path() {
            Some(_) => rusqlite::Connection::open([&self.name, suffix].concat())
                .unwrap()
                .execute_batch(statements)
                .unwrap(),
            None => psql(&self.name, &format!("SET search_path = callerid; {statements}")),
        }
    }
}

fn psql(url: &str, statements: &str) {
    let output = Command::new("psql").args(["--no-psqlrc", url, "--command", statements]).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}
