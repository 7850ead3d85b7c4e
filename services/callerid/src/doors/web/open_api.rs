//! The JSON door as an OpenAPI document, made from the descriptors and their comments.

use std::sync::LazyLock;

use callerid_model::Scope;
use prost_reflect::{EnumDescriptor, FieldDescriptor, Kind, MessageDescriptor};
use serde_json::{Map, Value, json};

use super::reply::JSON;
use crate::doors::grpc::{METHODS, Method, comment};

pub(super) const PATH: &str = "/openapi.json";

const PACKAGE: &str = "callerid.v1";
const ABOUT: &str = "Every RPC of callerid's API, in protobuf's standard JSON. A field that is empty, zero or false is left out.";

pub(super) fn document() -> &'static str {
    static DOCUMENT: LazyLock<String> = LazyLock::new(|| build().to_string());
    &DOCUMENT
}

fn build() -> Value {
    let pool = METHODS[0].descriptor.parent_pool();
    let messages = pool.all_messages().filter(|it| it.package_name() == PACKAGE);
    let enums = pool.all_enums().filter(|it| it.package_name() == PACKAGE);
    let schemas = messages
        .map(|it| (it.name().into(), object(&it)))
        .chain(enums.map(|it| (it.name().into(), choice(&it))));
    let tags = pool
        .services()
        .map(|it| json!({ "name": it.name(), "description": comment(&it.parent_file(), it.path()) }));
    let refusal = json!({ "type": "object", "properties": { "error": reference("Error") } });
    json!({
        "openapi": "3.1.0",
        "info": { "title": "callerid", "version": env!("CARGO_PKG_VERSION"), "description": ABOUT },
        // Relative to this document, so that it holds behind a proxy too.
        "servers": [{ "url": "." }],
        "security": [{ "token": [] }, {}],
        "tags": Value::from_iter(tags),
        "paths": Map::from_iter(METHODS.iter().map(|it| (it.route.clone(), json!({ "post": operation(it) })))),
        "components": {
            "schemas": Map::from_iter(schemas),
            "responses": { "Refusal": { "description": "A refusal.", "content": { JSON: { "schema": refusal } } } },
            "securitySchemes": { "token": { "type": "http", "scheme": "bearer" } },
        },
    })
}

fn operation(method: &Method) -> Value {
    let it = &method.descriptor;
    let (takes, each_request) = if it.is_client_streaming() {
        ("application/jsonl", "One message on each line.")
    } else {
        (JSON, "The request.")
    };
    let (gives, each_reply) = if it.is_server_streaming() {
        ("text/event-stream", "One message in each event's data.")
    } else {
        (JSON, "The reply.")
    };
    let scope = method.scope.unwrap_or(Scope::Admin).max(Scope::Lookup);
    json!({
        "operationId": it.name(),
        "tags": [it.parent_service().name()],
        "description": format!("{} It takes the scope `{scope}`.", comment(&it.parent_file(), it.path())),
        "requestBody": { "description": each_request, "content": { takes: { "schema": reference(it.input().name()) } } },
        "responses": {
            "200": { "description": each_reply, "content": { gives: { "schema": reference(it.output().name()) } } },
            "default": { "$ref": "#/components/responses/Refusal" },
        },
    })
}

fn reference(name: &str) -> Value {
    json!({ "$ref": format!("#/components/schemas/{name}") })
}

fn object(message: &MessageDescriptor) -> Value {
    let properties =
        Map::from_iter(message.fields().map(|field| (field.json_name().into(), property(&field))));
    json!({ "type": "object", "description": comment(&message.parent_file(), message.path()), "properties": properties })
}

fn choice(choice: &EnumDescriptor) -> Value {
    let file = choice.parent_file();
    let meanings = choice.values().map(|it| format!("\n- `{}`: {}", it.name(), comment(&file, it.path())));
    json!({
        "type": "string",
        "enum": Value::from_iter(choice.values().map(|it| it.name().to_owned())),
        "description": format!("{}\n{}", comment(&file, choice.path()), String::from_iter(meanings)),
    })
}

fn property(field: &FieldDescriptor) -> Value {
    let one = schema(&field.kind());
    let mut property = if field.is_list() { json!({ "type": "array", "items": one }) } else { one };
    let choice = field.containing_oneof().filter(|it| !it.is_synthetic());
    let choice = choice.map(|it| format!(" At most one field of the group `{}` is set.", it.name()));
    property["description"] =
        (comment(&field.parent_file(), field.path()) + &choice.unwrap_or_default()).into();
    property
}

fn schema(kind: &Kind) -> Value {
    match kind {
        Kind::Message(it) => match it.full_name() {
            "google.protobuf.Timestamp" => json!({ "type": "string", "format": "date-time" }),
            "google.protobuf.Duration" => {
                json!({ "type": "string", "pattern": r"^-?[0-9]+(\.[0-9]{1,9})?s$" })
            }
            "google.protobuf.FieldMask" => json!({ "type": "string", "examples": ["title,phones"] }),
            _ => reference(it.name()),
        },
        Kind::Enum(it) => reference(it.name()),
        Kind::Bool => json!({ "type": "boolean" }),
        Kind::String => json!({ "type": "string" }),
        Kind::Bytes => json!({ "type": "string", "contentEncoding": "base64" }),
        Kind::Float | Kind::Double => json!({ "type": "number" }),
        Kind::Int32 | Kind::Sint32 | Kind::Sfixed32 => json!({ "type": "integer", "format": "int32" }),
        Kind::Uint32 | Kind::Fixed32 => json!({ "type": "integer", "minimum": 0, "maximum": u32::MAX }),
        // JSON's numbers cannot hold them all.
        Kind::Int64 | Kind::Sint64 | Kind::Sfixed64 | Kind::Uint64 | Kind::Fixed64 => {
            json!({ "type": "string", "pattern": "^-?[0-9]+$" })
        }
    }
}
