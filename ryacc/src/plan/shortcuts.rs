//! Skips the reductions that nobody can see: those by a rule of one symbol with no action.
//!
//! Such a reduction only replaces the top state, by a goto from the state below it. So for each
//! goto we can follow the whole chain of them ahead of time. States on the way that only reduce are
//! left out. Those that look at the next token, as the layers of an expression grammar do, are
//! merged into one new state that takes the first action any of them has for the token.

use std::borrow::Cow;

use rustc_hash::FxHashMap;
use ryacc_common::id::IdVec;

use super::{States, find};
use crate::automaton::StateId;
use crate::grammar::{Grammar, RuleId, SymbolId, TokenId};
use crate::table::{Action, ParseTable};

/// Bounds the work for one goto, and ends the walk in a grammar whose unit rules form a cycle.
const LONGEST_CHAIN: usize = 64;
/// No more chains are sought once they have this many members in all. Their number can grow with
/// the square of the grammar's size, and only the first few thousand would fit the tables.
const MOST_MEMBERS: usize = 200_000;
/// Merged states may add this many table entries, and half as many as the automaton has.
const FREE_ENTRIES: usize = 3000;

/// What a target allows to be done with rules that have one symbol on their right side.
#[derive(Clone, Copy)]
pub struct UnitRules<'a> {
    /// Whether reducing by the rule leaves the value and location as they are and does nothing else.
    pub is_silent: &'a dyn Fn(RuleId) -> bool,
    /// Whether the value of one symbol may lie on the stack as the other's, and be discarded so.
    pub are_alike: &'a dyn Fn(SymbolId, SymbolId) -> bool,
}

impl UnitRules<'_> {
    /// Keeps the automaton as it is.
    pub const KEPT: Self = Self { is_silent: &|_| false, are_alike: &|_, _| false };
}

#[derive(Clone, Debug)]
pub(super) struct MergedState {
    pub symbol: SymbolId,
    /// The automaton's states that it stands for, in the order in which they get to see a token.
    pub members: Vec<StateId>,
    pub actions: Vec<(TokenId, Action)>,
    pub default: Action,
    pub exact_gotos: Vec<(SymbolId, StateId)>,
}

/// The states that the parser passes through for as long as the lookahead fits none of them.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Chain {
    /// Each with the reduction that leaves it.
    members: Vec<(StateId, Action)>,
    /// Whether the last member is left by something other than a silent rule.
    is_complete: bool,
}

struct Walker<'a> {
    table: &'a ParseTable,
    are_alike: &'a dyn Fn(SymbolId, SymbolId) -> bool,
    /// The left side of each state's default reduction, if that is silent.
    silent_default: IdVec<StateId, Option<SymbolId>>,
    /// Errors are reported and recovered from in the automaton's own states only.
    is_error_free: IdVec<StateId, bool>,
}

impl<'a> States<'a> {
    pub fn new(grammar: &Grammar, table: Cow<'a, ParseTable>, unit_rules: UnitRules<'_>) -> Self {
        let walker = Walker::new(grammar, &table, unit_rules);
        let mut uses: FxHashMap<Chain, Vec<(StateId, usize)>> = FxHashMap::default();
        let mut gotos: IdVec<StateId, Vec<(SymbolId, StateId)>> = IdVec::new();
        let mut members = 0;
        for (from, state) in table.automaton.states.enumerate() {
            let mut transitions = state.gotos.clone();
            for (index, (_, target)) in transitions.iter_mut().enumerate() {
                *target = walker.first_stop(from, *target);
                if members < MOST_MEMBERS
                    && let Some(chain) = walker.chain(from, *target)
                {
                    members += chain.members.len();
                    uses.entry(chain).or_default().push((from, index));
                }
            }
            gotos.push(transitions);
        }
        let chains = walker.affordable(uses);
        for (number, (_, uses)) in chains.iter().enumerate() {
            for &(from, index) in uses {
                gotos[from][index].1 = StateId::new(table.rows.len() + number);
            }
        }
        let mut merged = Vec::new();
        for (chain, _) in &chains {
            gotos.push(chain.union(|member| &gotos[member]));
            merged.push(MergedState {
                symbol: table.automaton.states[chain.members[0].0].symbol,
                members: chain.members.iter().map(|&(member, _)| member).collect(),
                actions: chain.union(|member| &table.rows[member].actions),
                default: chain.members[chain.members.len() - 1].1,
                exact_gotos: chain.union(|member| &table.automaton.states[member].gotos),
            });
        }
        let skipped_to = table.rows.ids().map(|state| walker.skipped_to(state)).collect();
        Self { table, merged, gotos, skipped_to }
    }
}

impl Chain {
    /// The members' entries; of those for one symbol, the earliest member's.
    fn union<'a, On: Copy + Ord + 'a, T: Copy + 'a>(
        &self,
        entries: impl Fn(StateId) -> &'a Vec<(On, T)>,
    ) -> Vec<(On, T)> {
        let mut all: Vec<_> =
            self.members.iter().flat_map(|&(member, _)| entries(member)).copied().collect();
        all.sort_by_key(|&(symbol, _)| symbol);
        all.dedup_by_key(|&mut (symbol, _)| symbol);
        all
    }
}

