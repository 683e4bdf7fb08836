//! The optimiser. It changes no output, and keeps every fault: a failed check, a division by zero.
//!
//! | File | Does |
//! |---|---|
//! | `fold` | constant folding, and algebra such as `x * 1` |
//! | `copies` | copy and constant propagation |
//! | `subexpressions` | common subexpressions and loads |
//! | `ranges` | drops the index checks, overflow tests and branches whose outcome is known |
//! | `propagate` | applies those four in one walk, which leaves out unreachable code |
//! | `dead` | removes dead code |
//! | `jumps` | shortens chains of jumps |

mod copies;
mod dead;
mod facts;
mod fold;
mod jumps;
mod propagate;
mod ranges;
mod subexpressions;

use crate::check::tree::MAIN;
use crate::tac::{Op, Program, Routine};

/// Each pass makes work for the others, but seldom for more than three rounds.
const MAX_ROUNDS: usize = 6;

pub fn optimise(program: &mut Program) {
    for routine in program.routines.values_mut() {
        repeat(routine, &[propagate::propagate, dead::remove_dead_code, jumps::tidy_jumps]);
        // An assumption keeps its operands alive, and has now been made use of.
        routine.code.retain(|instruction| !matches!(instruction.op, Op::Assume(_)));
        repeat(routine, &[dead::remove_dead_code, jumps::tidy_jumps]);
    }
    program.retain_reachable(vec![MAIN]);
}

/// Runs the `passes` for as long as they shorten the code.
fn repeat(routine: &mut Routine, passes: &[fn(&mut Routine)]) {
    for _ in 0..MAX_ROUNDS {
        let length = routine.code.len();
        passes.iter().for_each(|pass| pass(routine));
        if routine.code.len() == length {
            break;
        }
    }
}
