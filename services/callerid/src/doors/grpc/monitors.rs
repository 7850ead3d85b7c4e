//! `MonitorService`.

use callerid_api::v1;
use callerid_api::v1::MonitorState;
use callerid_api::v1::monitor_service_server::MonitorService;
use callerid_directory::pbx::Protocol;
use callerid_model::Monitor;
use callerid_store::{Reader, StoredMonitor, Transaction};
use jiff::Timestamp;
use tonic::Request;

use super::fields::apply_mask;
use super::{Door, Refusal, Reply, accounts, expected, page, remote};
use crate::access::{Access, Readable};

#[tonic::async_trait]
impl MonitorService for Door {
    async fn set_monitor(&self, request: Request<v1::SetMonitorRequest>) -> Reply<v1::SetMonitorResponse> {
        let readable = self.readable.clone();
        self.write(request, move |transaction, access, given| set(transaction, given, access, &readable))
            .await
    }

    async fn get_monitor(&self, request: Request<v1::GetMonitorRequest>) -> Reply<v1::GetMonitorResponse> {
        let now = self.node.store.now();
        self.read(request, move |reader, _, given| {
            Ok(v1::GetMonitorResponse { monitor: Some(describe(reader.monitor(&given.name)?, reader, now)?) })
        })
        .await
    }

    async fn list_monitors(
        &self,
        request: Request<v1::ListMonitorsRequest>,
    ) -> Reply<v1::ListMonitorsResponse> {
        let now = self.node.store.now();
        self.read(request, move |reader, _, given| {
            let (page, next_page_token) =
                page::by_name(reader.monitors()?, given.page_size, &given.page_token, |it| &it.monitor.name)?;
            let monitors = page.into_iter().map(|it| describe(it, reader, now)).collect::<Result<_, _>>()?;
            Ok(v1::ListMonitorsResponse { monitors, next_page_token })
        })
        .await
    }

    async fn remove_monitor(
        &self,
        request: Request<v1::RemoveMonitorRequest>,
    ) -> Reply<v1::RemoveMonitorResponse> {
        self.write(request, |transaction, _, given| {
            transaction.remove_monitor(&given.name)?;
            Ok(v1::RemoveMonitorResponse {})
        })
        .await
    }
}

fn set(
    transaction: &Transaction,
    v1::SetMonitorRequest { monitor, mut update_mask, expected }: v1::SetMonitorRequest,
    access: &Access,
    readable: &Readable,
) -> Result<v1::SetMonitorResponse, Refusal> {
    let mut given = monitor.unwrap_or_default();
    let old = transaction.find_monitor(&given.name)?.map(|it| it.monitor);
    let found = old.as_ref().map(|old| message(old, transaction)).transpose()?;
    expected::check(
        "monitor",
        &given.name,
        expected.map(|it| v1::Monitor { health: None, ..it }),
        found.clone(),
    )?;
    let (created, old, mut new) = (old.is_none(), old.unwrap_or_default(), found.unwrap_or_default());

    let stays_limited = accounts::stays_limited(old.accounts.as_deref(), update_mask.as_ref());
    let change = remote::Change::take(&mut given.remote, &mut update_mask);
    apply_mask!(update_mask, given => new, [remote, accounts]);
    let monitor = Monitor {
        name: given.name,
        remote: change.apply(&old.remote, &old.remote, access, readable)?,
        accounts: accounts::ids(transaction, &new.accounts)?.or(stays_limited.then(Vec::new)),
    };
    monitor.validate()?;
    Protocol::of(&monitor.remote)?;
    transaction.put_monitor(&monitor)?;
    let monitor = describe(transaction.monitor(&monitor.name)?, transaction, transaction.now)?;
    Ok(v1::SetMonitorResponse { monitor: Some(monitor), created })
}

fn describe(stored: StoredMonitor, reader: &Reader, now: Timestamp) -> Result<v1::Monitor, Refusal> {
    let health = Some(stored.health).filter(|_| now < stored.leased_until).unwrap_or_default();
    let state = match health.since {
        None => MonitorState::Waiting,
        Some(_) if health.is_connected => MonitorState::Connected,
        Some(_) => MonitorState::Disconnected,
    };
    let health = v1::MonitorHealth {
        state: state.into(),
        change_time: health.since.map(Into::into),
        error: health.error,
    };
    Ok(v1::Monitor { health: Some(health), ..message(&stored.monitor, reader)? })
}

fn message(monitor: &Monitor, reader: &Reader) -> Result<v1::Monitor, Refusal> {
    Ok(v1::Monitor {
        name: monitor.name.clone(),
        remote: Some(remote::message(&monitor.remote)),
        accounts: accounts::names(reader, monitor.accounts.as_deref())?,
        limited: monitor.accounts.is_some(),
        health: None,
    })
}
