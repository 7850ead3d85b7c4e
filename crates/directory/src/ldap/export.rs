//! Writes a subtree as LDIF, which an import then reads like any other.

use std::io::Write;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use callerid_model::Remote;
use ldap3_proto::control::LdapControl;
use ldap3_proto::proto::{LdapResultCode, LdapSearchResultEntry};

use super::{Connection, Search, refusal};
use crate::bounded::Bounded;
use crate::failure::{Failure, Result};
use crate::remote::Peer;

const PAGE_ENTRIES: i64 = 200;

/// What belongs in an address book. Asking for everything would bring in logins, hashes and salaries.
const ATTRIBUTES: &str = "objectClass entryUUID objectGUID cn displayName givenName sn o company ou department title \
    telephoneNumber otherTelephone mobile otherMobile homePhone ipPhone pager facsimileTelephoneNumber mail \
    labeledURI street streetAddress l st postalCode c postalAddress thumbnailPhoto jpegPhoto";

/// Writes every entry that the filter finds, or else every person. Unless that is all of them, it fails. Writing blocks.
pub async fn export(remote: &Remote, filter: &str, file: &mut impl Write, limit: u64) -> Result<()> {
    let visit = Peer::new(remote).visit(&[]).await?;
    let filter = if filter.is_empty() { "(objectClass=person)" } else { filter };
    let search = Search { filter, attributes: &Vec::from_iter(ATTRIBUTES.split(' ')), limit: 0 };
    let (mut connection, mut cookie) = (Connection::open(&visit).await?, Vec::new());
    let mut kept = Bounded::new(file, limit);
    loop {
        let page = LdapControl::SimplePagedResults { size: PAGE_ENTRIES, cookie };
        let (result, controls) =
            connection.search(&search, Some(page), |entry| kept.add(record(entry).as_bytes())).await?;
        if result.code != LdapResultCode::Success {
            return Err(refusal(&result));
        }
        let next = controls.into_iter().find_map(|control| match control {
            LdapControl::SimplePagedResults { cookie, .. } if !cookie.is_empty() => Some(cookie),
            _ => None,
        });
        let Some(next) = next else { break };
        cookie = next;
    }
    connection.close().await;
    if kept.is_empty() {
        Err(Failure::new("the search finds no entries; check the base DN, the filter and the user"))
    } else {
        Ok(())
    }
}

/// Every value is Base64, so none can pass for a line of its own.
fn record(LdapSearchResultEntry { dn, attributes }: LdapSearchResultEntry) -> String {
    let mut record = format!("dn:: {}\n", STANDARD.encode(dn));
    for attribute in attributes {
        let name = attribute.atype.split(';').next().unwrap_or_default();
        let Some(name) = ATTRIBUTES.split(' ').find(|known| known.eq_ignore_ascii_case(name)) else {
            continue;
        };
        for value in attribute.vals {
            // Active Directory's lasting id is bytes, under a name of its own.
            let (name, value) = match name {
                "objectGUID" => {
                    ("entryUUID", String::from_iter(value.iter().map(|it| format!("{it:02x}"))).into())
                }
                _ => (name, value),
            };
            record += &format!("{name}:: {}\n", STANDARD.encode(value));
        }
    }
    record + "\n"
}
