//! Example texts.

use std::collections::VecDeque;

use super::Dfa;
use crate::ids::{ConditionId, StateId};

impl Dfa {
    /// A shortest way to each state.
    pub fn routes(&self) -> Routes<'_> {
        let mut parents = vec![None; self.state_count()];
        let mut queue = VecDeque::new();
        let mut reach = |state: StateId, parent, queue: &mut VecDeque<_>| {
            if parents[state.index()].is_none() {
                parents[state.index()] = Some(parent);
                queue.push_back(state);
            }
        };
        self.starts.iter().for_each(|&start| reach(start, StateId::DEAD, &mut queue));
        while let Some(state) = queue.pop_front() {
            self.successors(state).for_each(|target| reach(target, state, &mut queue));
        }
        Routes { dfa: self, parents }
    }
}

/// Shortest texts that lead to states.
pub struct Routes<'a> {
    dfa: &'a Dfa,
    parents: Vec<Option<StateId>>,
}

/// A text, and the start condition in which to scan it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Example {
    pub condition: ConditionId,
    pub text: Vec<u8>,
}

impl Routes<'_> {
    pub fn to(&self, mut state: StateId) -> Example {
        let mut text = Vec::new();
        while let Some(parent) = self.parents[state.index()].filter(|&it| it != StateId::DEAD) {
            text.extend(self.dfa.bytes_between(parent, state).example());
            state = parent;
        }
        text.reverse();
        let start = self.dfa.starts.iter().position(|&start| start == state).unwrap_or(0);
        Example { condition: ConditionId::new(start / 2), text }
    }
}
