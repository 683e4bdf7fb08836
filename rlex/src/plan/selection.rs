//! Spends the budgets of code and of rows. Code is the fastest form but slow to compile, so a large
//! automaton gets it only for the states that gain most for their cost.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use ryacc_common::id::IdVec;

use super::heat::{self, Heat};
use super::{RulePlan, Run, Tables};
use crate::automaton::Dfa;
use crate::ids::{RuleId, StateId};
use crate::options::Target;
use crate::spec::{Action, Body, Spec};

// Costs are times to compile, in branches.
const RUN_COST: usize = 25;
/// What is saved if every state is code, so that no rows are needed.
const ROWS_COST: usize = 80;
/// A token spends longer in a loop than in another state.
const RUN_GAIN: f32 = 2.0;
/// Each takes 256 entries of the openings. Further ones are left to the packed tables.
const MOST_STARTS: usize = 300;
/// The most that the user's actions add to the budget.
const MOST_FOR_ACTIONS: usize = 1200;

/// How many branches the code may have. Actions take time to compile in any form, so a scanner with
/// much code in them can afford more; and so can Rust, where a build takes seconds anyway.
pub(super) fn code_budget(spec: &Spec) -> usize {
    let size =
        |action: &Action| if let Body::Code(code) = &action.body { code.text.len() } else { 0 };
    let least = if spec.options.target == Target::Rust { 1000 } else { 400 };
    least + (spec.actions.iter().map(size).sum::<usize>() / 50).min(MOST_FOR_ACTIONS)
}

/// How many entries the rows may have: beyond a few, about as many as the packed `tables`.
pub(super) fn row_budget(tables: &Tables) -> usize {
    let packed = tables.exceptions.as_ref().map_or(0, |it| 2 * (it.bases.len() + it.checks.len()));
    2500 + tables.rows.len() + packed
}

/// For each state, whether it has a block. With [`super::Openings`], start states cost nothing.
pub(super) fn choose(
    dfa: &Dfa,
    rules: &IdVec<RuleId, RulePlan>,
    heat: &Heat,
    mut budget: usize,
    has_openings: bool,
) -> Vec<bool> {
    let mut chosen = vec![false; dfa.state_count()];
    let mut is_start = chosen.clone();
    dfa.starts().iter().for_each(|start| is_start[start.index()] = true);
    let cost = |state: StateId| match is_start[state.index()] {
        true if has_openings => 0,
        is_start => cost(dfa, rules, state, is_start),
    };
    let branching = || dfa.live_states().filter(|&state| !dfa.is_final(state));
    if budget > 0
        && dfa.starts().len() <= 2 * MOST_STARTS
        && branching().map(cost).sum::<usize>() <= budget + ROWS_COST
    {
        branching().for_each(|state| chosen[state.index()] = true);
        return chosen;
    }

    let main = dfa.starts().iter().copied().max_by_key(|&start| heat.rank(start));
    let worth = |state: StateId| {
        let gain = match is_start[state.index()] {
            true if has_openings || Some(state) == main => f32::MAX,
            // By itself a start state only speeds up the tokens of one byte.
            true => heat.of(state) * heat::share_of_last_bytes(dfa, state),
            false if Run::suits(dfa.loop_bytes(state)) => heat.of(state) * RUN_GAIN,
            false => heat.of(state),
        };
        // Floats that are not negative are in the order of their bits.
        ((gain / cost(state).max(1) as f32).to_bits(), state)
    };
    let mut seen = vec![false; dfa.state_count()];
    let mut is_new = |state: &StateId| !std::mem::replace(&mut seen[state.index()], true);
    let mut starts: Vec<_> = dfa.starts().iter().copied().filter(&mut is_new).collect();
    starts.sort_by_key(|&start| Reverse(heat.rank(start)));
    let mut open: BinaryHeap<_> = starts.into_iter().take(MOST_STARTS).map(worth).collect();
    while let Some((_, state)) = open.pop() {
        let Some(left) = budget.checked_sub(cost(state)) else { break };
        (budget, chosen[state.index()]) = (left, true);
        let next = dfa.successors(state).filter(|&next| !dfa.is_final(next)).filter(&mut is_new);
        open.extend(next.map(worth));
    }
    chosen
}

fn cost(dfa: &Dfa, rules: &IdVec<RuleId, RulePlan>, state: StateId, is_start: bool) -> usize {
    let is_skipped =
        |next: StateId| dfa.is_final(next) && dfa.rule(next).is_some_and(|rule| rules[rule].skips);
    let has_run = dfa
        .edges(state)
        .any(|(bytes, next)| Run::suits(bytes) && (next == state || is_start && is_skipped(next)));
    2 + dfa.edges(state).len() + if has_run { RUN_COST } else { 0 }
}
