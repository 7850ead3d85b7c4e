//! Paging, the same for every list. A token is the last item's sort key, so pages stay stable under writes.

use std::str::FromStr;

use callerid_model::Invalid;

use super::fields::present;

const DEFAULT_SIZE: usize = 100;
const MAX_SIZE: usize = 1_000;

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
) -> (Vec<T>, String) {
    items.retain(|item| name(item) > token);
    items.sort_by(|a, b| name(a).cmp(name(b)));
    cut(items, page_size, |item| name(item).to_owned())
}
