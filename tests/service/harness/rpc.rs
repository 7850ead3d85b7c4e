//! Calls any unary RPC by its name, with JSON for both messages.

use std::sync::LazyLock;

use prost::Message;
use prost_reflect::{DescriptorPool, DynamicMessage, MessageDescriptor, MethodDescriptor};
use serde_json::Value;
use tonic::codec::{Codec, DecodeBuf, Decoder, EncodeBuf, Encoder};
use tonic::{Request, Status};

use super::Server;

/// Every RPC of the API.
pub(crate) static METHODS: LazyLock<Vec<MethodDescriptor>> = LazyLock::new(|| {
    let pool = DescriptorPool::decode(callerid_api::DESCRIPTORS).unwrap();
    pool.services().flat_map(|service| service.methods().collect::<Vec<_>>()).collect()
});

impl Server {
    /// The first message of the reply.
    pub(crate) async fn try_rpc(&self, name: &str, request: Value) -> Result<Value, Status> {
        let method = METHODS.iter().find(|method| method.name() == name).unwrap();
        let request = Request::new(DynamicMessage::deserialize(method.input(), request).unwrap());
        let path = format!("/{}/{name}", method.parent_service().full_name()).parse().unwrap();
        let mut client = tonic::client::Grpc::new(self.channel.clone());
        client.ready().await.unwrap();
        let mut replies =
            client.server_streaming(request, path, Dynamic(method.output())).await?.into_inner();
        Ok(serde_json::to_value(replies.message().await?).unwrap())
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

#[derive(Clone)]
struct Dynamic(MessageDescriptor);

impl Codec for Dynamic {
    type Encode = DynamicMessage;
    type Decode = DynamicMessage;
    type Encoder = Dynamic;
    type Decoder = Dynamic;

    fn encoder(&mut self) -> Dynamic {
        self.clone()
    }

    fn decoder(&mut self) -> Dynamic {
        self.clone()
    }
}

impl Encoder for Dynamic {
    type Item = DynamicMessage;
    type Error = Status;

    fn encode(&mut self, message: DynamicMessage, buffer: &mut EncodeBuf) -> Result<(), Status> {
        message.encode(buffer).map_err(|error| Status::internal(error.to_string()))
    }
}

impl Decoder for Dynamic {
    type Item = DynamicMessage;
    type Error = Status;

    fn decode(&mut self, buffer: &mut DecodeBuf) -> Result<Option<DynamicMessage>, Status> {
        Ok(Some(DynamicMessage::decode(self.0.clone(), buffer).unwrap()))
    }
}
