//! How LR(1) lookaheads flow through the LR(0) states: within a state, every item's lookaheads are
//! a fixed set plus those of some kernel items.

use bit_set::BitSet;
use ryacc_common::id::IdVec;

use super::lalr::Numbering;
use super::relation::Relation;
use super::token_set::Pool;
use super::{Automaton, Closure, Item, Sets, StateId, TokenSet};
use crate::grammar::Grammar;

/// Positions in a state's kernel.
pub(super) type KernelSet = BitSet;

/// The lookaheads of a nonterminal's rules where they start in a state.
#[derive(Clone, Default)]
pub(super) struct GotoFollow {
    /// Those that hold on any path to the state.
    pub(super) always: TokenSet,
    /// The kernel items whose lookaheads are added.
    pub(super) inherited: KernelSet,
}

impl GotoFollow {
    /// All of them, given those of the `kernel`.
    pub(super) fn lookaheads(&self, kernel: &[TokenSet]) -> TokenSet {
        let mut tokens = self.always.clone();
        self.inherited.iter().for_each(|position| tokens.union_with(&kernel[position]));
        tokens
    }
}

/// Where an item of a state gets its lookaheads.
#[derive(Clone, Copy)]
pub(super) enum Source {
    Kernel(usize),
    Goto(usize),
}

pub(super) struct Flow<'a> {
    pub(super) grammar: &'a Grammar,
    pub(super) cores: &'a Automaton,
    /// In the order of each state's gotos.
    pub(super) follows: IdVec<StateId, Vec<GotoFollow>>,
}

impl<'a> Flow<'a> {
    pub(super) fn new(grammar: &'a Grammar, cores: &'a Automaton) -> Self {
        let sets = Sets::new(grammar);
        let (mut closure, mut pool) = (Closure::new(grammar), Pool::default());
        let mut flow = Self { grammar, cores, follows: IdVec::new() };
        for (id, state) in cores.states.enumerate() {
            let mut follows = vec![GotoFollow::default(); state.gotos.len()];
            let mut edges = Vec::new();
            for &item in closure.of(&state.kernel) {
                let Some((&next, after)) = item.rest(grammar).split_first() else { continue };
                if grammar.is_token(next) {
                    continue;
                }
                let goto = state.goto_index(next);
                follows[goto].always.union_with(&sets.first_of(after));
                if sets.is_nullable(after) {
                    match flow.source(id, item) {
                        Source::Kernel(position) => follows[goto].inherited.extend([position]),
                        Source::Goto(outer) => edges.push((goto as u32, outer as u32)),
                    }
                }
            }
            Relation::new(follows.len(), &edges).close(&mut follows, |own, outer| {
                own.always.union_with(&outer.always);
                own.inherited.union_with(&outer.inherited);
            });
            follows.iter_mut().for_each(|follow| pool.share(&mut follow.always));
            flow.follows.push(follows);
        }
        flow
    }

    /// `item` must be in the closure of `state`.
    pub(super) fn source(&self, state: StateId, item: Item) -> Source {
        let state = &self.cores.states[state];
        match state.kernel.binary_search(&item) {
            Ok(position) => Source::Kernel(position),
            Err(_) => Source::Goto(state.goto_index(self.grammar.rules[item.rule].lhs)),
        }
    }

    /// The source in `predecessor` of a successor's kernel `item`.
    pub(super) fn source_before(&self, predecessor: StateId, item: Item) -> Source {
        self.source(predecessor, Item { dot: item.dot - 1, ..item })
    }

    /// The lookaheads of each of the state's gotos, given those of its kernel.
    pub(super) fn goto_lookaheads(&self, state: StateId, kernel: &[TokenSet]) -> Vec<TokenSet> {
        self.follows[state].iter().map(|follow| follow.lookaheads(kernel)).collect()
    }

    /// The LALR(1) lookaheads of every kernel item.
    pub(super) fn merged_lookaheads(&self) -> IdVec<StateId, Vec<TokenSet>> {
        let states = &self.cores.states;
        // A state's nodes are its kernel items, then its gotos.
        let nodes =
            Numbering::new(states.iter().map(|state| state.kernel.len() + state.gotos.len()));
        let node = |state: StateId, source: Source| match source {
            Source::Kernel(position) => nodes.number(state, position),
            Source::Goto(goto) => nodes.number(state, states[state].kernel.len() + goto),
        };
        let mut sets = vec![TokenSet::new(); nodes.count];
        let mut edges = Vec::new();
        for (id, state) in states.enumerate() {
            for (goto, follow) in self.follows[id].iter().enumerate() {
                let own = node(id, Source::Goto(goto));
                sets[own as usize] = follow.always.clone();
                edges.extend(
                    follow.inherited.iter().map(|position| (own, nodes.number(id, position))),
                );
            }
            for (_, target) in state.transitions() {
                for (position, &item) in states[target].kernel.iter().enumerate() {
                    edges.push((
                        nodes.number(target, position),
                        node(id, self.source_before(id, item)),
                    ));
                }
            }
        }
        Relation::new(nodes.count, &edges).close_tokens(&mut sets);
        states
            .enumerate()
            .map(|(id, state)| sets[nodes.first[id]..][..state.kernel.len()].to_vec())
            .collect()
    }
}
