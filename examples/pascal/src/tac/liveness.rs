//! Which temps hold a value that may still be read.

use std::ops::Range;

use ryacc_common::id::IdVec;

use super::{Op, Routine, Temp};

/// Instructions that run from the first to the last, if they run at all.
#[derive(Default)]
pub struct Block {
    pub positions: Range<usize>,
    /// The temps that are live after it.
    pub live_out: Vec<Temp>,
    predecessors: Vec<usize>,
}

/// The basic blocks of `routine`, in order.
///
/// Each temp is followed backwards from its uses until a block sets it. So the work is the total
/// length of the temps' lives, which is small: most live for an instruction or two.
pub fn blocks(routine: &Routine) -> Vec<Block> {
    let mut blocks = flow_graph(routine);
    let mut setters = IdVec::<Temp, Vec<usize>>::from(vec![Vec::new(); routine.temps.len()]);
    // The blocks that read the temp before they set it.
    let mut readers = setters.clone();
    for (number, block) in blocks.iter().enumerate() {
        for instruction in &routine.code[block.positions.clone()] {
            for temp in instruction.op.uses().filter(|&temp| setters[temp].last() != Some(&number))
            {
                readers[temp].push(number);
            }
            if let Some(temp) = instruction.op.result() {
                setters[temp].push(number);
            }
        }
    }
    for temp in routine.temps.ids() {
        let mut live_in = std::mem::take(&mut readers[temp]);
        live_in.dedup();
        while let Some(block) = live_in.pop() {
            for edge in 0..blocks[block].predecessors.len() {
                let before = blocks[block].predecessors[edge];
                if blocks[before].live_out.last() != Some(&temp) {
                    blocks[before].live_out.push(temp);
                    if setters[temp].binary_search(&before).is_err() {
                        live_in.push(before);
                    }
                }
            }
        }
    }
    blocks
}

fn flow_graph(routine: &Routine) -> Vec<Block> {
    let ends_block = |op: &Op| op.target().is_some() || !op.falls_through();
    let runs = routine.code.chunk_by(|a, b| !ends_block(&a.op) && !matches!(b.op, Op::Label(_)));
    let mut blocks: Vec<Block> = Vec::new();
    for run in runs {
        let start = blocks.last().map_or(0, |block| block.positions.end);
        blocks.push(Block { positions: start..start + run.len(), ..Block::default() });
    }
    let labels = routine.label_positions();
    for number in 0..blocks.len() {
        let last = &routine.code[blocks[number].positions.end - 1].op;
        if let Some(label) = last.target() {
            let target = blocks.partition_point(|block| block.positions.start < labels[label]);
            blocks[target].predecessors.push(number);
        }
        if last.falls_through() && number + 1 < blocks.len() {
            blocks[number + 1].predecessors.push(number);
        }
    }
    blocks
}
