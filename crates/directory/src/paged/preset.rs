//! What Microsoft's and Google's documentation says of their APIs.

use callerid_model::{Invalid, OAuth, Paging, SyncJob, SyncKind, SyncPreset, url_escaped};

type Fields = &'static [(&'static str, &'static str)];

const GRAPH: &str = "https://graph.microsoft.com";

const MICROSOFT_CONTACT: Fields = &[
    ("displayName", "display"),
    ("givenName", "given"),
    ("middleName", "middle"),
    ("surname", "family"),
    ("nickName", "nickname"),
    ("companyName", "company"),
    ("department", "department"),
    ("jobTitle", "job title"),
    ("businessPhones", "work phone"),
    ("homePhones", "home phone"),
    ("mobilePhone", "mobile"),
    ("emailAddresses.*.address", "email"),
    ("categories.*", "group"),
];

const MICROSOFT_USER: Fields = &[
    ("displayName", "display"),
    ("givenName", "given"),
    ("surname", "family"),
    ("companyName", "company"),
    ("department", "department"),
    ("jobTitle", "job title"),
    ("businessPhones", "work phone"),
    ("mobilePhone", "mobile"),
    ("mail", "work email"),
];

/// Google knows which country a number was written in, and `canonicalForm` has that.
const GOOGLE_PERSON: Fields = &[
    ("names.0.displayName", "display"),
    ("names.0.givenName", "given"),
    ("names.0.middleName", "middle"),
    ("names.0.familyName", "family"),
    ("nicknames.0.value", "nickname"),
    ("organizations.*.name", "company"),
    ("organizations.*.department", "department"),
    ("organizations.*.title", "job title"),
    ("phoneNumbers.*.canonicalForm|value", "phone"),
    ("phoneNumbers.*.type", "phone label"),
    ("emailAddresses.*.value", "email"),
    ("emailAddresses.*.type", "email label"),
];

/// The sync, set up for its preset. Without one it stays as it is.
pub fn with_preset(mut job: SyncJob) -> Result<SyncJob, Invalid> {
    let is_microsoft = job.preset.is_some_and(|it| it != SyncPreset::Google);
    if !job.tenant.is_empty() && !is_microsoft {
        return Err(Invalid::new("tenant", "is only for Microsoft's presets"));
    }
    if !job.mailbox.is_empty() && job.preset != Some(SyncPreset::MicrosoftContacts) {
        return Err(Invalid::new("mailbox", "is only for the preset microsoft-contacts"));
    }
    let fields = match job.preset {
        None => return Ok(job),
        Some(SyncPreset::Google) => google(&mut job),
        Some(SyncPreset::MicrosoftContacts) => {
            let owner = if job.mailbox.is_empty() {
                "me".into()
            } else {
                format!("users/{}", url_escaped(&job.mailbox))
            };
            let select = selection(MICROSOFT_CONTACT);
            job.remote.url =
                format!("{GRAPH}/v1.0/{owner}/contactFolders/contacts/contacts/delta?$select={select}");
            job.remote.headers = vec!["Prefer: odata.maxpagesize=200".into()];
            (job.paging, job.oauth) = microsoft(&job.tenant, job.mailbox.is_empty(), "@removed")?;
            MICROSOFT_CONTACT
        }
        Some(SyncPreset::MicrosoftStaff) => {
            job.remote.url =
                format!("{GRAPH}/v1.0/users/delta?$select=accountEnabled,{}", selection(MICROSOFT_USER));
            // Whoever has left keeps a disabled account, with a number that is soon someone else's.
            (job.paging, job.oauth) = microsoft(&job.tenant, false, "@removed !accountEnabled")?;
            MICROSOFT_USER
        }
    };
    job.parsing.map = fields.iter().map(|(path, words)| (path.to_string(), words.to_string())).collect();
    Ok(SyncJob { kind: SyncKind::Paged, ..job })
}

/// The properties that the paths begin with.
fn selection(fields: Fields) -> String {
    let mut properties = Vec::from_iter(fields.iter().filter_map(|(path, _)| path.split('.').next()));
    properties.dedup();
    properties.join(",")
}

fn microsoft(tenant: &str, signs_in: bool, deleted_path: &str) -> Result<(Paging, OAuth), Invalid> {
    if tenant.is_empty() && !signs_in {
        return Err(Invalid::new("tenant", "is missing; give the organisation's tenant id or its domain"));
    }
    let login = format!(
        "https://login.microsoftonline.com/{}/oauth2/v2.0",
        url_escaped(if tenant.is_empty() { "common" } else { tenant })
    );
    let paging = Paging {
        list_path: "value".into(),
        next_path: "@odata.nextLink".into(),
        delta_path: "@odata.deltaLink".into(),
        deleted_path: deleted_path.into(),
        ..Paging::default()
    };
    let (authorize_url, scope) = match signs_in {
        true => (format!("{login}/authorize"), format!("offline_access {GRAPH}/Contacts.Read")),
        false => (String::new(), format!("{GRAPH}/.default")),
    };
    Ok((paging, OAuth { token_url: format!("{login}/token"), authorize_url, scope }))
}

fn google(job: &mut SyncJob) -> Fields {
    job.remote.url = format!(
        "https://people.googleapis.com/v1/people/me/connections?personFields=metadata,{}&pageSize=500&requestSyncToken=true",
        selection(GOOGLE_PERSON)
    );
    job.paging = Paging {
        list_path: "connections".into(),
        next_path: "nextPageToken".into(),
        next_parameter: "pageToken".into(),
        delta_path: "nextSyncToken".into(),
        delta_parameter: "syncToken".into(),
        id_path: "resourceName".into(),
        deleted_path: "metadata.deleted".into(),
        ..Paging::default()
    };
    job.oauth = OAuth {
        token_url: "https://oauth2.googleapis.com/token".into(),
        // Without these, Google gives a refresh token at the first sign-in or not at all.
        authorize_url: "https://accounts.google.com/o/oauth2/v2/auth?access_type=offline&prompt=consent"
            .into(),
        scope: "https://www.googleapis.com/auth/contacts.readonly".into(),
    };
    GOOGLE_PERSON
}
