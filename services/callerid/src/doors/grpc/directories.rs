//! `DirectoryService`.

use callerid_api::v1::directory_service_server::DirectoryService;
use callerid_api::v1::{self, DirectoryState};
use callerid_directory::{Source, with_preset};
use callerid_model::{Directory, Paths, Preset, Times};
use callerid_store::{Error, Reader, Transaction};
use callerid_telecom::Trial;
use tonic::{Request, Response};

use super::enums::Wire;
use super::fields::{apply_mask, parsed, span};
use super::{Door, Refusal, Reply, accounts, expected, open, page, remote};
use crate::access::{Access, Readable};
use crate::node::Node;

#[tonic::async_trait]
impl DirectoryService for Door {
    async fn set_directory(
        &self,
        request: Request<v1::SetDirectoryRequest>,
    ) -> Reply<v1::SetDirectoryResponse> {
        let readable = self.readable.clone();
        self.blocking(request, move |node, access, given| {
            let (name, created) =
                node.store.write(|transaction| set(transaction, given, access, &readable))?;
            node.telecom.directories().prune()?;
            Ok(v1::SetDirectoryResponse { directory: Some(describe(node, &name)?), created })
        })
        .await
    }

    async fn get_directory(
        &self,
        request: Request<v1::GetDirectoryRequest>,
    ) -> Reply<v1::GetDirectoryResponse> {
        self.blocking(request, |node, _, given| {
            Ok(v1::GetDirectoryResponse { directory: Some(describe(node, &given.name)?) })
        })
        .await
    }

    async fn list_directories(
        &self,
        request: Request<v1::ListDirectoriesRequest>,
    ) -> Reply<v1::ListDirectoriesResponse> {
        self.blocking(request, |node, _, given| {
            let (page, next_page_token) =
                page::by_name(node.telecom.directories().all(), given.page_size, &given.page_token, |it| {
                    &it.name
                })?;
            let directories = page.iter().map(|it| describe(node, &it.name)).collect::<Result<_, _>>()?;
            Ok(v1::ListDirectoriesResponse { directories, next_page_token })
        })
        .await
    }

    async fn remove_directory(
        &self,
        request: Request<v1::RemoveDirectoryRequest>,
    ) -> Reply<v1::RemoveDirectoryResponse> {
        self.blocking(request, |node, _, given| {
            node.store.write(|transaction| transaction.remove_directory(&given.name))?;
            node.telecom.directories().prune()?;
            Ok(v1::RemoveDirectoryResponse {})
        })
        .await
    }

    async fn test_directory(
        &self,
        request: Request<v1::TestDirectoryRequest>,
    ) -> Reply<v1::TestDirectoryResponse> {
        let (_, given) = open(request)?;
        let Trial { finding, duration, transcript } =
            self.node.telecom.directories().test(&given.name, &given.number).await.map_err(Refusal::from)?;
        let (error, finding) = (finding.as_ref().err().map(ToString::to_string), finding.unwrap_or_default());
        Ok(Response::new(v1::TestDirectoryResponse {
            exchanges: remote::exchanges(transcript),
            error: error.unwrap_or_default(),
            name: finding.name,
            organization: finding.organization,
            label: finding.label,
            location: finding.location,
            has_photo: !finding.photo.is_empty(),
            duration: Some(duration.into()),
        }))
    }

    async fn forget_answers(
        &self,
        request: Request<v1::ForgetAnswersRequest>,
    ) -> Reply<v1::ForgetAnswersResponse> {
        self.blocking(request, |node, _, v1::ForgetAnswersRequest { name }| {
            node.store.write(|transaction| {
                let old =
                    transaction.find_directory(&name)?.ok_or_else(|| Error::not_found("directory", &name))?;
                transaction.put_directory(&Directory { generation: generation()?, ..old })
            })?;
            node.telecom.directories().prune()?;
            Ok(v1::ForgetAnswersResponse {})
        })
        .await
    }
}

fn generation() -> Result<u64, Error> {
    getrandom::u64().map_err(|error| Error::Failed(error.to_string()))
}

