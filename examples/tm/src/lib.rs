//! The Tiny machine: eight registers, two memories and seventeen instructions.
//!
//! [`Listing::load`] reads a `.tm` file, and a [`Machine`] runs its instructions, with a
//! [`Console`] for `IN` and `OUT`.

mod console;
mod instruction;
mod listing;
mod machine;
mod settings;

pub use console::Console;
pub use instruction::{Instruction, Opcode, Register};
pub use listing::{FAULT_MARK, Listing};
pub use machine::{Fault, FaultKind, Machine, State};
pub use settings::{DEFAULT_DATA_WORDS, MAX_DATA_WORDS, MAX_INSTRUCTIONS, Settings};
