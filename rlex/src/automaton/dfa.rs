//! A deterministic automaton.
//!
//! A scanner's state has few distinct successors, so it is kept as edges that carry sets of bytes.
//! The byte classes and the table with a column for each are made only if they are asked for.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::{ByteClasses, ByteSet, ByteSets};
use crate::ids::{ConditionId, RuleId, SetId, StateId};

impl StateId {
    /// The state from which nothing is accepted. It leads only to itself.
    pub const DEAD: Self = Self::new(0);
}

#[derive(Clone, Debug)]
pub struct Dfa {
    pub(super) sets: ByteSets,
    /// The edges to live states, by source and then by least byte.
    pub(super) edges: Vec<(SetId, StateId)>,
    /// For each state and one more, where its edges begin.
    offsets: Vec<u32>,
    /// For each state, its index in `accept_lists`. List 0 is the empty one.
    pub(super) accept: Vec<u32>,
    pub(super) accept_lists: Vec<Box<[RuleId]>>,
    pub(super) starts: Vec<StateId>,
    table: OnceLock<(ByteClasses, Vec<StateId>)>,
}

impl Dfa {
    /// An automaton with no state yet.
    pub(super) fn new(starts: Vec<StateId>) -> Self {
        let (edges, accept, accept_lists) = Default::default();
        Self {
            sets: ByteSets::default(),
            edges,
            offsets: vec![0],
            accept,
            accept_lists,
            starts,
            table: OnceLock::new(),
        }
    }

    /// Adds a state, with the edges that have been pushed since the last.
    pub(super) fn end_state(&mut self, accept_list: u32) {
        self.offsets.push(self.edges.len() as u32);
        self.accept.push(accept_list);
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

    /// The rules that match on reaching `state`, best first. Only a scanner that uses `REJECT`
    /// keeps more than one.
    pub fn accepts(&self, state: StateId) -> &[RuleId] {
        &self.accept_lists[self.accept[state.index()] as usize]
    }

    /// The rule that wins if the match ends in `state`.
    pub fn rule(&self, state: StateId) -> Option<RuleId> {
        self.accepts(state).first().copied()
    }

    pub(super) fn edge_list(&self, state: StateId) -> &[(SetId, StateId)] {
        &self.edges[self.offsets[state.index()] as usize..self.offsets[state.index() + 1] as usize]
    }

    /// Each live successor of `state`, once, with all the bytes that lead to it.
    pub fn edges(&self, state: StateId) -> impl ExactSizeIterator<Item = (ByteSet, StateId)> {
        self.edge_list(state).iter().map(|&(set, target)| (self.sets[set], target))
    }

    /// The targets of [`Self::edges`].
    pub fn successors(&self, state: StateId) -> impl ExactSizeIterator<Item = StateId> {
        self.edge_list(state).iter().map(|edge| edge.1)
    }

    /// Whether no byte leads on from `state`.
    pub fn is_final(&self, state: StateId) -> bool {
        self.edge_list(state).is_empty()
    }

    /// The bytes that lead from `state` to `target`.
    pub fn bytes_between(&self, state: StateId, target: StateId) -> ByteSet {
        self.edges(state)
            .filter(|edge| edge.1 == target)
            .fold(ByteSet::EMPTY, |all, edge| all | edge.0)
    }

    /// The bytes that lead from `state` to itself.
    pub fn loop_bytes(&self, state: StateId) -> ByteSet {
        self.bytes_between(state, state)
    }

    /// The classes of bytes that no state tells apart.
    pub fn classes(&self) -> &ByteClasses {
        &self.table().0
    }

    /// The successor of `state` on each class.
    pub fn row(&self, state: StateId) -> &[StateId] {
        let (classes, cells) = self.table();
        &cells[state.index() * classes.count()..][..classes.count()]
    }

    pub fn next(&self, state: StateId, byte: u8) -> StateId {
        self.row(state)[self.classes().class_of(byte)]
    }

    fn table(&self) -> &(ByteClasses, Vec<StateId>) {
        self.table.get_or_init(|| {
            let classes = ByteClasses::separating(self.sets.all().iter().copied());
            let columns: Vec<Vec<usize>> =
                self.sets.all().iter().map(|&set| classes.within(set).collect()).collect();
            let mut cells = vec![StateId::DEAD; self.state_count() * classes.count()];
            for (state, row) in cells.chunks_mut(classes.count()).enumerate() {
                for &(set, target) in self.edge_list(StateId::new(state)) {
                    columns[set.index()].iter().for_each(|&class| row[class] = target);
                }
            }
            (classes, cells)
        })
    }

    /// Sets `edges` to those of `state`, once each target has given way to its entry in `stand_ins`.
    pub fn edges_with_stand_ins(
        &self,
        state: StateId,
        stand_ins: &[StateId],
        edges: &mut Vec<(ByteSet, StateId)>,
    ) {
        edges.clear();
        for (bytes, target) in self.edges(state) {
            let target = stand_ins[target.index()];
            match edges.iter_mut().find(|edge| edge.1 == target) {
                Some(edge) => edge.0 = edge.0 | bytes,
                None if target != StateId::DEAD => edges.push((bytes, target)),
                None => {}
            }
        }
    }

    /// The automaton in which each state has given way to its entry in `stand_ins`. States that are
    /// then out of reach are dropped, and the rest are numbered breadth first.
    pub fn with_stand_ins(&self, stand_ins: &[StateId]) -> Self {
        let mut numbers = vec![None; self.state_count()];
        let mut kept = Vec::new();
        let mut number = |state: StateId, kept: &mut Vec<StateId>| {
            *numbers[state.index()].get_or_insert_with(|| {
                kept.push(state);
                StateId::new(kept.len() - 1)
            })
        };
        number(StateId::DEAD, &mut kept);
        let starts = self.starts.iter().map(|start| number(stand_ins[start.index()], &mut kept));
        let mut result =
            Self { accept_lists: self.accept_lists.clone(), ..Self::new(starts.collect()) };
        let mut edges = Vec::new();
        while let Some(&state) = kept.get(result.state_count()) {
            self.edges_with_stand_ins(state, stand_ins, &mut edges);
            for &(bytes, target) in &edges {
                result.edges.push((result.sets.id(bytes), number(target, &mut kept)));
            }
            result.end_state(self.accept[state.index()]);
        }
        result
    }
}

/// Numbers the distinct accept lists of an automaton that is being built.
pub(super) struct AcceptLists {
    pub lists: Vec<Box<[RuleId]>>,
    numbers: FxHashMap<Box<[RuleId]>, u32>,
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
