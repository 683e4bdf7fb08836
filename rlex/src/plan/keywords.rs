//! Takes keywords out of the automaton.
//!
//! A state that only finitely many texts lead to, and that moves exactly as a state in a loop does,
//! differs from that one at most in its rule. It can give way to it, if a table remembers the rule
//! for each of those texts. Working back from the ends of the keywords, this dissolves their whole
//! trie into the loop of the name rule, and leaves whatever goes on differently, such as the start
//! of a keyword of two words.

use rustc_hash::FxHashMap;

use super::PerfectHash;
use crate::automaton::{ByteSet, Dfa};
use crate::ids::{ConditionId, RuleId, StateId};
use crate::spec::Spec;

const LONGEST_WORD: usize = 63;
const FEWEST_STATES_SAVED: usize = 4;
/// Words may outnumber the states they replace this many times.
const WORDS_PER_STATE: usize = 8;
/// The most texts that may lead to one keyword state: first a generous try, then a strict one.
const SPELLINGS: [usize; 2] = [4096, 16];
const MOST_TABLE_ENTRIES: usize = 1 << 18;
const CASE_BIT: u8 = 0x20;

#[derive(Debug)]
pub struct Keywords {
    /// The rules that the reduced automaton gives for keywords.
    pub hosts: Vec<RuleId>,
    /// If it folds, words are in lower case and stand for both. They then hold no byte from `` ` ``
    /// up but letters, and none below the space.
    pub hash: PerfectHash,
    /// The word in each slot; empty where there is none.
    pub words: Vec<Vec<u8>>,
    /// For each group of start states, the rule of each slot.
    pub groups: Vec<Vec<Option<RuleId>>>,
    /// For each of [`Dfa::starts`], its group.
    pub group_of_start: Vec<usize>,
}

impl Keywords {
    /// The rule for `text`, if a host rule has matched it from the start with the given index in
    /// [`Dfa::starts`] and it is a keyword there.
    pub fn find(&self, start: usize, text: &[u8]) -> Option<RuleId> {
        let slot = self.hash.slot(text);
        let word = &self.words[slot];
        let same = if self.hash.fold == 0 { word == text } else { word.eq_ignore_ascii_case(text) };
        self.groups[self.group_of_start[start]][slot].filter(|_| same)
    }

    pub fn longest(&self) -> usize {
        self.words.iter().map(Vec::len).max().unwrap_or(0)
    }

    /// The automaton without its keywords, and their table; `None` if that gains nothing.
    pub(super) fn extract(spec: &Spec, dfa: &Dfa) -> Option<(Dfa, Self)> {
        let shape = Shape::of(dfa);
        let merger = [false, true]
            .into_iter()
            .filter_map(|folded| shape.best_merger(folded))
            .min_by_key(|merger| std::cmp::Reverse(merger.gain()))?;
        let keywords = Self::new(spec, &shape, &merger)?;
        Some((dfa.with_stand_ins(&merger.stand_ins), keywords))
    }

