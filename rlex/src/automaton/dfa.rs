//! A deterministic automaton over byte classes.

use std::collections::VecDeque;

use super::{ByteClasses, ByteSet};
use crate::ids::{ConditionId, RuleId, StateId};

impl StateId {
    /// The state from which nothing is accepted. It leads only to itself.
    pub const DEAD: Self = Self::new(0);
}

#[derive(Clone, Debug)]
pub struct Dfa {
    pub(super) classes: ByteClasses,
    /// One row for each state, one column for each class.
    pub(super) next: Vec<StateId>,
    /// For each state, its index in `accept_lists`. List 0 is the empty one.
    pub(super) accept: Vec<u32>,
    pub(super) accept_lists: Vec<Box<[RuleId]>>,
    pub(super) starts: Vec<StateId>,
}

impl Dfa {
    pub fn classes(&self) -> &ByteClasses {
        &self.classes
    }

    /// The number of states, [`StateId::DEAD`] included.
    pub fn state_count(&self) -> usize {
        self.accept.len()
    }

    /// Every state but [`StateId::DEAD`], breadth first from the start states.
    pub fn live_states(&self) -> impl DoubleEndedIterator<Item = StateId> + use<> {
        (1..self.state_count()).map(StateId::new)
    }

    /// Where a scanner's match begins.
    pub fn start(&self, condition: ConditionId, at_line_start: bool) -> StateId {
        self.starts[condition.index() * 2 + usize::from(at_line_start)]
    }

    /// A scanner has two start states for each condition, the second for the start of a line; they
    /// need not differ. The automaton of a single pattern has one.
    pub fn starts(&self) -> &[StateId] {
        &self.starts
    }

    /// The successor of `state` on each class.
    pub fn row(&self, state: StateId) -> &[StateId] {
        let width = self.classes.count();
        &self.next[state.index() * width..][..width]
    }

    pub fn next(&self, state: StateId, byte: u8) -> StateId {
        self.row(state)[self.classes.class_of(byte)]
    }

    /// The rules that match on reaching `state`, best first. Only a scanner that uses `REJECT`
    /// keeps more than one.
    pub fn accepts(&self, state: StateId) -> &[RuleId] {
        &self.accept_lists[self.accept[state.index()] as usize]
    }

    /// The rule that wins if the match ends in `state`.
    pub fn rule(&self, state: StateId) -> Option<RuleId> {
        self.accepts(state).first().copied()
    }

    /// Each live successor of `state`, once, with all the bytes that lead to it.
    pub fn edges(&self, state: StateId) -> Vec<(ByteSet, StateId)> {
        let mut edges: Vec<(ByteSet, StateId)> = Vec::new();
        let mut first = 0;
        for run in self.row(state).chunk_by(|a, b| a == b) {
            let (target, classes) = (run[0], first..first + run.len());
            first = classes.end;
            if target != StateId::DEAD {
                let bytes = self.classes.union(classes);
                match edges.iter_mut().find(|edge| edge.1 == target) {
                    Some(edge) => edge.0 = edge.0 | bytes,
                    None => edges.push((bytes, target)),
                }
            }
        }
        edges
    }

    /// Whether no byte leads on from `state`.
    pub fn is_final(&self, state: StateId) -> bool {
        self.row(state).iter().all(|&target| target == StateId::DEAD)
    }

    /// The bytes that lead from `state` to itself.
    pub fn loop_bytes(&self, state: StateId) -> ByteSet {
        let ways = self.row(state).iter().zip(self.classes.members());
        ways.filter(|way| *way.0 == state).fold(ByteSet::EMPTY, |all, way| all | *way.1)
    }

    /// The automaton in which each state has given way to its entry in `stand_ins`. States that are
    /// then out of reach are dropped, and classes that no state tells apart are joined.
    pub fn with_stand_ins(&self, stand_ins: &[StateId]) -> Self {
        let mut numbers = vec![None; self.state_count()];
        let mut kept = Vec::new();
        let mut number = |state: StateId, kept: &mut Vec<StateId>| {
            let state = stand_ins[state.index()];
            *numbers[state.index()].get_or_insert_with(|| {
                kept.push(state);
                StateId::new(kept.len() - 1)
            })
        };
        number(StateId::DEAD, &mut kept);
        let starts = self.starts.iter().map(|&start| number(start, &mut kept)).collect();
        let mut columns = vec![Vec::new(); self.classes.count()];
        while let Some(&state) = kept.get(columns[0].len()) {
            for (column, &target) in columns.iter_mut().zip(self.row(state)) {
                column.push(number(target, &mut kept));
            }
        }

        let mut joined: Vec<(ByteSet, &[StateId])> = Vec::new();
        for (column, &bytes) in columns.iter().zip(self.classes.members()) {
            match joined.iter_mut().find(|class| class.1 == column) {
                Some(class) => class.0 = class.0 | bytes,
                None => joined.push((bytes, column)),
            }
        }
        Self {
            classes: ByteClasses::from_partition(joined.iter().map(|class| class.0).collect()),
            next: (0..kept.len()).flat_map(|row| joined.iter().map(move |it| it.1[row])).collect(),
            accept: kept.iter().map(|state| self.accept[state.index()]).collect(),
            accept_lists: self.accept_lists.clone(),
            starts,
        }
    }

    /// A shortest way to each state.
    pub fn routes(&self) -> Routes<'_> {
        let mut parents = vec![None; self.state_count()];
        let mut queue = VecDeque::new();
        let mut reach = |state: StateId, parent, queue: &mut VecDeque<_>| {
            if state != StateId::DEAD && parents[state.index()].is_none() {
                parents[state.index()] = Some(parent);
                queue.push_back(state);
            }
        };
        self.starts.iter().for_each(|&start| reach(start, StateId::DEAD, &mut queue));
        while let Some(state) = queue.pop_front() {
            self.row(state).iter().for_each(|&target| reach(target, state, &mut queue));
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
            let ways = self.dfa.row(parent).iter().zip(self.dfa.classes.members());
            let bytes =
                ways.filter(|way| *way.0 == state).fold(ByteSet::EMPTY, |all, way| all | *way.1);
            text.extend(bytes.example());
            state = parent;
        }
        text.reverse();
        let start = self.dfa.starts.iter().position(|&start| start == state).unwrap_or(0);
        Example { condition: ConditionId::new(start / 2), text }
    }
}

/// Numbers the distinct accept lists of an automaton that is being built.
pub(super) struct AcceptLists {
    pub lists: Vec<Box<[RuleId]>>,
    numbers: rustc_hash::FxHashMap<Box<[RuleId]>, u32>,
}

impl AcceptLists {
    pub fn new() -> Self {
        Self { lists: vec![Box::default()], numbers: Default::default() }
    }

    pub fn number(&mut self, list: &[RuleId]) -> u32 {
        if list.is_empty() {
            return 0;
        }
        if let Some(&number) = self.numbers.get(list) {
            return number;
        }
        let number = self.lists.len() as u32;
        self.lists.push(list.into());
        self.numbers.insert(list.into(), number);
        number
    }
}
