//! What goes into a statement and comes out of a query: integers, texts and bytes.

use std::borrow::Cow;
use std::fmt;

use jiff::Timestamp;
use serde::Serialize;
use serde::de::DeserializeOwned;
use xxhash_rust::xxh3::xxh3_128;

use super::sqlite;
use crate::{Error, Result};

/// The longest text that [`brief`] leaves as it is. PostgreSQL's indexes refuse entries of a few times that.
const INDEXED_BYTES: usize = 512;

#[derive(Clone, PartialEq)]
pub(crate) enum Value<'a> {
    Null,
    Integer(i64),
    Text(Cow<'a, str>),
    Blob(Cow<'a, [u8]>),
}

/// The parameters of a statement, from anything that converts to a [`Value`].
macro_rules! values {
    ($($value:expr),* $(,)?) => { &[$($crate::sql::Value::from($value)),*] };
}
pub(crate) use values;

pub(crate) enum Row<'a> {
    Sqlite(&'a rusqlite::Row<'a>),
    Decoded(&'a [Value<'a>]),
}

impl Row<'_> {
    fn value(&self, column: usize) -> Result<Value<'_>> {
        match self {
            Row::Sqlite(row) => sqlite::value(row, column),
            Row::Decoded(values) => Ok(match values.get(column).ok_or_else(|| unreadable("a row"))? {
                Value::Text(text) => text.into(),
                Value::Blob(bytes) => Value::blob(bytes),
                plain => plain.clone(),
            }),
        }
    }

    pub(crate) fn values(&self) -> Result<Vec<Value<'_>>> {
        let columns = match self {
            Row::Sqlite(row) => row.as_ref().column_count(),
            Row::Decoded(values) => values.len(),
        };
        (0..columns).map(|column| self.value(column)).collect()
    }

    pub(crate) fn integer(&self, column: usize) -> Result<i64> {
        if let Value::Integer(integer) = self.value(column)? {
            Ok(integer)
        } else {
            Err(unreadable("a number"))
        }
    }

    pub(crate) fn optional_integer(&self, column: usize) -> Result<Option<i64>> {
        (self.value(column)? != Value::Null).then(|| self.integer(column)).transpose()
    }

    pub(crate) fn text(&self, column: usize) -> Result<&str> {
        self.optional_text(column)?.ok_or_else(|| Error::Damaged("a value is missing".into()))
    }

    pub(crate) fn optional_text(&self, column: usize) -> Result<Option<&str>> {
        match self.value(column)? {
            Value::Null => Ok(None),
            Value::Text(Cow::Borrowed(text)) => Ok(Some(text)),
            _ => Err(unreadable("a text")),
        }
    }

    pub(crate) fn blob(&self, column: usize) -> Result<Vec<u8>> {
        self.bytes(column).map(Into::into)
    }

    pub(crate) fn bytes(&self, column: usize) -> Result<Cow<'_, [u8]>> {
        if let Value::Blob(bytes) = self.value(column)? { Ok(bytes) } else { Err(unreadable("a value")) }
    }

    pub(crate) fn time(&self, column: usize) -> Result<Timestamp> {
        Timestamp::from_millisecond(self.integer(column)?).map_err(|_| unreadable("a time"))
    }

    pub(crate) fn optional_json<T: DeserializeOwned>(&self, column: usize) -> Result<Option<T>> {
        self.optional_text(column)?.map(|_| self.json(column)).transpose()
    }

    pub(crate) fn json<T: DeserializeOwned>(&self, column: usize) -> Result<T> {
        // The parser's own message would quote the contact.
        serde_json::from_str(self.text(column)?).map_err(|_| unreadable("a record"))
    }
}

pub(crate) fn unreadable(what: &str) -> Error {
    Error::Damaged(format!("{what} is unreadable"))
}

/// A text of any length as a key for an index. Equal texts give equal keys, and others do not.
pub(crate) fn brief<'a>(text: impl Into<Cow<'a, str>>) -> Cow<'a, str> {
    match text.into() {
        text if text.len() <= INDEXED_BYTES => text,
        text => format!("#{:032x}", xxh3_128(text.as_bytes())).into(),
    }
}

impl<'a> Value<'a> {
    pub(crate) fn blob(bytes: &'a [u8]) -> Value<'a> {
        Value::Blob(bytes.into())
    }

    pub(crate) fn into_owned(self) -> Value<'static> {
        match self {
            Value::Null => Value::Null,
            Value::Integer(integer) => Value::Integer(integer),
            Value::Text(text) => text.into_owned().into(),
            Value::Blob(bytes) => Value::Blob(bytes.into_owned().into()),
        }
    }
}

/// Drivers log their parameters, and those are people's names and numbers.
impl fmt::Debug for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("_")
    }
}

pub(crate) fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("the model has only string keys and infallible serializers")
}

impl From<i64> for Value<'_> {
    fn from(integer: i64) -> Self {
        Value::Integer(integer)
    }
}

impl From<Timestamp> for Value<'_> {
    fn from(time: Timestamp) -> Self {
        Value::Integer(time.as_millisecond())
    }
}

impl From<bool> for Value<'_> {
    fn from(flag: bool) -> Self {
        Value::Integer(flag.into())
    }
}

impl<'a, T: AsRef<str> + ?Sized> From<&'a T> for Value<'a> {
    fn from(text: &'a T) -> Self {
        Value::Text(text.as_ref().into())
    }
}

impl From<String> for Value<'_> {
    fn from(text: String) -> Self {
        Value::Text(text.into())
    }
}

impl<'a, T: Into<Value<'a>>> From<Option<T>> for Value<'a> {
    fn from(value: Option<T>) -> Self {
        value.map_or(Value::Null, Into::into)
    }
}

impl<'a> From<Cow<'a, str>> for Value<'a> {
    fn from(text: Cow<'a, str>) -> Self {
        Value::Text(text)
    }
}
