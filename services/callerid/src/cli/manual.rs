//! `callerid completions` and `callerid man`.

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Context, Result};

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Print the script that completes these commands in a shell
    #[command(after_help = "For bash, put this in ~/.bashrc: source <(callerid completions bash)")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Write a man page for each command
    Man {
        /// Where to, such as ~/.local/share/man/man1
        folder: PathBuf,
    },
}

pub(super) fn run(command: Command, mut described: clap::Command) -> Result<()> {
    match command {
        Command::Completions { shell } => {
            // The generator panics if it cannot write.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut described, "callerid", &mut script);
            Ok(io::stdout().write_all(&script)?)
        }
        Command::Man { folder } => std::fs::create_dir_all(&folder)
            .and_then(|()| clap_mangen::generate_to(described, &folder))
            .with_context(|| format!("cannot write to {}", folder.display())),
    }
}
