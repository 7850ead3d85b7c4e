//! How a web API gives its contacts as pages of JSON, and how OAuth lets a sync in.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::record::record;
use crate::{Invalid, limits};

record! {
    /// How the pages are asked for, and where in each its parts are.
    pub struct Paging {
        /// `GET` or `POST`. If empty, it is `POST` just when there is a body.
        pub method: String,
        /// A JSON object.
        pub body: String,
        /// Where the records are. If empty, the page is their list.
        pub list_path: String,
        /// Where the next page's link or token is, or [`Paging::RECORDS`] or [`Paging::PAGES`].
        pub next_path: String,
        /// The parameter that takes that token. Without one, it is a link.
        pub next_parameter: String,
        /// Where the last page has the link or token for later changes.
        pub delta_path: String,
        /// The parameter that takes that token. Without one, it is a link.
        pub delta_parameter: String,
        /// Where a record has its lasting id. If empty, at `id`.
        pub id_path: String,
        /// Paths of which any marks a record as deleted by being there, or with `!` in front, by being false.
        pub deleted_path: String,
    }
}

record! {
    /// An OAuth 2 server. The client's id and secret are the remote's user and password.
    pub struct OAuth {
        /// Where tokens are given out. If empty, there is no OAuth.
        pub token_url: String,
        /// Where a person signs in. If empty, the client's own credentials are enough.
        pub authorize_url: String,
        /// What is asked for.
        pub scope: String,
    }
}

record! {
    /// What a person has allowed a sync. It is kept apart from the settings, and never shown.
    pub struct Grant {
        /// The latest that the server has given.
        pub refresh_token: String,
        /// One that has begun.
        pub sign_in: Option<SignIn>,
    }
}

record! {
    /// A sign-in that waits for the browser to come back.
    pub struct SignIn {
        /// What the browser has to bring.
        pub state: String,
        /// PKCE's secret.
        pub verifier: String,
        /// Where it comes back to.
        pub redirect_uri: String,
        /// Until when it may.
        pub expires: Timestamp,
    }
}

/// A provider whose settings are built in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum SyncPreset {
    /// The contacts of a Microsoft 365 mailbox.
    MicrosoftContacts,
    /// The users of a Microsoft 365 organisation.
    MicrosoftStaff,
    /// Google Contacts.
    Google,
}

impl Paging {
    /// In place of a path: the number of records so far, which is an offset.
    pub const RECORDS: &str = "#records";
    /// In place of a path: the next page's number, where the first is 1.
    pub const PAGES: &str = "#pages";

    /// Whether its requests are posted.
    pub fn is_post(&self) -> bool {
        self.method.eq_ignore_ascii_case("post") || !self.body.is_empty()
    }

    /// Whether the pages are counted, and end with an empty one.
    pub fn is_counted(&self) -> bool {
        [Paging::RECORDS, Paging::PAGES].contains(&&*self.next_path)
    }

    pub(crate) fn validate(&self) -> Result<(), Invalid> {
        let texts = [
            ("body", &self.body),
            ("list_path", &self.list_path),
            ("next_path", &self.next_path),
            ("next_parameter", &self.next_parameter),
            ("delta_path", &self.delta_path),
            ("delta_parameter", &self.delta_parameter),
            ("id_path", &self.id_path),
            ("deleted_path", &self.deleted_path),
        ];
        texts
            .into_iter()
            .try_for_each(|(field, text)| Invalid::if_longer(field, text, limits::TEXT_BYTES))?;
        let method = self.method.to_uppercase();
        Invalid::unless(["", "GET", "POST"].contains(&&*method), "method", &self.method, "GET or POST")?;
        let (field, problem) = match () {
            () if method == "GET" && !self.body.is_empty() => ("body", "is only for POST"),
            () if self.next_path.starts_with('#') && !self.is_counted() => {
                ("next_path", "is no path, and neither #records nor #pages")
            }
            () if self.is_counted() && self.next_parameter.is_empty() => {
                ("next_parameter", "is missing, and has to take the count")
            }
            () if self.next_path.is_empty() && !self.next_parameter.is_empty() => {
                ("next_path", "is missing; give the token's path, #records or #pages")
            }
            () if self.delta_path.is_empty() && !self.delta_parameter.is_empty() => {
                ("delta_path", "is missing, and has to say where the token is")
            }
            () if !self.delta_path.is_empty() && self.deleted_path.is_empty() => {
                ("deleted_path", "is missing, so changes could not tell of deletions")
            }
            () => return Ok(()),
        };
        Err(Invalid::new(field, problem))
    }
}

impl OAuth {
    pub(crate) fn validate(&self) -> Result<(), Invalid> {
        [("token_url", &self.token_url), ("authorize_url", &self.authorize_url), ("scope", &self.scope)]
            .into_iter()
            .try_for_each(|(field, text)| Invalid::if_longer(field, text, limits::TEXT_BYTES))?;
        if self.token_url.is_empty() && *self != OAuth::default() {
            return Err(Invalid::new("token_url", "is missing, and OAuth needs it"));
        }
        Ok(())
    }
}
