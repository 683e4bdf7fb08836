//! LALR(1) lookaheads, by DeRemer and Pennello (1982). The nodes of their relations are the gotos.

use ryacc_common::id::IdVec;

use super::relation::Relation;
use super::{Automaton, StateId, TokenSet, sets};
use crate::grammar::{Grammar, RuleId, SymbolId};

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

/// Which gotos the parser may take after each reduction.
///
/// Most rules end in one state wherever they start, and so look back to every goto on their left
/// side. That is recorded once: a list of 400 keywords may start in a thousand states.
struct Lookbacks {
    gotos_on: IdVec<SymbolId, Vec<u32>>,
    ends: IdVec<RuleId, Ends>,
}

#[derive(Clone)]
enum Ends {
    Same(Option<StateId>),
    /// One for each goto on the rule's left side.
    Various(Vec<StateId>),
}

impl Lookbacks {
    /// Notes where `rule` ends when it starts at the latest goto on `lhs`.
    fn add(&mut self, lhs: SymbolId, rule: RuleId, end: StateId) {
        match &mut self.ends[rule] {
            Ends::Various(ends) => ends.push(end),
            &mut Ends::Same(Some(usual)) if usual != end => {
                let earlier = std::iter::repeat_n(usual, self.gotos_on[lhs].len() - 1);
                self.ends[rule] = Ends::Various(earlier.chain([end]).collect());
            }
            Ends::Same(usual) => *usual = Some(end),
        }
    }
}

/// DeRemer and Pennello's method. What can follow a goto is what can be read after it, and what can
/// follow the goto of any rule that it may end (it "includes" that goto). A reduction's lookaheads
/// are what can follow the gotos that it may lead to (it "looks back" to them).
pub(super) fn with_lookaheads(grammar: &Grammar, mut automaton: Automaton) -> Automaton {
    let nullable = sets::nullable(grammar);
    let gotos = Numbering::new(automaton.states.iter().map(|state| state.gotos.len()));
    let (includes, lookbacks) = walk_rules(grammar, &automaton, &gotos, &nullable);
    let reads = read_sets(&automaton, &nullable);
    let targets = automaton.states.iter().flat_map(|state| &state.gotos);
    let mut follows: Vec<TokenSet> = targets.map(|&(_, target)| reads[target].clone()).collect();
    includes.close_tokens(&mut follows);

    let mut anywhere: IdVec<SymbolId, TokenSet> =
        vec![TokenSet::new(); grammar.symbols.len()].into();
    for (symbol, gotos) in lookbacks.gotos_on.enumerate() {
        gotos.iter().for_each(|&goto| anywhere[symbol].union_with(&follows[goto as usize]));
    }
    for (rule, ends) in lookbacks.ends.enumerate() {
        let lhs = grammar.rules[rule].lhs;
        let mut add = |end: StateId, tokens: &TokenSet| {
            let reductions = &mut automaton.states[end].reductions;
            let position = reductions.partition_point(|reduction| reduction.rule < rule);
            reductions[position].lookaheads.union_with(tokens);
        };
        match ends {
            Ends::Same(end) => end.iter().for_each(|&end| add(end, &anywhere[lhs])),
            Ends::Various(ends) => {
                let pairs = ends.iter().zip(&lookbacks.gotos_on[lhs]);
                pairs.for_each(|(&end, &goto)| add(end, &follows[goto as usize]));
            }
        }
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
    let mut reads: IdVec<StateId, TokenSet> = states
        .ids()
        .map(|id| if entered[id] { states[id].shifted() } else { TokenSet::new() })
        .collect();
    Relation::new(states.len(), &edges).close_tokens(&mut reads);
    reads
}

/// Follows each rule from every state with a goto on its left side, to find `includes` and `lookback`.
fn walk_rules(
    grammar: &Grammar,
    automaton: &Automaton,
    gotos: &Numbering,
    nullable: &IdVec<SymbolId, bool>,
) -> (Relation, Lookbacks) {
    let states = &automaton.states;
    let rules = grammar.rules_by_lhs();
    // From this position on, all that comes after a symbol of the rule can be empty.
    let tail_start =
        |rhs: &[SymbolId]| rhs.iter().rposition(|&symbol| !nullable[symbol]).unwrap_or(0);
    let tail_starts: Vec<usize> = grammar.rules.iter().map(|rule| tail_start(&rule.rhs)).collect();
    let mut first_step: IdVec<SymbolId, StateId> =
        vec![StateId::START; grammar.symbols.len()].into();
    let mut includes = Vec::new();
    let mut lookbacks = Lookbacks {
        gotos_on: vec![Vec::new(); grammar.symbols.len()].into(),
        ends: vec![Ends::Same(None); grammar.rules.len()].into(),
    };
    for (origin, state) in states.enumerate().filter(|(_, state)| !state.gotos.is_empty()) {
        state.transitions().for_each(|(symbol, target)| first_step[symbol] = target);
        for (index, &(lhs, _)) in state.gotos.iter().enumerate() {
            let goto = gotos.number(origin, index);
            lookbacks.gotos_on[lhs].push(goto);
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
                lookbacks.add(lhs, rule, at);
            }
        }
    }
    (Relation::new(gotos.count, &includes), lookbacks)
}
