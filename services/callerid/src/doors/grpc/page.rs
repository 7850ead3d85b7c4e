//! Paging, the same for every list. A token is the last item's sort key, so pages stay stable under writes.

use std::ops::ControlFlow;
use std::str::FromStr;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use callerid_model::Invalid;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::fields::present;

const DEFAULT_SIZE: usize = 100;
const MAX_SIZE: usize = 1_000;
/// Most clients take no message over 4 MiB.
pub(super) const MAX_BYTES: usize = 3 << 20;

/// A page of items that may be large, filled one at a time.
pub(super) struct Page<T> {
    items: Vec<T>,
    size: usize,
    bytes: usize,
    /// The token that leads on from the last item.
    token: String,
    has_more: bool,
}

impl<T: prost::Message> Page<T> {
    pub(super) fn new(page_size: u32) -> Page<T> {
        Page { items: Vec::new(), size: size(page_size), bytes: 0, token: String::new(), has_more: false }
    }

    /// Takes an item, with the token that leads on from it, or breaks off if there is no room.
    pub(super) fn offer(&mut self, item: T, token: String) -> ControlFlow<()> {
        self.offer_all(vec![item], token)
    }

    /// As [`Page::offer`], for items that share a token and so must share a page.
    pub(super) fn offer_all(&mut self, items: Vec<T>, token: String) -> ControlFlow<()> {
        self.bytes += items.iter().map(T::encoded_len).sum::<usize>();
        self.has_more =
            !self.items.is_empty() && (self.items.len() + items.len() > self.size || self.bytes > MAX_BYTES);
        if self.has_more {
            return ControlFlow::Break(());
        }
        self.items.extend(items);
        self.token = token;
        ControlFlow::Continue(())
    }

    /// Ends a page that has room, because enough work has gone into it.
    pub(super) fn end_early(&mut self, token: String) {
        (self.token, self.has_more) = (token, true);
    }

    /// The items, and the token of the next page or an empty one.
    pub(super) fn finish(self) -> (Vec<T>, String) {
        (self.items, if self.has_more { self.token } else { String::new() })
    }
}

/// A token or cursor for a place that is more than one word.
pub(super) fn pack(place: &impl Serialize) -> String {
    URL_SAFE_NO_PAD.encode(serde_json::to_vec(place).unwrap_or_default())
}

/// The place that was packed into a field, unless that is empty.
pub(super) fn unpack<T: DeserializeOwned>(field: &'static str, token: &str) -> Result<Option<T>, Invalid> {
    let place = |token| serde_json::from_slice(&URL_SAFE_NO_PAD.decode(token).ok()?).ok();
    present(token)
        .map(|token| {
            place(token).ok_or_else(|| Invalid::new(field, "is not one that was given out for this"))
        })
        .transpose()
}

/// The number of items that a `page_size` stands for.
pub(super) fn size(page_size: u32) -> usize {
    if page_size == 0 { DEFAULT_SIZE } else { MAX_SIZE.min(page_size as usize) }
}

/// The sort key in a `page_token`, unless this is the first page.
pub(super) fn token<T: FromStr>(token: &str) -> Result<Option<T>, Invalid> {
    present(token)
        .map(str::parse)
        .transpose()
        .map_err(|_| Invalid::new("page_token", "is not from this list"))
}

/// Cuts items that follow the last page down to one page, and gives the token of the next, or an empty one.
pub(super) fn cut<T>(
    items: impl IntoIterator<Item = T>,
    page_size: u32,
    key: impl Fn(&T) -> String,
) -> (Vec<T>, String) {
    let mut items = items.into_iter();
    let page: Vec<T> = items.by_ref().take(size(page_size)).collect();
    let token = items.next().and(page.last()).map(key).unwrap_or_default();
    (page, token)
}

/// One page of a short list, by name.
pub(super) fn by_name<T>(
    mut items: Vec<T>,
    page_size: u32,
    token: &str,
    name: impl Fn(&T) -> &str,
) -> Result<(Vec<T>, String), Invalid> {
    let after: String = unpack("page_token", token)?.unwrap_or_default();
    items.retain(|item| name(item) > after.as_str());
    items.sort_by(|a, b| name(a).cmp(name(b)));
    Ok(cut(items, page_size, |item| pack(&name(item))))
}
