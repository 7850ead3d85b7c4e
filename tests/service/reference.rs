//! `docs/reference.md` must be what the protos say. `UPDATE_GENERATED=1` rewrites it.

use std::collections::BTreeMap;
use std::fmt::{self, Write};
use std::path::Path;
use std::{env, fs};

use callerid::doors::grpc::METHODS;
use callerid_model::Scope;
use prost_reflect::{FieldDescriptor, FileDescriptor, Kind};

const HEAD: &str = "# API reference

Generated from [the protos](../proto/callerid/v1). [The gRPC API](api.md) has the conventions and errors, and [HTTP](http.md#json)
the rules for JSON, where `call_id` is `callId`.
";

pub(crate) fn comment(file: &FileDescriptor, path: &[i32]) -> String {
    callerid::doors::grpc::comment(file, path).replace('|', "\\|")
}

fn link(name: &str) -> String {
    format!("[{name}](#{})", name.to_lowercase())
}

fn type_of(field: &FieldDescriptor) -> String {
    let name = match field.kind() {
        Kind::Message(it) if it.package_name() == "google.protobuf" => it.name().into(),
        Kind::Message(it) => link(it.name()),
        Kind::Enum(it) => link(it.name()),
        scalar => format!("{scalar:?}"),
    };
    match field.containing_oneof() {
        Some(choice) if choice.is_synthetic() => format!("optional {name}"),
        Some(choice) => format!("{name}, one of `{}`", choice.name()),
        None if field.is_list() => format!("repeated {name}"),
        None => name,
    }
}

fn reference() -> Result<String, fmt::Error> {
    let (mut text, pool) = (String::from(HEAD), METHODS[0].descriptor.parent_pool());
    for service in pool.services() {
        let file = service.parent_file();
        writeln!(text, "\n## {}\n\n{}\n", service.name(), comment(&file, service.path()))?;
        writeln!(text, "| RPC | Scope | Takes, and gives | Does |\n|---|---|---|---|")?;
        for method in METHODS.iter().filter(|it| it.descriptor.parent_service() == &service) {
            let (it, scope) = (&method.descriptor, method.scope.unwrap().max(Scope::Lookup));
            let [input, output] =
                [(it.input(), it.is_client_streaming()), (it.output(), it.is_server_streaming())].map(
                    |(message, streams)| {
                        format!("{}{}", if streams { "stream of " } else { "" }, link(message.name()))
                    },
                );
            writeln!(
                text,
                "| `{}` `{}` | {scope} | {input}, {output} | {} |",
                it.name(),
                method.route,
                comment(&file, it.path())
            )?;
        }
    }

    let mut types = BTreeMap::new();
    for message in pool.all_messages().filter(|it| it.package_name() == "callerid.v1") {
        let file = message.parent_file();
        let row = |it: FieldDescriptor| {
            format!("| `{}` | {} | {} |\n", it.name(), type_of(&it), comment(&file, it.path()))
        };
        let rows = String::from_iter(message.fields().map(row));
        let head = if rows.is_empty() { "" } else { "\n| Field | Type | Meaning |\n|---|---|---|\n" };
        types.insert(message.name().to_owned(), format!("{}\n{head}{rows}", comment(&file, message.path())));
    }
    for choice in pool.all_enums().filter(|it| it.package_name() == "callerid.v1") {
        let file = choice.parent_file();
        let rows = String::from_iter(
            choice.values().map(|it| format!("| `{}` | {} |\n", it.name(), comment(&file, it.path()))),
        );
        types.insert(
            choice.name().into(),
            format!("{}\n\n| Value | Meaning |\n|---|---|\n{rows}", comment(&file, choice.path())),
        );
    }
    writeln!(text, "\n## Messages and enums")?;
    types.iter().try_for_each(|(name, body)| write!(text, "\n### {name}\n\n{body}"))?;
    Ok(text)
}

#[test]
fn the_reference_matches_the_protos() {
    let (path, expected) =
        (Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/reference.md"), reference().unwrap());
    if env::var_os("UPDATE_GENERATED").is_some() {
        fs::write(&path, &expected).unwrap();
    }
    let is_current = fs::read_to_string(path).is_ok_and(|found| found == expected);
    assert!(is_current, "run UPDATE_GENERATED=1 cargo test --test service reference");
}
