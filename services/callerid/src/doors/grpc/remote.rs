//! The way to another system, as directories, syncs and the like all have it. No secret leaves through here.

use callerid_api::{v1, well_known};
use callerid_directory::Exchange;
use callerid_directory::remote::{self, is_same_server, references};
use callerid_model::Remote;

use super::Refusal;
use super::fields::apply_mask;
use crate::access::{Access, Readable};

pub(super) fn message(remote: &Remote) -> v1::Remote {
    let Remote { url, user, password, headers, ca, start_tls } = remote::masked(remote);
    v1::Remote { url, user, password, headers, ca, start_tls }
}

pub(super) fn exchanges(transcript: Vec<Exchange>) -> Vec<v1::Exchange> {
    let exchange = |Exchange { verb, text }| v1::Exchange { verb: format!("{verb:?}").to_lowercase(), text };
    transcript.into_iter().map(exchange).collect()
}

/// The part of a request that is about a remote.
pub(super) struct Change {
    given: v1::Remote,
    /// `None` if the request's mask names nothing of it.
    update_mask: Option<well_known::FieldMask>,
}

impl Change {
    /// Leaves a mask with the other paths, and `remote` for those that it takes.
    pub(super) fn take(given: &mut Option<v1::Remote>, mask: &mut Option<well_known::FieldMask>) -> Change {
        Change {
            given: given.take().unwrap_or_default(),
            update_mask: super::fields::inner_mask("remote", mask),
        }
    }

    /// Whether it gives a password in full.
    pub(super) fn repeats_password(&self) -> bool {
        let is_named = |mask: &well_known::FieldMask| {
            mask.paths.is_empty() || mask.paths.iter().any(|it| it == "password" || it == "*")
        };
        self.update_mask.as_ref().is_some_and(is_named)
            && !["", remote::MASK].contains(&&*self.given.password)
    }

    /// `base` with the change. It is `old`, or what a preset has made of that.
    pub(super) fn apply(
        self,
        base: &Remote,
        old: &Remote,
        access: &Access,
        readable: &Readable,
    ) -> Result<Remote, Refusal> {
        let (Change { given, update_mask }, mut new) = (self, message(base));
        if update_mask.is_some() {
            apply_mask!(update_mask, given => new, [url, user, password, headers, ca, start_tls]);
        }
        let v1::Remote { url, user, password, headers, ca, start_tls } = new;
        let new = remote::restored(Remote { url, user, password, headers, ca, start_tls }, old)?;
        let known = if is_same_server(&new, old) { references(old) } else { Vec::new() };
        references(&new)
            .iter()
            .filter(|it| !known.contains(it))
            .try_for_each(|it| readable.require(access, it))?;
        Ok(new)
    }
}
