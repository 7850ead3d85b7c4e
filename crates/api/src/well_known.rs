//! The `google.protobuf` types that the API uses, with their standard JSON forms.
//!
//! `prost-types` has no JSON, and `pbjson-types` writes a mask as an object and a time without its `Z`.

use std::fmt::{self, Display};
use std::str::FromStr;

use jiff::SignedDuration;

/// A span of time. In JSON it is seconds with an `s`, such as `"0.4s"`.
#[derive(Clone, Copy, PartialEq, Eq, Hash, prost::Message)]
pub struct Duration {
    /// Whole seconds.
    #[prost(int64, tag = "1")]
    pub seconds: i64,
    /// Nanoseconds, with the same sign.
    #[prost(int32, tag = "2")]
    pub nanos: i32,
}

/// A point in time. In JSON it is RFC 3339.
#[derive(Clone, Copy, PartialEq, Eq, Hash, prost::Message)]
pub struct Timestamp {
    /// Seconds since 1970.
    #[prost(int64, tag = "1")]
    pub seconds: i64,
    /// Nanoseconds after that.
    #[prost(int32, tag = "2")]
    pub nanos: i32,
}

/// The fields that a request is about. In JSON they are one string, such as `"region,areaCode"`.
#[derive(Clone, PartialEq, Eq, Hash, prost::Message)]
pub struct FieldMask {
    /// The fields' names as in the protos, such as `area_code`.
    #[prost(string, repeated, tag = "1")]
    pub paths: Vec<String>,
}

impl Duration {
    /// The span, unless it is negative or malformed.
    pub fn to_std(self) -> Option<std::time::Duration> {
        let nanos = u32::try_from(self.nanos).ok().filter(|nanos| *nanos < 1_000_000_000)?;
        Some(std::time::Duration::new(self.seconds.try_into().ok()?, nanos))
    }
}

impl From<std::time::Duration> for Duration {
    fn from(span: std::time::Duration) -> Duration {
        Duration {
            seconds: span.as_secs().try_into().unwrap_or(i64::MAX),
            nanos: span.subsec_nanos().cast_signed(),
        }
    }
}

impl Display for Duration {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.seconds < 0 || self.nanos < 0 { "-" } else { "" };
        write!(f, "{sign}{}{}s", self.seconds.unsigned_abs(), fraction(self.nanos))
    }
}

impl FromStr for Duration {
    type Err = String;

    fn from_str(text: &str) -> Result<Duration, String> {
        let (sign, seconds) = text.strip_prefix('-').map_or(("", text), |rest| ("-", rest));
        let seconds =
            seconds.strip_suffix('s').filter(|it| it.chars().all(|c| c.is_ascii_digit() || c == '.'));
        let span = seconds.and_then(|seconds| format!("{sign}PT{seconds}S").parse::<SignedDuration>().ok());
        let span = span.ok_or("expected a duration in seconds, such as \"0.4s\"")?;
        Ok(Duration { seconds: span.as_secs(), nanos: span.subsec_nanos() })
    }
}

impl Timestamp {
    /// The time, unless it is out of range.
    pub fn to_jiff(self) -> Option<jiff::Timestamp> {
        jiff::Timestamp::new(self.seconds, self.nanos).ok().filter(|_| self.nanos >= 0)
    }
}

impl From<jiff::Timestamp> for Timestamp {
    fn from(time: jiff::Timestamp) -> Timestamp {
        let (seconds, nanos) = (time.as_second(), time.subsec_nanosecond());
        if nanos < 0 {
            Timestamp { seconds: seconds - 1, nanos: nanos + 1_000_000_000 }
        } else {
            Timestamp { seconds, nanos }
        }
    }
}

impl Display for Timestamp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let nearest = if self.seconds < 0 { jiff::Timestamp::MIN } else { jiff::Timestamp::MAX };
        let time = jiff::Timestamp::from_second(self.seconds).unwrap_or(nearest);
        write!(f, "{}{}Z", time.strftime("%Y-%m-%dT%H:%M:%S"), fraction(self.nanos))
    }
}

impl FromStr for Timestamp {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Timestamp, Self::Err> {
        text.parse::<jiff::Timestamp>()
            .map(Into::into)
            .or(Err("expected an RFC 3339 time, such as 2030-01-31T18:00:00Z"))
    }
}

/// 0, 3, 6 or 9 digits, as the mapping asks.
fn fraction(nanos: i32) -> String {
    format!(".{:09}", nanos.unsigned_abs()).trim_end_matches("000").trim_end_matches('.').to_owned()
}

impl<S: Into<String>> FromIterator<S> for FieldMask {
    fn from_iter<I: IntoIterator<Item = S>>(paths: I) -> FieldMask {
        FieldMask { paths: paths.into_iter().map(Into::into).collect() }
    }
}

impl Display for FieldMask {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let joined = self.paths.join(",");
        let mut words = joined.split('_');
        f.write_str(words.next().unwrap_or_default())?;
        words.try_for_each(|word| {
            let (first, rest) = word.split_at_checked(1).unwrap_or(("", word));
            write!(f, "{}{rest}", first.to_ascii_uppercase())
        })
    }
}

impl FromStr for FieldMask {
    type Err = std::convert::Infallible;

    fn from_str(text: &str) -> Result<FieldMask, Self::Err> {
        let snake =
            |c: char| c.is_ascii_uppercase().then_some('_').into_iter().chain([c.to_ascii_lowercase()]);
        Ok(text
            .split_terminator(',')
            .map(|path| path.trim().chars().flat_map(snake).collect::<String>())
            .collect())
    }
}

macro_rules! json_as_text {
    ($($type:ty),*) => {$(
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
            }
        }
    )*};
}
json_as_text!(Duration, Timestamp, FieldMask);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn json_forms_are_the_standard_ones() {
        for text in ["0s", "0.400s", "3.000001s", "-0.000000001s", "100s"] {
            assert_eq!(text.parse::<Duration>().unwrap().to_string(), text);
        }
        assert_eq!("0.4s".parse(), Ok(Duration { seconds: 0, nanos: 400_000_000 }));
        assert!(["400ms", "4", "s", "1H1s"].iter().all(|text| text.parse::<Duration>().is_err()));

        let time: Timestamp = serde_json::from_str(r#""1969-12-31T00:59:59.5+01:00""#).unwrap();
        assert_eq!(serde_json::to_string(&time).unwrap(), r#""1969-12-30T23:59:59.500Z""#);

        let mask: FieldMask = "region,areaCode".parse().unwrap();
        assert_eq!((mask.to_string(), mask.paths[1].as_str()), ("region,areaCode".into(), "area_code"));
    }
}
