//! Rules, held in memory so that they apply whatever state the database is in.

use std::sync::Arc;

use callerid_model::{AccountId, Target};
use callerid_store::{Reader, Result, RuleEntry};

use super::shared_map::SharedMap;

/// The rules of one account, or those for all accounts. Finding one takes the same time however many there are.
#[derive(Clone, Default)]
pub(crate) struct RuleSet {
    /// Each rule under its likeliest key, which no two share.
    by_key: SharedMap<Arc<str>, Arc<RuleEntry>>,
    /// The few that have further readings, under those, in the order of their likeliest keys.
    by_other_key: SharedMap<Arc<str>, Vec<Arc<RuleEntry>>>,
    /// A bit for each length that a prefix has or once had, since a stranger is tried with a dozen.
    prefix_lengths: u64,
    /// A bit for each kind of key that a rule has or once had, since each caller is tried as several.
    kinds: u64,
}

impl RuleSet {
    pub(crate) fn read(reader: &Reader, account: Option<AccountId>) -> Result<RuleSet> {
        let mut set = RuleSet::default();
        reader.for_each_rule(account, |rule| set.add(rule))?;
        Ok(set)
    }

    /// Takes in what has become of the one rule with this key.
    pub(crate) fn reread(&mut self, reader: &Reader, account: Option<AccountId>, key: &str) -> Result<()> {
        if let Some(old) = self.by_key.set(key.into(), None) {
            for other in &old.other_keys {
                self.edit_others(other, |rules| rules.retain(|rule| rule.key != old.key));
            }
        }
        reader.rule_entry(account, key).map(|rule| rule.into_iter().for_each(|rule| self.add(rule)))
    }

    fn add(&mut self, rule: RuleEntry) {
        let rule = Arc::new(rule);
        let prefixes =
            [&rule.key].into_iter().chain(&rule.other_keys).filter_map(|key| key.strip_prefix('*'));
        self.prefix_lengths = prefixes.fold(self.prefix_lengths, |bits, prefix| bits | bit(prefix.len()));
        self.kinds =
            [&rule.key].into_iter().chain(&rule.other_keys).fold(self.kinds, |bits, key| bits | kind(key));
        for other in &rule.other_keys {
            self.edit_others(other, |rules| {
                rules.insert(rules.partition_point(|it| it.key < rule.key), rule.clone());
            });
        }
        self.by_key.set(rule.key.clone(), Some(rule));
    }

    fn edit_others(&mut self, key: &Arc<str>, edit: impl FnOnce(&mut Vec<Arc<RuleEntry>>)) {
        let mut rules = self.by_other_key.set(key.clone(), None).unwrap_or_default();
        edit(&mut rules);
        self.by_other_key.set(key.clone(), Some(rules).filter(|rules| !rules.is_empty()));
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.by_key.is_empty()
    }

    pub(crate) fn has_prefixes(&self) -> bool {
        self.prefix_lengths != 0
    }

    /// Whether any rule may be about a prefix of this length.
    pub(crate) fn has_prefixes_of(&self, length: usize) -> bool {
        self.prefix_lengths & bit(length) != 0
    }

    /// The rules whose pattern stands for the target, likeliest first.
    pub(crate) fn about(&self, target: Target) -> impl Iterator<Item = &RuleEntry> + use<'_> {
        let key = (self.kinds & kind(target.mark()) != 0).then(|| target.key());
        let others = key.as_deref().and_then(|key| self.by_other_key.get(key)).into_iter().flatten();
        key.as_deref().and_then(|key| self.by_key.get(key)).into_iter().chain(others).map(Arc::as_ref)
    }
}

fn kind(key: &str) -> u64 {
    bit(key.bytes().next().unwrap_or(0).into())
}

fn bit(length: usize) -> u64 {
    1 << (length % 64)
}
