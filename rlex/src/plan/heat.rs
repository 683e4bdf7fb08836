//! A guess at how often real text reaches each state, for spending budgets where they gain most.

use super::runs::likelihood;
use crate::automaton::{ByteSet, Dfa};
use crate::ids::StateId;
use crate::spec::Spec;

/// Of the tokens in a state, this share goes on as random text would.
const RANDOM_SHARE: f32 = 0.55;
/// This share takes any edge alike: text is written to match the rules, however rare their bytes.
const EVEN_SHARE: f32 = 0.45;
/// The share of tokens that start a line.
const LINE_START_SHARE: f32 = 0.15;
/// Conditions for comments and strings have few rules, but some of the text.
const LEAST_CONDITION_SHARE: f32 = 0.03;

#[derive(Debug)]
pub struct Heat(Vec<f32>);

impl Heat {
    pub(super) fn estimate(spec: &Spec, dfa: &Dfa) -> Self {
        let mut heat = vec![0.0; dfa.state_count()];
        // The more rules a condition has, the likelier it is to be the main one, which gets most
        // of the text: so its weight is the square of their number.
        let mut weights = vec![1.0_f32; spec.conditions.len()];
        for condition in spec.rules.iter().flat_map(|rule| &rule.conditions) {
            weights[condition.index()] += 1.0;
        }
        weights.iter_mut().for_each(|count| *count *= *count);
        let least = weights.iter().copied().fold(0.0, f32::max) * LEAST_CONDITION_SHARE;
        for (starts, weight) in dfa.starts().chunks(2).zip(weights) {
            heat[starts[0].index()] += (least + weight) * (1.0 - LINE_START_SHARE);
            heat[starts[1].index()] += (least + weight) * LINE_START_SHARE;
        }
        // States are numbered breadth first, so one pass carries most of the flow.
        for state in dfa.live_states() {
            let here = heat[state.index()];
            shares(dfa, state).for_each(|(share, target)| heat[target.index()] += here * share);
        }
        Self(heat)
    }

    pub(super) fn of(&self, state: StateId) -> f32 {
        self.0[state.index()]
    }

    /// A key that sorts states by heat: floats that are not negative are in the order of their bits.
    pub(super) fn rank(&self, state: StateId) -> u32 {
        self.of(state).to_bits()
    }

    /// For each rule, the rank of the hottest state that accepts it.
    pub(super) fn rule_ranks(&self, spec: &Spec, dfa: &Dfa) -> Vec<u32> {
        let mut ranks = vec![0; spec.rules.len()];
        for (state, rule) in dfa.live_states().filter_map(|state| Some((state, dfa.rule(state)?))) {
            ranks[rule.index()] = self.rank(state).max(ranks[rule.index()]);
        }
        ranks
    }
}

/// The share of the tokens in `state` that end with their next byte.
pub(super) fn share_of_last_bytes(dfa: &Dfa, state: StateId) -> f32 {
    shares(dfa, state).filter(|edge| dfa.is_final(edge.1)).map(|edge| edge.0).sum()
}

/// The other states that `state` leads to, each with the share of tokens that goes there.
fn shares(dfa: &Dfa, state: StateId) -> impl Iterator<Item = (f32, StateId)> {
    let exits = move || dfa.edges(state).filter(move |edge| edge.1 != state);
    let random = RANDOM_SHARE / weight(!dfa.loop_bytes(state)).max(1.0);
    let even = EVEN_SHARE / exits().count().max(1) as f32;
    exits().map(move |(bytes, target)| (random * weight(bytes) + even, target))
}

/// How likely a token is to start or go on with one of `bytes`. Blanks start far more tokens than
/// their share of all bytes suggests.
fn weight(bytes: ByteSet) -> f32 {
    (likelihood(bytes) + 800 * usize::from(bytes.contains(b' '))) as f32
}

/// How likely a token is to start with `byte`. Punctuation starts a token wherever it stands.
pub(super) fn weight_as_first(byte: u8) -> f32 {
    weight([byte].into_iter().collect())
        + match byte {
            b'(' | b')' | b',' | b';' | b'\n' => 180.0,
            b'{' | b'}' | b'[' | b']' | b'=' | b'.' | b':' => 60.0,
            _ => 0.0,
        }
}
