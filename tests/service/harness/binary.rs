//! Runs the built binary in a folder of its own.

use std::io::{BufRead, BufReader, Read};
use std::path::PathBuf;
use std::process::{Child, ChildStdout, Command, Output, Stdio};
use std::{env, fs};

use crate::database::Database;

pub(crate) struct Home(pub(crate) Database);

impl Home {
    pub(crate) fn new() -> Home {
        Home(Database::new())
    }

    /// For a test of what only SQLite has.
    pub(crate) fn with_file() -> Home {
        Home(Database::file())
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.folder.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    /// The binary with arguments as a shell would split them, and none of the user's own settings.
    pub(crate) fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_callerid"));
        for (name, _) in env::vars_os().filter(|(name, _)| name.to_string_lossy().starts_with("CALLERID_")) {
            command.env_remove(name);
        }
        command.args(shlex::split(line).unwrap()).current_dir(self.0.folder.path()).stdin(Stdio::null());
        command.env("CALLERID_HTTP", "127.0.0.1:0");
        command.envs(env::var(super::INDEX_MEMORY).map(|bytes| ("CALLERID_INDEX_MEMORY", bytes)));
        command.env("CALLERID_DB", &self.0.name).env("TMPDIR", self.0.folder.path()).env("TZ", "UTC");
        command
    }

    /// The output of a command that must succeed.
    #[track_caller]
    pub(crate) fn run(&self, line: &str) -> String {
        succeeded(self.command(line).output().unwrap())
    }

    #[track_caller]
    pub(crate) fn json(&self, line: &str) -> serde_json::Value {
        serde_json::from_str(&self.run(&format!("{line} --json"))).unwrap()
    }

    #[track_caller]
    pub(crate) fn run_on(&self, line: &str, input: impl AsRef<[u8]>) -> String {
        self.write("input", input);
        succeeded(self.command(line).stdin(fs::File::open(self.path("input")).unwrap()).output().unwrap())
    }

    /// Runs a command that must end with `status` and name its `cause`.
    #[track_caller]
    pub(crate) fn refused(&self, line: &str, status: i32, cause: &str) {
        let output = self.command(line).output().unwrap();
        let errors = String::from_utf8_lossy(&output.stderr);
        assert!(
            output.status.code() == Some(status) && errors.contains(cause),
            "{line}: {}, {errors}",
            output.status
        );
    }

    /// Starts a command that runs until it is stopped, logging all that it can.
    pub(crate) fn spawn(&self, line: &str) -> Running {
        let log = fs::File::create(self.path("log")).unwrap();
        let mut child = self
            .command(line)
            .env("CALLERID_LOG", "trace")
            .stdout(Stdio::piped())
            .stderr(log)
            .spawn()
            .unwrap();
        Running { output: BufReader::new(child.stdout.take().unwrap()), child }
    }
}

#[track_caller]
fn succeeded(output: Output) -> String {
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// A process that is killed when this is dropped.
pub(crate) struct Running {
    child: Child,
    output: BufReader<ChildStdout>,
}

impl Running {
    /// The output up to the end of the first line that has `text`.
    pub(crate) fn read_to(&mut self, text: &str) -> String {
        let mut output = String::new();
        while !output.contains(text) {
            assert_ne!(self.output.read_line(&mut output).unwrap(), 0, "no {text:?} in {output}");
        }
        output
    }

    /// Where a server has begun to listen.
    pub(crate) fn url(&mut self) -> String {
        self.read_to("listening").split_whitespace().last().unwrap().to_owned()
    }

    /// Stops it as a service manager would, and gives the rest of its output.
    #[cfg(unix)]
    pub(crate) fn terminate(mut self) -> String {
        Command::new("sh").args(["-c", &format!("kill -TERM {}", self.child.id())]).status().unwrap();
        let mut output = String::new();
        self.output.read_to_string(&mut output).unwrap();
        assert!(self.child.wait().unwrap().success());
        output
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}
