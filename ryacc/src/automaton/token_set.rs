//! Sets of tokens.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::grammar::{SymbolId, TokenId};

/// Bits, whose last word is never 0. An automaton has far more sets than different ones, so a copy
/// shares its words until it is changed.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct TokenSet(Arc<[u64]>);

/// The index of a token's word, and its bit there.
fn place(index: usize) -> (usize, u64) {
    (index / 64, 1 << (index % 64))
}

impl TokenSet {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn contains(&self, symbol: impl Into<SymbolId>) -> bool {
        let (word, bit) = place(symbol.into().index());
        self.0.get(word).is_some_and(|word| word & bit != 0)
    }

    /// Returns whether `token` is new.
    pub fn insert(&mut self, token: TokenId) -> bool {
        let ((word, bit), is_new) = (place(token.index()), !self.contains(token));
        if is_new {
            self.words_mut(word + 1)[word] |= bit;
        }
        is_new
    }

    pub fn remove(&mut self, token: TokenId) -> bool {
        let ((word, bit), was_there) = (place(token.index()), self.contains(token));
        if was_there {
            self.words_mut(0)[word] &= !bit;
            self.trim();
        }
        was_there
    }

    pub fn union_with(&mut self, other: &Self) {
        if other.is_subset(self) {
            return;
        }
        if self.is_subset(other) {
            *self = other.clone();
        } else {
            let words = self.words_mut(other.0.len());
            words.iter_mut().zip(&*other.0).for_each(|(own, other)| *own |= other);
        }
    }

    pub fn intersect_with(&mut self, other: &Self) {
        if !self.is_subset(other) {
            self.0 = self.0.iter().zip(&*other.0).map(|(own, other)| own & other).collect();
            self.trim();
        }
    }

    pub fn difference_with(&mut self, other: &Self) {
        if !self.is_disjoint(other) {
            self.words_mut(0).iter_mut().zip(&*other.0).for_each(|(own, other)| *own &= !other);
            self.trim();
        }
    }

    pub fn is_subset(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
            || self.0.len() <= other.0.len() && self.is_void(other, |own, other| own & !other)
    }

    pub fn is_disjoint(&self, other: &Self) -> bool {
        self.is_void(other, |own, other| own & other)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn len(&self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// In symbol order.
    pub fn iter(&self) -> impl Iterator<Item = TokenId> + Clone {
        let (mut next_word, mut bits) = (0, 0_u64);
        std::iter::from_fn(move || {
            while bits == 0 {
                bits = *self.0.get(next_word)?;
                next_word += 1;
            }
            let lowest = bits.trailing_zeros() as usize;
            bits &= bits - 1;
            Some(TokenId::new((next_word - 1) * 64 + lowest))
        })
    }

    /// Whether `combine` leaves no bit. Without an early exit the loop takes several words a step.
    fn is_void(&self, other: &Self, combine: impl Fn(u64, u64) -> u64) -> bool {
        self.0.iter().zip(&*other.0).fold(0, |bits, (&own, &other)| bits | combine(own, other)) == 0
    }

    /// At least `count` words, which no other set has.
    fn words_mut(&mut self, count: usize) -> &mut [u64] {
        if self.0.len() < count {
            let zeros = std::iter::repeat_n(0, count - self.0.len());
            self.0 = self.0.iter().copied().chain(zeros).collect();
        }
        Arc::make_mut(&mut self.0)
    }

    fn trim(&mut self) {
        let count = self.0.iter().rposition(|&word| word != 0).map_or(0, |last| last + 1);
        if count < self.0.len() {
            self.0 = self.0[..count].into();
        }
    }
}

impl FromIterator<TokenId> for TokenSet {
    fn from_iter<Tokens: IntoIterator<Item = TokenId>>(tokens: Tokens) -> Self {
        let mut words = Vec::new();
        for (word, bit) in tokens.into_iter().map(|token| place(token.index())) {
            if words.len() <= word {
                words.resize(word + 1, 0);
            }
            words[word] |= bit;
        }
        if words.is_empty() { Self::new() } else { Self(words.into()) }
    }
}

/// Lets equal sets that were worked out separately share their words.
#[derive(Default)]
pub(super) struct Pool(FxHashSet<TokenSet>);

impl Pool {
    pub(super) fn share(&mut self, set: &mut TokenSet) {
        if Arc::strong_count(&set.0) == 1 {
            match self.0.get(set) {
                Some(equal) => *set = equal.clone(),
                None => drop(self.0.insert(set.clone())),
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn each_operation_agrees_with_a_plain_set_and_spares_copies() {
        let tokens = [0, 63, 64, 200].map(TokenId::new);
        let subset =
            |mask: usize| (0..4).filter(move |at| mask >> at & 1 == 1).map(|at| tokens[at]);
        for (one, other) in (0..16).flat_map(|one| (0..16).map(move |other| (one, other))) {
            let [plain, plain_other] = [one, other].map(|mask| BTreeSet::from_iter(subset(mask)));
            let [set, other] = [one, other].map(|mask| TokenSet::from_iter(subset(mask)));
            let check = |change: &dyn Fn(&mut TokenSet), expected: BTreeSet<TokenId>| {
                let mut copy = set.clone();
                change(&mut copy);
                assert_eq!((copy.len(), copy), (expected.len(), TokenSet::from_iter(expected)));
            };
            check(&|it| it.union_with(&other), &plain | &plain_other);
            check(&|it| it.intersect_with(&other), &plain & &plain_other);
            check(&|it| it.difference_with(&other), &plain - &plain_other);
            check(&|it| other.iter().for_each(|token| _ = it.insert(token)), &plain | &plain_other);
            check(&|it| other.iter().for_each(|token| _ = it.remove(token)), &plain - &plain_other);
            assert_eq!(set.is_subset(&other), plain.is_subset(&plain_other));
            assert_eq!(set.is_disjoint(&other), plain.is_disjoint(&plain_other));
            assert!(set.iter().eq(plain));
        }
    }

    #[test]
    fn a_pool_keeps_one_of_equal_sets() {
        let (mut pool, mut sets) =
            (Pool::default(), [5, 6, 5].map(|it| TokenSet::from_iter([TokenId::new(it)])));
        sets.iter_mut().for_each(|set| pool.share(set));
        assert!(Arc::ptr_eq(&sets[0].0, &sets[2].0) && sets[0] != sets[1]);
    }
}
