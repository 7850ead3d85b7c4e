//! Files named on the command line, where `-` is standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};
use callerid_model::limits;
use callerid_model::memory::weigh_json;
use serde::de::DeserializeOwned;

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

/// The messages of a file that has one on each line, as JSON.
pub(super) fn json_lines<M: DeserializeOwned>(path: &Path, limit: u64) -> Result<Vec<M>> {
    let ((name, data), mut text) = (read(path, limit)?, String::new());
    callerid_formats::ascii_compatible(&*data)?
        .read_to_string(&mut text)
        .with_context(|| format!("{name} is not UTF-8"))?;
    let lines = (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty());
    ensure!(
        lines.clone().nth(limits::BATCH).is_none(),
        "{name} has more lines than the limit of {}",
        limits::BATCH
    );
    let message = |(number, line): (u64, &str)| {
        let cause = |error: serde_json::Error| error.to_string().replace(" at line 1 column", " at column");
        weigh_json(line.as_bytes()).with_context(|| format!("{name}, line {number}"))?;
        callerid_api::from_json(line.as_bytes())
            .map_err(|error| anyhow!("{name}, line {number}: {}", cause(error)))
    };
    lines.map(message).collect()
}
