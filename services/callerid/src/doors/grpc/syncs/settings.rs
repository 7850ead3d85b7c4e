//! A sync's settings, between its message and the model.

use callerid_api::{v1, well_known};
use callerid_contacts::sync::{self, Destination};
use callerid_directory::oauth::login_server;
use callerid_directory::paged::with_preset;
use callerid_directory::remote::{MASK, Reference, check_sync, is_same_server, references};
use callerid_model::{Invalid, OAuth, Paging, Remote, SyncJob, SyncKind, SyncPreset};
use callerid_store::{Reader, StoredSync, Transaction};
use jiff::Timestamp;

use super::result;
use crate::access::{Access, Readable};
use crate::doors::grpc::enums::Wire;
use crate::doors::grpc::fields::{apply_mask, inner_mask, present, span};
use crate::doors::grpc::{expected, parsing, remote};
use crate::refusal::Refusal;

pub(super) fn set(
    transaction: &Transaction,
    v1::SetSyncRequest { sync, mut update_mask, private, force, expected }: v1::SetSyncRequest,
    access: &Access,
    readable: &Readable,
) -> Result<v1::SetSyncResponse, Refusal> {
    let mut given = sync.unwrap_or_default();
    let old = transaction.find_sync(&given.name)?.map(|it| it.job);
    let found = old.as_ref().map(|old| message(old, transaction)).transpose()?;
    expected::check(
        "sync",
        &given.name,
        expected.map(|it| v1::Sync { last_result: None, running: false, signed_in: false, ..it }),
        found,
    )?;
    let blank = SyncJob { name: given.name.clone(), interval: SyncJob::USUAL_INTERVAL, ..SyncJob::default() };
    let (created, old) = (old.is_none(), old.unwrap_or(blank));

    let base = preset_applied(&old, &given, update_mask.as_ref())?;
    let change = remote::Change::take(&mut given.remote, &mut update_mask);
    let shown = message(&base, transaction)?;
    let (old_book, new) = (shown.book.clone(), merged(shown, given, update_mask)?);
    let repeats_password = change.repeats_password();
    let book = present(&new.book).or(present(&old_book)).unwrap_or(&new.name).clone();
    if !created && book != old_book {
        return Err(Invalid::new("book", "cannot be changed; remove the sync, and make it anew").into());
    }
    let job = model(new, change.apply(&base.remote, &old.remote, access, readable)?)?;
    // With OAuth the password goes to another server than the remote's, and must not follow that one elsewhere either.
    if !is_same_server(&login_server(&old), &login_server(&job)) && job.oauth.token_url != old.oauth.token_url
    {
        if !repeats_password
            && !job.remote.password.is_empty()
            && remote::message(&job.remote).password == MASK
        {
            return Err(Invalid::new(
                "password",
                "must be given again, or cleared, for another OAuth server",
            )
            .into());
        }
        references(&login_server(&job)).iter().try_for_each(|it| readable.require(access, it))?;
    }
    job.validate()?;
    check_sync(&job)?;
    if job.kind == SyncKind::File && job.remote.url != old.remote.url {
        readable.require(access, &Reference::File(job.remote.url.clone().into()))?;
    }

    let name = job.name.clone();
    let notes = sync::put(transaction, access, job, Destination { book: &book, private, force })?;
    let sync = describe(transaction.sync(&name)?, transaction, transaction.now)?;
    Ok(v1::SetSyncResponse { sync: Some(sync), created, notes })
}

/// The settings with the request's preset filled in, if that or what it depends on has changed.
fn preset_applied(
    old: &SyncJob,
    given: &v1::Sync,
    mask: Option<&well_known::FieldMask>,
) -> Result<SyncJob, Invalid> {
    let paths = mask.map_or(&[][..], |it| &it.paths);
    let takes = |field: &str, is_set: bool| {
        (paths.is_empty() && is_set) || paths.iter().any(|it| it == field || it == "*")
    };
    let text =
        |field, new: &String, old: &String| if takes(field, !new.is_empty()) { new } else { old }.clone();
    let new = SyncJob {
        preset: if takes("preset", given.preset != 0) {
            SyncPreset::from_wire(given.preset)
        } else {
            old.preset
        },
        tenant: text("tenant", &given.tenant, &old.tenant),
        mailbox: text("mailbox", &given.mailbox, &old.mailbox),
        ..old.clone()
    };
    if new == *old { Ok(new) } else { with_preset(new) }
}

