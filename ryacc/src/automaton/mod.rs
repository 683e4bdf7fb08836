//! The LR automaton: states, transitions and lookaheads, before any conflict is resolved.

mod token_set;

use ryacc_common::define_id;
use ryacc_common::id::IdVec;

pub use token_set::TokenSet;

use crate::grammar::{Grammar, RuleId, SymbolId};

define_id! {
    /// State 0 is the start. LR(0), SLR and LALR states have Bison's numbers.
    pub StateId
}

/// How states are split and lookaheads found: `%define lr.type`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum LrType {
    Lr0,
    Slr,
    #[default]
    Lalr,
    Ielr,
    Canonical,
}

/// A rule of which `dot` symbols have been seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Item {
    pub rule: RuleId,
    pub dot: u32,
}

impl Item {
    /// The symbols after the dot.
    pub fn rest(self, grammar: &Grammar) -> &[SymbolId] {
        &grammar.rules[self.rule].rhs[self.dot as usize..]
    }

    pub fn next_symbol(self, grammar: &Grammar) -> Option<SymbolId> {
        self.rest(grammar).first().copied()
    }

    pub fn advanced(self) -> Self {
        Self { dot: self.dot + 1, ..self }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reduction {
    pub rule: RuleId,
    pub lookaheads: TokenSet,
}

#[derive(Clone, Debug, Default)]
pub struct State {
    /// The symbol on every transition into the state; `$end` for the start state.
    pub symbol: SymbolId,
    /// Sorted.
    pub kernel: Vec<Item>,
    /// On tokens, sorted.
    pub shifts: Vec<(SymbolId, StateId)>,
    /// On nonterminals, sorted.
    pub gotos: Vec<(SymbolId, StateId)>,
    /// Sorted by rule.
    pub reductions: Vec<Reduction>,
}

impl State {
    pub fn target(&self, symbol: SymbolId) -> Option<StateId> {
        let is_goto = self.gotos.first().is_some_and(|&(first, _)| first <= symbol);
        let transitions = if is_goto { &self.gotos } else { &self.shifts };
        let found = transitions.binary_search_by_key(&symbol, |&(on, _)| on).ok()?;
        Some(transitions[found].1)
    }

    /// The shifts, then the gotos.
    pub fn transitions(&self) -> impl Iterator<Item = (SymbolId, StateId)> + Clone {
        self.shifts.iter().chain(&self.gotos).copied()
    }
}

#[derive(Clone, Debug, Default)]
pub struct Automaton {
    pub states: IdVec<StateId, State>,
}

impl Automaton {
    /// For each state, those with a transition to it, in order.
    pub fn predecessors(&self) -> IdVec<StateId, Vec<StateId>> {
        let mut predecessors: IdVec<StateId, Vec<StateId>> =
            vec![Vec::new(); self.states.len()].into();
        for (id, state) in self.states.enumerate() {
            state.transitions().for_each(|(_, target)| predecessors[target].push(id));
        }
        predecessors
    }
}
