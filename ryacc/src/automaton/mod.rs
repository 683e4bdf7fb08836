//! The LR automaton: states, transitions and lookaheads, before any conflict is resolved.

mod budget;
mod closure;
mod flow;
mod ielr;
mod lalr;
mod lr0;
mod precedence;
mod relation;
mod sets;
mod split;
mod token_set;

use ryacc_common::define_id;
use ryacc_common::diagnostic::Diagnostic;
use ryacc_common::id::IdVec;

pub(crate) use budget::Budget;
pub use closure::Closure;
pub use precedence::Outcome;
pub(crate) use precedence::{Winner, contest, outcome};
pub(crate) use relation::Relation;
pub use sets::Sets;
pub use token_set::TokenSet;

use crate::grammar::{Grammar, RuleId, SymbolId, TokenId};

define_id! {
    /// LR(0), SLR and LALR states have Bison's numbers.
    pub StateId
}

impl StateId {
    pub const START: Self = Self::new(0);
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
    pub shifts: Vec<(TokenId, StateId)>,
    /// On nonterminals, sorted.
    pub gotos: Vec<(SymbolId, StateId)>,
    /// Sorted by rule.
    pub reductions: Vec<Reduction>,
}

impl State {
    pub fn target(&self, symbol: impl Into<SymbolId>) -> Option<StateId> {
        let symbol: SymbolId = symbol.into();
        if self.gotos.first().is_some_and(|&(first, _)| first <= symbol) {
            let found = self.gotos.binary_search_by_key(&symbol, |&(on, _)| on).ok()?;
            return Some(self.gotos[found].1);
        }
        let found = self.shifts.binary_search_by_key(&symbol, |&(on, _)| on.symbol()).ok()?;
        Some(self.shifts[found].1)
    }

    fn shifted(&self) -> TokenSet {
        self.shifts.iter().map(|&(token, _)| token).collect()
    }

    /// The tokens on which it has more than one action, if its reductions have these `lookaheads`.
    pub(crate) fn contested(&self, lookaheads: impl Iterator<Item = TokenSet>) -> TokenSet {
        let (mut seen, mut contested) = (self.shifted(), TokenSet::new());
        for tokens in lookaheads {
            let mut again = tokens.clone();
            again.intersect_with(&seen);
            contested.union_with(&again);
            seen.union_with(&tokens);
        }
        contested
    }

    /// The position in `gotos` of the transition on `nonterminal`, which must be there.
    fn goto_index(&self, nonterminal: SymbolId) -> usize {
        self.gotos.partition_point(|&(on, _)| on < nonterminal)
    }

    fn targets_mut(&mut self) -> impl Iterator<Item = &mut StateId> {
        let shifts = self.shifts.iter_mut().map(|(_, target)| target);
        shifts.chain(self.gotos.iter_mut().map(|(_, target)| target))
    }

    /// The shifts, then the gotos.
    pub fn transitions(&self) -> impl Iterator<Item = (SymbolId, StateId)> + Clone {
        let shifts = self.shifts.iter().map(|&(token, target)| (token.symbol(), target));
        shifts.chain(self.gotos.iter().copied())
    }
}

#[derive(Clone, Debug, Default)]
pub struct Automaton {
    pub states: IdVec<StateId, State>,
}

impl Automaton {
    /// Fails only if the automaton would be too large.
    pub fn build(grammar: &Grammar, lr_type: LrType) -> Result<Self, Diagnostic> {
        let cores = lr0::states(grammar)?;
        Ok(match lr_type {
            LrType::Lr0 => {
                let used = grammar.rules.iter().flat_map(|rule| &rule.rhs).copied();
                let tokens: TokenSet = used.filter_map(|symbol| grammar.as_token(symbol)).collect();
                cores.with_lookaheads_by_lhs(grammar, |_| &tokens)
            }
            LrType::Slr => {
                let sets = Sets::new(grammar);
                cores.with_lookaheads_by_lhs(grammar, |lhs| &sets.follow[lhs])
            }
            LrType::Lalr => lalr::with_lookaheads(grammar, cores),
            // Once the states are split, LALR's method finds the finer lookaheads too.
            LrType::Ielr => lalr::with_lookaheads(grammar, ielr::split(grammar, cores)?),
            LrType::Canonical => lalr::with_lookaheads(grammar, split::canonical(grammar, &cores)?),
        })
    }

    fn with_lookaheads_by_lhs<'a>(
        mut self,
        grammar: &Grammar,
        tokens: impl Fn(SymbolId) -> &'a TokenSet,
    ) -> Self {
        for reduction in self.states.iter_mut().flat_map(|state| &mut state.reductions) {
            let lhs = grammar.rules[reduction.rule].lhs;
            if lhs != grammar.accept_symbol() {
                reduction.lookaheads = tokens(lhs).clone();
            }
        }
        self
    }

    /// Drops the states that no path from the start reaches, and returns the old ids of the rest.
    pub(crate) fn drop_unreachable(&mut self) -> Vec<StateId> {
        let mut reached: IdVec<StateId, bool> = vec![false; self.states.len()].into();
        let mut pending = vec![StateId::START];
        reached[StateId::START] = true;
        while let Some(state) = pending.pop() {
            let targets = self.states[state].transitions().map(|(_, target)| target);
            pending
                .extend(targets.filter(|&target| !std::mem::replace(&mut reached[target], true)));
        }
        let kept: Vec<StateId> = reached.ids().filter(|&state| reached[state]).collect();
        if kept.len() < self.states.len() {
            let mut new_ids: IdVec<StateId, StateId> =
                vec![StateId::START; self.states.len()].into();
            kept.iter().enumerate().for_each(|(new, &old)| new_ids[old] = StateId::new(new));
            self.states = kept.iter().map(|&old| std::mem::take(&mut self.states[old])).collect();
            for state in self.states.iter_mut() {
                state.targets_mut().for_each(|target| *target = new_ids[*target]);
            }
        }
        kept
    }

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
