//! Files named on the command line, where `-` is standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use anyhow::{Context, Result, ensure};

/// The file's name for messages, and its content.
pub(super) fn open(path: &Path) -> io::Result<(String, Box<dyn Read>)> {
    Ok(if path == "-" {
        ("standard input".into(), Box::new(io::stdin()))
    } else {
        (path.display().to_string(), Box::new(File::open(path)?))
    })
}

/// As [`open`], for a file that has to fit into one request.
pub(super) fn read(path: &Path, limit: u64) -> Result<(String, Vec<u8>)> {
    let mut data = Vec::new();
    let name =
        open(path).and_then(|(name, input)| input.take(limit + 1).read_to_end(&mut data).map(|_| name));
    let name = name.with_context(|| format!("cannot read {}", path.display()))?;
    ensure!(data.len() as u64 <= limit, "{name} is larger than the limit of {} MiB", limit >> 20);
    Ok((name, data))
}
