//! The score beside a number in a list.

/// How bad a list says that a number is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Score {
    /// It does not say.
    #[default]
    Absent,
    /// To the nearest whole number, and at most the highest.
    Of(u16),
    /// Something else stands where the score should.
    Unreadable,
}

impl Score {
    /// A mark before groups of three digits parts thousands, and any other is a decimal point.
    pub(super) fn read(cell: &str) -> Score {
        let half_width =
            |c: char| ('０'..='９').zip('0'..='9').find(|(wide, _)| *wide == c).map_or(c, |(_, digit)| digit);
        let text = String::from_iter(cell.trim_end_matches([' ', '%']).chars().map(half_width));
        let parts = Vec::from_iter(text.split([',', '.', '\'', '’', ' ', '\u{A0}', '\u{202F}']));
        let is_grouped = |parts: &[&str]| parts[0] != "0" && parts[1..].iter().all(|it| it.len() == 3);
        let number = match parts.split_last() {
            _ if !parts.iter().all(|it| it.bytes().all(|byte| byte.is_ascii_digit())) => String::new(),
            _ if parts.len() == 1 || is_grouped(&parts) => parts.concat(),
            Some((fraction, whole)) if whole.len() == 1 || is_grouped(whole) => {
                format!("{}.{fraction}", whole.concat())
            }
            _ => String::new(),
        };
        number.parse::<f64>().map_or(Score::Unreadable, |it| Score::Of(it.round() as u16))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_score_is_read_as_any_spreadsheet_writes_it() {
        for cell in ["1200", "1,200", "1.200", "1 200", "1'200", "１２００", "1,200.00", "1.199,6", "1200.0"]
        {
            assert_eq!(Score::read(cell), Score::Of(1_200), "{cell}");
        }
        assert_eq!(
            ["0.850", "85 %", "7,4", "99999999"].map(Score::read),
            [1, 85, 7, u16::MAX].map(Score::Of)
        );
        for cell in ["high", "NaN", "#N/A", "-3", "1.2.2024", "2024-01-02", "."] {
            assert_eq!(Score::read(cell), Score::Unreadable, "{cell}");
        }
    }
}