/// The settings with those that the mask names, but for the remote.
fn merged(
    mut new: v1::Sync,
    mut given: v1::Sync,
    mut mask: Option<well_known::FieldMask>,
) -> Result<v1::Sync, Invalid> {
    macro_rules! inner {
        ($field:ident: $($inner:ident),+) => {{
            let mut kept = new.$field.take().unwrap_or_default();
            if let update_mask @ Some(_) = inner_mask(stringify!($field), &mut mask) {
                let given = given.$field.take().unwrap_or_default();
                apply_mask!(update_mask, given => kept, [$($inner),+]);
            }
            Some(kept)
        }};
    }
    let parsing =
        inner!(parsing: region, area_code, format, encoding, map, delimiter, date_order, sheet, skip_bad);
    let paging = inner!(paging: method, body, list_path, next_path, next_parameter, delta_path, delta_parameter, id_path, deleted_path);
    let (oauth, update_mask) = (inner!(oauth: token_url, authorize_url, scope), mask);
    apply_mask!(update_mask, given => new, [
        book, remote, carddav, two_way, address_book, filter, interval, parsing, paged, paging, oauth, preset, tenant, mailbox,
    ]);
    Ok(v1::Sync { parsing, paging, oauth, ..new })
}

pub(super) fn describe(sync: StoredSync, reader: &Reader, now: Timestamp) -> Result<v1::Sync, Refusal> {
    Ok(v1::Sync {
        last_result: sync.result.map(result),
        signed_in: !reader.grant(&sync.job.name)?.refresh_token.is_empty(),
        running: now < sync.leased_until,
        ..message(&sync.job, reader)?
    })
}

fn message(job: &SyncJob, reader: &Reader) -> Result<v1::Sync, Refusal> {
    let Paging {
        method,
        body,
        list_path,
        next_path,
        next_parameter,
        delta_path,
        delta_parameter,
        id_path,
        deleted_path,
    } = job.paging.clone();
    let paging = v1::Paging {
        method,
        body,
        list_path,
        next_path,
        next_parameter,
        delta_path,
        delta_parameter,
        id_path,
        deleted_path,
    };
    let OAuth { token_url, authorize_url, scope } = job.oauth.clone();
    Ok(v1::Sync {
        name: job.name.clone(),
        book: reader.books()?.into_iter().find(|it| it.id == job.book).map(|it| it.name).unwrap_or_default(),
        remote: Some(remote::message(&job.remote)),
        carddav: job.kind == SyncKind::CardDav,
        two_way: job.two_way,
        address_book: job.address_book.clone(),
        filter: job.filter.clone(),
        interval: Some(job.interval.into()),
        parsing: Some(parsing::message(&job.origin, job.parsing.clone())),
        last_result: None,
        running: false,
        paged: job.kind == SyncKind::Paged,
        paging: (job.kind == SyncKind::Paged).then_some(paging),
        oauth: (!token_url.is_empty()).then_some(v1::OAuth { token_url, authorize_url, scope }),
        preset: job.preset.map_or(0, Wire::to_wire),
        tenant: job.tenant.clone(),
        mailbox: job.mailbox.clone(),
        signed_in: false,
    })
}

/// All but its book.
fn model(given: v1::Sync, remote: Remote) -> Result<SyncJob, Invalid> {
    let (origin, parsing) = parsing::model(&given.parsing.unwrap_or_default())?;
    callerid_formats::Options::try_from(parsing.clone())?;
    if given.carddav && given.paged {
        return Err(Invalid::new("paged", "cannot go with CardDAV"));
    }
    let v1::Paging {
        method,
        body,
        list_path,
        next_path,
        next_parameter,
        delta_path,
        delta_parameter,
        id_path,
        deleted_path,
    } = given.paging.unwrap_or_default();
    let v1::OAuth { token_url, authorize_url, scope } = given.oauth.unwrap_or_default();
    Ok(SyncJob {
        paging: Paging {
            method,
            body,
            list_path,
            next_path,
            next_parameter,
            delta_path,
            delta_parameter,
            id_path,
            deleted_path,
        },
        oauth: OAuth { token_url, authorize_url, scope },
        preset: SyncPreset::from_wire(given.preset),
        tenant: given.tenant,
        mailbox: given.mailbox,
        name: given.name,
        kind: SyncKind::of(&remote, given.carddav, given.paged),
        remote,
        two_way: given.two_way,
        address_book: given.address_book,
        filter: given.filter,
        interval: span("interval", given.interval)?.unwrap_or(SyncJob::USUAL_INTERVAL),
        origin,
        parsing,
        ..SyncJob::default()
    })
}
