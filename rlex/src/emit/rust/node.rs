//! Two ways in which a block of the plan is simplified for Rust.

use regex_syntax::utf8::{Utf8Sequence, Utf8Sequences};

use crate::automaton::{ByteSet, Dfa};
use crate::ids::StateId;
use crate::plan::{Arm, Block, Plan, Run, Stop, Target};

pub(super) struct Node {
    pub state: StateId,
    /// A state that moves just as this one, but accepts nothing. The opening quote of a string
    /// leads to such a pair, as the default rule accepts it. Marking the match and going on as the
    /// twin leaves the string's loop with one way in, so that it can be a `loop`.
    pub twin: Option<StateId>,
    pub run: Option<Run>,
    pub arms: Vec<Arm>,
    /// An arm that takes a whole character beyond ASCII.
    pub wide: Option<Arm>,
    pub stop: Stop,
}

impl Node {
    pub fn new(plan: &Plan, block: &Block, is_str: bool) -> Self {
        let (dfa, state) = (&plan.dfa, block.state);
        let run = block.run.map(|run| plan.blocks.runs[run].clone());
        let mut node =
            Self { state, twin: None, run, arms: block.arms.clone(), wide: None, stop: block.stop };
        let is_twin =
            |&other: &StateId| dfa.rule(other).is_none() && dfa.row(other) == dfa.row(state);
        node.twin = dfa.rule(state).and_then(|_| node.successors().find(is_twin));
        if node.twin.is_some() {
            node.arms.clear();
        } else if is_str {
            node.take_whole_characters(plan);
        }
        node
    }

    /// A `str` is valid UTF-8, so a state that treats all characters beyond ASCII alike can take
    /// them without the seven states that check their form, and inside its run if it has one.
    fn take_whole_characters(&mut self, plan: &Plan) {
        let Some(next) = after_any_character(&plan.dfa, self.state) else { return };
        let bytes: ByteSet = (0x80..=0xFF).collect();
        self.arms.iter_mut().for_each(|arm| arm.bytes = arm.bytes & !bytes);
        self.arms.retain(|arm| !arm.bytes.is_empty());
        let widened = self.run.as_ref().filter(|_| next == self.state).map(|run| run.bytes | bytes);
        match widened.and_then(|all| Run::over(all).filter(|run| run.bytes == all)) {
            Some(run) => self.run = Some(run),
            None => {
                self.wide =
                    Some(Arm::new(&plan.dfa, self.state, bytes, next, plan.blocks.has(next)))
            }
        }
    }

    pub fn all_arms(&self) -> impl Iterator<Item = &Arm> {
        self.arms.iter().chain(&self.wide)
    }

    /// The target of each jump to another block.
    pub fn successors(&self) -> impl Iterator<Item = StateId> {
        let block =
            |arm: &Arm| if let Target::Block(state) = arm.target { Some(state) } else { None };
        self.all_arms().filter_map(block).chain(self.twin)
    }
}

/// The live state that every character beyond ASCII leads to from `state`, if there is just one.
fn after_any_character(dfa: &Dfa, state: StateId) -> Option<StateId> {
    let target = "\u{80}".bytes().fold(state, |state, byte| dfa.next(state, byte));
    let leads_there = |form: Utf8Sequence| {
        let ends = form.as_slice().iter().fold(vec![state], |states, range| {
            let steps = states.iter().flat_map(|&state| {
                (range.start..=range.end).map(move |byte| dfa.next(state, byte))
            });
            let mut next: Vec<_> = steps.collect();
            next.sort_unstable();
            next.dedup();
            next
        });
        ends == [target]
    };
    (target != StateId::DEAD && Utf8Sequences::new('\u{80}', char::MAX).all(leads_there))
        .then_some(target)
}
