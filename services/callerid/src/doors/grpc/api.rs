//! The services behind their gate. gRPC, gRPC-Web and JSON all reach them through here.

use std::convert::Infallible;
use std::io;
use std::sync::Arc;

use callerid_api::{DESCRIPTORS, v1};
use foldhash::HashMap;
use futures_util::stream;
use http_body_util::{BodyExt, StreamBody};
use hyper::body::Frame;
use tokio::io::{AsyncRead, AsyncWrite};
use tonic::Status;
use tonic::body::Body;
use tonic::server::NamedService;
use tonic_health::ServingStatus;
use tower::Service;
use tower::util::BoxCloneSyncService;

use super::intake::{self, Intake};
use super::quota::Quota;
use super::{Admission, Door, methods};
use crate::access::{Access, Credentials, Origin};
use crate::doors::core::Core;
use crate::doors::net::{Peer, Versions, serve_http};
use crate::refusal::{Kind, Refusal};

/// Imports at one time, and exports. Each holds a thread.
const TRANSFERS: usize = 4;
/// Streams that watch for news at one time.
const WATCHES: usize = 10_000;

/// What a generated client takes in place of a channel.
pub(crate) type Admitted = BoxCloneSyncService<http::Request<Body>, http::Response<Body>, Infallible>;

/// The services by name. Tonic's own router takes a twentieth of a lookup to match a path.
#[derive(Default)]
struct Routes(HashMap<&'static str, Admitted>);

impl Routes {
    fn add_service<S>(mut self, service: S) -> Routes
    where
        S: Service<http::Request<Body>, Response = http::Response<Body>, Error = Infallible, Future: Send>,
        S: NamedService + Clone + Send + Sync + 'static,
    {
        self.0.insert(S::NAME, Admitted::new(service));
        self
    }
}

pub(crate) struct Api {
    core: Arc<Core>,
    routes: Routes,
}

impl Api {
    /// With `is_public`, it has the health and reflection services, which a command in this process has no use for.
    pub(crate) async fn new(core: Arc<Core>, is_public: bool) -> anyhow::Result<Api> {
        let door = Door {
            node: core.node.clone(),
            imports: Quota::new("imports", TRANSFERS),
            exports: Quota::new("exports", TRANSFERS),
            watchers: Quota::new("watches", WATCHES),
            stop: core.stop.clone(),
            syncs: core.syncs.clone(),
            blocklists: core.blocklists.clone(),
            threads: core.threads.clone(),
            readable: core.readable.clone(),
            urls: core.urls.clone(),
            roster: core.roster.clone(),
        };
        let routes = Routes::default()
            .add_service(v1::account_service_server::AccountServiceServer::new(door.clone()))
            .add_service(v1::activity_service_server::ActivityServiceServer::new(door.clone()))
            .add_service(v1::blocklist_service_server::BlocklistServiceServer::new(door.clone()))
            .add_service(v1::book_service_server::BookServiceServer::new(door.clone()))
            .add_service(v1::call_service_server::CallServiceServer::new(door.clone()))
            .add_service(v1::call_log_service_server::CallLogServiceServer::new(door.clone()))
            .add_service(v1::caller_id_service_server::CallerIdServiceServer::new(door.clone()))
            .add_service(v1::change_service_server::ChangeServiceServer::new(door.clone()))
            .add_service(v1::contact_service_server::ContactServiceServer::new(door.clone()))
            .add_service(v1::database_service_server::DatabaseServiceServer::new(door.clone()))
            .add_service(v1::directory_service_server::DirectoryServiceServer::new(door.clone()))
            .add_service(v1::export_service_server::ExportServiceServer::new(door.clone()))
            .add_service(v1::group_service_server::GroupServiceServer::new(door.clone()))
            .add_service(v1::import_service_server::ImportServiceServer::new(door.clone()))
            .add_service(v1::monitor_service_server::MonitorServiceServer::new(door.clone()))
            .add_service(v1::notice_service_server::NoticeServiceServer::new(door.clone()))
            .add_service(v1::person_service_server::PersonServiceServer::new(door.clone()))
            .add_service(v1::photo_service_server::PhotoServiceServer::new(door.clone()))
            .add_service(
                v1::rule_service_server::RuleServiceServer::new(door.clone())
                    .max_decoding_message_size(intake::RULES_BYTES),
            )
            .add_service(v1::sync_service_server::SyncServiceServer::new(door.clone()))
            .add_service(v1::server_service_server::ServerServiceServer::new(door.clone()))
            .add_service(v1::token_service_server::TokenServiceServer::new(door));
        let routes = if is_public { with_standard_services(routes, &core).await? } else { routes };
        Ok(Api { core, routes })
    }

    /// Serves one connection to the gRPC door.
    pub(crate) async fn serve(
        self: Arc<Self>,
        io: impl AsyncRead + AsyncWrite + Unpin + Send + 'static,
        peer: Arc<Peer>,
    ) -> io::Result<()> {
        serve_http(io, peer, Versions::Http2, self.core.clone(), move |request, peer| {
            let api = self.clone();
            async move {
                // Over TLS a web page could reach this door too, past the checks of the HTTP one.
                if request.headers().contains_key(http::header::ORIGIN) {
                    return Status::permission_denied("browsers use gRPC-Web on the HTTP door").into_http();
                }
                api.call(request.map(Body::new), &peer).await
            }
        })
        .await
    }

    /// Answers a gRPC request.
    pub(crate) async fn call(
        &self,
        mut request: http::Request<Body>,
        peer: &Arc<Peer>,
    ) -> http::Response<Body> {
        let path = request.uri().path();
        if path.starts_with("/grpc.health.v1.Health/") {
            Intake::insert(&mut request, false);
            return self.route(request).await;
        }
        let credentials = Credentials::new(peer.origin, &Credentials::secret_of_http(request.headers(), ""));

        match methods::scope_of_path(path)
            .ok_or_else(closed)
            .and_then(|scope| self.core.guard.admit(credentials, scope))
        {
            Ok(access) => self.dispatch(request, access, peer).await,
            Err(refusal) => Status::from(refusal).into_http(),
        }
    }

    /// A way to the services for a request that another door has admitted.
    pub(crate) fn client(self: &Arc<Self>, access: Access, peer: &Arc<Peer>) -> Admitted {
        let (api, peer) = (self.clone(), peer.clone());
        BoxCloneSyncService::new(tower::service_fn(move |request| {
            let (api, access, peer) = (api.clone(), access.clone(), peer.clone());
            async move { Ok(api.dispatch(request, access, &peer).await) }
        }))
    }

    async fn dispatch(
        &self,
        mut request: http::Request<Body>,
        mut access: Access,
        peer: &Arc<Peer>,
    ) -> http::Response<Body> {
        peer.admit();
        access.door = peer.door;
        let path = request.uri().path();
        let (watched, writes) = (methods::is_stream(path).then(|| access.clone()), methods::writes(path));
        let memory = Intake::insert(&mut request, matches!(peer.origin, Origin::InProcess));
        request.extensions_mut().insert(access);
        request.extensions_mut().insert(Admission { writes, memory: memory.clone() });
        let response = self.route(request).await;
        match watched.filter(|_| !response.headers().contains_key(Status::GRPC_STATUS)) {
            Some(access) => {
                response.map(|body| until_lapse(body, self.core.clone(), access, (peer.clone(), memory)))
            }
            None => response,
        }
    }

    /// Generated services are always ready.
    fn route(&self, request: http::Request<Body>) -> impl Future<Output = http::Response<Body>> + use<> {
        let service = request.uri().path().split('/').nth(1).and_then(|name| self.routes.0.get(name));
        let response = service.map(|service| service.clone().call(request));
        async {
            match response {
                Some(response) => response.await.unwrap_or_else(|never| match never {}),
                None => Status::from(closed()).into_http(),
            }
        }
    }
}

pub(crate) fn closed() -> Refusal {
    Refusal::new(Kind::Unsupported, "UNKNOWN_METHOD", "this server has no such RPC")
}

async fn with_standard_services(routes: Routes, core: &Core) -> anyhow::Result<Routes> {
    let ((health, health_service), stop) = (tonic_health::server::health_reporter(), core.leaving.clone());
    let checked = ["", v1::caller_id_service_server::CallerIdServiceServer::<Door>::NAME];
    health.set_service_status(checked[1], ServingStatus::Serving).await;
    tokio::spawn(async move {
        stop.cancelled().await;
        for service in checked {
            health.set_service_status(service, ServingStatus::NotServing).await;
        }
    });
    let reflection = || {
        tonic_reflection::server::Builder::configure()
            .register_encoded_file_descriptor_set(DESCRIPTORS)
            .register_encoded_file_descriptor_set(tonic_health::pb::FILE_DESCRIPTOR_SET)
            .register_encoded_file_descriptor_set(tonic_types::pb::FILE_DESCRIPTOR_SET)
    };

    // Python's client knows only the older version.
    Ok(routes
        .add_service(health_service)
        .add_service(reflection().build_v1()?)
        .add_service(reflection().build_v1alpha()?))
}

/// Ends a stream when its access does. It holds on to its memory, and to its peer, whose connection is therefore not idle.
fn until_lapse(body: Body, core: Arc<Core>, access: Access, held: (Arc<Peer>, intake::Memory)) -> Body {
    let lapse = Box::pin(async move {
        let _held = held;
        let (status, mut trailers) = (Status::from(core.guard.lapse(&access).await), http::HeaderMap::new());
        status.add_header(&mut trailers).map(|()| Frame::trailers(trailers))
    });
    let frames = stream::unfold(Some((body, lapse)), async |open| {
        let (mut body, mut lapse) = open?;
        tokio::select! {
            biased;
            trailers = &mut lapse => Some((trailers, None)),
            frame = body.frame() => Some((frame?, Some((body, lapse)))),
        }
    });
    Body::new(StreamBody::new(frames))
}
