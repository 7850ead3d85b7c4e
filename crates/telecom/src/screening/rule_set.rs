//! Rules, held in memory so that they apply whatever state the database is in.

use std::collections::HashMap;

use callerid_model::{AccountId, Target};
use callerid_store::{Reader, Result, RuleEntry};

/// The rules of one account, or those for all accounts. Finding one takes the same time however many there are.
#[derive(Default)]
pub(crate) struct RuleSet {
    rules: Vec<RuleEntry>,
    /// Each rule under its likeliest key, which no two share.
    by_key: HashMap<Box<str>, usize>,
    /// The few that have further readings, under those.
    by_other_key: HashMap<Box<str>, Vec<usize>>,
}

impl RuleSet {
    /// `None` if there are no rules.
    pub(crate) fn read(reader: &Reader, account: Option<AccountId>) -> Result<Option<RuleSet>> {
        let mut set = RuleSet::default();
        reader.for_each_rule(account, |rule, keys| {
            let index = set.rules.len();
            set.rules.push(rule);
            set.by_key.extend(keys.next().map(|key| (key.into(), index)));
            keys.for_each(|key| set.by_other_key.entry(key.into()).or_default().push(index));
        })?;
        Ok((!set.rules.is_empty()).then_some(set))
    }

    /// The rules whose pattern stands for the target, likeliest first.
    pub(super) fn about(&self, target: Target) -> impl Iterator<Item = &RuleEntry> + use<'_> {
        let key = target.key();
        let others = self.by_other_key.get(key.as_str()).into_iter().flatten();
        self.by_key.get(key.as_str()).into_iter().chain(others).map(|index| &self.rules[*index])
    }
}
