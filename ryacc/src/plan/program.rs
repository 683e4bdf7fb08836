//! The parser as branches: what each state tests, and where each nonterminal leads.

use std::hash::Hash;

use rustc_hash::FxHashMap;
use ryacc_common::id::IdVec;

use super::{States, tables};
use crate::automaton::StateId;
use crate::grammar::{Grammar, SymbolId};
use crate::table::Action;

/// A state with more distinct actions than this looks its token up in the tables.
const WIDEST_DECISION: usize = 24;
/// A nonterminal with more distinct targets than this looks its goto up in the tables.
const WIDEST_JUMP: usize = 8;
/// Compile time is counted in branches. A state costs as much as this many.
const STATE_COST: usize = 4;
/// Code may cost about twice what the same parser as tables does. That is this much, and more for
/// a grammar whose actions take long to compile anyway.
const BASE_BUDGET: usize = 800;
const ACTION_BYTES_PER_BRANCH: usize = 20;
/// A compiler's time grows faster than the size of a function.
const LARGEST_BUDGET: usize = 3000;

/// How a state chooses its action. Shifts lead past unit rules.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Decision {
    /// Without a lookahead.
    Always(Action),
    /// By the lookahead. The `error` token, which only recovery shifts, is in no case.
    Switch {
        cases: Vec<(Action, Vec<SymbolId>)>,
        default: Action,
    },
    Lookup,
}

/// How the state after a reduction follows from the one that it uncovers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Jump {
    Switch { cases: Vec<(StateId, Vec<StateId>)>, default: StateId },
    Lookup,
}

#[derive(Clone, Debug)]
pub struct Program {
    pub decisions: IdVec<StateId, Decision>,
    /// For each nonterminal, counted from `$accept`.
    pub jumps: Vec<Jump>,
}

impl Program {
    pub(super) fn new(grammar: &Grammar, states: &States<'_>) -> Self {
        let rows = tables::by_nonterminal(grammar, states.iter().map(|state| state.gotos));
        Self {
            decisions: (0..states.count()).map(|id| decide(states, StateId::new(id))).collect(),
            jumps: rows.into_iter().map(jump).collect(),
        }
    }

    pub(super) fn if_affordable(grammar: &Grammar, states: &States<'_>) -> Option<Self> {
        let actions = grammar.rules.iter().filter_map(|rule| rule.action.as_ref());
        let action_bytes: usize = actions.map(|action| action.span.range().len()).sum();
        let budget = LARGEST_BUDGET.min(BASE_BUDGET + action_bytes / ACTION_BYTES_PER_BRANCH);
        let branches = budget.checked_sub(STATE_COST * states.table.rows.len())?;
        Some(Self::new(grammar, states)).filter(|program| program.branch_count() <= branches)
    }

    fn branch_count(&self) -> usize {
        let decisions = self.decisions.iter().map(|decision| match decision {
            Decision::Switch { cases, .. } => cases.len(),
            Decision::Always(_) | Decision::Lookup => 0,
        });
        let jumps = self.jumps.iter().map(|jump| match jump {
            Jump::Switch { cases, .. } => cases.len(),
            Jump::Lookup => 1,
        });
        decisions.chain(jumps).sum()
    }
}

fn decide(states: &States<'_>, id: StateId) -> Decision {
    let state = states.get(id);
    if state.actions.is_empty() {
        return Decision::Always(state.default);
    }
    // Merged states are many, and wide.
    if id.index() >= states.table.rows.len() {
        return Decision::Lookup;
    }
    let on_tokens = state.actions.iter().filter(|&&(token, _)| token != SymbolId::ERROR);
    let cases = group(on_tokens.map(|&(token, action)| match action {
        Action::Shift(target) => (token, Action::Shift(states.after_shift(id, target))),
        other => (token, other),
    }));
    if cases.len() > WIDEST_DECISION {
        return Decision::Lookup;
    }
    Decision::Switch { cases, default: state.default }
}

fn jump(row: Vec<(u32, StateId)>) -> Jump {
    let mut cases = group(row.into_iter().map(|(from, target)| (StateId(from), target)));
    if cases.len() > WIDEST_JUMP {
        return Jump::Lookup;
    }
    match (0..cases.len()).max_by_key(|&case| cases[case].1.len()) {
        Some(commonest) => Jump::Switch { default: cases.remove(commonest).0, cases },
        None => Jump::Lookup,
    }
}

/// The keys of each distinct value, in order of first appearance.
fn group<Key, Value: Copy + Eq + Hash>(
    entries: impl Iterator<Item = (Key, Value)>,
) -> Vec<(Value, Vec<Key>)> {
    let mut groups: Vec<(Value, Vec<Key>)> = Vec::new();
    let mut places: FxHashMap<Value, usize> = FxHashMap::default();
    for (key, value) in entries {
        let place = *places.entry(value).or_insert(groups.len());
        if place == groups.len() {
            groups.push((value, Vec::new()));
        }
        groups[place].1.push(key);
    }
    groups
}
