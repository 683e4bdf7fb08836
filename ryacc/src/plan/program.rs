//! The parser as branches: what each state tests, and where each nonterminal leads.

use ryacc_common::id::IdVec;

use super::{StateView, States, find, gotos, group};
use crate::automaton::StateId;
use crate::grammar::{Grammar, NonterminalId, SymbolId, TokenId};
use crate::table::Action;

/// A state with more distinct actions than this looks its token up in the tables.
const WIDEST_DECISION: usize = 24;
/// States with the same actions share one switch if copies of it would have more cases than this.
const MOST_REPEATED_CASES: usize = 16;
/// A nonterminal with more distinct targets than this looks its goto up in the tables.
const WIDEST_JUMP: usize = 8;
/// Where the states are tables, a goto is code only if it tells this few of them from the rest.
const MOST_TESTS: usize = 6;
/// Compile time is counted in branches. A state and a rule cost as much as this many.
const STATE_COST: usize = 4;
const RULE_COST: usize = 2;
/// Code may cost about twice what the same parser as tables does. That is this much, and more for
/// a grammar whose actions take long to compile anyway.
const BASE_BUDGET: usize = 880;
const ACTION_BYTES_PER_BRANCH: usize = 20;
/// A compiler's time grows faster than the size of a function.
const LARGEST_BUDGET: usize = 3000;

/// How a state chooses its action.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Decision {
    /// Without a lookahead.
    Always(Action),
    /// Its shifts lead past unit rules.
    Switch(Switch),
    /// By the given one of [`Program::shared`], whose onward tokens lead to the given state.
    Shared(usize, Option<StateId>),
    Lookup,
}

/// A choice by the lookahead. The `error` token, which only recovery shifts, is in no case.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Switch {
    pub cases: Vec<(Action, Vec<TokenId>)>,
    pub default: Action,
}

/// The switch of several states that have the same actions, such as those that await an operand.
#[derive(Clone, Debug)]
pub struct SharedSwitch {
    pub switch: Switch,
    /// The tokens, such as a name or a number, that unit rules turn into one nonterminal at once.
    /// Where that nonterminal leads differs between the states, so the switch cannot say. Each
    /// state sets its own target before it jumps to the switch, and the tables go on from there.
    pub onward: Option<(SymbolId, Vec<TokenId>)>,
}

/// Targets, each with the uncovered states that lead to it.
type Cases = Vec<(StateId, Vec<StateId>)>;

/// How the state after a reduction follows from the one that it uncovers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Jump {
    Switch { cases: Cases, default: StateId },
    Lookup,
}

#[derive(Clone, Debug)]
pub struct Program {
    pub decisions: IdVec<StateId, Decision>,
    pub shared: Vec<SharedSwitch>,
    pub jumps: IdVec<NonterminalId, Jump>,
}

impl Program {
    /// Leaves every token to the tables, and spells out only the gotos that take a few tests.
    pub(super) fn of_rules(grammar: &Grammar, states: &States<'_>) -> Self {
        let is_short = |cases: &Cases| {
            cases.iter().map(|(_, sources)| sources.len()).sum::<usize>() <= MOST_TESTS
        };
        Self::with_jumps(grammar, states, is_short)
    }

