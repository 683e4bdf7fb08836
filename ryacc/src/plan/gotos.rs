//! Where the nonterminals lead.

use ryacc_common::id::IdVec;

use super::{StateView, States};
use crate::automaton::StateId;
use crate::grammar::{Grammar, NonterminalId, SymbolId};

#[derive(Clone, Debug)]
pub struct Gotos {
    /// Each nonterminal's most common target.
    pub usual: IdVec<NonterminalId, StateId>,
    /// For each, the states from which it leads elsewhere, and where.
    pub exceptions: Vec<Vec<(u32, StateId)>>,
}

impl Gotos {
    /// The gotos that skip no rule, for a parser that is being traced.
    pub(super) fn exact(grammar: &Grammar, states: &States<'_>) -> Self {
        Self::new(grammar, states, |state| state.exact_gotos)
    }

    pub(super) fn new<'a>(
        grammar: &Grammar,
        states: &'a States<'_>,
        gotos: impl Fn(StateView<'a>) -> &'a [(SymbolId, StateId)],
    ) -> Self {
        let mut rows = by_nonterminal(grammar, states.iter().map(gotos));
        let mut votes: IdVec<StateId, u32> = vec![0; states.count()].into();
        let mut usual = IdVec::new();
        for row in rows.iter_mut() {
            row.iter().for_each(|&(_, target)| votes[target] += 1);
            let targets = row.iter().map(|&(_, target)| target);
            let default = targets.max_by_key(|&target| votes[target]).unwrap_or_default();
            row.iter().for_each(|&(_, target)| votes[target] = 0);
            row.retain(|&(_, target)| target != default);
            usual.push(default);
        }
        Self { usual, exceptions: rows.into_vec() }
    }
}

/// Turns each state's gotos into each nonterminal's (state, target) pairs.
pub(super) fn by_nonterminal<'a>(
    grammar: &Grammar,
    gotos: impl Iterator<Item = &'a [(SymbolId, StateId)]>,
) -> IdVec<NonterminalId, Vec<(u32, StateId)>> {
    let mut rows = IdVec::from(vec![Vec::new(); grammar.nonterminals().len()]);
    for (from, transitions) in gotos.enumerate() {
        for &(on, target) in transitions {
            rows[grammar.nonterminal(on)].push((from as u32, target));
        }
    }
    rows
}
