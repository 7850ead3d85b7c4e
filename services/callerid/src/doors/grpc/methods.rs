//! Every RPC, with the scope that it takes. One that is not listed here is refused.

use std::collections::HashMap;
use std::sync::LazyLock;

use callerid_model::Scope;
use prost_reflect::{DescriptorPool, FileDescriptor, MethodDescriptor};

/// Below `Admin`, the handler has to keep to the asker's accounts, through its `Access` or a `View`.
fn scope(method: &str) -> Option<Scope> {
    Some(match method {
        "Lookup" | "BatchLookup" | "StreamLookup" | "ReportCall" => Scope::Ring,
        "WatchLookup" | "UpdateCall" | "WatchCalls" | "GetPhoto" | "GetAccess" => Scope::Lookup,
        "GetPhotoUrl" | "DeriveToken" => Scope::Lookup,

        "GetAccount" | "ListAccounts" | "GetBook" | "ListBooks" | "GetRule" | "ListRules" => Scope::Read,
        "GetContact" | "ListContacts" | "ListContactVersions" | "ListActivities" => Scope::Read,
        "GetPerson" | "ListPersons" | "ListFrequentPersons" | "ListSuggestions" => Scope::Read,
        "GetGroup" | "ListGroups" | "ListChanges" | "WatchChanges" => Scope::Read,
        "ListCalls" | "CountCalls" | "CountCallsByHour" | "Export" | "ExportCalls" => Scope::Read,

        "CreateContact" | "UpdateContact" | "RemoveContact" | "WriteContacts" | "Import" => Scope::Write,
        "RestoreContact" | "MergeContacts" | "JoinPersons" | "SeparateContact" => Scope::Write,
        "SetGroup" | "RemoveGroup" | "AddActivity" | "RemoveActivity" => Scope::Write,
        "AddRule" | "ImportRules" | "RemoveRule" | "SetAccount" | "MarkCallsSeen" | "RemoveCalls" => {
            Scope::Write
        }

        "RemoveAccount" | "SetBook" | "RemoveBook" => Scope::Admin,
        "CreateToken" | "GetToken" | "ListTokens" | "RemoveToken" => Scope::Admin,
        "SetDirectory" | "GetDirectory" | "ListDirectories" | "RemoveDirectory" => Scope::Admin,
        "TestDirectory" | "ForgetAnswers" => Scope::Admin,
        "Backup" | "CheckDatabase" | "GetServer" => Scope::Admin,
        "SetSync" | "GetSync" | "ListSyncs" | "RemoveSync" | "RunSync" | "BeginSignIn" | "FinishSignIn" => {
            Scope::Admin
        }
        "SetBlocklist" | "GetBlocklist" | "ListBlocklists" | "RemoveBlocklist" | "RunBlocklist" => {
            Scope::Admin
        }
        "SetMonitor" | "GetMonitor" | "ListMonitors" | "RemoveMonitor" => Scope::Admin,
        "SetNotice" | "GetNotice" | "ListNotices" | "RemoveNotice" | "TestNotice" => Scope::Admin,
        _ => return None,
    })
}

/// An RPC of the API.
pub struct Method {
    /// Its messages, and whether they stream.
    pub descriptor: MethodDescriptor,
    /// Its path in gRPC.
    pub path: String,
    /// Its path in the JSON door, such as `/v1/list-contacts`.
    pub route: String,
    /// `None` if it is closed to everyone.
    pub scope: Option<Scope>,
}

/// Every RPC in the protos.
pub static METHODS: LazyLock<Vec<Method>> = LazyLock::new(|| {
    let pool =
        DescriptorPool::decode(callerid_api::DESCRIPTORS).expect("the drift test checks the descriptors");
    let method = |descriptor: MethodDescriptor| {
        let dashed = |c: char| c.is_uppercase().then_some('-').into_iter().chain(c.to_lowercase());
        Method {
            path: format!("/{}/{}", descriptor.parent_service().full_name(), descriptor.name()),
            route: format!("/v1/{}", descriptor.name().chars().flat_map(dashed).skip(1).collect::<String>()),
            scope: scope(descriptor.name()),
            descriptor,
        }
    };
    pool.services().flat_map(|service| service.methods().map(method).collect::<Vec<_>>()).collect()
});

/// The comment above the part of a proto that has this path, on one line.
pub fn comment(file: &FileDescriptor, path: &[i32]) -> String {
    let mut places = file.file_descriptor_proto().source_code_info.iter().flat_map(|it| &it.location);
    let text = places.find(|it| it.path == path).map_or("", |it| it.leading_comments());
    Vec::from_iter(text.split_whitespace()).join(" ")
}

/// The scope that a gRPC path takes. It reads no descriptors, which would slow every one-shot command.
pub(super) fn scope_of_path(path: &str) -> Option<Scope> {
    match path.rsplit_once('/')? {
        (service, _) if service.starts_with("/grpc.reflection.") => Some(Scope::Lookup),
        (service, method) => scope(method).filter(|_| service.starts_with("/callerid.v1.")),
    }
}

/// Whether the reply to a gRPC path can go on for as long as its client likes.
pub(super) fn is_stream(path: &str) -> bool {
    let method = path.rsplit('/').next().unwrap_or_default();
    ["Watch", "Stream", "Export"].iter().any(|verb| method.starts_with(verb))
        || matches!(method, "Import" | "Backup" | "ServerReflectionInfo")
}

/// Whether the RPC at a gRPC path may have to wait for the write lock.
pub(super) fn writes(path: &str) -> bool {
    let method = path.rsplit('/').next().unwrap_or_default();
    !is_safe(method) && !method.starts_with("Export") && method != "Backup"
}

fn is_safe(method: &str) -> bool {
    ["Lookup", "Get", "List", "Count", "Watch"].iter().any(|verb| method.starts_with(verb))
}

impl Method {
    /// The RPC at a gRPC path.
    pub(crate) fn of(path: &str) -> Option<&'static Method> {
        METHODS.iter().find(|method| method.path == path)
    }

    /// The RPC at a path of the JSON door.
    pub(crate) fn at(route: &str) -> Option<&'static Method> {
        static BY_ROUTE: LazyLock<HashMap<&str, &Method>> =
            LazyLock::new(|| METHODS.iter().map(|it| (&*it.route, it)).collect());
        BY_ROUTE.get(route).copied()
    }

    /// Whether it changes nothing, so that a GET may ask for it.
    pub(crate) fn is_safe(&self) -> bool {
        is_safe(self.descriptor.name())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_rpc_has_a_scope_and_a_route_of_its_own_and_a_new_one_is_closed() {
        for method in METHODS.iter() {
            assert!(method.scope.is_some() && scope_of_path(&method.path) == method.scope, "{}", method.path);
            assert_eq!(is_stream(&method.path), method.descriptor.is_server_streaming(), "{}", method.path);
            assert_eq!(Method::at(&method.route).unwrap().path, method.path);
            assert!(!method.is_safe() || method.scope != Some(Scope::Write), "{}", method.path);
        }
        assert_eq!(scope_of_path("/callerid.v1.ContactService/DumpEverything"), None);
    }
}
