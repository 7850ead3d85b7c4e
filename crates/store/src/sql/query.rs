//! Puts a statement together from parts. The parts are literals, so values can only ever be parameters.

use std::fmt::Write;

use super::{Row, Sql, Value};
use crate::Result;

/// A statement whose shape depends on a filter.
#[derive(Clone, Default)]
pub(crate) struct Query<'a> {
    text: String,
    values: Vec<Value<'a>>,
}

impl<'a> Query<'a> {
    pub(crate) fn new<V: Into<Value<'a>>>(part: &'static str, values: impl IntoIterator<Item = V>) -> Self {
        let mut query = Query::default();
        query.push(part, values);
        query
    }

    /// Appends a part, with a value for each `?` in it.
    pub(crate) fn push<V: Into<Value<'a>>>(
        &mut self,
        part: &'static str,
        values: impl IntoIterator<Item = V>,
    ) -> &mut Self {
        let mut pieces = part.split('?');
        self.text.extend(pieces.next());
        for (piece, value) in pieces.zip(values) {
            self.values.push(value.into());
            _ = write!(self.text, "?{}{piece}", self.values.len());
        }
        self
    }

    /// Appends a part that has no values.
    pub(crate) fn text(&mut self, part: &'static str) -> &mut Self {
        self.text.push_str(part);
        self
    }

    /// Appends a part with one value, if there is one.
    pub(crate) fn push_some(&mut self, part: &'static str, value: Option<impl Into<Value<'a>>>) -> &mut Self {
        if value.is_some() { self.push(part, value) } else { self }
    }

    /// Appends a part that ends in `IN`, and the list after it. An empty list holds nothing.
    pub(crate) fn list<V: Into<Value<'a>>>(
        &mut self,
        part: &'static str,
        values: impl IntoIterator<Item = V>,
    ) -> &mut Self {
        let mut values = values.into_iter();
        self.text(part).push(" (?", [Value::from(values.next())]);
        values.for_each(|value| _ = self.push(", ?", [value]));
        self.text(")")
    }

    pub(crate) fn count(&self, sql: &Sql) -> Result<usize> {
        sql.count(&self.text, &self.values)
    }

    pub(crate) fn all<T>(&self, sql: &Sql, read: impl FnMut(Row) -> Result<T>) -> Result<Vec<T>> {
        sql.all(&self.text, &self.values, read)
    }
}
