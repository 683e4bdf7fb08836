//! One walk down a routine, which carries what is known and rewrites each instruction by it.
//!
//! A forward jump hands its knowledge to its label. A jump back comes too late for that, so at the
//! top of a loop everything that the loop may change is forgotten. Code that no knowledge reaches
//! cannot run, and is left out.

use rustc_hash::FxHashMap;

use super::copies::Copies;
use super::fold::fold;
use super::ranges::Ranges;
use super::subexpressions::Subexpressions;
use crate::tac::{Instruction, Label, Op, Routine};

#[derive(Clone, Default)]
struct Knowledge {
    copies: Copies,
    subexpressions: Subexpressions,
    ranges: Ranges,
}

pub fn propagate(routine: &mut Routine) {
    let (labels, loops) = (routine.label_positions(), routine.loops());
    let mut waiting = FxHashMap::<Label, Knowledge>::default();
    let mut current = Some(Knowledge::default());
    let mut kept = Vec::with_capacity(routine.code.len());

    for (position, instruction) in routine.code.iter().enumerate() {
        if let Op::Label(label) = instruction.op {
            current = current.into_iter().chain(waiting.remove(&label)).reduce(Knowledge::merge);
        }
        let Some(known) = &mut current else { continue };
        if let Some(&end) = loops.get(&position) {
            routine.code[position..end].iter().for_each(|inside| known.forget(&inside.op));
        }
        let Some(mut op) = known.rewrite(instruction.op.clone()) else { continue };

        if let Some(mut target) = op.target().filter(|&target| labels[target] > position) {
            let mut taken = known.clone();
            if let Op::JumpIf(comparison, _) = op {
                taken.ranges.assume(comparison);
            }
            // A jump to a test that it is sure to pass goes where the test would send it.
            let test = &routine.code[labels[target] + 1].op;
            if let Some(beyond) = test.target().filter(|&beyond| labels[beyond] > labels[target])
                && !loops.contains_key(&labels[target])
                && taken.ranges.outcome(test) == Some(true)
            {
                target = beyond;
                op.retarget(beyond);
            }
            let arrivals = waiting.remove(&target).into_iter();
            waiting.insert(target, arrivals.fold(taken, Knowledge::merge));
        }
        known.learn(&op);
        if !op.falls_through() {
            current = None;
        }
        kept.push(Instruction { op, span: instruction.span });
    }
    routine.code = kept;
}

impl Knowledge {
    /// The simplest instruction that does what `op` would; `None` if it would do nothing.
    fn rewrite(&self, mut op: Op) -> Option<Op> {
        self.copies.rewrite(&mut op);
        fold(&mut op);
        self.ranges.rewrite(&mut op);
        self.subexpressions.rewrite(&mut op);
        match (self.ranges.outcome(&op), op.target()) {
            (Some(true), Some(target)) => Some(Op::Jump(target)),
            (Some(false), Some(_)) | (Some(true), None) => None,
            _ if self.copies.is_repeated(&op) => None,
            _ => Some(op),
        }
    }

    fn learn(&mut self, op: &Op) {
        self.copies.learn(op);
        self.subexpressions.learn(op);
        self.ranges.learn(op);
    }

    fn forget(&mut self, op: &Op) {
        self.copies.forget(op);
        self.subexpressions.forget(op);
        self.ranges.forget(op);
    }

    fn merge(mut self, other: Self) -> Self {
        self.copies.merge(&other.copies);
        self.subexpressions.merge(&other.subexpressions);
        self.ranges.merge(&other.ranges);
        self
    }
}
