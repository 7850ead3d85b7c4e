//! Tells a file's format by its content.

use std::io::{self, Read};

use callerid_model::Format;

use crate::{Cause, Error, Input, ascii_compatible, libcontacts};

/// How much of a file's start is looked at.
const START_BYTES: u64 = 16 << 10;

pub(crate) fn recognise(input: &mut dyn Input, name: &str) -> Result<Format, Error> {
    let start = start(input).map_err(|error| Cause::from(error).at(1))?;
    let unsupported = |what| Err(Cause::Unsupported(what).at(1));
    match start[..] {
        [b'P', b'K', 3, 4, ..] => return Ok(Format::Xlsx),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            return unsupported("an old Excel file (.xls), or one with a password");
        }
        [b'%', b'P', b'D', b'F', ..] => return unsupported("a PDF"),
        _ => {}
    }
    let (is_binary, start) = (is_binary(&start), String::from_utf8_lossy(&start));
    let all: Vec<&str> = start
        .trim_end_matches(['\0', '\u{1A}'])
        .split(['\r', '\n'])
        .filter(|it| !it.trim().is_empty())
        .collect();
    let is_remark = |line: &&str| {
        line.trim_start().starts_with('#')
            || ["---", "..."].contains(&line.trim())
            || line.starts_with("%YAML")
    };
    let lines: Vec<&str> = all.iter().copied().filter(|line| !is_remark(line)).collect();
    let begins =
        |line: &str, word: &str| line.replace([' ', '\t', '\u{FEFF}'], "").to_lowercase().starts_with(word);
    let first = lines.first().copied().unwrap_or_default();
    Ok(match () {
        () if libcontacts::is_special(name) => Format::Libcontacts,
        () if all.is_empty() => return Err(Cause::Empty.at(1)),
        () if lines.iter().take(10).any(|line| begins(line, "begin:vcard")) => Format::Vcard,
        () if is_binary => return unsupported("not a text file"),
        () if begins(first, "<") => Format::Xml,
        () if begins(first, "{\"") => Format::JsonLines,
        () if begins(first, "[{") || first.trim() == "[" => return unsupported("a JSON array"),
        () if lines.iter().take(3).any(|line| begins(line, "dn:")) => Format::Ldif,
        () if libcontacts::is_one(&lines) => Format::Libcontacts,
        () if is_yaml(&lines) => Format::Contacto,
        () => Format::Csv,
    })
}

/// A database's export may have a stray NUL in a cell, or be padded with them. Other files have them throughout.
fn is_binary(start: &[u8]) -> bool {
    let content = &start[..start.iter().rposition(|byte| *byte != 0).map_or(0, |last| last + 1)];
    let (nuls, lines) =
        (memchr::memchr_iter(0, content).count(), memchr::memchr_iter(b'\n', content).count());
    let is_utf8 = str::from_utf8(content).err().is_none_or(|error| error.error_len().is_none());
    nuls > if is_utf8 { content.len() / 8 } else { lines / 8 }
}

fn start(input: &mut dyn Input) -> io::Result<Vec<u8>> {
    let mut start = Vec::new();
    ascii_compatible(&mut *input)?.take(START_BYTES).read_to_end(&mut start)?;
    input.rewind().map(|()| start)
}

/// A table's title may end in a colon too, but its next line does not.
fn is_yaml(lines: &[&str]) -> bool {
    let is_key = |line: &&str| {
        // A `#` may begin a remark, or stand in a quoted key.
        let mut starts =
            line.match_indices(" #").map(|(at, _)| &line[..at]).chain([*line]).map(str::trim_end);
        starts.any(|line| {
            [":", ": null", ": ~", "}"].iter().any(|end| line.ends_with(end)) && line.contains(':')
        }) || line.contains(": &")
            || line.trim_start().starts_with("? ")
    };
    lines.first().is_some_and(|line| line.trim() == "{}")
        || (!lines.is_empty() && lines.iter().take(2).all(is_key))
}
