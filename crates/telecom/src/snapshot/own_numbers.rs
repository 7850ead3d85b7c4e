//! Finds the account that a called number belongs to.

use std::collections::HashMap;
use std::sync::Arc;

use callerid_number::{Dialling, Handle, Key, Role};

use super::Line;

/// The accounts' own numbers, by their last digits. Each account reads a called number under its own
/// settings, so those digits pick the few that need asking.
#[derive(Default)]
pub(crate) struct OwnNumbers(HashMap<String, Vec<(Key, Arc<Line>)>>);

impl OwnNumbers {
    pub(crate) fn add(&mut self, line: &Arc<Line>) {
        for key in line.account.own_numbers.iter().flat_map(|text| line.account.own_keys(text)) {
            self.0.entry(key.tail().into()).or_default().push((key, line.clone()));
        }
    }

    /// The account with the likeliest reading of the number. If two have an equal claim, neither is taken.
    pub(crate) fn owner(&self, called: &str) -> Option<&Arc<Line>> {
        let address = Handle::parse(called).into_address()?;
        let bare = Dialling::default().read(&address, Role::Caller);
        let candidates =
            bare.readings().iter().filter_map(|reading| self.0.get(reading.key.tail())).flatten();
        let mut claims: Vec<_> = candidates
            .filter_map(|(key, line)| {
                let number = line.account.dialling.read(&address, Role::Caller);
                let (position, reading) =
                    number.readings().iter().enumerate().find(|(_, it)| it.key == *key)?;
                Some(((position, !reading.is_valid()), line))
            })
            .collect();
        claims.sort_by_key(|(rank, _)| *rank);
        let (best, line) = *claims.first()?;
        claims.iter().all(|(rank, other)| *rank != best || Arc::ptr_eq(other, line)).then_some(line)
    }
}
