//! The tables in `data/` that have patterns by calling code.

use std::sync::OnceLock;

use regex::Regex;

/// One line of such a table. Its pattern is compiled when first used.
pub(crate) struct Row {
    code: u16,
    source: String,
    pattern: OnceLock<Regex>,
    /// What stands after the pattern, or nothing.
    pub(crate) value: &'static str,
}

pub(crate) struct Table(Vec<Row>);

impl Table {
    /// `rest` is what each pattern is followed by, up to the end of the digits.
    pub(crate) fn parse(text: &'static str, rest: &str) -> Table {
        let row = |line: &'static str| {
            let mut cells = line.split('\t');
            let (code, pattern) = (cells.next()?.parse().ok()?, cells.next()?);
            let source = format!("^(?:{pattern}){rest}$").replace(r"\d", "[0-9]");
            Some(Row { code, source, pattern: OnceLock::new(), value: cells.next().unwrap_or_default() })
        };
        Table(text.lines().filter_map(row).collect())
    }

    pub(crate) fn rows(&self, code: u16) -> impl Iterator<Item = &Row> {
        self.0.iter().filter(move |row| row.code == code)
    }

    /// How many rows it has, each of which has been compiled.
    #[cfg(test)]
    pub(crate) fn compile(&self) -> usize {
        self.0.iter().filter(|row| row.pattern().captures_len() == 2).count()
    }
}

impl Row {
    /// The pattern's one group, if it matches.
    pub(crate) fn group<'a>(&self, digits: &'a str) -> Option<&'a str> {
        Some(self.pattern().captures(digits)?.get(1)?.as_str())
    }

    fn pattern(&self) -> &Regex {
        self.pattern.get_or_init(|| Regex::new(&self.source).expect("a test compiles every pattern"))
    }
}
