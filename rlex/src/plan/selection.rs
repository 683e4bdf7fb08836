//! Chooses the states that become code. Code is faster than tables but slow to compile, so a large
//! automaton gets it only where it gains most: at the starts, in loops, and for short tokens.

use std::collections::VecDeque;

use super::Run;
use crate::automaton::Dfa;
use crate::ids::StateId;
use crate::spec::{Action, Body, Spec};

/// What a vector loop costs to compile, in branches.
const RUN_COST: usize = 3;
/// A loop is worth code if the way to it, and the way on from it, take at most so many more states.
const DETOUR: usize = 10;

/// How many branches the code may have: about what doubles the time to compile the scanner. Actions
/// take time in any form, so a scanner with much code in them can afford more.
pub(super) fn budget(spec: &Spec) -> usize {
    let size =
        |action: &Action| if let Body::Code(code) = &action.body { code.text.len() } else { 0 };
    450 + (spec.actions.iter().map(size).sum::<usize>() / 60).min(1000)
}

/// For each state, whether it is code.
pub(super) fn choose(dfa: &Dfa, budget: usize) -> Vec<bool> {
    let mut choice = Choice { dfa, chosen: vec![false; dfa.state_count()], left: budget };
    let branching = || dfa.live_states().filter(|&state| !dfa.is_final(state));
    if choice.take(&branching().take(budget + 1).collect::<Vec<_>>(), 0) {
        return choice.chosen;
    }

    let mut starts = dfa.starts().to_vec();
    starts[2..].sort_by_cached_key(|&start| choice.cost(start));
    for start in starts {
        choice.take(&[start], budget / 2);
    }
    let (order, parents) = choice.breadth_first();
    for &state in order.iter().filter(|&&state| has_run(dfa, state)) {
        let way = std::iter::successors(Some(state), |state| parents[state.index()]);
        let way: Vec<_> = way.take_while(|it| !choice.chosen[it.index()]).take(DETOUR).collect();
        if way.len() < DETOUR && choice.take(&way, 0) {
            choice.take_all_after(state);
        }
    }
    for &state in &order {
        let follows_code = parents[state.index()].is_some_and(|it| choice.chosen[it.index()]);
        if follows_code && choice.left >= DETOUR {
            choice.take_all_after(state);
        }
    }
    choice.chosen
}

fn has_run(dfa: &Dfa, state: StateId) -> bool {
    Run::suits(dfa.loop_bytes(state))
}

struct Choice<'a> {
    dfa: &'a Dfa,
    chosen: Vec<bool>,
    left: usize,
}

impl Choice<'_> {
    fn cost(&self, state: StateId) -> usize {
        let run = if has_run(self.dfa, state) { RUN_COST } else { 0 };
        1 + self.dfa.edges(state).len() + run
    }

    /// Chooses all of `states` or none, keeping `reserve` of the budget.
    fn take(&mut self, states: &[StateId], reserve: usize) -> bool {
        if states.len() > self.left {
            return false;
        }
        let new = states.iter().filter(|state| !self.chosen[state.index()]);
        let cost: usize = new.map(|&state| self.cost(state)).sum();
        let affordable = cost + reserve <= self.left;
        if affordable {
            self.left -= cost;
            states.iter().for_each(|state| self.chosen[state.index()] = true);
        }
        affordable
    }

    /// Chooses `state` and what can follow it, if that is little: half a trie as code gains nothing.
    fn take_all_after(&mut self, state: StateId) {
        let (mut states, mut done) = (vec![state], 0);
        while let Some(&state) = states.get(done) {
            for target in self.dfa.successors(state) {
                let is_new = !self.chosen[target.index()];
                if is_new && !states.contains(&target) && !self.dfa.is_final(target) {
                    states.push(target);
                }
            }
            if states.len() > DETOUR {
                return;
            }
            done += 1;
        }
        self.take(&states, 0);
    }

    /// The states with a way on that the chosen ones lead to, nearest first, and each one's parent.
    fn breadth_first(&self) -> (Vec<StateId>, Vec<Option<StateId>>) {
        let mut parents = vec![None; self.chosen.len()];
        let mut queue: VecDeque<_> =
            self.dfa.live_states().filter(|state| self.chosen[state.index()]).collect();
        let mut order = Vec::new();
        while let Some(state) = queue.pop_front() {
            for target in self.dfa.successors(state) {
                if parents[target.index()].is_none() {
                    parents[target.index()] = Some(state);
                    queue.push_back(target);
                    order.extend((!self.dfa.is_final(target)).then_some(target));
                }
            }
        }
        (order, parents)
    }
}