    fn with_jumps(grammar: &Grammar, states: &States<'_>, fits: impl Fn(&Cases) -> bool) -> Self {
        let rows = gotos::by_nonterminal(grammar, states.iter().map(|state| state.gotos));
        let decision = |state: StateView<'_>| match state.actions {
            [] => Decision::Always(state.default),
            _ => Decision::Lookup,
        };
        Self {
            decisions: states.iter().map(decision).collect(),
            shared: Vec::new(),
            jumps: rows.into_vec().into_iter().map(|row| jump(row, &fits)).collect(),
        }
    }

    pub(super) fn of_states(grammar: &Grammar, states: &States<'_>) -> Self {
        let mut program = Self::with_jumps(grammar, states, |cases| cases.len() < WIDEST_JUMP);
        // Merged states are many, and wide, so they stay in the tables.
        let rows = states.table.rows.enumerate();
        for ((actions, default), members) in
            group(rows.map(|(state, row)| (state, (&row.actions[..], row.default))))
        {
            if (members.len() - 1) * actions.len() > MOST_REPEATED_CASES {
                program.share(states, &members);
                continue;
            }
            for state in members.into_iter().filter(|_| !actions.is_empty()) {
                let past_unit_rules = actions.iter().map(|&(token, action)| match action {
                    Action::Shift(target) => {
                        (token, Action::Shift(states.after_shift(state, target)))
                    }
                    other => (token, other),
                });
                program.decisions[state] =
                    switch(past_unit_rules, default).map_or(Decision::Lookup, Decision::Switch);
            }
        }
        program
    }

    /// Gives one switch to `members`, which have the same actions.
    fn share(&mut self, states: &States<'_>, members: &[StateId]) {
        let row = &states.table.rows[members[0]];
        let target = |state: StateId, nonterminal| find(&states.gotos[state], nonterminal);
        let is_merged = |state: StateId| state.index() >= states.table.rows.len();
        let skipped = row.actions.iter().filter_map(|&(token, action)| match action {
            Action::Shift(to) if token > TokenId::UNDEFINED => {
                Some((token, states.skipped_to[to]?))
            }
            _ => None,
        });
        let onward = (group(skipped).into_iter())
            .filter(|&(lhs, _)| {
                members.iter().any(|&state| target(state, lhs).is_some_and(is_merged))
            })
            .filter(|&(lhs, _)| members.iter().all(|&state| target(state, lhs).is_some()))
            .max_by_key(|(_, tokens)| tokens.len());
        let is_onward =
            |token| onward.as_ref().is_some_and(|(_, all)| all.binary_search(token).is_ok());
        let rest = row.actions.iter().filter(|(token, _)| !is_onward(token)).copied();
        let Some(switch) = switch(rest, row.default) else { return };
        for &state in members {
            let own = onward.as_ref().and_then(|&(lhs, _)| target(state, lhs));
            self.decisions[state] = Decision::Shared(self.shared.len(), own);
        }
        self.shared.push(SharedSwitch { switch, onward });
    }

    pub(super) fn if_affordable(grammar: &Grammar, states: &States<'_>) -> Option<Self> {
        let extra = grammar.action_bytes() / ACTION_BYTES_PER_BRANCH;
        let fixed = STATE_COST * states.table.rows.len() + RULE_COST * grammar.rules.len();
        let branches = LARGEST_BUDGET.min(BASE_BUDGET + extra).checked_sub(fixed)?;
        Some(Self::of_states(grammar, states)).filter(|program| program.branch_count() <= branches)
    }

    fn branch_count(&self) -> usize {
        let own = self.decisions.iter().map(|decision| match decision {
            Decision::Switch(switch) => switch.cases.len(),
            Decision::Always(_) | Decision::Shared(..) | Decision::Lookup => 0,
        });
        let decisions = own.chain(self.shared.iter().map(|shared| shared.switch.cases.len()));
        let jumps = self.jumps.iter().map(|jump| match jump {
            Jump::Switch { cases, .. } => cases.len(),
            Jump::Lookup => 1,
        });
        decisions.chain(jumps).sum()
    }
}

/// `None` if it would be too wide.
fn switch(actions: impl Iterator<Item = (TokenId, Action)>, default: Action) -> Option<Switch> {
    let cases = group(actions.filter(|&(token, _)| token != TokenId::ERROR));
    (cases.len() <= WIDEST_DECISION).then_some(Switch { cases, default })
}

fn jump(row: Vec<(u32, StateId)>, fits: impl Fn(&Cases) -> bool) -> Jump {
    let mut cases =
        group(row.into_iter().map(|(from, target)| (StateId::new(from as usize), target)));
    let commonest = (0..cases.len()).max_by_key(|&case| cases[case].1.len());
    match commonest.map(|case| cases.remove(case).0) {
        Some(default) if fits(&cases) => Jump::Switch { cases, default },
        _ => Jump::Lookup,
    }
}
