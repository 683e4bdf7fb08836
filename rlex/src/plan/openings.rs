//! The first step of a token as one table for all start states, so that it takes a single jump.
//!
//! A `switch` on the byte itself would need a copy for each start state, and compilers break it up
//! into several tests, each of which the processor has to guess.

use std::ops::Range;

use rustc_hash::FxHashMap;
use ryacc_common::id::IdVec;

use super::heat::{self, Heat};
use super::{Blocks, RulePlan, Target};
use crate::automaton::Dfa;
use crate::ids::{RuleId, StateId};

const MOST_FAVOURITES: usize = 4;
/// The least share of tokens that makes a step a favourite.
const FAVOURITE_SHARE: f32 = 0.04;

#[derive(Debug)]
pub struct Openings {
    /// The distinct steps, numbered from 1. Those that are code come first; the rest go by rows.
    pub steps: Vec<Target>,
    /// The cases that are worth a test of their own before the jump, likeliest first. Processors
    /// guess a test better than a jump, and find out sooner that they were wrong.
    pub favourites: Vec<Case>,
    /// The other steps that are code.
    pub others: Vec<Case>,
    /// For each distinct start state, the step of each of the 256 bytes. A byte without one has 0.
    pub numbers: Vec<u32>,
    /// For each of [`Dfa::starts`], where its part of `numbers` begins.
    pub offsets: Vec<u32>,
}

/// One step, or several that end the token with rules that are [peers](RulePlan::peer).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Case {
    pub numbers: Range<u32>,
    /// The first step's.
    pub target: Target,
}

impl Openings {
    pub fn cases(&self) -> impl Iterator<Item = &Case> {
        self.favourites.iter().chain(&self.others)
    }

    /// How many of the steps are code.
    pub fn code_count(&self) -> usize {
        self.cases().map(|case| case.numbers.len()).sum()
    }

    /// If not, there is one part of `numbers`, and `offsets` is of no use.
    pub fn starts_differ(&self) -> bool {
        self.offsets.iter().any(|&offset| offset != 0)
    }

    /// With `has_sentinel`, NUL may be the end of the buffer, and gets no step.
    pub(super) fn new(
        dfa: &Dfa,
        rules: &IdVec<RuleId, RulePlan>,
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
        let family = |step: &Target| match *step {
            Target::Accept(rule) => Target::Accept(rules[rule].peer),
            other => other,
        };
        steps.sort_unstable_by_key(|step| (!is_code(step), family(step), *step));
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
                flows[number as usize] += heat.of(block.state) * heat::weight_as_first(byte);
            }
            numbers.extend(part);
        }
        let code_steps = &steps[..steps.partition_point(is_code)];
        let case = |alike: &[Target]| {
            let first = number_of[&alike[0]];
            Case { numbers: first..first + alike.len() as u32, target: alike[0] }
        };
        let mut others = Vec::from_iter(
            code_steps.chunk_by(|one, other| family(one) == family(other)).map(case),
        );
        let least = flows.iter().sum::<f32>() * FAVOURITE_SHARE;
        let flow = |case: &Case| case.numbers.clone().map(|it| flows[it as usize]).sum::<f32>();
        let mut favourites = Vec::from_iter(others.iter().filter(|it| flow(it) >= least).cloned());
        favourites.sort_by(|one, other| flow(other).total_cmp(&flow(one)));
        favourites.truncate(MOST_FAVOURITES);
        others.retain(|case| !favourites.contains(case));
        // Start states without a block share a part that is all zeros.
        let nowhere = numbers.len() as u32;
        let offset = |start: &StateId| offset_of.get(start).copied().unwrap_or(nowhere);
        let offsets: Vec<_> = dfa.starts().iter().map(offset).collect();
        if offsets.contains(&nowhere) {
            numbers.extend([0; 256]);
        }
        Self { steps, favourites, others, numbers, offsets }
    }
}
