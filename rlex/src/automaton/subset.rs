//! The subset construction.

use std::hash::BuildHasher;
use std::rc::Rc;

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::dfa::AcceptLists;
use super::{ByteClasses, ByteSet, ByteSets, Dfa, Excess, Nfa, NfaState, TooLarge};
use crate::ids::{NfaId, RuleId, SetId, StateId};
use crate::limits;

/// What the constructions for one spec have used so far of the limits that they share.
#[derive(Default)]
pub(super) struct Effort {
    states: usize,
    /// The memory held, with that of a full table, in state numbers.
    words: usize,
    steps: usize,
}

/// The automaton with one start state for each list in `starts`. It lists every accepted rule,
/// and several edges of a state may share a target.
pub(super) fn determinise(
    nfa: &Nfa,
    starts: impl Iterator<Item = Vec<NfaId>>,
    effort: &mut Effort,
) -> Result<Dfa, TooLarge> {
    let widest_row = ByteClasses::separating(nfa.sets().all().iter().copied()).count();
    let mut subsets = Subsets::new(nfa, effort);
    let starts = starts.map(|entries| subsets.reached_from(&entries)).collect::<Result<_, _>>()?;

    let (mut dfa, mut lists) = (Dfa::new(starts), AcceptLists::new());
    let mut splittings: FxHashMap<Box<[SetId]>, Splitting> = FxHashMap::default();
    // For each set, the last state that read it, and its place among the sets that that state reads.
    let mut places = vec![(usize::MAX, 0); nfa.sets().all().len()];
    let (mut rules, mut sets, mut reads) = (Vec::new(), Vec::new(), Vec::new());
    let mut moves = vec![Vec::new(); widest_row];
    while let Some(subset) = subsets.all.get(dfa.state_count()) {
        for member in subset.iter() {
            match nfa.states()[member.index()] {
                NfaState::Read(set, target) => {
                    let place = &mut places[set.index()];
                    if place.0 != dfa.state_count() {
                        *place = (dfa.state_count(), sets.len());
                        sets.push(set);
                    }
                    reads.push((place.1, target));
                }
                NfaState::Accept(rule) => rules.push(rule),
                NfaState::Fork(..) => unreachable!("closures leave forks out"),
            }
        }
        if !splittings.contains_key(sets.as_slice()) {
            let splitting = Splitting::new(sets.iter().map(|&set| nfa.sets()[set]), &mut dfa.sets);
            subsets.effort.words += splitting.words();
            subsets.effort.steps += splitting.words() * CLOSURE_STEP_COST;
            splittings.insert(sets.as_slice().into(), splitting);
        }
        let splitting = &splittings[sets.as_slice()];
        for (place, target) in reads.drain(..) {
            splitting
                .parts_of(place)
                .iter()
                .for_each(|&part| moves[usize::from(part)].push(target));
        }
        for (&part, targets) in splitting.parts.iter().zip(&mut moves).filter(|it| !it.1.is_empty())
        {
            subsets.effort.steps += targets.len();
            dfa.edges.push((part, subsets.reached_from(targets)?));
            targets.clear();
        }
        subsets.effort.words += widest_row + 2 * splitting.parts.len();
        dfa.end_state(lists.number(&rules));
        rules.clear();
        sets.clear();
    }
    dfa.accept_lists = lists.lists;
    Ok(dfa)
}

/// How the sets that a state reads split the bytes. Many states read the same sets.
struct Splitting {
    parts: Vec<SetId>,
    /// The parts that make up each set, one set after the other, and where those of each end.
    members: Vec<u8>,
    ends: Vec<u32>,
}

impl Splitting {
    fn new(sets: impl Iterator<Item = ByteSet> + Clone, ids: &mut ByteSets) -> Self {
        let classes = ByteClasses::separating(sets.clone());
        let (mut members, mut ends) = (Vec::new(), vec![0]);
        for set in sets {
            members.extend(classes.within(set).map(|class| class as u8));
            ends.push(members.len() as u32);
        }
        Self { parts: classes.members().iter().map(|&part| ids.id(part)).collect(), members, ends }
    }

    fn parts_of(&self, place: usize) -> &[u8] {
        &self.members[self.ends[place] as usize..self.ends[place + 1] as usize]
    }

    fn words(&self) -> usize {
        self.parts.len() + self.members.len() + 2 * self.ends.len() + 4 * MAP_ENTRY_WORDS
    }
}

