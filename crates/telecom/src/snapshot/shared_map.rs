//! A map of any size that is cheap to copy and then change.

use std::borrow::Borrow;
use std::hash::{BuildHasher, Hash};
use std::sync::Arc;

use foldhash::HashMap;
use foldhash::fast::FixedState;

const SHARDS: usize = 256;

/// Copies share their entries, in shards. A change copies only its own shard, and only if that is still shared.
#[derive(Clone)]
pub(crate) struct SharedMap<K, V> {
    shards: Box<[Arc<HashMap<K, V>>]>,
    len: usize,
}

impl<K, V> Default for SharedMap<K, V> {
    fn default() -> Self {
        SharedMap { shards: vec![Arc::default(); SHARDS].into(), len: 0 }
    }
}

impl<K: Clone + Eq + Hash, V: Clone> SharedMap<K, V> {
    pub(crate) fn get<Q: Eq + Hash + ?Sized>(&self, key: &Q) -> Option<&V>
    where
        K: Borrow<Q>,
    {
        if self.is_empty() { None } else { self.shards[shard_of(key)].get(key) }
    }

    /// Sets a key's value, or with `None` removes it, and gives the one that it had.
    pub(crate) fn set(&mut self, key: K, value: Option<V>) -> Option<V> {
        let shard = Arc::make_mut(&mut self.shards[shard_of(&key)]);
        self.len += usize::from(value.is_some());
        let old = match value {
            Some(value) => shard.insert(key, value),
            None => shard.remove(&key),
        };
        self.len -= usize::from(old.is_some());
        old
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.len == 0
    }
}

fn shard_of(key: &(impl Hash + ?Sized)) -> usize {
    FixedState::default().hash_one(key) as usize % SHARDS
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_changed_copy_shares_all_but_one_shard_and_leaves_the_first_alone() {
        let mut first = SharedMap::default();
        (0..10_000).for_each(|key| _ = first.set(key, Some(key)));
        let mut second = first.clone();
        assert_eq!(second.set(7, None), Some(7));
        assert_eq!((first.get(&7), second.get(&7), second.get(&8)), (Some(&7), None, Some(&8)));
        assert_eq!(first.shards.iter().zip(&second.shards).filter(|(a, b)| !Arc::ptr_eq(a, b)).count(), 1);
    }
}
