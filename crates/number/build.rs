//! Writes the `phonenumber` crate's numbering plans out as static Rust.
//!
//! That crate checks every pattern of every region on first use, which would take most of a one-shot
//! lookup's time. Here that happens once per build, and the service compiles only the patterns it meets.

use std::collections::HashMap;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use phonenumber::Metadata;
use phonenumber::metadata::{DATABASE, Descriptor, Format};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed=data/regions.tsv");
    let table = fs::read_to_string("data/regions.tsv")?;
    let regions: HashMap<&str, &str> = table.lines().filter_map(|line| line.split_once('\t')).collect();

    // Ordered by calling code, each code's main region first: `Plan::for_code` relies on both.
    let plans: Vec<&Metadata> = (1..1000).filter_map(|code| DATABASE.by_code(&code)).flatten().collect();
    let (mut patterns, mut rows) = (Patterns::default(), String::new());
    for metadata in &plans {
        let row = regions.get(metadata.id()).and_then(|row| row.split_once('\t'));
        writeln!(rows, "{},", plan(metadata, row.unwrap_or_default(), &mut patterns)?)?;
    }

    let sources = &patterns.0;
    let mut code = format!("static PLANS: [Plan; {}] = [\n{rows}];\n", plans.len());
    writeln!(code, "static SOURCES: [&str; {}] = {sources:#?};", sources.len())?;
    let digest = xxhash_rust::xxh3::xxh3_64(code.as_bytes());
    writeln!(code, "pub(crate) const DIGEST: u64 = {digest};")?;
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("plans.rs"), code)?)
}

fn plan(metadata: &Metadata, (name, emergency): (&str, &str), patterns: &mut Patterns) -> Result<String> {
    let all = metadata.descriptors();
    let others = [
        all.toll_free(),
        all.premium_rate(),
        all.shared_cost(),
        all.personal_number(),
        all.voip(),
        all.pager(),
        all.uan(),
        all.voicemail(),
    ];
    let kinds = [("Fixed", all.fixed_line()), ("Mobile", all.mobile())]
        .into_iter()
        .chain(others.map(|descriptor| ("Other", descriptor)))
        .filter_map(|(line, descriptor)| Some(kind(line, descriptor?, patterns)))
        .collect::<Vec<_>>()
        .join(", ");
    let trunk = metadata.national_prefix().unwrap_or_default();
    let mut layouts = |formats: &[Format], trunk: Option<&str>| {
        formats.iter().map(|format| layout(format, trunk, patterns)).collect::<Result<Vec<_>>>()
    };
    let national = layouts(metadata.formats(), Some(trunk))?.join(", ");
    let international = layouts(metadata.international_formats(), None)?.join(", ");
    let code = metadata.country_code();
    let prefixes = metadata.national_prefix_for_parsing().map(|pattern| pattern.as_str());

    Ok(format!(
        "Plan {{ id: {:?}, name: {name:?}, code: {code}, code_digits: \"{code}\", emergency: &{:?}, \
         exit_code: {}, trunk_prefix: {trunk:?}, \
         national_prefixes: {}, transform: {:?}, leading_digits: {}, shape: {}, kinds: &[{kinds}], \
         national_layouts: &[{national}], international_layouts: &[{international}] }}",
        metadata.id(),
        emergency.split_whitespace().collect::<Vec<_>>(),
        patterns.start(metadata.international_prefix().map(|pattern| pattern.as_str())),
        patterns.start(prefixes.or(metadata.national_prefix())),
        metadata.national_prefix_transform_rule(),
        patterns.start(metadata.leading_digits().map(|pattern| pattern.as_str())),
        patterns.whole(all.general().national_number().as_str()),
    ))
}

fn kind(line: &str, descriptor: &Descriptor, patterns: &mut Patterns) -> String {
    let lengths = descriptor.possible_length();
    let pattern = patterns.whole(descriptor.national_number().as_str());
    format!("Kind {{ line: Line::{line}, lengths: &{lengths:?}, pattern: {pattern} }}")
}

/// A national layout, given the trunk prefix, or else an international one.
fn layout(format: &Format, trunk: Option<&str>, patterns: &mut Patterns) -> Result<String> {
    let mut template = format.format().to_owned();
    if let (Some(trunk), Some(rule), Some(at)) = (trunk, format.national_prefix(), template.find('$')) {
        let first_group = rule.replace("$NP", trunk).replace("$FG", &template[at..at + 2]);
        template.replace_range(at..at + 2, &first_group);
    }
    Ok(format!(
        "Layout {{ leading_digits: {}, groups: &{:?}, template: {template:?} }}",
        patterns.start(format.leading_digits().last().map(|pattern| pattern.as_str())),
        groups(format.pattern().as_str())?,
    ))
}

/// The least and most digits of each group in a pattern such as `(\d)(\d{3})(\d{4,6})`.
fn groups(pattern: &str) -> Result<Vec<(usize, usize)>> {
    let group = |text: &str| -> Result<(usize, usize)> {
        let count = text.strip_prefix(r"(\d").ok_or_else(|| format!("unexpected layout {pattern}"))?;
        let count = if count.is_empty() { "1" } else { count.trim_matches(['{', '}']) };
        let (least, most) = count.split_once(',').unwrap_or((count, count));
        Ok((least.parse()?, most.parse()?))
    };
    pattern.split_terminator(')').map(group).collect()
}

/// The distinct patterns met so far. The generated code refers to them by index.
#[derive(Default)]
struct Patterns(Vec<String>);

impl Patterns {
    fn whole(&mut self, source: &str) -> String {
        self.add(format!("^(?:{source})$"))
    }

    fn start(&mut self, source: Option<&str>) -> String {
        source.map_or("None".into(), |source| format!("Some({})", self.add(format!("^(?:{source})"))))
    }

    fn add(&mut self, source: String) -> String {
        // `\d` would mean the digits of every script, which makes each automaton far larger.
        let source = source.replace(char::is_whitespace, "").replace(r"\d", "[0-9]");
        let index = self.0.iter().position(|known| *known == source).unwrap_or_else(|| {
            self.0.push(source);
            self.0.len() - 1
        });
        format!("Pattern({index})")
    }
}