/// The subsets found so far. Each is sorted, and holds only states that read or accept.
struct Subsets<'a> {
    nfa: &'a Nfa,
    all: Vec<Rc<[NfaId]>>,
    by_members: FxHashMap<Rc<[NfaId]>, StateId>,
    /// Most moves repeat an earlier one, and so need no closure.
    by_move: FxHashMap<Box<[NfaId]>, StateId>,
    /// For each NFA state, the number of the last closure that met it.
    seen: Vec<usize>,
    stack: Vec<NfaId>,
    closure: Vec<NfaId>,
    effort: &'a mut Effort,
}

impl<'a> Subsets<'a> {
    fn new(nfa: &'a Nfa, effort: &'a mut Effort) -> Self {
        let dead: Rc<[NfaId]> = Rc::from([]);
        // A scanner has about as many subsets as NFA states, and growing would hash them all again.
        let expected = nfa.states().len().min(1 << 15);
        let mut by_members = FxHashMap::with_capacity_and_hasher(expected, FxBuildHasher);
        by_members.insert(Rc::clone(&dead), StateId::DEAD);
        Self {
            nfa,
            all: vec![dead],
            by_members,
            by_move: FxHashMap::with_capacity_and_hasher(expected, FxBuildHasher),
            seen: vec![0; nfa.states().len()],
            stack: Vec::new(),
            closure: Vec::new(),
            effort,
        }
    }

    /// The state for the closure of `targets`.
    fn reached_from(&mut self, targets: &[NfaId]) -> Result<StateId, TooLarge> {
        self.check_limits()?;
        if let Some(&state) = self.by_move.get(targets) {
            return Ok(state);
        }
        self.close(targets);
        let state = match self.by_members.get(self.closure.as_slice()) {
            Some(&state) => state,
            None => {
                let (state, subset) = (StateId::new(self.all.len()), Rc::from(&self.closure[..]));
                self.by_members.insert(Rc::clone(&subset), state);
                self.all.push(subset);
                self.effort.words += self.closure.len();
                self.effort.states += 1;
                state
            }
        };
        self.by_move.insert(targets.into(), state);
        self.effort.words += targets.len() + MAP_ENTRY_WORDS;
        Ok(state)
    }

    fn close(&mut self, targets: &[NfaId]) {
        let number = self.by_move.len() + 1;
        self.closure.clear();
        self.stack.extend(targets.iter().rev());
        while let Some(state) = self.stack.pop() {
            self.effort.steps += CLOSURE_STEP_COST;
            if std::mem::replace(&mut self.seen[state.index()], number) == number {
                continue;
            }
            match self.nfa.states()[state.index()] {
                NfaState::Fork(first, second) => self.stack.extend([second, first]),
                _ => self.closure.push(state),
            }
        }
        self.closure.sort_unstable();
    }

    fn check_limits(&self) -> Result<(), TooLarge> {
        let excess = if self.effort.states > limits::DFA_STATES {
            Excess::DfaStates
        } else if self.effort.words > limits::DFA_WORDS || self.effort.steps > limits::DFA_STEPS {
            Excess::Work
        } else {
            return Ok(());
        };
        Err(TooLarge { rule: self.culprit(), excess })
    }

    /// The rule that adds most to the subsets: the one whose distinct shares of them are largest.
    fn culprit(&self) -> RuleId {
        let mut shares = FxHashSet::default();
        let mut weights: FxHashMap<RuleId, usize> = FxHashMap::default();
        // The latest subsets are where the growth is, and are few enough to look at.
        for subset in self.all.iter().rev().take(2_000) {
            for share in subset.chunk_by(|&a, &b| self.nfa.rule_of(a) == self.nfa.rule_of(b)) {
                if shares.insert(FxBuildHasher.hash_one(share)) {
                    *weights.entry(self.nfa.rule_of(share[0])).or_default() += share.len();
                }
            }
        }
        let heaviest =
            weights.into_iter().max_by_key(|&(rule, weight)| (weight, std::cmp::Reverse(rule)));
        heaviest.map_or(self.nfa.parts()[0].rule, |(rule, _)| rule)
    }
}

/// The memory that a map entry and its allocation take, in state numbers.
const MAP_ENTRY_WORDS: usize = 12;
/// A closure's step, with its part of the sorting, costs about this many steps of a move.
const CLOSURE_STEP_COST: usize = 4;
