//! LALR(1) lookaheads, by DeRemer and Pennello (1982). The nodes of their relations are the gotos.

use ryacc_common::id::IdVec;

use super::relation::Relation;
use super::{Automaton, StateId, TokenSet, sets};
use crate::grammar::{Grammar, SymbolId};

/// Numbers things that states own, such as gotos, through the whole automaton.
pub(super) struct Numbering {
    pub(super) first: IdVec<StateId, usize>,
    pub(super) count: usize,
}

impl Numbering {
    pub(super) fn new(counts: impl Iterator<Item = usize>) -> Self {
        let mut count = 0;
        let mut first = IdVec::new();
        for owned in counts {
            first.push(count);
            count += owned;
        }
        Self { first, count }
    }

    pub(super) fn number(&self, state: StateId, index: usize) -> u32 {
        (self.first[state] + index) as u32
    }
}

/// A reduction, by state and position, and a goto that the parser may take after it.
type Lookback = (StateId, u32, u32);

pub(super) fn with_lookaheads(grammar: &Grammar, mut automaton: Automaton) -> Automaton {
    let nullable = sets::nullable(grammar);
    let gotos = Numbering::new(automaton.states.iter().map(|state| state.gotos.len()));
    let reads = read_sets(&automaton, &nullable);
    let targets = automaton.states.iter().flat_map(|state| &state.gotos);
    let mut follows: Vec<TokenSet> = targets.map(|&(_, target)| reads[target].clone()).collect();
    let (includes, lookbacks) = walk_rules(grammar, &automaton, &gotos, &nullable);
    includes.close(&mut follows, TokenSet::union_with);
    for (state, reduction, goto) in lookbacks {
        automaton.states[state].reductions[reduction as usize]
            .lookaheads
            .union_with(&follows[goto as usize]);
    }
    automaton
}

/// For each state that a goto enters, the tokens it can shift after reducing only empty rules.
fn read_sets(automaton: &Automaton, nullable: &IdVec<SymbolId, bool>) -> IdVec<StateId, TokenSet> {
    let states = &automaton.states;
    let mut entered: IdVec<StateId, bool> = vec![false; states.len()].into();
    let mut edges = Vec::new();
    for (id, state) in states.enumerate() {
        for &(symbol, target) in &state.gotos {
            entered[target] = true;
            if nullable[symbol] {
                edges.push((id.0, target.0));
            }
        }
    }
    // Highest token first, so that each set is allocated once.
    let shifted = |id: StateId| states[id].shifts.iter().rev().map(|&(token, _)| token).collect();
    let mut reads: IdVec<StateId, TokenSet> =
        states.ids().map(|id| if entered[id] { shifted(id) } else { TokenSet::new() }).collect();
    Relation::new(states.len(), &edges).close(&mut reads, TokenSet::union_with);
    reads
}

/// Follows each rule from every state with a goto on its left side, to find `includes` and `lookback`.
fn walk_rules(
    grammar: &Grammar,
    automaton: &Automaton,
    gotos: &Numbering,
    nullable: &IdVec<SymbolId, bool>,
) -> (Relation, Vec<Lookback>) {
    let states = &automaton.states;
    let rules = grammar.rules_by_lhs();
    // From this position on, all that comes after a symbol of the rule can be empty.
    let tail_start =
        |rhs: &[SymbolId]| rhs.iter().rposition(|&symbol| !nullable[symbol]).unwrap_or(0);
    let tail_starts: Vec<usize> = grammar.rules.iter().map(|rule| tail_start(&rule.rhs)).collect();
    let mut first_step: IdVec<SymbolId, StateId> = vec![StateId(0); grammar.symbols.len()].into();
    let (mut includes, mut lookbacks) = (Vec::new(), Vec::new());
    for (origin, state) in states.enumerate().filter(|(_, state)| !state.gotos.is_empty()) {
        state.transitions().for_each(|(symbol, target)| first_step[symbol] = target);
        for (index, &(lhs, _)) in state.gotos.iter().enumerate() {
            let goto = gotos.number(origin, index);
            for &rule in &rules[lhs] {
                let mut at = origin;
                for (position, &symbol) in grammar.rules[rule].rhs.iter().enumerate() {
                    if position >= tail_starts[rule.index()] && !grammar.is_token(symbol) {
                        includes.push((gotos.number(at, states[at].goto_index(symbol)), goto));
                    }
                    at = if position == 0 {
                        first_step[symbol]
                    } else {
                        states[at].target(symbol).unwrap_or(at)
                    };
                }
                let reduction =
                    states[at].reductions.partition_point(|reduction| reduction.rule < rule);
                lookbacks.push((at, reduction as u32, goto));
            }
        }
    }
    (Relation::new(gotos.count, &includes), lookbacks)
}
