//! The HTTP door. Every path is a [`Route`], and every route names its scope before anything answers it.

mod body;
mod calls;
mod carddav;
mod connect;
mod console;
mod json;
mod open_api;
mod open_cnam;
mod phonebook;
mod photo;
mod reply;
mod session;
mod sites;

use std::convert::Infallible;
use std::sync::Arc;

use callerid_model::Scope;
use callerid_store::Error;
use futures_util::{FutureExt, TryFutureExt};
use http::{Method, StatusCode};
use hyper::body::Incoming;
use tonic::body::Body;
use tower::{Layer, ServiceExt};

use self::connect::Protocol;
use self::phonebook::Vendor;
use self::reply::Response;
pub(crate) use self::sites::Sites;
use crate::access::Credentials;
use crate::doors::core::Core;
use crate::doors::grpc::{self, Api};
use crate::doors::net::Peer;
use crate::doors::pbx::Query;
use crate::refusal::{Kind, Refusal};

const OPEN_METRICS: &str = "application/openmetrics-text; version=1.0.0; charset=utf-8";

/// Where gRPC's own paths begin.
const RPC_PATHS: [&str; 3] = ["/callerid.v1.", "/grpc.reflection.", "/grpc.health."];

pub(crate) struct Web {
    pub(crate) core: Arc<Core>,
    pub(crate) api: Arc<Api>,
    pub(crate) sites: Sites,
}

