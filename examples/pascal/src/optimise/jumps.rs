//! Jumps to jumps, jumps over jumps, jumps to the next instruction, and labels that nothing uses.

use ryacc_common::id::IdVec;

use crate::tac::{Instruction, Label, Op, Routine};

/// Goes backwards, so that the end of a chain of forward jumps is known before its start.
pub fn tidy_jumps(routine: &mut Routine) {
    let (labels, loops) = (routine.label_positions(), routine.loops());
    let mut destinations: IdVec<Label, Label> = labels.ids().collect();
    let mut reversed: Vec<Instruction> = Vec::with_capacity(routine.code.len());
    // A label that does the same as running on from here, and one for the place after the next jump.
    let (mut onward, mut past_jump) = (None, None);

    for (position, mut instruction) in
        std::mem::take(&mut routine.code).into_iter().enumerate().rev()
    {
        let target = instruction.op.target().map(|target| destinations[target]);
        target.inspect(|&target| instruction.op.retarget(target));
        match (&mut instruction.op, onward) {
            // The top of a loop keeps its label, and so stays its only entrance.
            (Op::Label(label), Some(same)) if !loops.contains_key(&position) => {
                destinations[*label] = same;
                continue;
            }
            (Op::Label(label), _) => onward = Some(*label),
            (_, Some(_)) if target == onward => continue,
            (Op::Jump(target), _) => {
                past_jump = onward;
                onward = Some(*target).filter(|&target| labels[target] > position);
            }
            (Op::JumpIf(comparison, target), _) => {
                if let Some(&Instruction { op: Op::Jump(other), .. }) = reversed.last()
                    && past_jump == Some(*target)
                {
                    reversed.pop();
                    (*comparison, *target) = (comparison.negated(), other);
                }
                onward = None;
            }
            _ => onward = None,
        }
        reversed.push(instruction);
    }
    routine.code = reversed.into_iter().rev().collect();
    routine.remove_unused_labels();
}
