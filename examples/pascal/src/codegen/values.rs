//! Operands, addresses and arithmetic.

use tm::{Opcode, Register};

use super::{A, B, FRAME, Generator};
use crate::operators::Arithmetic;
use crate::tac::{Address, Operand, Temp, Value, ZERO};

impl Generator<'_> {
    /// A register that holds `operand`: its own, or else `scratch`.
    pub(super) fn load(&mut self, operand: Operand, scratch: Register) -> Register {
        match operand {
            Operand::Constant(value) => self.out.based(Opcode::Ldc, scratch, value, A),
            Operand::Temp(temp) => match self.allocation.registers[temp] {
                Some(register) => return register,
                None => self.out.based(Opcode::Ld, scratch, self.allocation.slots[temp], FRAME),
            },
        }
        scratch
    }

    /// The register in which to make the new value of `temp`. It may be that of an operand, so
    /// only the last instruction may write it.
    pub(super) fn destination(&self, temp: Temp) -> Register {
        self.allocation.registers[temp].unwrap_or(A)
    }

    /// Makes what is in `register` the value of `temp`.
    pub(super) fn deliver(&mut self, temp: Temp, register: Register) {
        match self.allocation.registers[temp] {
            Some(own) if own == register => {}
            Some(own) => self.out.based(Opcode::Lda, own, 0, register),
            None => self.out.based(Opcode::St, register, self.allocation.slots[temp], FRAME),
        }
    }

    pub(super) fn assign(&mut self, temp: Temp, value: Value) {
        let mut result = self.destination(temp);
        match value {
            Value::Copy(source) => result = self.load(source, result),
            Value::Calculate(left, operator, right) => {
                self.calculate(result, left, operator, right)
            }
            Value::Load(address) => self.access(Opcode::Ld, result, address),
            Value::AddressOf(address) => self.access(Opcode::Lda, result, address),
        }
        self.deliver(temp, result);
    }

    /// `LD`, `ST` or `LDA` of `address`. It may use `B`.
    pub(super) fn access(&mut self, opcode: Opcode, register: Register, address: Address) {
        match (address.in_frame, address.index) {
            (false, Operand::Constant(index)) => {
                self.out.absolute(opcode, register, address.plus(index).offset);
            }
            (true, Operand::Constant(index)) => {
                self.out.based(opcode, register, address.plus(index).offset, FRAME);
            }
            (false, index) => {
                let index = self.load(index, B);
                self.out.based(opcode, register, address.offset, index);
            }
            (true, index) => {
                let index = self.load(index, B);
                self.out.registers(Opcode::Add, B, FRAME, index);
                self.out.based(opcode, register, address.offset, B);
            }
        }
    }

    /// `result = left operator right`. It may use `A` and `B`.
    pub(super) fn calculate(
        &mut self,
        result: Register,
        left: Operand,
        operator: Arithmetic,
        right: Operand,
    ) {
        if let (Operand::Constant(amount), Arithmetic::Add | Arithmetic::Sub) = (right, operator) {
            let amount = if operator == Arithmetic::Add { amount } else { amount.wrapping_neg() };
            let left = self.load(left, A);
            return self.out.based(Opcode::Lda, result, amount, left);
        }
        let a = self.load(left, A);
        let b = if right == left { a } else { self.load(right, B) };
        if operator.divides() && matches!(right, Operand::Temp(_) | ZERO) {
            self.out.explain_fault("division by zero");
        }
        match operator {
            Arithmetic::Add => self.out.registers(Opcode::Add, result, a, b),
            Arithmetic::Sub => self.out.registers(Opcode::Sub, result, a, b),
            Arithmetic::Mul => self.out.registers(Opcode::Mul, result, a, b),
            Arithmetic::Div => self.out.registers(Opcode::Div, result, a, b),
            Arithmetic::Mod => {
                // If both operands are in scratch registers, the left must make way and come back.
                let spare = if b == B { A } else { B };
                self.out.registers(Opcode::Div, spare, a, b);
                self.out.registers(Opcode::Mul, B, spare, b);
                let a = if a == spare { self.load(left, A) } else { a };
                self.out.registers(Opcode::Sub, result, a, B);
            }
        }
    }
}