    fn new(spec: &Spec, shape: &Shape<'_>, merger: &Merger) -> Option<Self> {
        let dfa = shape.dfa;
        let mut hosts: Vec<_> = (shape.finite.iter())
            .filter(|&&state| merger.is_keyword(dfa, state))
            .filter_map(|state| dfa.rule(merger.stand_ins[state.index()]))
            .collect();
        hosts.sort_unstable();
        hosts.dedup();

        let on_the_way = shape.ancestors(|state| merger.is_keyword(dfa, state));
        let mut word_numbers = Numbering::default();
        let mut lists = Numbering::default();
        let mut list_of_start = FxHashMap::default();
        let (mut group_of_start, mut listed) = (Vec::new(), 0);
        for (index, &start) in dfa.starts().iter().enumerate() {
            let condition = ConditionId::new(index / 2);
            let consults = hosts.iter().any(|&it| spec.rules[it].conditions.contains(&condition));
            let list = || {
                let words = shape.words_from(start, merger, &on_the_way).into_iter();
                let list: Vec<_> =
                    words.map(|(word, rule)| (word_numbers.number(word), rule)).collect();
                listed += list.len();
                lists.number(list)
            };
            group_of_start.push(if consults {
                *list_of_start.entry(start).or_insert_with(list)
            } else {
                0
            });
            if listed > MOST_TABLE_ENTRIES * 16 {
                return None;
            }
        }

        let found = word_numbers.items;
        let hash = PerfectHash::new(&found, if merger.folded { CASE_BIT } else { 0 })?;
        if lists.items.len() * hash.slot_count() > MOST_TABLE_ENTRIES {
            return None;
        }
        let slots: Vec<_> = found.iter().map(|word| hash.slot(word)).collect();
        let mut words = vec![Vec::new(); hash.slot_count()];
        found.into_iter().zip(&slots).for_each(|(word, &slot)| words[slot] = word);
        let by_slot = |list: &Vec<(usize, RuleId)>| {
            let mut rules = vec![None; words.len()];
            list.iter().for_each(|&(word, rule)| rules[slots[word]] = Some(rule));
            rules
        };
        let groups = lists.items.iter().map(by_slot).collect();
        Some(Self { hosts, hash, words, groups, group_of_start })
    }
}

/// Numbers distinct items in the order they come.
struct Numbering<T> {
    items: Vec<T>,
    numbers: FxHashMap<T, usize>,
}

impl<T> Default for Numbering<T> {
    fn default() -> Self {
        Self { items: Vec::new(), numbers: FxHashMap::default() }
    }
}

impl<T: Clone + Eq + std::hash::Hash> Numbering<T> {
    fn number(&mut self, item: T) -> usize {
        *self.numbers.entry(item).or_insert_with_key(|item| {
            self.items.push(item.clone());
            self.items.len() - 1
        })
    }
}

/// Which states give way to which.
struct Merger {
    folded: bool,
    stand_ins: Vec<StateId>,
    states_saved: usize,
    words: usize,
}

impl Merger {
    fn gain(&self) -> usize {
        (self.states_saved * WORDS_PER_STATE).saturating_sub(self.words)
    }

    fn is_keyword(&self, dfa: &Dfa, state: StateId) -> bool {
        dfa.rule(state) != dfa.rule(self.stand_ins[state.index()])
    }
}

/// The automaton, split into the states that come before any loop and the rest.
struct Shape<'a> {
    dfa: &'a Dfa,
    /// The former, each after all its predecessors. The start states come first.
    finite: Vec<StateId>,
    start_count: usize,
    /// The latter, by their edges; those with no way on are left out.
    looping: FxHashMap<Vec<(ByteSet, StateId)>, Vec<StateId>>,
}

impl<'a> Shape<'a> {
    fn of(dfa: &'a Dfa) -> Self {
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
        Self { dfa, finite, start_count, looping }
    }

    fn best_merger(&self, folded: bool) -> Option<Merger> {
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
            for (bytes, target) in self.dfa.edges(*state) {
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
    fn ancestors(&self, wanted: impl Fn(StateId) -> bool) -> Vec<bool> {
        let mut leads = vec![false; self.dfa.state_count()];
        for &state in self.finite.iter().rev() {
            leads[state.index()] =
                wanted(state) || self.dfa.successors(state).any(|target| leads[target.index()]);
        }
        leads
    }

    fn words_from(
        &self,
        start: StateId,
        merger: &Merger,
        on_the_way: &[bool],
    ) -> Vec<(Vec<u8>, RuleId)> {
        let (mut words, mut open) = (Vec::new(), vec![(start, Vec::new())]);
        while let Some((state, text)) = open.pop() {
            let edges = self.dfa.edges(state).filter(|edge| on_the_way[edge.1.index()]);
            for (bytes, target) in edges {
                let bytes = bytes.iter().filter(|it| !(merger.folded && it.is_ascii_uppercase()));
                open.extend(bytes.map(|byte| (target, [&text[..], &[byte]].concat())));
            }
            if merger.is_keyword(self.dfa, state) {
                words.extend(self.dfa.rule(state).map(|rule| (text, rule)));
            }
        }
        words.sort_unstable();
        words
    }
}
