//! Messages on their way between a client's encoding and the services.

use bytes::{Buf, BufMut, Bytes};
use callerid_model::memory::Reservation;
use prost::Message;
use prost_reflect::DynamicMessage;
use tonic::Status;
use tonic::codec::{Codec, DecodeBuf, Decoder, EncodeBuf, Encoder};

use crate::doors::grpc::Method;
use crate::doors::web::body;
use crate::refusal::Refusal;

#[derive(Clone, Copy)]
pub(super) enum Encoding {
    Json,
    Proto,
}

impl Encoding {
    /// A request in binary. One that came so is not decoded here, since the services weigh it first.
    pub(super) fn incoming(
        self,
        bytes: Vec<u8>,
        method: &Method,
        memory: &mut Reservation,
    ) -> Result<Bytes, Refusal> {
        Ok(match self {
            Encoding::Json => body::parse(&bytes, method.descriptor.input(), memory)?.encode_to_vec().into(),
            Encoding::Proto => bytes.into(),
        })
    }

    /// A reply as the client takes it.
    pub(super) fn outgoing(self, bytes: Bytes, method: &Method) -> Result<Bytes, Refusal> {
        let Encoding::Json = self else { return Ok(bytes) };
        let message =
            DynamicMessage::decode(method.descriptor.output(), bytes).map_err(|_| Refusal::panicked())?;
        Ok(serde_json::to_vec(&message).map_err(|_| Refusal::panicked())?.into())
    }
}

/// Passes messages on as the bytes that they are.
pub(super) struct Raw;

impl Codec for Raw {
    type Encode = Bytes;
    type Decode = Bytes;
    type Encoder = Raw;
    type Decoder = Raw;

    fn encoder(&mut self) -> Raw {
        Raw
    }

    fn decoder(&mut self) -> Raw {
        Raw
    }
}

impl Encoder for Raw {
    type Item = Bytes;
    type Error = Status;

    fn encode(&mut self, message: Bytes, buffer: &mut EncodeBuf) -> Result<(), Status> {
        buffer.put(message);
        Ok(())
    }
}

impl Decoder for Raw {
    type Item = Bytes;
    type Error = Status;

    fn decode(&mut self, buffer: &mut DecodeBuf) -> Result<Option<Bytes>, Status> {
        Ok(Some(buffer.copy_to_bytes(buffer.remaining())))
    }
}
