//! Rules, held in memory so that they apply whatever state the database is in.

use callerid_model::{AccountId, Target};
use callerid_store::{Reader, Result, RuleEntry};
use foldhash::HashMap;

/// The rules of one account, or those for all accounts. Finding one takes the same time however many there are.
#[derive(Default)]
pub(crate) struct RuleSet {
    rules: Vec<RuleEntry>,
    /// Each rule under its likeliest key, which no two share.
    by_key: HashMap<Box<str>, usize>,
    /// The few that have further readings, under those.
    by_other_key: HashMap<Box<str>, Vec<usize>>,
    /// A bit for each length that a prefix has, since a stranger is tried with a dozen.
    prefix_lengths: u64,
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
        let keys = set.by_key.keys().chain(set.by_other_key.keys());
        set.prefix_lengths =
            keys.filter_map(|key| key.strip_prefix('*')).fold(0, |bits, prefix| bits | bit(prefix.len()));
        Ok((!set.rules.is_empty()).then_some(set))
    }

    /// Whether any rule may be about a prefix of this length.
    pub(crate) fn has_prefixes_of(&self, length: usize) -> bool {
        self.prefix_lengths & bit(length) != 0
    }

    /// The rules whose pattern stands for the target, likeliest first.
    pub(crate) fn about(&self, target: Target) -> impl Iterator<Item = &RuleEntry> + use<'_> {
        let key = target.key();
        let others = self.by_other_key.get(key.as_str()).into_iter().flatten();
        self.by_key.get(key.as_str()).into_iter().chain(others).map(|index| &self.rules[*index])
    }
}

fn bit(length: usize) -> u64 {
    1 << (length % 64)
}
