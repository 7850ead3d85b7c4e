//! The gRPC door. Each service translates between protobuf and the pipeline or the store, and does nothing else.

mod accounts;
mod activities;
mod books;
mod call_log;
mod caller;
mod caller_id;
mod calls;
mod changes;
mod contact;
mod contact_write;
mod contacts;
mod deadline;
mod enums;
mod fields;
mod groups;
mod import;
mod page;
mod persons;
mod photos;
mod quota;
mod rules;
mod speed_dials;
mod status;
mod view;

use std::sync::Arc;
use std::time::Duration;

use callerid_api::{DESCRIPTORS, v1};
use callerid_store::{Reader, Transaction};
use callerid_telecom::Telecom;
use futures_util::Stream;
use tokio::io::{AsyncRead, AsyncWrite};
use tokio::net::TcpListener;
use tokio_util::sync::CancellationToken;
use tonic::server::NamedService;
use tonic::service::Routes;
use tonic::transport::Server;
use tonic::transport::server::{Connected, TcpIncoming};
use tonic::{Request, Response, Status};
use tonic_health::ServingStatus;

use self::quota::Quota;
use self::status::Refusal;

/// Requests in flight on one connection.
const STREAMS_PER_CONNECTION: u32 = 1_024;
/// Imports at one time. Each holds a thread and a spool file.
const IMPORTS: usize = 4;
/// Streams that watch for news at one time.
const WATCHES: usize = 10_000;
/// How long requests in flight get to finish when the server stops.
const GRACE: Duration = Duration::from_secs(5);

type Reply<T> = Result<Response<T>, Status>;
type ReplyStream<T> = futures_util::stream::BoxStream<'static, Result<T, Status>>;

/// What the services share. It implements each of them, in a module of its own.
#[derive(Clone)]
struct Door {
    telecom: Arc<Telecom>,
    imports: Quota,
    watchers: Quota,
    /// Ends the streams, for which a graceful shutdown would otherwise wait for ever.
    stop: CancellationToken,
}

/// Serves the API on `listener` until `stop` is cancelled.
pub async fn serve(
    telecom: Arc<Telecom>,
    listener: TcpListener,
    stop: CancellationToken,
) -> anyhow::Result<()> {
    serve_connections(telecom, TcpIncoming::from(listener).with_nodelay(Some(true)), stop).await
}

pub(crate) async fn serve_connections<IO>(
    telecom: Arc<Telecom>,
    connections: impl Stream<Item = std::io::Result<IO>>,
    stop: CancellationToken,
) -> anyhow::Result<()>
where
    IO: AsyncRead + AsyncWrite + Connected + Unpin + Send + 'static,
{
    let door = Door {
        telecom,
        imports: Quota::new("imports", IMPORTS),
        watchers: Quota::new("watches", WATCHES),
        stop: stop.clone(),
    };
    let (health, health_service) = tonic_health::server::health_reporter();
    let checked = ["", v1::caller_id_service_server::CallerIdServiceServer::<Door>::NAME];
    health.set_service_status(checked[1], ServingStatus::Serving).await;
    let reflection = || {
        tonic_reflection::server::Builder::configure()
            .register_encoded_file_descriptor_set(DESCRIPTORS)
            .register_encoded_file_descriptor_set(tonic_health::pb::FILE_DESCRIPTOR_SET)
    };
    let routes = Routes::default()
        .add_service(v1::account_service_server::AccountServiceServer::new(door.clone()))
        .add_service(v1::activity_service_server::ActivityServiceServer::new(door.clone()))
        .add_service(v1::book_service_server::BookServiceServer::new(door.clone()))
        .add_service(v1::call_service_server::CallServiceServer::new(door.clone()))
        .add_service(v1::call_log_service_server::CallLogServiceServer::new(door.clone()))
        .add_service(v1::caller_id_service_server::CallerIdServiceServer::new(door.clone()))
        .add_service(v1::change_service_server::ChangeServiceServer::new(door.clone()))
        .add_service(v1::contact_service_server::ContactServiceServer::new(door.clone()))
        .add_service(v1::group_service_server::GroupServiceServer::new(door.clone()))
        .add_service(v1::import_service_server::ImportServiceServer::new(door.clone()))
        .add_service(v1::person_service_server::PersonServiceServer::new(door.clone()))
        .add_service(v1::photo_service_server::PhotoServiceServer::new(door.clone()))
        .add_service(
            v1::rule_service_server::RuleServiceServer::new(door.clone())
                .max_decoding_message_size(rules::MESSAGE_BYTES),
        )
        .add_service(health_service)
        .add_service(reflection().build_v1()?)
        // Python's client knows only the older version.
        .add_service(reflection().build_v1alpha()?);

    let server = Server::builder()
        .max_concurrent_streams(STREAMS_PER_CONNECTION)
        .http2_max_local_error_reset_streams(Some(STREAMS_PER_CONNECTION as usize))
        .add_routes(routes)
        .serve_with_incoming_shutdown(connections, stop.cancelled());
    let overdue = async {
        stop.cancelled().await;
        for service in checked {
            health.set_service_status(service, ServingStatus::NotServing).await;
        }
        tokio::time::sleep(GRACE).await;
    };
    tokio::select! {
        result = server => result?,
        () = overdue => tracing::warn!("stopping with requests still open"),
    }
    Ok(())
}

impl Door {
    async fn read<M: Send + 'static, T: Send + 'static>(
        &self,
        request: Request<M>,
        work: impl FnOnce(&Reader, M) -> Result<T, Refusal> + Send + 'static,
    ) -> Reply<T> {
        self.blocking(request, |telecom, given| telecom.read(|reader| work(reader, given))).await
    }

    async fn write<M: Send + 'static, T: Send + 'static>(
        &self,
        request: Request<M>,
        work: impl FnOnce(&Transaction, M) -> Result<T, Refusal> + Send + 'static,
    ) -> Reply<T> {
        self.blocking(request, |telecom, given| telecom.write(|transaction| work(transaction, given))).await
    }

    async fn blocking<M: Send + 'static, T: Send + 'static>(
        &self,
        request: Request<M>,
        work: impl FnOnce(&Telecom, M) -> Result<T, Refusal> + Send + 'static,
    ) -> Reply<T> {
        let telecom = self.telecom.clone();
        let result = tokio::task::spawn_blocking(move || work(&telecom, request.into_inner())).await;
        Ok(Response::new(result.unwrap_or_else(|_| Err(Refusal::panicked()))?))
    }
}
