//! Values and errors as PostgreSQL has them.

use std::borrow::Cow;
use std::error::Error as StdError;
use std::io::Write;

use bytes::{Bytes, BytesMut};
use tokio_postgres::error::SqlState;
use tokio_postgres::types::{FromSql, IsNull, ToSql, Type, to_sql_checked};

use crate::sql::Value;
use crate::{Error, Result};

type Fault = Box<dyn StdError + Sync + Send>;

/// PostgreSQL's texts cannot hold a NUL. It becomes this character and a `0`, and this one itself gets a `1`,
/// which keeps every order and every prefix.
const ESCAPE: char = '\u{1}';

pub(super) fn parameters(values: &[Value]) -> Vec<Value<'static>> {
    let owned = |value: &Value| match value {
        Value::Null => Value::Null,
        Value::Integer(integer) => Value::Integer(*integer),
        Value::Text(text) => text.replace(ESCAPE, "\u{1}1").replace('\0', "\u{1}0").into(),
        Value::Blob(bytes) => Value::Blob(bytes.to_vec().into()),
    };
    values.iter().map(owned).collect()
}

/// Rows in the text format of `COPY`, which needs no knowledge of the columns' types.
pub(super) fn copy_text(rows: &[Vec<Value>]) -> Bytes {
    let mut out = Vec::new();
    for row in rows {
        for value in row {
            match value {
                Value::Null => out.extend(br"\N"),
                Value::Integer(integer) => _ = write!(out, "{integer}"),
                Value::Text(text) => text.bytes().for_each(|byte| match byte {
                    0 | 1 => out.extend([ESCAPE as u8, b'0' + byte]),
                    b'\\' | b'\t' | b'\n' | b'\r' => _ = write!(out, r"\{byte:03o}"),
                    _ => out.push(byte),
                }),
                Value::Blob(bytes) => {
                    let digit = |half: u8| b"0123456789abcdef"[usize::from(half)];
                    out.extend(br"\\x");
                    out.extend(bytes.iter().flat_map(|byte| [digit(byte >> 4), digit(byte & 15)]));
                }
            }
            out.push(b'\t');
        }
        out.pop();
        out.push(b'\n');
    }
    out.into()
}

pub(super) fn values(row: &tokio_postgres::Row) -> Result<Vec<Value<'_>>> {
    (0..row.len()).map(|column| Ok(row.try_get(column)?)).collect()
}

impl ToSql for Value<'_> {
    fn to_sql(&self, kind: &Type, out: &mut BytesMut) -> Result<IsNull, Fault> {
        match self {
            Value::Null => Ok(IsNull::Yes),
            Value::Integer(integer) => integer.to_sql_checked(kind, out),
            Value::Text(text) => text.to_sql_checked(kind, out),
            Value::Blob(bytes) => bytes.to_sql_checked(kind, out),
        }
    }

    fn accepts(_: &Type) -> bool {
        true
    }

    to_sql_checked!();
}

impl<'a> FromSql<'a> for Value<'a> {
    fn from_sql(kind: &Type, raw: &'a [u8]) -> Result<Value<'a>, Fault> {
        Ok(match *kind {
            Type::INT8 => i64::from_sql(kind, raw)?.into(),
            Type::INT4 => i64::from(i32::from_sql(kind, raw)?).into(),
            Type::BOOL => bool::from_sql(kind, raw)?.into(),
            Type::BYTEA => Value::blob(raw),
            _ => Value::Text(match str::from_utf8(raw)? {
                text if text.contains(ESCAPE) => {
                    text.replace("\u{1}0", "\0").replace("\u{1}1", "\u{1}").into()
                }
                text => Cow::Borrowed(text),
            }),
        })
    }

    fn from_sql_null(_: &Type) -> Result<Value<'a>, Fault> {
        Ok(Value::Null)
    }

    fn accepts(_: &Type) -> bool {
        true
    }
}

/// The server's details quote rows, so only its message is kept.
impl From<tokio_postgres::Error> for Error {
    fn from(error: tokio_postgres::Error) -> Error {
        let Some(refusal) = error.as_db_error() else {
            let cause = error.source().map_or_else(|| error.to_string(), ToString::to_string);
            let cause = match callerid_tls::cure(&cause, "sslrootcert") {
                Some(cure) => format!("{cause}; {cure}"),
                None => cause,
            };
            let is_lost =
                error.is_closed() || error.source().is_none_or(|cause| cause.is::<std::io::Error>());
            return if is_lost {
                Error::Unreachable(cause)
            } else {
                Error::Failed(format!("{error}: {cause}"))
            };
        };
        let message = [refusal.message(), cure(refusal)].concat();
        let ends_session =
            refusal.parsed_severity().is_some_and(|it| it != tokio_postgres::error::Severity::Error);
        match *refusal.code() {
            SqlState::DISK_FULL => Error::Full,
            _ if ends_session => Error::Unreachable(message),
            // It has become a standby, and another host may be the primary.
            SqlState::READ_ONLY_SQL_TRANSACTION => Error::Unreachable(message),
            SqlState::LOCK_NOT_AVAILABLE => Error::Busy,
            SqlState::DATA_CORRUPTED | SqlState::INDEX_CORRUPTED => Error::Damaged(message),
            _ => Error::Failed(message),
        }
    }
}

fn cure(refusal: &tokio_postgres::error::DbError) -> &'static str {
    match *refusal.code() {
        SqlState::INVALID_CATALOG_NAME => {
            "; create it with `createdb --owner USER --encoding UTF8 --template template0 NAME`"
        }
        SqlState::INVALID_AUTHORIZATION_SPECIFICATION
            if refusal.routine() == Some("InitializeSessionUserId") =>
        {
            "; name a role that can log in, as in postgres://USER@HOST/NAME, or create it with `createuser --pwprompt USER`"
        }
        // The server does not tell a wrong password from a role that does not exist.
        SqlState::INVALID_PASSWORD => {
            "; check the password, and that the role exists (`createuser --pwprompt USER`)"
        }
        SqlState::DUPLICATE_PSTATEMENT | SqlState::INVALID_SQL_STATEMENT_NAME => {
            "; a pool such as PgBouncer seems to be in transaction mode, so set pool_mode = session, or connect directly"
        }
        _ => "",
    }
}
