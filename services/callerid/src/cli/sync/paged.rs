//! The flags of `sync set` for a web API and for OAuth.

use callerid_api::v1;

use crate::cli::output::{Table, word};
use crate::cli::settings::{same, take};
use crate::cli::values::choice_or_unset;

#[derive(clap::Args)]
#[group(skip)]
#[command(next_help_heading = "A web API")]
pub(super) struct Args {
    /// A provider, which fills in the URL, the paths, the map and OAuth
    #[arg(long, ignore_case = true, value_parser = choice_or_unset::<v1::SyncPreset>())]
    preset: Option<i32>,
    /// For Microsoft, the organisation's tenant id or domain
    #[arg(long)]
    tenant: Option<String>,
    /// For microsoft-contacts, whose contacts [default: those of whoever signs in]
    #[arg(long, value_name = "ADDRESS")]
    mailbox: Option<String>,
    /// GET or POST [default: POST if there is a body]
    #[arg(long)]
    method: Option<String>,
    /// A JSON object to post; write {password} for a secret in it
    #[arg(long, value_name = "JSON")]
    body: Option<String>,
    /// Where a page has its list of records, such as data.items [default: the page is the list]
    #[arg(long, value_name = "PATH")]
    list_path: Option<String>,
    /// Where it has the next page's link or token; '#records' or '#pages' to count those [default: a Link header]
    #[arg(long, value_name = "PATH")]
    next_path: Option<String>,
    /// The parameter that takes that token or count
    #[arg(long, value_name = "NAME")]
    next_parameter: Option<String>,
    /// Where the last page has the link or token for later changes
    #[arg(long, value_name = "PATH")]
    delta_path: Option<String>,
    /// The parameter that takes that token
    #[arg(long, value_name = "NAME")]
    delta_parameter: Option<String>,
    /// Where a record has its lasting id [default: id]
    #[arg(long, value_name = "PATH")]
    id_path: Option<String>,
    /// What marks a record as deleted: a value at this path, or with ! in front, false
    #[arg(long, value_name = "PATHS")]
    deleted_path: Option<String>,

    /// The client's id; the same as --user
    #[arg(long, value_name = "ID", conflicts_with = "user", help_heading = "OAuth")]
    client_id: Option<String>,
    /// The client's secret; the same as --password
    #[arg(
        long,
        value_name = "SECRET",
        conflicts_with = "password",
        allow_hyphen_values = true,
        help_heading = "OAuth"
    )]
    client_secret: Option<String>,
    /// Where the OAuth server gives out tokens
    #[arg(long, value_name = "URL", help_heading = "OAuth")]
    token_url: Option<String>,
    /// Where a person signs in [default: the client's own credentials are enough]
    #[arg(long, value_name = "URL", help_heading = "OAuth")]
    authorize_url: Option<String>,
    /// What is asked for, with spaces between
    #[arg(long, help_heading = "OAuth")]
    scope: Option<String>,
}

impl Args {
    /// Adds what was given to a message and its mask.
    pub(super) fn add_to(self, sync: &mut v1::Sync, paths: &mut Vec<String>) {
        take! { self => sync, paths; preset, tenant, mailbox => same; }
        let (paging, mut inner) = (sync.paging.insert(v1::Paging::default()), Vec::new());
        take! { self => paging, inner;
            method, body, list_path, next_path, next_parameter, delta_path, delta_parameter, id_path, deleted_path => same;
        }
        paths.extend(inner.drain(..).map(|field| format!("paging.{field}")));
        let oauth = sync.oauth.insert(v1::OAuth::default());
        take! { self => oauth, inner; token_url, authorize_url, scope => same; }
        paths.extend(inner.drain(..).map(|field| format!("oauth.{field}")));
        let v1::Remote { user, password, .. } = sync.remote.get_or_insert_default();
        for (given, field, path) in
            [(self.client_id, user, "remote.user"), (self.client_secret, password, "remote.password")]
        {
            if let Some(given) = given {
                *field = given;
                paths.push(path.into());
            }
        }
    }
}

pub(super) fn describe(sync: &v1::Sync, fields: &mut Table) {
    let (paging, oauth) = (sync.paging.clone().unwrap_or_default(), sync.oauth.clone().unwrap_or_default());
    fields.field("preset", word(sync.preset()));
    for (name, value) in [
        ("tenant", &sync.tenant),
        ("mailbox", &sync.mailbox),
        ("method", &paging.method),
        ("body", &paging.body),
        ("list path", &paging.list_path),
        ("next path", &paging.next_path),
        ("next parameter", &paging.next_parameter),
        ("delta path", &paging.delta_path),
        ("delta parameter", &paging.delta_parameter),
        ("id path", &paging.id_path),
        ("deleted path", &paging.deleted_path),
        ("token url", &oauth.token_url),
        ("authorize url", &oauth.authorize_url),
        ("scope", &oauth.scope),
    ] {
        fields.field(name, value);
    }
    if !oauth.authorize_url.is_empty() {
        fields.field("signed in", if sync.signed_in { "yes" } else { "no" });
    }
}
