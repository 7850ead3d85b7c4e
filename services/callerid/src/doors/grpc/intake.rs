//! Every request's body passes here on its way to a service, which gets only whole messages that there is memory for.

use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll, ready};
use std::time::Duration;

use bytes::Bytes;
use callerid_model::Scope;
use callerid_model::memory::Reservation;
use hyper::body::Frame;
use parking_lot::Mutex;
use tokio::time::Sleep;
use tonic::Status;
use tonic::body::Body;

use super::methods::{self, Method};
use super::weight::weigh;
use crate::refusal::{Kind, Refusal};

/// The largest message, and the largest of `RuleService`, which takes a whole list in one.
const MESSAGE_BYTES: usize = 4 << 20;
pub(super) const RULES_BYTES: usize = 32 << 20;
/// The largest message of the health and reflection services, and the largest that goes unweighed.
const SMALL_BYTES: usize = 1 << 10;
/// How long a message may take to arrive, once it has begun to take memory.
pub(crate) const ARRIVAL_LIMIT: Duration = Duration::from_secs(60);
/// A flag and a length stand before each message.
const PREFIX: usize = 5;

/// The memory of one request, which has to be kept for as long as its message is.
pub(crate) type Memory = Arc<Mutex<Reservation>>;

pub(super) struct Intake {
    body: Body,
    uri: http::Uri,
    limit: usize,
    /// Whether small messages pass unweighed.
    is_hurried: bool,
    /// What has come and has not been looked at.
    unread: Bytes,
    /// The message that is arriving in pieces, and when its time is up.
    partial: Vec<u8>,
    overdue: Option<Pin<Box<Sleep>>>,
    /// It never shrinks, since tonic's buffer for a stream does not.
    memory: Memory,
}

impl Intake {
    /// Puts itself before a request's body.
    ///
    /// A call's small messages are not weighed, so that no other request can crowd them out. Nor are those of a
    /// command in this process, which would have to read the descriptors for it.
    pub(super) fn insert(request: &mut http::Request<Body>, is_local: bool) -> Memory {
        let (uri, memory) = (request.uri().clone(), Memory::default());
        let limit = match uri.path() {
            path if path.starts_with("/callerid.v1.RuleService/") => RULES_BYTES,
            path if path.starts_with("/callerid.v1.") => MESSAGE_BYTES,
            _ => SMALL_BYTES,
        };
        let is_hurried =
            is_local || methods::scope_of_path(uri.path()).is_none_or(|scope| scope <= Scope::Lookup);
        let (body, (unread, partial, overdue)) = (std::mem::take(request.body_mut()), Default::default());
        *request.body_mut() = Body::new(Intake {
            body,
            uri,
            limit,
            is_hurried,
            unread,
            partial,
            overdue,
            memory: memory.clone(),
        });
        memory
    }

    /// The next messages that may pass, if they have come whole.
    fn next(&mut self) -> Result<Option<Bytes>, Refusal> {
        if self.partial.is_empty() {
            let mut small = 0;
            while let Some(size) = self.size(&self.unread[small..])?
                && self.passes_unweighed(size)
                && small + size <= self.unread.len()
            {
                small += size;
            }
            if small > 0 {
                return Ok(Some(self.unread.split_to(small)));
            }
        }
        loop {
            let size = self.size(&self.partial)?;
            if size == Some(self.partial.len()) {
                self.overdue = None;
                let message = std::mem::take(&mut self.partial);
                return self.reserve(&message).map(|()| Some(message.into()));
            }
            let piece =
                self.unread.split_to((size.unwrap_or(PREFIX) - self.partial.len()).min(self.unread.len()));
            if piece.is_empty() {
                return Ok(None);
            }
            if size.is_some_and(|size| !self.passes_unweighed(size)) {
                self.memory.lock().make_room(&mut self.partial, piece.len())?;
            }
            self.partial.extend_from_slice(&piece);
        }
    }

    /// The size of the message that these bytes begin, with its prefix.
    fn size(&self, bytes: &[u8]) -> Result<Option<usize>, Refusal> {
        let Some([_, length @ ..]) = bytes.first_chunk::<PREFIX>() else { return Ok(None) };
        match u32::from_be_bytes(*length) as usize {
            length if length <= self.limit => Ok(Some(PREFIX + length)),
            length => {
                let message = format!("the request has {length} bytes, over the limit of {}", self.limit);
                Err(Refusal::new(Kind::TooLarge, "TOO_LARGE", message))
            }
        }
    }

    fn passes_unweighed(&self, size: usize) -> bool {
        self.is_hurried && size <= PREFIX + SMALL_BYTES
    }

    fn reserve(&self, framed: &Vec<u8>) -> Result<(), Refusal> {
        // tonic refuses a compressed message, and one of an RPC that there is not.
        let is_weighed = !self.passes_unweighed(framed.len()) && framed[0] == 0;
        let Some(method) = is_weighed.then(|| Method::of(self.uri.path())).flatten() else { return Ok(()) };
        let decoded = weigh(&framed[PREFIX..], &method.descriptor.input())?;
        // tonic copies the bytes and drops ours before it decodes them.
        Ok(self.memory.lock().grow_to(framed.len() + decoded.max(framed.capacity()))?)
    }

    fn poll_overdue(&mut self, context: &mut Context) -> Poll<Refusal> {
        if self.partial.is_empty() {
            return Poll::Pending;
        }
        let timer = self.overdue.get_or_insert_with(|| Box::pin(tokio::time::sleep(ARRIVAL_LIMIT)));
        timer.as_mut().poll(context).map(|()| incomplete())
    }
}

pub(crate) fn incomplete() -> Refusal {
    let message = format!("the body did not arrive whole within the limit of {} s", ARRIVAL_LIMIT.as_secs());
    Refusal::new(Kind::TooSlow, "BODY_INCOMPLETE", message)
}

impl hyper::body::Body for Intake {
    type Data = Bytes;
    type Error = Status;

    fn poll_frame(
        mut self: Pin<&mut Self>,
        context: &mut Context,
    ) -> Poll<Option<Result<Frame<Bytes>, Status>>> {
        loop {
            if let Some(messages) = self.next()? {
                return Poll::Ready(Some(Ok(Frame::data(messages))));
            }
            let Poll::Ready(frame) = Pin::new(&mut self.body).poll_frame(context) else {
                return Poll::Ready(Some(Err(ready!(self.poll_overdue(context)).into())));
            };
            match frame.transpose()?.map(Frame::into_data) {
                Some(Ok(data)) => self.unread = data,
                _ if !self.partial.is_empty() => return Poll::Ready(Some(Err(incomplete().into()))),
                Some(Err(trailers)) => return Poll::Ready(Some(Ok(trailers))),
                None => return Poll::Ready(None),
            }
        }
    }
}
