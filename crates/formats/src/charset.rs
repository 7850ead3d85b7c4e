//! Turns a file's bytes into text, whatever saved it.

use std::borrow::Cow;
use std::io::{self, Cursor, Read};
use std::str::FromStr;

use callerid_model::text::excerpt;
use callerid_number::Region;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, ISO_8859_2, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::Warning;

/// How much text in an unknown charset is kept to guess from.
const SAMPLE_BYTES: usize = 256 << 10;

/// The letters beyond ASCII of the languages of Central Europe, after the regions that write them.
const ALPHABETS: [(&str, &str); 6] = [
    ("PL", "ąćęłńóśźż"),
    ("CZ", "áčďéěíňóřšťúůýž"),
    ("SK", "áäčďéíĺľňóôŕšťúýž"),
    ("SI HR BA RS ME", "čćđšž"),
    ("HU", "áéíóöőúüű"),
    ("RO MD", "ăâîşţ"),
];

/// The charset of a file's text where that is not UTF-8 and the file does not name one.
///
/// By default it is unknown: such text is read as Windows-1252 for the time being, and sampled for a guess.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Charset(Option<&'static Encoding>);

/// A charset name that means nothing here.
#[derive(Debug, thiserror::Error)]
#[error("unknown encoding {0}; use a name such as windows-1252, windows-1251 or shift_jis")]
pub struct UnknownCharset(String);

impl Charset {
    /// Its usual name, such as `windows-1252`.
    pub fn name(self) -> &'static str {
        self.0.unwrap_or(WINDOWS_1252).name()
    }

    /// The warning that it is a guess, from a line on.
    pub(crate) fn guessed_at(self, line: u64) -> Warning {
        let name = self.name();
        Warning {
            line,
            message: format!(
                "the text is not UTF-8 and names no charset, so it was read as {name}; --encoding sets another"
            ),
        }
    }
}

impl FromStr for Charset {
    type Err = UnknownCharset;

    fn from_str(label: &str) -> Result<Charset, UnknownCharset> {
        labelled(label).map(|encoding| Charset(Some(encoding))).ok_or_else(|| UnknownCharset(excerpt(label)))
    }
}

/// UTF-16 is recognised and converted before any value is decoded, so its labels come to mean UTF-8.
fn labelled(label: &str) -> Option<&'static Encoding> {
    let label = if label.eq_ignore_ascii_case("cp932") { "shift_jis" } else { label };
    let encoding = Encoding::for_label_no_replacement(label.as_bytes())?;
    Some(encoding.output_encoding())
}

/// The same bytes, with UTF-16 converted to UTF-8 and no byte-order mark.
pub fn ascii_compatible(mut input: impl Read) -> io::Result<impl Read> {
    let mut start = Vec::new();
    input.by_ref().take(2).read_to_end(&mut start)?;
    let unmarked = match start[..] {
        [1..=0x7F, 0] => Some(UTF_16LE),
        [0, 1..=0x7F] => Some(UTF_16BE),
        _ => None,
    };
    let mut decoder = DecodeReaderBytesBuilder::new();
    decoder.encoding(unmarked).utf8_passthru(true).strip_bom(true);
    Ok(decoder.build(Cursor::new(start).chain(input)))
}

/// Decodes the values of one file.
pub(crate) struct Decoder {
    fallback: Charset,
    /// The first line with text in an unknown charset, and samples of such text.
    unknown: Option<(u64, Vec<u8>)>,
}

impl Decoder {
    pub(crate) fn new(fallback: Charset) -> Decoder {
        Decoder { fallback, unknown: None }
    }

    /// Editors convert a file and leave its labels as they were, so the bytes count for more than the label.
    pub(crate) fn decode<'a>(&mut self, bytes: &'a [u8], label: Option<&str>, line: u64) -> Cow<'a, str> {
        let legacy = label.and_then(labelled).filter(|encoding| *encoding != UTF_8).or(self.fallback.0);
        match (str::from_utf8(bytes), legacy) {
            // Two bytes of a multi-byte charset can pass for UTF-8 by chance; East Asian UTF-8 takes three.
            (Ok(text), Some(legacy)) if legacy.is_single_byte() || text.chars().any(|c| c.len_utf8() > 2) => {
                text.into()
            }
            (Err(error), _)
                if legacy.is_none_or(Encoding::is_single_byte) && has_stray_bytes(bytes, error) =>
            {
                if legacy.is_none() {
                    self.unknown.get_or_insert((line, Vec::new()));
                }
                let stray = |bytes| legacy.unwrap_or(WINDOWS_1252).decode_without_bom_handling(bytes).0;
                bytes
                    .utf8_chunks()
                    .flat_map(|chunk| [chunk.valid().into(), stray(chunk.invalid())])
                    .collect::<String>()
                    .into()
            }
            (_, Some(legacy)) => legacy.decode_without_bom_handling(bytes).0,
            (Ok(text), None) => text.into(),
            (Err(error), None) if is_cut_short(bytes, error) => String::from_utf8_lossy(bytes),
            (Err(_), None) => {
                let (_, sample) = self.unknown.get_or_insert((line, Vec::new()));
                if sample.len() < SAMPLE_BYTES {
                    sample.extend(bytes.iter().take(SAMPLE_BYTES).chain(b"\n"));
                }
                WINDOWS_1252.decode_without_bom_handling(bytes).0
            }
        }
    }

    pub(crate) fn guess(&self, region: Option<Region>) -> Option<(u64, Charset)> {
        let (line, sample) = self.unknown.as_ref()?;
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(sample, true);
        // The detector takes a top-level domain as its hint, which is the region's code but for Britain.
        let domain = region.map(|region| region.id().to_ascii_lowercase().replace("gb", "uk"));
        let guess = detector.guess(domain.as_deref().map(str::as_bytes), Utf8Detection::Deny);
        let is_central = [WINDOWS_1250, ISO_8859_2].contains(&guess);
        Some((*line, Charset(Some(if is_central { central_european(sample, region) } else { guess }))))
    }
}

/// The detector tells these two apart badly, since the bytes of `ą` in one are `š` in the other. No language has both,
/// so the one counts whose letters best fit a single alphabet, and after that the region's own.
fn central_european(sample: &[u8], region: Option<Region>) -> &'static Encoding {
    let misfit = |encoding: &&'static Encoding| {
        let text = encoding.decode_without_bom_handling(sample).0.to_lowercase();
        let outside = |alphabet: &str| {
            text.chars()
                .filter(|c| !c.is_ascii() && !alphabet.contains(*c) && !"„“”‚‘’–—…€ \u{A0}".contains(*c))
                .count()
        };
        let is_own = |regions: &str| region.is_some_and(|region| regions.contains(region.id()));
        ALPHABETS.map(|(regions, alphabet)| (outside(alphabet), !is_own(regions))).into_iter().min()
    };
    [WINDOWS_1250, ISO_8859_2].into_iter().min_by_key(misfit).unwrap_or(WINDOWS_1250)
}

/// UTF-8 that a phone cut off in the middle of a character, to fit a field.
fn is_cut_short(bytes: &[u8], error: std::str::Utf8Error) -> bool {
    error.error_len().is_none() && !bytes[..error.valid_up_to()].is_ascii()
}

/// UTF-8 into which something was pasted in another charset.
fn has_stray_bytes(bytes: &[u8], error: std::str::Utf8Error) -> bool {
    let wide = bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii()).count();
    !is_cut_short(bytes, error) && wide > bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum()
}