/// Gives the directory's name, and whether it is new.
fn set(
    transaction: &Transaction,
    v1::SetDirectoryRequest { directory, mut update_mask, expected }: v1::SetDirectoryRequest,
    access: &Access,
    readable: &Readable,
) -> Result<(String, bool), Refusal> {
    let mut given = directory.unwrap_or_default();
    let old = transaction.find_directory(&given.name)?;
    let found = old.as_ref().map(|old| in_force(old, transaction)).transpose()?;
    expected::check(
        "directory",
        &given.name,
        expected.map(|it| v1::Directory { health: None, ..it }),
        found,
    )?;
    let (created, blank) = (
        old.is_none(),
        Directory { name: given.name.clone(), generation: generation()?, ..Directory::default() },
    );
    let old = old.unwrap_or(blank);
    let is_named = |field: &str| {
        update_mask.iter().all(|it| it.paths.is_empty() || it.paths.iter().any(|it| it == field || it == "*"))
    };
    let base =
        match Preset::from_wire(given.preset).filter(|it| is_named("preset") && old.preset != Some(*it)) {
            Some(preset) => with_preset(old.clone(), preset),
            None => old.clone(),
        };
    let stays_limited = accounts::stays_limited(old.accounts.as_deref(), update_mask.as_ref());

    let change = remote::Change::take(&mut given.remote, &mut update_mask);
    let mut new = message(&base, transaction)?;
    apply_mask!(update_mask, given => new, [
        remote, preset, name_path, organization_path, label_path, photo_path, filter, region, accounts,
        prefixes, extensions, priority, paid, daily_cap, trusted, enabled, timeout,
        hit_lifetime, miss_lifetime, grace,
    ]);
    let mut new = Directory {
        generation: old.generation,
        remote: change.apply(&base.remote, &old.remote, access, readable)?,
        ..model(new, transaction)?
    };
    new.accounts = new.accounts.or(stays_limited.then(Vec::new));
    new.validate()?;
    Source::new(&new, Default::default())?;
    transaction.put_directory(&new)?;
    Ok((new.name, created))
}

/// With the settings in force, and its health.
fn describe(node: &Node, name: &str) -> Result<v1::Directory, Refusal> {
    let (directory, health, requests_today) = node.telecom.directories().state(name)?;
    let (rest_end, cap) = (health.resting(node.store.now()), directory.cap());
    let state = match health.updated() {
        _ if directory.disabled => DirectoryState::Disabled,
        _ if cap.is_some_and(|cap| requests_today >= cap) => DirectoryState::Capped,
        _ if rest_end.is_some() => DirectoryState::Resting,
        None => DirectoryState::Untried,
        Some(_) if health.failures > 0 => DirectoryState::Failing,
        Some(_) => DirectoryState::Healthy,
    };
    let health = v1::DirectoryHealth {
        state: state.into(),
        success_time: health.succeeded.map(Into::into),
        failure_time: health.failed.map(Into::into),
        error: health.error,
        rest_end_time: rest_end.map(Into::into),
        requests_today,
    };
    Ok(v1::Directory { health: Some(health), ..node.store.read(|reader| in_force(&directory, reader))? })
}

fn in_force(directory: &Directory, reader: &Reader) -> Result<v1::Directory, Refusal> {
    Ok(v1::Directory { daily_cap: directory.cap().unwrap_or_default(), ..message(directory, reader)? })
}

fn message(directory: &Directory, reader: &Reader) -> Result<v1::Directory, Refusal> {
    let Directory { name, paths, filter, prefixes, times, .. } = directory.clone();

    Ok(v1::Directory {
        name,
        remote: Some(remote::message(&directory.remote)),
        preset: directory.preset.map_or(0, Wire::to_wire),
        name_path: paths.name,
        organization_path: paths.organization,
        label_path: paths.label,
        photo_path: paths.photo,
        filter,
        region: directory.region.map(|it| it.to_string()).unwrap_or_default(),
        accounts: accounts::names(reader, directory.accounts.as_deref())?,
        limited: directory.accounts.is_some(),
        prefixes,
        extensions: directory.extensions,
        priority: directory.priority,
        paid: directory.paid,
        daily_cap: directory.daily_cap.unwrap_or_default(),
        trusted: directory.trusted,
        enabled: directory.disabled.then_some(false),
        timeout: Some(times.timeout.into()),
        hit_lifetime: Some(times.hit_lifetime.into()),
        miss_lifetime: Some(times.miss_lifetime.into()),
        grace: Some(times.grace.into()),
        health: None,
    })
}

/// All but its remote and its generation.
fn model(given: v1::Directory, reader: &Reader) -> Result<Directory, Refusal> {
    let accounts = accounts::ids(reader, &given.accounts)?;
    let usual = Times::default();
    Ok(Directory {
        name: given.name,
        preset: Preset::from_wire(given.preset),
        paths: Paths {
            name: given.name_path,
            organization: given.organization_path,
            label: given.label_path,
            photo: given.photo_path,
        },
        filter: given.filter,
        region: parsed("region", &given.region)?,
        accounts,
        prefixes: given.prefixes,
        extensions: given.extensions,
        priority: given.priority,
        paid: given.paid,
        daily_cap: Some(given.daily_cap).filter(|cap| *cap > 0),
        trusted: given.trusted,
        disabled: given.enabled == Some(false),
        times: Times {
            timeout: span("timeout", given.timeout)?.unwrap_or(usual.timeout),
            hit_lifetime: span("hit_lifetime", given.hit_lifetime)?.unwrap_or(usual.hit_lifetime),
            miss_lifetime: span("miss_lifetime", given.miss_lifetime)?.unwrap_or(usual.miss_lifetime),
            grace: span("grace", given.grace)?.unwrap_or(usual.grace),
        },
        ..Directory::default()
    })
}
