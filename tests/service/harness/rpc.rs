//! Calls any RPC by its name, with JSON for both messages.

use callerid::doors::grpc::{Dynamic, METHODS};
use prost_reflect::DynamicMessage;
use serde_json::Value;
use tonic::{Request, Status, Streaming};

use super::Server;

impl Server {
    /// The messages of the reply to a request with a secret, which may be empty.
    pub(crate) async fn open(
        &self,
        secret: &str,
        name: &str,
        request: Value,
    ) -> Result<Streaming<DynamicMessage>, Status> {
        let method = METHODS.iter().find(|method| method.descriptor.name() == name).unwrap();
        let mut request =
            Request::new(DynamicMessage::deserialize(method.descriptor.input(), request).unwrap());
        request.metadata_mut().insert("authorization", format!("Bearer {secret}").trim().parse().unwrap());
        let mut client = tonic::client::Grpc::new(self.channel.clone());
        client.ready().await.unwrap();
        let codec = Dynamic(method.descriptor.output());
        Ok(client.server_streaming(request, method.path.parse().unwrap(), codec).await?.into_inner())
    }

    /// The first message of the reply.
    pub(crate) async fn rpc_as(&self, secret: &str, name: &str, request: Value) -> Result<Value, Status> {
        Ok(serde_json::to_value(self.open(secret, name, request).await?.message().await?).unwrap())
    }

    pub(crate) async fn try_rpc(&self, name: &str, request: Value) -> Result<Value, Status> {
        self.rpc_as("", name, request).await
    }

    pub(crate) async fn rpc(&self, name: &str, request: Value) -> Value {
        self.try_rpc(name, request).await.unwrap_or_else(|status| panic!("{name}: {}", status.message()))
    }

    /// Makes a request that must be refused with a message that has `cause`.
    pub(crate) async fn refuses(&self, name: &str, request: Value, cause: &str) -> tonic::Code {
        let status = self.try_rpc(name, request).await.expect_err(cause);
        assert!(status.message().contains(cause), "{name}: {}", status.message());
        status.code()
    }
}

/// One field of each item of a list, which JSON leaves out when it is empty.
pub(crate) fn each<'a>(list: &'a Value, field: &str) -> Vec<&'a str> {
    list.as_array().into_iter().flatten().map(|item| item[field].as_str().unwrap_or_default()).collect()
}
