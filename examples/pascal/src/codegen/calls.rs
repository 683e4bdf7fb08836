//! Calls, and the start and end of a routine.
//!
//! Every frame has a fixed size, so the frame pointer is the stack pointer too: the caller writes
//! the arguments below its own frame, moves the pointer down for the call, and back afterwards.

use tm::{Instruction, Opcode, Register};

use super::{A, FRAME, Generator};
use crate::check::tree::MAIN;
use crate::tac::{Call, Operand, Temp, argument_offset};

impl Generator<'_> {
    pub(super) fn enter(&mut self) {
        let name = &self.routine.name;
        self.out.mark(self.entries[&self.id]);
        self.out.note.title = Some(name.clone());
        self.out.note.span = self.routine.span;

        // The frame, and the start of any that it prepares, must stay clear of the globals.
        let most_arguments = self.routine.calls().map(|call| call.arguments.len()).max();
        let prepared = most_arguments.map_or(0, |arguments| arguments as i32 + 1);
        let needed = self.program.global_words + self.allocation.frame_words + prepared;
        let reason = if self.id == MAIN {
            self.out.comment("the stack starts at the highest address");
            self.out.based(Opcode::Ld, FRAME, 0, A);
            format!("out of memory: the program needs {} words or more (--dmem)", needed + 1)
        } else {
            self.out.comment("keep the return address");
            self.out.based(Opcode::St, A, 0, FRAME);
            format!("stack overflow in `{name}`")
        };
        let overflow = self.fault(reason);
        self.out.comment("is there room on the stack?");
        self.out.based(Opcode::Lda, A, -needed, FRAME);
        self.out.jump_if(Opcode::Jlt, A, overflow);

        for (temp, register) in self.allocation.held_on_entry() {
            self.transfer(Opcode::Ld, "fetch", temp, register);
        }
    }

    pub(super) fn leave(&mut self, result: Option<Operand>) {
        if self.id == MAIN {
            return self.out.push(Instruction::HALT);
        }
        if let Some(register) = result.map(|result| self.load(result, A)).filter(|&r| r != A) {
            self.out.based(Opcode::Lda, A, 0, register);
        }
        self.out.based(Opcode::Ld, Register::PC, 0, FRAME);
    }

    pub(super) fn call(&mut self, call: &Call, position: usize) {
        let frame_words = self.allocation.frame_words;
        for (number, &argument) in call.arguments.iter().enumerate() {
            let value = self.load(argument, A);
            self.out.based(Opcode::St, value, argument_offset(number) - frame_words, FRAME);
        }
        let mut live = self.allocation.held_after(position);
        live.retain(|&(temp, _)| Some(temp) != call.result);
        for &(temp, register) in &live {
            if self.allocation.is_changed[temp] {
                self.transfer(Opcode::St, "save", temp, register);
            }
        }

        self.out.based(Opcode::Lda, FRAME, -frame_words, FRAME);
        self.out.comment("the return address");
        self.out.based(Opcode::Lda, A, 1, Register::PC);
        self.out.comment(&format!("enter {}", self.program.routines[&call.routine].name));
        self.out.jump(self.entries[&call.routine]);
        self.out.based(Opcode::Lda, FRAME, frame_words, FRAME);

        for (temp, register) in live {
            self.transfer(Opcode::Ld, "restore", temp, register);
        }
        if let Some(result) = call.result {
            self.deliver(result, A);
        }
    }

    /// Moves `temp` between its register and its slot.
    fn transfer(&mut self, opcode: Opcode, verb: &str, temp: Temp, register: Register) {
        self.out.comment(&format!("{verb} {}", self.routine.show(temp)));
        self.out.based(opcode, register, self.allocation.slots[temp], FRAME);
    }
}
