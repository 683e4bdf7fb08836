//! A small table of what is known at one point of the code.

/// A table is copied at each jump. Keeping only the newest facts keeps the optimiser's time linear;
/// to forget one is always safe.
const MAX_FACTS: usize = 48;

#[derive(Clone)]
pub struct Facts<K, V>(Vec<(K, V)>);

impl<K, V> Default for Facts<K, V> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<K: Copy + PartialEq, V: Copy> Facts<K, V> {
    pub fn get(&self, key: K) -> Option<V> {
        self.0.iter().rfind(|fact| fact.0 == key).map(|fact| fact.1)
    }

    pub fn set(&mut self, key: K, value: V) {
        self.forget(|old, _| old == key);
        if self.0.len() == MAX_FACTS {
            self.0.remove(0);
        }
        self.0.push((key, value));
    }

    pub fn forget(&mut self, is_stale: impl Fn(K, V) -> bool) {
        self.0.retain(|&(key, value)| !is_stale(key, value));
    }

    /// Where two paths meet: keeps what `both` makes of each fact that the two have.
    pub fn merge(&mut self, other: &Self, both: impl Fn(V, V) -> Option<V>) {
        self.0.retain_mut(|(key, value)| {
            let merged = other.get(*key).and_then(|theirs| both(*value, theirs));
            merged.map(|merged| *value = merged).is_some()
        });
    }
}

impl<K: Copy + PartialEq, V: Copy + PartialEq> Facts<K, V> {
    pub fn keep_common(&mut self, other: &Self) {
        self.merge(other, |ours, theirs| (ours == theirs).then_some(ours));
    }
}
