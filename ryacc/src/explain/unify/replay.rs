//! Turns the moves of a successful search into a derivation.

use std::collections::VecDeque;

use super::goals::Goal;
use super::{Move, Unifier};
use crate::automaton::Item;
use crate::derivation::{Derivation, Step};
use crate::grammar::{RuleId, SymbolId};

/// The search's goals, and between them the rules that end there, which it does not track.
#[derive(Clone, Copy)]
enum Task {
    Produce(Goal),
    Reduce(RuleId),
}

impl Unifier<'_> {
    pub(super) fn replay(&mut self, side: u8, item: Item, moves: &[Move]) -> Derivation {
        let mut tasks: VecDeque<Task> = self.finishing(item).collect();
        let mut lhs = self.atlas.lhs(item);
        let (mut behind, mut steps) = (Vec::new(), vec![Step::Dot]);
        for &step in moves {
            reduce_what_is_complete(&mut tasks, &mut steps);
            match step {
                Move::Back(symbol) => behind.push(Step::Leaf(symbol)),
                Move::Enclose(own, _)
                | Move::EncloseLoosely(own, _)
                | Move::Drop(own)
                | Move::Vanish(own, _)
                | Move::Climb(own, _)
                    if own != side => {}
                Move::Enclose(_, parent) | Move::EncloseLoosely(_, parent) => {
                    if let Move::EncloseLoosely(..) = step {
                        let top = parent.rest(self.atlas.grammar)[0];
                        tasks.extend(self.climbing(top, lhs));
                    }
                    tasks.extend(self.finishing(parent.advanced()));
                    lhs = self.atlas.lhs(parent);
                }
                _ => {
                    let Some(Task::Produce(goal)) = tasks.pop_front() else {
                        unreachable!("the search moves only goals that it has")
                    };
                    let replacement = self.produce(goal, step, &mut steps);
                    replacement.into_iter().rev().for_each(|task| tasks.push_front(task));
                }
            }
        }
        reduce_what_is_complete(&mut tasks, &mut steps);
        Derivation { steps: behind.into_iter().rev().chain(steps).collect() }
    }

    /// Adds to `steps` what `step` makes of `goal`, and returns what remains of it.
    fn produce(&mut self, goal: Goal, step: Move, steps: &mut Vec<Step>) -> Vec<Task> {
        let mut remains = Vec::new();
        match (goal, step) {
            (Goal::Symbol(top), Move::Match(corner)) => {
                steps.push(Step::Leaf(corner));
                remains.extend(self.climbing(top, corner));
            }
            (Goal::Symbol(top), Move::Vanish(_, corner)) => {
                steps.push(Step::Erased(corner));
                remains.extend(self.climbing(top, corner));
            }
            (Goal::Symbol(symbol), Move::Cancel) => steps.push(Step::Leaf(symbol)),
            (Goal::Symbol(symbol), _) => steps.push(Step::Erased(symbol)),
            (Goal::Climb { top, .. }, Move::Climb(_, rule)) => {
                let item = Item { rule, dot: 1 };
                remains.extend(self.finishing(item));
                remains.extend(self.climbing(top, self.atlas.lhs(item)));
            }
            // Cancelled or dropped, it takes the shortest way up, which from `top` is none.
            (Goal::Climb { top, from }, _) => {
                let corners = self.corners.of(top);
                let descent = corners.find(from).map(|from| corners.path(from).1);
                for (rule, _) in descent.into_iter().flatten().rev() {
                    steps.extend(self.atlas.finish(Item { rule, dot: 1 }));
                }
            }
        }
        remains
    }

    fn finishing(&self, item: Item) -> impl Iterator<Item = Task> {
        let goals = item.rest(self.atlas.grammar).iter().map(|&symbol| Goal::Symbol(symbol));
        goals.map(Task::Produce).chain([Task::Reduce(item.rule)])
    }

    fn climbing(&mut self, top: SymbolId, from: SymbolId) -> Option<Task> {
        Goal::climb(&mut self.corners, top, from).map(Task::Produce)
    }
}

fn reduce_what_is_complete(tasks: &mut VecDeque<Task>, steps: &mut Vec<Step>) {
    while let Some(&Task::Reduce(rule)) = tasks.front() {
        steps.push(Step::Reduce(rule));
        tasks.pop_front();
    }
}
