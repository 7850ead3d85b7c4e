//! The configuration file. Its keys are the flags that have a variable, and its values become their defaults,
//! so it is read by the same parsers and gives way to both.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail, ensure};
use clap::{Arg, ArgAction, Command};
use toml::de::{DeTable, DeValue};

const FILE_BYTES: u64 = 1 << 20;

/// The command line with the file's settings as its defaults.
pub(super) fn apply(mut command: Command, path: &Path) -> Result<Command> {
    let text = read(path).with_context(|| format!("cannot read --config {}", path.display()))?;
    // The parser's own report would quote the line, and that may hold a password.
    let place = |at: usize| {
        format!("{}, line {}", path.display(), 1 + text[..text.floor_char_boundary(at)].matches('\n').count())
    };
    let table = DeTable::parse(&text)
        .map_err(|error| anyhow!("{}: {}", place(error.span().unwrap_or_default().start), error.message()))?;
    let known = settings(&command);
    for (key, value) in table.get_ref() {
        let name = key.get_ref().replace('_', "-");
        let setting = known
            .iter()
            .find(|it| it.get_long() == Some(&name) && !value.get_ref().is_table())
            .ok_or_else(|| unknown(key.get_ref(), value.get_ref(), &known));
        let (setting, values) = setting
            .and_then(|setting| Ok((setting, values(setting, value.get_ref(), path).context(name)?)))
            .with_context(|| place(key.span().start))?;
        let set = |arg: Arg| {
            if arg.get_id() == setting.get_id() {
                arg.default_values(&values).hide_default_value(true)
            } else {
                arg
            }
        };
        command = if setting.is_global_set() {
            command.mut_args(set)
        } else {
            command.mut_subcommand("serve", |it| it.mut_args(set))
        };
    }
    Ok(command)
}

/// In UTF-8, or in whatever its byte-order mark says.
fn read(path: &Path) -> Result<String> {
    let mut bytes = Vec::new();
    File::open(path)?.take(FILE_BYTES + 1).read_to_end(&mut bytes)?;
    ensure!(bytes.len() as u64 <= FILE_BYTES, "it is over the limit of {} MiB", FILE_BYTES >> 20);
    Ok(encoding_rs::UTF_8.decode(&bytes).0.into())
}

fn settings(command: &Command) -> Vec<Arg> {
    let all = command
        .get_arguments()
        .chain(command.find_subcommand("serve").into_iter().flat_map(Command::get_arguments));
    all.filter(|arg| arg.get_env().is_some() && arg.get_id() != "config").cloned().collect()
}

fn unknown(key: &str, value: &DeValue, known: &[Arg]) -> anyhow::Error {
    if value.is_table() {
        return anyhow!(
            "there is no section [{key}]; every setting stands at the top, under the name of its flag"
        );
    }
    let (names, lower) =
        (Vec::from_iter(known.iter().filter_map(Arg::get_long)), key.to_lowercase().replace('_', "-"));
    let plain = lower.trim_start_matches("callerid-").replace("database", "db");
    let likeness = |name: &&str| strsim::jaro_winkler(name, &plain);
    match names
        .iter()
        .copied()
        .max_by(|a, b| likeness(a).total_cmp(&likeness(b)))
        .filter(|it| likeness(it) > 0.75)
    {
        Some(name) => anyhow!("there is no setting {key:?}; did you mean {name:?}?"),
        None => anyhow!("there is no setting {key:?}; there are {}", names.join(", ")),
    }
}

/// What the flag would be given.
fn values(setting: &Arg, value: &DeValue, file: &Path) -> Result<Vec<String>> {
    let items = match value {
        DeValue::Array(_) if !matches!(setting.get_action(), ArgAction::Append) => {
            bail!("takes one value, not a list")
        }
        DeValue::Array(items) => items.iter().map(|item| item.get_ref()).collect(),
        single => vec![single],
    };
    let is_path = setting
        .get_value_names()
        .is_some_and(|names| ["FILE", "FOLDER", "PATH"].iter().any(|it| names[0].starts_with(it)));
    let read = |item: &DeValue| {
        let text = match item {
            DeValue::String(text) if is_path && text.starts_with('~') => {
                bail!("only a shell knows ~; write the whole path")
            }
            DeValue::String(text) if is_path && !text.contains("://") => {
                file.with_file_name("").join(&**text).display().to_string()
            }
            DeValue::String(text) => text.to_string(),
            DeValue::Integer(number) => i64::from_str_radix(number.as_str(), number.radix())?.to_string(),
            DeValue::Boolean(_) => {
                bail!(r#"takes a text in quotes, such as "off" for a door, not a boolean"#)
            }
            other => bail!("takes a text in quotes or a whole number, not a {}", other.type_str()),
        };
        let alone = Command::new("").no_binary_name(true).arg(setting.clone().env(None).global(false));
        alone
            .try_get_matches_from([format!("--{}={text}", setting.get_long().unwrap_or_default())])
            .map_err(|error| {
                let report = error.to_string();
                let complaint = report.split("\n\n").next().unwrap_or_default().trim_start_matches("error: ");
                anyhow!(Vec::from_iter(complaint.split_whitespace()).join(" "))
            })?;
        Ok(text)
    };
    items.into_iter().map(read).collect()
}
