//! What a derivation has yet to produce, as lists that share their tails and compare in one step.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use ryacc_common::define_id;
use ryacc_common::id::IdVec;

use super::SYMBOL;
use super::corners::Corners;
use crate::automaton::TokenSet;
use crate::explain::atlas::Atlas;
use crate::grammar::SymbolId;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Goal {
    Symbol(SymbolId),
    /// Whatever makes a `top` of the `from` that has just been completed, its left corner.
    Climb {
        top: SymbolId,
        from: SymbolId,
    },
}

impl Goal {
    /// `None` if `from` is `top` and cannot grow into another.
    pub fn climb(corners: &mut Corners<'_>, top: SymbolId, from: SymbolId) -> Option<Self> {
        (top != from || !corners.climbs(top, from).is_empty()).then_some(Self::Climb { top, from })
    }
}

define_id! { pub ListId }

impl ListId {
    pub const EMPTY: Self = Self(0);
}

#[derive(Clone, Default)]
pub struct List {
    pub cell: Option<(Goal, ListId)>,
    pub first: Rc<TokenSet>,
    pub is_nullable: bool,
    /// The least that it costs to produce.
    pub cost: u32,
}

pub struct Lists {
    lists: IdVec<ListId, List>,
    ids: FxHashMap<(Goal, ListId), ListId>,
    first: IdVec<SymbolId, Rc<TokenSet>>,
}

impl Lists {
    pub fn new(atlas: &Atlas<'_>) -> Self {
        let first = atlas.sets.first.iter().cloned().map(Rc::new).collect();
        Self { lists: IdVec::new(), ids: FxHashMap::default(), first }
    }

    /// Forgets all lists but the empty one.
    pub fn reset(&mut self) {
        self.lists = vec![List { is_nullable: true, ..List::default() }].into();
        self.ids = FxHashMap::default();
    }

    pub fn get(&self, list: ListId) -> &List {
        &self.lists[list]
    }

    pub fn goals(&self, list: ListId) -> impl Iterator<Item = Goal> {
        let cells = std::iter::successors(self.lists[list].cell, |cell| self.lists[cell.1].cell);
        cells.map(|(goal, _)| goal)
    }

    pub fn prepend(
        &mut self,
        atlas: &Atlas<'_>,
        corners: &mut Corners<'_>,
        goal: Goal,
        tail: ListId,
    ) -> ListId {
        if let Some(&known) = self.ids.get(&(goal, tail)) {
            return known;
        }
        let ((mut first, is_nullable), cost) = match goal {
            Goal::Symbol(symbol) => {
                let is_nullable = atlas.sets.nullable[symbol];
                ((self.first[symbol].clone(), is_nullable), if is_nullable { 0 } else { SYMBOL })
            }
            Goal::Climb { top, from } => {
                let cost = corners.of(top).find(from).map_or(0, |visit| visit.cost);
                (corners.opening(top, from), cost)
            }
        };
        let rest = &self.lists[tail];
        if is_nullable && !rest.first.is_subset(&first) {
            Rc::make_mut(&mut first).union_with(&rest.first);
        }
        let (is_nullable, cost) = (is_nullable && rest.is_nullable, rest.cost.saturating_add(cost));
        let id = self.lists.push(List { cell: Some((goal, tail)), first, is_nullable, cost });
        self.ids.insert((goal, tail), id);
        id
    }
}
