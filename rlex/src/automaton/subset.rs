//! The subset construction.

use std::hash::BuildHasher;
use std::rc::Rc;

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::dfa::AcceptLists;
use super::{ByteClasses, Dfa, Excess, Nfa, NfaState, TooLarge};
use crate::ids::{NfaId, RuleId, StateId};
use crate::limits;

/// What the constructions for one spec have used so far of the limits that they share.
#[derive(Default)]
pub(super) struct Effort {
    states: usize,
    steps: usize,
}

/// The automaton with one start state for each list in `starts`. It lists every accepted rule.
pub(super) fn determinise(
    nfa: &Nfa,
    starts: impl Iterator<Item = Vec<NfaId>>,
    effort: &mut Effort,
) -> Result<Dfa, TooLarge> {
    let classes = ByteClasses::separating(nfa.sets().iter().copied());
    let mut subsets = Subsets::new(nfa, effort);
    let starts = starts.map(|entries| subsets.reached_from(&entries)).collect::<Result<_, _>>()?;

    let examples: Vec<u8> = classes.members().iter().filter_map(|set| set.iter().next()).collect();
    let classes_in: Vec<Vec<usize>> = (nfa.sets().iter())
        .map(|set| (0..examples.len()).filter(|&class| set.contains(examples[class])).collect())
        .collect();

    let (mut next, mut accept, mut lists) = (Vec::new(), Vec::new(), AcceptLists::new());
    let mut moves = vec![Vec::new(); classes.count()];
    let mut rules = Vec::new();
    while let Some(subset) = subsets.all.get(accept.len()) {
        moves.iter_mut().for_each(Vec::clear);
        rules.clear();
        for member in subset.iter() {
            match nfa.states()[member.index()] {
                NfaState::Read(set, target) => {
                    classes_in[set.index()].iter().for_each(|&class| moves[class].push(target));
                }
                NfaState::Accept(rule) => rules.push(rule),
                NfaState::Fork(..) => unreachable!("closures leave forks out"),
            }
        }
        accept.push(lists.number(&rules));
        subsets.stored += classes.count();
        let mut previous: (&[NfaId], _) = (&[], StateId::DEAD);
        for targets in &moves {
            subsets.effort.steps += targets.len();
            if targets.is_empty() {
                next.push(StateId::DEAD);
                continue;
            }
            // Spelt out, as these lists are too short to be worth a call of `memcmp`.
            if previous.0.len() != targets.len()
                || previous.0.iter().zip(targets).any(|(a, b)| a != b)
            {
                previous = (targets, subsets.reached_from(targets)?);
            }
            next.push(previous.1);
        }
    }
    Ok(Dfa { classes, next, accept, accept_lists: lists.lists, starts })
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
    /// How many state numbers are held, here and in the transition table.
    stored: usize,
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
            stored: 0,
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
                self.stored += self.closure.len();
                self.effort.states += 1;
                state
            }
        };
        self.by_move.insert(targets.into(), state);
        self.stored += targets.len() + MAP_ENTRY_WORDS;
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
        } else if self.stored > limits::DFA_WORDS || self.effort.steps > limits::DFA_STEPS {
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
