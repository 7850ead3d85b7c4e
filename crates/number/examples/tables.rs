//! Regenerates `data/` from the libphonenumber files inside the `phonenumber` crate's package.
//!
//! Run `cargo run -p callerid-number --example tables` after updating that crate.

use std::collections::{BTreeMap, HashMap};
use std::fmt::Write;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use regex::Regex;
use roxmltree::{Document, Node, ParsingOptions};

/// No region has a longer emergency number.
const EMERGENCY_DIGITS: usize = 6;

fn main() -> Result<()> {
    let metadata = cargo_metadata::MetadataCommand::new().exec()?;
    let package = metadata.packages.iter().find(|package| package.name.as_str() == "phonenumber");
    let assets = package.context("phonenumber is not a dependency")?.manifest_path.with_file_name("assets");
    let data = Path::new(env!("CARGO_MANIFEST_DIR")).join("data");
    fs::write(data.join("regions.tsv"), regions(assets.as_ref())?)?;
    let (prefixes, names) = places(assets.as_ref())?;
    fs::write(data.join("places.fst"), prefixes)?;
    Ok(fs::write(data.join("places.txt"), names)?)
}

/// A line for each region: its code, its English name and its emergency numbers.
fn regions(assets: &Path) -> Result<String> {
    let short_numbers = fs::read_to_string(assets.join("ShortNumberMetadata.xml"))?;
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    let short_numbers = Document::parse_with_options(&short_numbers, options)?;

    // The names stand only in the comments above each plan.
    let plans = fs::read_to_string(assets.join("PhoneNumberMetadata.xml"))?;
    let heading = Regex::new(r"(?m)^    <!-- ([^(\n]+?)(?: \(.*\)(.*))? \(([A-Z]{2})\) -->$")?;
    let mut table = String::new();
    for found in heading.captures_iter(&plans) {
        let (name, id) = (found[1].to_owned() + found.get(2).map_or("", |rest| rest.as_str()), &found[3]);
        let territory = short_numbers.descendants().find(|node| node.attribute("id") == Some(id));
        let pattern = territory.and_then(|node| child(child(node, "emergency")?, "nationalNumberPattern"));
        let numbers = pattern.and_then(|node| node.text()).map(spelled_out).transpose()?;
        writeln!(table, "{id}\t{name}\t{}", numbers.unwrap_or_default().join(" "))?;
    }
    Ok(table)
}

fn child<'a, 'text>(node: Node<'a, 'text>, name: &str) -> Option<Node<'a, 'text>> {
    node.children().find(|child| child.has_tag_name(name))
}

/// Every number that the pattern matches.
fn spelled_out(pattern: &str) -> Result<Vec<String>> {
    let pattern = Regex::new(&format!("(?x)^(?:{pattern})$"))?;
    let numbers = |width: usize| (0..10u32.pow(width as u32)).map(move |n| format!("{n:0width$}"));
    Ok((1..=EMERGENCY_DIGITS).flat_map(numbers).filter(|number| pattern.is_match(number)).collect())
}

/// A map from number prefix to the offset of a line in a list of English place names, and that list.
fn places(assets: &Path) -> Result<(Vec<u8>, String)> {
    let mut places = BTreeMap::new();
    for file in fs::read_dir(assets.join("geocoding/en"))? {
        let text = fs::read_to_string(file?.path())?;
        let rows = text.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once('|'));
        places.extend(rows.map(|(prefix, name)| (prefix.trim().to_owned(), name.trim().to_owned())));
    }

    let (mut prefixes, mut names, mut offsets) = (fst::MapBuilder::memory(), String::new(), HashMap::new());
    for (prefix, name) in &places {
        let offset = offsets.entry(name).or_insert_with(|| {
            let offset = names.len() as u64;
            names.extend([name, "\n"]);
            offset
        });
        prefixes.insert(prefix, *offset)?;
    }
    Ok((prefixes.into_inner()?, names))
}