/// A chain, and the gotos that lead into it: each a state and an index into its gotos.
type UsedChain = (Chain, Vec<(StateId, usize)>);

impl<'a> Walker<'a> {
    fn new(grammar: &Grammar, table: &'a ParseTable, unit_rules: UnitRules<'a>) -> Self {
        let silent_default = table.rows.iter().map(|row| match row.default {
            Action::Reduce(rule) if grammar.rules[rule].rhs.len() == 1 => {
                (unit_rules.is_silent)(rule).then_some(grammar.rules[rule].lhs)
            }
            _ => None,
        });
        let is_error_free = table.rows.iter().map(|row| {
            row.default != Action::Accept
                && row.actions.iter().all(|&(on, action)| {
                    action != Action::Error && (on != TokenId::ERROR || !is_shift(action))
                })
        });
        Self {
            table,
            are_alike: unit_rules.are_alike,
            silent_default: silent_default.collect(),
            is_error_free: is_error_free.collect(),
        }
    }

    fn skipped_to(&self, state: StateId) -> Option<SymbolId> {
        self.silent_default[state].filter(|_| !self.table.rows[state].needs_lookahead())
    }

    /// `first_stop` passes over the states that only reduce, unless it gives up after
    /// `LONGEST_CHAIN` of them. Such a state reads no token, so it cannot join states that do.
    fn can_merge(&self, state: StateId) -> bool {
        self.is_error_free[state] && self.skipped_to(state).is_none()
    }

    fn goto(&self, from: StateId, nonterminal: SymbolId) -> Option<StateId> {
        find(&self.table.automaton.states[from].gotos, nonterminal)
    }

    /// The first state at or after `target` that does more than reduce by a silent rule.
    fn first_stop(&self, from: StateId, mut target: StateId) -> StateId {
        for _ in 0..LONGEST_CHAIN {
            match self.skipped_to(target).and_then(|lhs| self.goto(from, lhs)) {
                Some(next) => target = next,
                None => break,
            }
        }
        target
    }

    /// The chain that starts at `first`, if it has two members or more.
    fn chain(&self, from: StateId, first: StateId) -> Option<Chain> {
        let mut lhs = self.silent_default[first].filter(|_| self.can_merge(first))?;
        let mut members = vec![(first, self.table.rows[first].default)];
        let mut is_complete = false;
        while members.len() < LONGEST_CHAIN && !is_complete {
            let next = self.first_stop(from, self.goto(from, lhs)?);
            if !self.can_join(&members, next) {
                break;
            }
            // A token that is wrong here takes the long way, to be reported where it always was.
            let exit = match self.table.rows[next].default {
                Action::Error => members[members.len() - 1].1,
                reduction => reduction,
            };
            members.push((next, exit));
            match self.silent_default[next] {
                Some(next_lhs) => lhs = next_lhs,
                None => is_complete = true,
            }
        }
        (members.len() > 1).then_some(Chain { members, is_complete })
    }

    fn can_join(&self, members: &[(StateId, Action)], next: StateId) -> bool {
        let states = &self.table.automaton.states;
        let has_own_gotos = |&(member, _): &(StateId, Action)| {
            states[member].gotos.iter().all(|&(on, _)| self.goto(next, on).is_none())
        };
        self.can_merge(next)
            && (self.are_alike)(states[members[0].0].symbol, states[next].symbol)
            && members.iter().all(|member| member.0 != next && has_own_gotos(member))
    }

    /// The chains that are worth their room in the tables, in a fixed order.
    fn affordable(&self, mut uses: FxHashMap<Chain, Vec<(StateId, usize)>>) -> Vec<UsedChain> {
        let row_size = |state: StateId| self.table.rows[state].actions.len();
        let size = |chain: &Chain| chain.members.iter().map(|member| row_size(member.0)).sum();
        let mut room = FREE_ENTRIES + self.table.rows.ids().map(row_size).sum::<usize>() / 2;
        room = room.min(4 * FREE_ENTRIES);
        if uses.keys().map(size).sum::<usize>() > room {
            // Chains tend to differ only in their last member; without it, they are shared.
            for (mut chain, gotos) in std::mem::take(&mut uses) {
                if std::mem::take(&mut chain.is_complete) {
                    chain.members.pop();
                }
                uses.entry(chain).or_default().extend(gotos);
            }
        }
        let mut chains: Vec<UsedChain> =
            uses.into_iter().filter(|(chain, _)| chain.members.len() > 1).collect();
        chains.sort_by_cached_key(|(chain, gotos)| {
            (std::cmp::Reverse(chain.members.len()), gotos.iter().min().copied())
        });
        chains.retain(|(chain, _)| room.checked_sub(size(chain)).map(|left| room = left).is_some());
        chains
    }
}

fn is_shift(action: Action) -> bool {
    matches!(action, Action::Shift(_))
}
