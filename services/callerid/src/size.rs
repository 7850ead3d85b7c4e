//! Reads an amount of memory, as a flag or a setting takes it.

/// Such as `512MiB`, `1.5GB` or a number of bytes. A bare letter counts as the binary unit, as it does for systemd and Docker.
pub(crate) fn read(text: &str) -> Result<usize, &'static str> {
    const EXPECTED: &str = "expected 0, or a size with its unit, such as 512MiB or 2GB";
    let text = text.trim().to_ascii_lowercase();
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let (base, letter) = match unit.as_bytes() {
        [] | [b'b'] => (1.0, b'k'),
        [letter, b'b'] => (1_000.0_f64, *letter),
        [letter] | [letter, b'i'] | [letter, b'i', b'b'] => (1_024.0, *letter),
        _ => return Err(EXPECTED),
    };
    let power = b"kmgt".iter().position(|known| *known == letter).ok_or(EXPECTED)? + 1;
    let number = number.trim().parse::<f64>().ok().filter(|number| *number >= 0.0).ok_or(EXPECTED)?;
    let bytes = (number * base.powi(power as i32)) as usize;
    // 512 alone is far likelier to mean megabytes than to be meant.
    if unit.is_empty() && (1..1 << 20).contains(&bytes) { Err(EXPECTED) } else { Ok(bytes) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_are_read_as_people_write_them() {
        for (text, bytes) in [
            ("0", 0),
            ("256MiB", 256 << 20),
            ("256m", 256 << 20),
            ("2 Gi", 2 << 30),
            ("1.5GB", 1_500_000_000),
            ("64kb", 64_000),
            ("100B", 100),
            ("268435456", 256 << 20),
        ] {
            assert_eq!(read(text), Ok(bytes), "{text}");
        }
        for text in ["", "512", "-1M", "MiB", "1XB", "1 gigabyte", "nan", "1é", "1e3M"] {
            assert!(read(text).is_err(), "{text}");
        }
    }
}
