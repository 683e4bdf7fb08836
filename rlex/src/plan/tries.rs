//! Finds the states that only serve to tell keywords from names.
//!
//! A state that only finitely many texts lead to, and that moves exactly as a state in a loop does,
//! differs from that one at most in its rule. It can give way to it, if a table remembers the rule
//! for each of those texts. Working back from the ends of the keywords, this dissolves their whole
//! trie into the loop of the name rule, and leaves whatever goes on differently, such as the start
//! of a keyword of two words.

use rustc_hash::FxHashMap;

use super::runs::CASE_BIT;
use crate::automaton::{ByteSet, Dfa};
use crate::ids::{RuleId, StateId};

const LONGEST_WORD: usize = 63;
const FEWEST_STATES_SAVED: usize = 4;
/// Words may outnumber the states they replace this many times.
const WORDS_PER_STATE: usize = 8;
/// The most texts that may lead to one keyword state: first a generous try, then a strict one.
const SPELLINGS: [usize; 2] = [4096, 16];

/// Which states give way to which.
pub struct Merger {
    pub folded: bool,
    pub stand_ins: Vec<StateId>,
    states_saved: usize,
    words: usize,
}

impl Merger {
    pub fn gain(&self) -> usize {
        (self.states_saved * WORDS_PER_STATE).saturating_sub(self.words)
    }

    pub fn is_keyword(&self, dfa: &Dfa, state: StateId) -> bool {
        dfa.rule(state) != dfa.rule(self.stand_ins[state.index()])
    }
}

/// The automaton, split into the states that come before any loop and the rest.
pub struct Shape<'a> {
    pub dfa: &'a Dfa,
    /// The former, each after all its predecessors. The start states come first.
    pub finite: Vec<StateId>,
    start_count: usize,
    is_finite: Vec<bool>,
    /// The latter, by their edges; those with no way on are left out.
    looping: FxHashMap<Vec<(ByteSet, StateId)>, Vec<StateId>>,
}

impl<'a> Shape<'a> {
    pub fn of(dfa: &'a Dfa) -> Self {
        let mut waiting = vec![0_u32; dfa.state_count()];
        for state in dfa.live_states() {
            dfa.successors(state).for_each(|target| waiting[target.index()] += 1);
        }
        let mut finite: Vec<_> = dfa.live_states().filter(|it| waiting[it.index()] == 0).collect();
        let start_count = finite.len();
        let mut done = 0;
        while let Some(&state) = finite.get(done) {
            for target in dfa.successors(state) {
                waiting[target.index()] -= 1;
                finite.extend((waiting[target.index()] == 0).then_some(target));
            }
            done += 1;
        }
        let mut looping = FxHashMap::<_, Vec<_>>::default();
        for state in dfa.live_states().filter(|it| waiting[it.index()] > 0 && !dfa.is_final(*it)) {
            looping.entry(dfa.edges(state).collect()).or_default().push(state);
        }
        let is_finite = waiting.iter().map(|&count| count == 0).collect();
        Self { dfa, finite, start_count, is_finite, looping }
    }

    pub fn best_merger(&self, folded: bool) -> Option<Merger> {
        let spellings = self.spellings(folded);
        SPELLINGS
            .into_iter()
            .map(|most| self.merge(folded, &spellings, most))
            .find(|merger| merger.gain() > 0)
            .filter(|merger| merger.states_saved >= FEWEST_STATES_SAVED)
    }

