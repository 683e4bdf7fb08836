//! The first step of a token as one table for all start states, so that it takes a single jump.
//!
//! A `switch` on the byte itself would need a copy for each start state, and compilers break it up
//! into several tests, each of which the processor has to guess.

use rustc_hash::FxHashMap;

use super::heat::{self, Heat};
use super::{Blocks, Target};
use crate::automaton::Dfa;
use crate::ids::StateId;

const MOST_FAVOURITES: usize = 3;
/// The least share of tokens that makes a step a favourite.
const FAVOURITE_SHARE: f32 = 0.08;

#[derive(Debug)]
pub struct Openings {
    /// The distinct steps, numbered from 1. The first `code_count` are code; the rest go by rows.
    pub steps: Vec<Target>,
    pub code_count: usize,
    /// The numbers of the steps that are worth a test of their own before the jump, likeliest first.
    /// Processors guess a test better than a jump, and find out sooner that they were wrong.
    pub favourites: Vec<u32>,
    /// For each distinct start state, the step of each of the 256 bytes. A byte without one has 0.
    pub numbers: Vec<u32>,
    /// For each of [`Dfa::starts`], where its part of `numbers` begins.
    pub offsets: Vec<u32>,
}

impl Openings {
    /// With `has_sentinel`, NUL may be the end of the buffer, and gets no step.
    pub(super) fn new(
        dfa: &Dfa,
        blocks: &Blocks,
        heat: &Heat,
        has_code: bool,
        has_sentinel: bool,
    ) -> Self {
        let has_step = |byte: u8| byte != 0 || !has_sentinel;
        let starts = || blocks.list.iter().filter(|block| block.is_start);
        let arms = || starts().flat_map(|block| &block.arms);
        let is_code = |step: &Target| has_code && !matches!(step, Target::Tables(_));
        let taken = arms().filter(|arm| arm.bytes.iter().any(has_step));
        let mut steps: Vec<_> = taken.map(|arm| arm.target).collect();
        steps.sort_unstable_by_key(|step| (!is_code(step), *step));
        steps.dedup();
        let number_of: FxHashMap<_, _> = steps.iter().copied().zip(1..).collect();

        let (mut numbers, mut offset_of) = (Vec::new(), FxHashMap::default());
        let mut flows = vec![0.0; steps.len() + 1];
        for block in starts() {
            offset_of.insert(block.state, numbers.len() as u32);
            let mut part = [0; 256];
            for arm in &block.arms {
                let bytes = arm.bytes.iter().filter(|&byte| has_step(byte));
                bytes.for_each(|byte| part[usize::from(byte)] = number_of[&arm.target]);
            }
            for (byte, &number) in (0..=u8::MAX).zip(&part) {
                flows[number as usize] +=
                    heat.of(block.state) * heat::weight([byte].into_iter().collect());
            }
            numbers.extend(part);
        }
        let code_count = steps.iter().filter(|step| is_code(step)).count();
        let least = flows.iter().sum::<f32>() * FAVOURITE_SHARE;
        let flow = |number: &u32| flows[*number as usize];
        let mut favourites: Vec<_> =
            (1..=code_count as u32).filter(|it| flow(it) >= least).collect();
        favourites.sort_by(|one, other| flow(other).total_cmp(&flow(one)));
        favourites.truncate(MOST_FAVOURITES);
        // Start states without a block share a part that is all zeros.
        let nowhere = numbers.len() as u32;
        let offset = |start: &StateId| offset_of.get(start).copied().unwrap_or(nowhere);
        let offsets: Vec<_> = dfa.starts().iter().map(offset).collect();
        if offsets.contains(&nowhere) {
            numbers.extend([0; 256]);
        }
        Self { code_count, favourites, steps, numbers, offsets }
    }
}
