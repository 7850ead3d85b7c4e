//! The console's files. They are the same for everyone, and hold nothing that takes a token.

use std::borrow::Cow;

use bytes::Bytes;
use http::header::{CONTENT_SECURITY_POLICY, REFERRER_POLICY};
use http::{HeaderValue, Method};

use super::reply::{self, Response};

/// Nothing comes from another host, nothing is inline, and no script can turn a text into markup.
const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; \
    base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'";

/// A debug build reads them from the folder, so that an edit needs only a reload.
#[derive(rust_embed::Embed)]
#[folder = "console/public"]
struct Files;

/// The file that a request is for, if it is for one.
pub(super) fn file(head: &http::request::Parts) -> Option<Response> {
    let name = match head.uri.path() {
        "/" => "index.html",
        path => path.strip_prefix("/console/")?,
    };
    let media_type = match name.rsplit_once('.')?.1 {
        "html" => "text/html; charset=utf-8",
        "css" => "text/css; charset=utf-8",
        "js" => "text/javascript; charset=utf-8",
        "svg" => "image/svg+xml",
        _ => return None,
    };
    let file = Files::get(name).filter(|_| head.method == Method::GET || head.method == Method::HEAD)?;
    let content = match file.data {
        Cow::Borrowed(built_in) => Bytes::from(built_in),
        Cow::Owned(read) => Bytes::from(read),
    };
    let mut response = reply::whole(media_type, content);
    for (name, value) in [(CONTENT_SECURITY_POLICY, POLICY), (REFERRER_POLICY, "same-origin")] {
        response.headers_mut().insert(name, HeaderValue::from_static(value));
    }
    Some(response)
}
