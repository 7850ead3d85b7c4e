//! Reads messages from JSON.

use serde::de::DeserializeOwned;
use serde_json::Value;

/// A message from its standard JSON form, in which `null` stands for a field's default.
pub fn from_json<M: DeserializeOwned>(json: &[u8]) -> serde_json::Result<M> {
    let mut value = serde_json::from_slice(json)?;
    drop_nulls(&mut value);
    serde_json::from_value(value)
}

fn drop_nulls(value: &mut Value) {
    match value {
        Value::Object(fields) => {
            fields.retain(|_, field| !field.is_null());
            fields.values_mut().for_each(drop_nulls);
        }
        Value::Array(items) => items.iter_mut().for_each(drop_nulls),
        _ => {}
    }
}
