//! Finds the account that a called number belongs to.

use std::collections::HashMap;

use callerid_model::{Account, AccountId};
use callerid_number::{Dialling, Handle, Key, Role};

/// The accounts' own numbers, by their last digits. Each account reads a called number under its own
/// settings, so those digits pick the few that need asking.
#[derive(Default)]
pub(crate) struct OwnNumbers(HashMap<String, Vec<(Key, Dialling, AccountId)>>);

impl OwnNumbers {
    pub(crate) fn add(&mut self, account: &Account) {
        for key in account.own_numbers.iter().flat_map(|text| account.own_keys(text)) {
            self.0.entry(key.tail().into()).or_default().push((key, account.dialling.clone(), account.id));
        }
    }

    /// The account with the likeliest reading of the number. If two have an equal claim, neither is taken.
    pub(crate) fn owner(&self, called: &str) -> Option<AccountId> {
        let address = Handle::parse(called).into_address()?;
        let bare = Dialling::default().read(&address, Role::Caller);
        let candidates =
            bare.readings().iter().filter_map(|reading| self.0.get(reading.key.tail())).flatten();
        let mut claims: Vec<_> = candidates
            .filter_map(|(key, dialling, account)| {
                let number = dialling.read(&address, Role::Caller);
                let (position, reading) =
                    number.readings().iter().enumerate().find(|(_, it)| it.key == *key)?;
                Some(((position, !reading.is_valid()), *account))
            })
            .collect();
        claims.sort_by_key(|(rank, _)| *rank);
        let (best, account) = *claims.first()?;
        claims.iter().all(|(rank, other)| *rank != best || *other == account).then_some(account)
    }
}
