//! A large reply takes memory until its client has read it, so it draws on the same limit as requests do.

use std::pin::Pin;
use std::task::{Context, Poll, ready};

use bytes::Bytes;
use callerid_model::memory::{Reservation, SMALL_BYTES};
use hyper::body::{Body as _, Frame};
use tonic::Status;
use tonic::body::Body;

use crate::refusal::Refusal;

/// The same bytes, which keep their memory reserved until the last of them is sent. Small ones pass, so a call's always do.
pub(crate) fn reserved(bytes: Bytes) -> Result<Bytes, Refusal> {
    if bytes.len() <= SMALL_BYTES {
        return Ok(bytes);
    }
    // The buffer behind them has grown by doubling.
    let _memory = Reservation::of(2 * bytes.len()).map_err(|it| Refusal::from(it).within("the reply"))?;
    Ok(Bytes::from_owner(Reserved { bytes, _memory }))
}

struct Reserved {
    bytes: Bytes,
    _memory: Reservation,
}

impl AsRef<[u8]> for Reserved {
    fn as_ref(&self) -> &[u8] {
        &self.bytes
    }
}

/// The body of a reply, on its way to the connection.
pub(super) struct Outflow {
    body: Body,
    framing: Framing,
}

#[derive(PartialEq, Eq)]
enum Framing {
    /// Its length is known, so whoever made it could refuse in its place.
    Whole,
    /// It can end with a refusal.
    Grpc,
    /// It can only be broken off.
    Stream,
}

impl Outflow {
    pub(super) fn of(response: http::Response<Body>) -> http::Response<Outflow> {
        let framing = match response.headers().get(http::header::CONTENT_TYPE) {
            Some(media_type) if media_type == tonic::metadata::GRPC_CONTENT_TYPE => Framing::Grpc,
            _ if response.body().size_hint().exact().is_some() => Framing::Whole,
            _ => Framing::Stream,
        };
        response.map(|body| Outflow { body, framing })
    }

    fn refuse(&mut self, refusal: Refusal) -> Result<Frame<Bytes>, Status> {
        let (status, mut trailers) = (Status::from(refusal), http::HeaderMap::new());
        self.body = Body::empty();
        match self.framing {
            Framing::Grpc => status.add_header(&mut trailers).map(|()| Frame::trailers(trailers)),
            Framing::Whole | Framing::Stream => Err(status),
        }
    }
}

impl hyper::body::Body for Outflow {
    type Data = Bytes;
    type Error = Status;

    fn poll_frame(
        mut self: Pin<&mut Self>,
        context: &mut Context,
    ) -> Poll<Option<Result<Frame<Bytes>, Status>>> {
        Poll::Ready(match ready!(Pin::new(&mut self.body).poll_frame(context)) {
            Some(Ok(frame)) if self.framing != Framing::Whole => Some(match frame.into_data() {
                Ok(data) => reserved(data).map(Frame::data).or_else(|refusal| self.refuse(refusal)),
                Err(trailers) => Ok(trailers),
            }),
            other => other,
        })
    }

    fn is_end_stream(&self) -> bool {
        self.body.is_end_stream()
    }

    fn size_hint(&self) -> hyper::body::SizeHint {
        self.body.size_hint()
    }
}