    /// How many words lead to each finite state; `usize::MAX` if some text that does is no word.
    fn spellings(&self, folded: bool) -> Vec<usize> {
        let allowed: ByteSet = match folded {
            true => (b' '..=b'_').chain(b'a'..=b'z').collect(),
            false => (1..=u8::MAX).collect(),
        };
        let count = |bytes: ByteSet| {
            let partner = |byte: u8| byte.is_ascii_alphabetic().then_some(byte ^ CASE_BIT);
            match () {
                () if bytes & allowed != bytes => usize::MAX,
                () if !folded => bytes.len(),
                () if !bytes.iter().filter_map(partner).all(|it| bytes.contains(it)) => usize::MAX,
                () => bytes.iter().filter(|byte| !byte.is_ascii_uppercase()).count(),
            }
        };
        let mut spellings = vec![0_usize; self.dfa.state_count()];
        let mut depths = vec![0; self.dfa.state_count()];
        for (place, state) in self.finite.iter().enumerate() {
            let (before, depth) = (spellings[state.index()], depths[state.index()] + 1);
            for (bytes, target) in self.dfa.edges(*state).filter(|it| self.is_finite[it.1.index()])
            {
                let (total, deepest) =
                    (&mut spellings[target.index()], &mut depths[target.index()]);
                *deepest = depth.max(*deepest);
                *total = match () {
                    () if depth > LONGEST_WORD => usize::MAX,
                    // Conditions tend to have the same words.
                    () if place < self.start_count => count(bytes).max(*total),
                    () => total.saturating_add(before.saturating_mul(count(bytes))),
                };
            }
        }
        spellings
    }

    fn merge(&self, folded: bool, spellings: &[usize], most_spellings: usize) -> Merger {
        let dfa = self.dfa;
        let stand_ins = (0..dfa.state_count()).map(StateId::new).collect();
        let mut merger = Merger { folded, stand_ins, states_saved: 0, words: 0 };
        let mut edges = Vec::new();
        for &state in self.finite[self.start_count..].iter().rev() {
            // No state in a loop leads to a finite one.
            if dfa.successors(state).any(|it| self.is_finite[merger.stand_ins[it.index()].index()])
            {
                continue;
            }
            dfa.edges_with_stand_ins(state, &merger.stand_ins, &mut edges);
            let Some(alike) = self.looping.get(&edges) else { continue };
            let words = spellings[state.index()];
            let can_host = |host: &&StateId| {
                dfa.rule(state).and(dfa.rule(**host)).is_some()
                    && edges.iter().any(|edge| edge.1 == **host)
                    && words <= most_spellings
            };
            let same = alike.iter().find(|&&other| dfa.rule(other) == dfa.rule(state));
            if let Some(&stand_in) = same.or_else(|| alike.iter().find(can_host)) {
                merger.stand_ins[state.index()] = stand_in;
                merger.states_saved += 1;
                merger.words += if same.is_some() { 0 } else { words };
            }
        }
        merger
    }

    /// For each state, whether it is finite and is or leads to a `wanted` one.
    pub fn ancestors(&self, wanted: impl Fn(StateId) -> bool) -> Vec<bool> {
        let mut leads = vec![false; self.dfa.state_count()];
        for &state in self.finite.iter().rev() {
            leads[state.index()] =
                wanted(state) || self.dfa.successors(state).any(|target| leads[target.index()]);
        }
        leads
    }

    /// Calls `found` with each keyword that `start` leads to, and its rule.
    pub fn visit_words(
        &self,
        start: StateId,
        merger: &Merger,
        on_the_way: &[bool],
        mut found: impl FnMut(&[u8], RuleId),
    ) {
        let spelt = if merger.folded { !ByteSet::from(b'A'..=b'Z') } else { ByteSet::ALL };
        let (mut text, mut open) = (Vec::new(), vec![(start, 0, None)]);
        while let Some((state, depth, byte)) = open.pop() {
            text.truncate(depth);
            text.extend(byte);
            for (bytes, target) in self.dfa.edges(state).filter(|it| on_the_way[it.1.index()]) {
                open.extend((bytes & spelt).iter().map(|byte| (target, text.len(), Some(byte))));
            }
            if let Some(rule) = self.dfa.rule(state).filter(|_| merger.is_keyword(self.dfa, state))
            {
                found(&text, rule);
            }
        }
    }
}