#[derive(Clone, Copy)]
enum Route<'a> {
    Name,
    Ring,
    Answered,
    Ended,
    Metrics,
    SignIn,
    OpenCnam { number: &'a str },
    Phonebook(Vendor),
    Photo { id: &'a str },
    Rpc(&'static grpc::Method),
}

impl<'a> Route<'a> {
    fn at(path: &'a str) -> Option<Route<'a>> {
        let segments = || path.split('/').skip(1).collect::<Vec<_>>();
        Some(match path {
            "/name" => Route::Name,
            "/ring" => Route::Ring,
            "/answered" => Route::Answered,
            "/ended" => Route::Ended,
            "/metrics" => Route::Metrics,
            session::PATH => Route::SignIn,
            _ => match segments()[..] {
                ["v2" | "v3", "phone", number] => Route::OpenCnam { number },
                // Grandstream is given a folder, and adds the file's name itself.
                ["phonebook", vendor] | ["phonebook", vendor, "phonebook.xml"] => {
                    Route::Phonebook(Vendor::named(vendor)?)
                }
                ["v1", "photos", id] => Route::Photo { id },
                _ => Route::Rpc(grpc::Method::at(path)?),
            },
        })
    }

    fn scope(self) -> Option<Scope> {
        match self {
            Route::Name | Route::Ring | Route::Answered | Route::Ended | Route::OpenCnam { .. } => {
                Some(Scope::Ring)
            }
            Route::Photo { .. } | Route::Metrics | Route::SignIn => Some(Scope::Lookup),
            Route::Phonebook(_) => Some(Scope::Read),
            Route::Rpc(method) => method.scope,
        }
    }

    fn takes(self, verb: &Method) -> bool {
        match self {
            Route::Rpc(method) => verb == Method::POST || (verb == Method::GET && method.is_safe()),
            Route::Ring | Route::Answered | Route::Ended => verb == Method::GET,
            // A Snom phone posts its settings along.
            Route::Phonebook(Vendor::Snom) if verb == Method::POST => true,
            Route::SignIn => verb == Method::POST,
            _ => verb == Method::GET || verb == Method::HEAD,
        }
    }
}

impl Web {
    /// hyper drops a request whose client has gone. A PBX gives up on a server that is slow, and its news must still count.
    pub(crate) fn take(
        self: Arc<Self>,
        request: http::Request<Incoming>,
        peer: Arc<Peer>,
    ) -> impl Future<Output = Response> {
        let path = request.uri().path();
        let is_news = ["/ring", "/answered", "/ended"].contains(&path);
        let is_from_pbx =
            is_news || path == "/name" || path.starts_with("/v2/phone/") || path.starts_with("/v3/phone/");
        let response = async move {
            let origin = peer.origin;
            let response = self.respond(request, peer).await;
            if is_from_pbx {
                let problem = [reply::ERROR, calls::WARNING]
                    .iter()
                    .find_map(|it| response.headers().get(it)?.to_str().ok());
                self.core.roster.note(origin, "http", problem);
            }
            response
        };
        match is_news {
            true => tokio::spawn(response)
                .unwrap_or_else(|_| reply::empty(StatusCode::INTERNAL_SERVER_ERROR))
                .left_future(),
            false => response.right_future(),
        }
    }

    async fn respond(&self, request: http::Request<Incoming>, peer: Arc<Peer>) -> Response {
        let (head, body) = request.into_parts();
        // Probes come under any name, and learn nothing.
        match head.uri.path() {
            "/readyz" if self.core.leaving.is_cancelled() => {
                return reply::empty(StatusCode::SERVICE_UNAVAILABLE);
            }
            // It stays ready: all nodes lose the database together, and each still answers calls.
            "/readyz" if self.core.node.is_degraded() => return reply::text("degraded"),
            "/healthz" | "/readyz" => return reply::text("ok"),
            _ => {}
        }
        // Any page may link to the console.
        if let Some(file) = console::file(&head) {
            return self.sites.check_host(&head).map_or_else(reply::explained, |()| file);
        }
        let visitor = match self.sites.check(&head) {
            Ok(visitor) => visitor,
            // Any page may show a photo that it has a ticket for.
            Err(_) if photo::ticketed(&head).is_some() && self.sites.check_host(&head).is_ok() => None,
            Err(refusal) => return reply::refused(refusal, &head),
        };
        let mut response = match head.uri.path() {
            _ if carddav::is_asked(&head) => Box::pin(carddav::respond(&self.core, &head, body, &peer))
                .await
                .unwrap_or_else(|refusal| reply::refused(refusal, &head)),
            _ if head.method == Method::OPTIONS => reply::empty(StatusCode::NO_CONTENT),
            open_api::PATH => reply::whole(reply::JSON, open_api::document()),
            path if RPC_PATHS.iter().any(|start| path.starts_with(start)) => match Protocol::of(&head) {
                Ok(None) => Box::pin(self.grpc_web(http::Request::from_parts(head, body), peer)).await,
                Ok(Some(protocol)) => Box::pin(self.connect(protocol, &head, body, &peer)).await,
                Err(refusal) => connect::unsupported(refusal),
            },
            _ if let Some((id, subject, ticket)) = photo::ticketed(&head) => {
                let fetch = async {
                    let access = self.core.guard.redeem(ticket, subject)?;
                    photo::get(
                        self.api.client(access, &peer),
                        id,
                        Query::new(head.uri.query().unwrap_or_default()),
                    )
                    .await
                };
                Box::pin(fetch).await.unwrap_or_else(|refusal| reply::refused(refusal, &head))
            }
            session::PATH if head.method == Method::DELETE => session::keep("", &head),
            _ => {
                // Another site's page has to bring a token of its own.
                let cookie = session::secret(&head).filter(|_| visitor.is_none());
                self.route(&head, body, &peer, cookie)
                    .await
                    .unwrap_or_else(|refusal| reply::refused(refusal, &head))
            }
        };
        visitor.inspect(|visitor| visitor.welcome(&mut response));
        response
    }

    async fn route(
        &self,
        head: &http::request::Parts,
        body: Incoming,
        peer: &Arc<Peer>,
        cookie: Option<&str>,
    ) -> Result<Response, Refusal> {
        let unknown = || Refusal::new(Kind::NotFound, "ROUTE_NOT_FOUND", "there is nothing at this path");
        let route = Route::at(head.uri.path()).ok_or_else(unknown)?;
        let raw = head.uri.query().unwrap_or_default();
        let query = if let Route::Rpc(_) = route { Query::default() } else { Query::new(raw) };
        let key = match route {
            Route::Rpc(_) => json::key(raw),
            Route::OpenCnam { .. } if !query.get("auth_token").is_empty() => query.get("auth_token"),
            _ => query.get("key"),
        };
        let key = cookie.filter(|_| key.is_empty()).unwrap_or(&key);
        let secret = Credentials::secret_of_http(&head.headers, key);
        let credentials = Credentials::new(peer.origin, &secret);
        let access = self.core.guard.admit(credentials, route.scope().ok_or_else(unknown)?)?;
        peer.admit();
        if !route.takes(&head.method) {
            let allowed = if matches!(route, Route::Rpc(_) | Route::SignIn) { "POST" } else { "GET" };
            return Ok(reply::wrong_verb(allowed, head));
        }
        let telecom = &self.core.node.telecom;
        match route {
            Route::Name => calls::name(telecom, &access, query, false).await,
            Route::Ring => calls::name(telecom, &access, query, true).await,
            Route::Answered => calls::news(telecom, &access, query, false).await,
            Route::Ended => calls::news(telecom, &access, query, true).await,
            Route::OpenCnam { number } => open_cnam::get(telecom, &access, query, number, head).await,
            Route::Phonebook(vendor) => {
                phonebook::get(&self.core, access, vendor, query, self.sites.url(head)).await
            }
            Route::Metrics if access.accounts().is_some() => {
                Err(Error::Denied("the metrics, which count the calls of all accounts".into()).into())
            }
            Route::Metrics => Ok(reply::whole(OPEN_METRICS, self.core.metrics())),
            Route::SignIn => Ok(session::keep(access.token().map_or("", |_| secret.trim()), head)),
            Route::Photo { id } => photo::get(self.api.client(access, peer), id, query).await,
            Route::Rpc(method) => json::call(self.api.client(access, peer), method, head, body).await,
        }
    }

    async fn connect(
        &self,
        protocol: Protocol,
        head: &http::request::Parts,
        body: Incoming,
        peer: &Arc<Peer>,
    ) -> Response {
        let call = async {
            let (method, scope) = grpc::Method::of(head.uri.path())
                .and_then(|it| Some((it, it.scope?)))
                .ok_or_else(grpc::closed)?;
            let credentials = Credentials::new(peer.origin, &Credentials::secret_of_http(&head.headers, ""));
            let access = self.core.guard.admit(credentials, scope)?;
            peer.admit();
            protocol.call(self.api.client(access, peer), method, head, body).await
        };
        call.await.unwrap_or_else(|refusal| protocol.refused(refusal))
    }

    async fn grpc_web(&self, request: http::Request<Incoming>, peer: Arc<Peer>) -> Response {
        let api = self.api.clone();
        let service = tower::service_fn(move |request: http::Request<Body>| {
            let (api, peer) = (api.clone(), peer.clone());
            async move { Ok::<_, Infallible>(api.call(request, &peer).await) }
        });
        let Ok(response) = tonic_web::GrpcWebLayer::new().layer(service).oneshot(request).await;
        response
    }
}
