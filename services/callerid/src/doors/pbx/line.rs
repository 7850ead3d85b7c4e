//! Makes a name into a line that no PBX takes for anything but text.

use callerid_model::Invalid;
use callerid_model::text::{clipped, one_line};

use super::Query;

/// The most bytes of a name for a PBX or a phone. It is far below what any of them reads at a time (FreeSWITCH's
/// `mod_cidlookup` has the least, 1,024), because each then puts the name into an INVITE twice, which has to fit a datagram.
pub(crate) const NAME_BYTES: usize = 255;

#[derive(Clone, Copy, Default)]
pub(crate) struct Style {
    ascii: bool,
    /// The most characters.
    max: Option<usize>,
}

impl Style {
    pub(crate) fn of(query: &Query) -> Result<Style, Invalid> {
        Ok(Style { ascii: query.switch("ascii")?, max: query.count("max")? })
    }

    /// PBXs put a name between quotes, into format strings and through variable expansion without escaping it,
    /// so what would act there is replaced. The line has at most [`NAME_BYTES`].
    pub(crate) fn line(self, name: &str) -> String {
        let is_plain = |c: u8| c.is_ascii_alphanumeric() || b" .,-'&()".contains(&c);
        if self.max.is_none() && name.bytes().all(is_plain) && name.trim() == name {
            return clipped(name, NAME_BYTES).into();
        }
        let name = if self.ascii { deunicode::deunicode_with_tofu(name, "?") } else { name.into() };
        let mut line = String::new();
        for c in one_line(&name.replace('%', " ")).chars() {
            line.push(match c {
                '"' | '`' => '\'',
                '\\' => '/',
                '{' | '[' | '(' if line.ends_with('$') => ' ',
                c => c,
            });
        }
        if let Some((end, _)) = self.max.and_then(|max| line.char_indices().nth(max)) {
            line.truncate(end);
        }
        line.truncate(clipped(&line, NAME_BYTES).trim_end().len());
        line
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_is_folded_and_cut_between_characters() {
        let line = |ascii, max, name| Style { ascii, max }.line(name);
        assert_eq!(
            line(false, None, "Ada \"Ace\"\r\nO'Neil ${HOME} 5% a\\b"),
            "Ada 'Ace' O'Neil $ HOME} 5 a/b"
        );
        assert_eq!(line(true, None, "Zoë “Groß” ＄｛x"), "Zoe 'Gross' $ x");
        assert_eq!(line(false, Some(4), "Zoë Käfer"), "Zoë");
        let (accents, symbols) = ("ë".repeat(200), "©".repeat(100));
        assert_eq!(line(false, Some(999), &accents), "ë".repeat(127));
        assert_eq!(line(true, None, &symbols), "(c)".repeat(85));
    }
}
