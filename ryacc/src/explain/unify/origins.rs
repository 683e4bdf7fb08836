//! Sets of the states in which an example may start. Hundreds of states lead to the same item of
//! an expression grammar; taking them together keeps the search from trying each.

use std::collections::BTreeMap;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use ryacc_common::define_id;
use ryacc_common::id::IdVec;

use super::Work;
use crate::automaton::{Item, StateId};
use crate::explain::atlas::Atlas;
use crate::grammar::SymbolId;

define_id! { pub OriginId }

/// Items, each with the states that have it.
type Split = Rc<[(Item, OriginId)]>;

/// Each answer is kept for later conflicts.
pub struct Origins<'a> {
    atlas: &'a Atlas<'a>,
    work: Work,
    sets: IdVec<OriginId, Rc<[StateId]>>,
    ids: FxHashMap<Rc<[StateId]>, OriginId>,
    before: FxHashMap<OriginId, OriginId>,
    splits: FxHashMap<(OriginId, Option<SymbolId>), Split>,
}

impl<'a> Origins<'a> {
    pub fn new(atlas: &'a Atlas<'a>, work: Work) -> Self {
        let (ids, before, splits) = Default::default();
        Self { atlas, work, sets: IdVec::new(), ids, before, splits }
    }

    /// `states` are sorted.
    pub fn intern(&mut self, states: &[StateId]) -> OriginId {
        self.work.spend_on_lookups(states.len());
        if let Some(&known) = self.ids.get(states) {
            return known;
        }
        let id = self.sets.push(states.into());
        self.ids.insert(self.sets[id].clone(), id);
        id
    }

    pub fn states(&self, origin: OriginId) -> &[StateId] {
        &self.sets[origin]
    }

    /// The states one symbol earlier.
    pub fn before(&mut self, origin: OriginId) -> OriginId {
        if let Some(&known) = self.before.get(&origin) {
            return known;
        }
        let all = self.sets[origin].iter().flat_map(|&state| &self.atlas.predecessors[state]);
        let mut states: Vec<StateId> = all.copied().collect();
        states.sort();
        states.dedup();
        let before = self.intern(&states);
        self.before.insert(origin, before);
        before
    }

    /// The items whose next symbol is `next`; with none given, the kernel items.
    pub fn items(&mut self, origin: OriginId, next: Option<SymbolId>) -> Split {
        if let Some(known) = self.splits.get(&(origin, next)) {
            return known.clone();
        }
        let mut holders: BTreeMap<Item, Vec<StateId>> = BTreeMap::new();
        for &state in self.sets[origin].iter() {
            let hold = |item| holders.entry(item).or_default().push(state);
            match next {
                Some(symbol) => self.atlas.items_before(state, symbol).for_each(hold),
                None => self.atlas.automaton.states[state].kernel.iter().copied().for_each(hold),
            }
        }
        let split =
            holders.into_iter().map(|(item, states)| (item, self.intern(&states))).collect();
        self.splits.entry((origin, next)).or_insert(split).clone()
    }
}
