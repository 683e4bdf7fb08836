//! Conditional jumps. Tiny compares only with 0, and `a - b` may overflow, so signs come first.

use tm::Opcode::{self, Jeq, Jge, Jgt, Jle, Jlt, Jne};

use super::assembly::Target;
use super::{A, B, Generator};
use crate::operators::{Arithmetic, Relation};
use crate::tac::Operand::{self, Constant};
use crate::tac::{Comparison, ZERO};

fn jump_opcode(relation: Relation) -> Opcode {
    match relation {
        Relation::Equal => Jeq,
        Relation::NotEqual => Jne,
        Relation::Less => Jlt,
        Relation::LessOrEqual => Jle,
        Relation::Greater => Jgt,
        Relation::GreaterOrEqual => Jge,
    }
}

/// The same comparison with any constant on the right, and with 0 there if that can be.
fn towards_zero(
    Comparison { left, relation, right, .. }: Comparison,
) -> (Operand, Relation, Operand) {
    let (left, relation, right) = match left {
        Constant(_) => (right, relation.mirrored(), left),
        Operand::Temp(_) => (left, relation, right),
    };
    match (relation, right) {
        (Relation::Less, Constant(1)) => (left, Relation::LessOrEqual, ZERO),
        (Relation::GreaterOrEqual, Constant(1)) => (left, Relation::Greater, ZERO),
        (Relation::Greater, Constant(-1)) => (left, Relation::GreaterOrEqual, ZERO),
        (Relation::LessOrEqual, Constant(-1)) => (left, Relation::Less, ZERO),
        _ => (left, relation, right),
    }
}

impl Generator<'_> {
    pub(super) fn jump_if(&mut self, comparison: Comparison, target: Target) {
        let (left, relation, right) = towards_zero(comparison);
        let (a, opcode) = (self.load(left, A), jump_opcode(relation));
        // A difference that wraps round is still 0 only for equal operands.
        let tests_signs = !comparison.is_near && !matches!(opcode, Jeq | Jne);
        let past = self.out.new_target();
        let when_less = if relation.holds(0, 1) { target } else { past };
        let when_greater = if relation.holds(1, 0) { target } else { past };
        match right {
            ZERO => return self.out.jump_if(opcode, a, target),
            Constant(value) => {
                if tests_signs && value > 0 {
                    self.out.jump_if(Jlt, a, when_less);
                } else if tests_signs {
                    self.out.jump_if(Jge, a, when_greater);
                }
                self.out.based(Opcode::Lda, A, value.wrapping_neg(), a);
            }
            Operand::Temp(_) => {
                let b = self.load(right, B);
                if tests_signs {
                    let (not_negative, same_signs) = (self.out.new_target(), self.out.new_target());
                    self.out.jump_if(Jge, a, not_negative);
                    self.out.jump_if(Jlt, b, same_signs);
                    self.out.jump(when_less);
                    self.out.mark(not_negative);
                    self.out.jump_if(Jlt, b, when_greater);
                    self.out.mark(same_signs);
                }
                self.out.registers(Opcode::Sub, A, a, b);
            }
        }
        self.out.jump_if(opcode, A, target);
        self.out.mark(past);
    }

    pub(super) fn jump_if_fits(
        &mut self,
        left: Operand,
        operator: Arithmetic,
        right: Operand,
        fits: Target,
    ) {
        match (left, operator, right) {
            (Constant(_), Arithmetic::Add | Arithmetic::Mul, Operand::Temp(_)) => {
                self.jump_if_fits(right, operator, left, fits);
            }
            (_, _, ZERO) | (_, Arithmetic::Mul, Constant(1)) => self.out.jump(fits),
            (_, Arithmetic::Mul, Constant(factor)) => {
                // It fits if dividing by the smallest number that is too large leaves nothing.
                let too_large = (i32::MAX / factor).abs().wrapping_add(1);
                self.calculate(A, left, Arithmetic::Div, too_large.into());
                self.out.jump_if(Jeq, A, fits);
            }
            (_, Arithmetic::Mul, _) => self.jump_if_product_fits(left, right, fits),
            (_, _, Constant(amount)) => {
                // Going up, only a result below 0 can have wrapped, and only from 0 or above.
                let goes_up = (amount > 0) == (operator == Arithmetic::Add);
                self.calculate(B, left, operator, right);
                self.out.jump_if(if goes_up { Jge } else { Jlt }, B, fits);
                let a = self.load(left, A);
                self.out.jump_if(if goes_up { Jlt } else { Jge }, a, fits);
            }
            _ => self.jump_if_sum_fits(left, operator, right, fits),
        }
    }

    /// It fits if it keeps the sign of `left`, or if `right` pulls towards the other sign.
    fn jump_if_sum_fits(
        &mut self,
        left: Operand,
        operator: Arithmetic,
        right: Operand,
        fits: Target,
    ) {
        let (opcode, pulls_down, pulls_up) = match operator {
            Arithmetic::Add => (Opcode::Add, Jlt, Jgt),
            _ => (Opcode::Sub, Jgt, Jlt),
        };
        let (negative, overflows) = (self.out.new_target(), self.out.new_target());
        let (a, b) = (self.load(left, A), self.load(right, B));
        self.out.registers(opcode, B, a, b);
        self.out.jump_if(Jlt, a, negative);
        self.out.jump_if(Jge, B, fits);
        let b = self.load(right, B);
        self.out.jump_if(pulls_down, b, fits);
        self.out.jump(overflows);
        self.out.mark(negative);
        self.out.jump_if(Jlt, B, fits);
        let b = self.load(right, B);
        self.out.jump_if(pulls_up, b, fits);
        self.out.mark(overflows);
    }

    /// It fits if dividing it by `left` gives `right` back. That test is blind for a `left` of -1.
    fn jump_if_product_fits(&mut self, left: Operand, right: Operand, fits: Target) {
        let (testable, unknown) = (self.out.new_target(), self.out.new_target());
        let a = self.load(left, A);
        self.out.jump_if(Jgt, a, testable);
        self.out.jump_if(Jeq, a, fits);
        self.out.based(Opcode::Lda, B, 1, a);
        self.out.jump_if(Jeq, B, unknown);
        self.out.mark(testable);
        let b = self.load(right, B);
        self.out.registers(Opcode::Mul, B, a, b);
        self.out.registers(Opcode::Div, B, B, a);
        let b = self.load(right, A);
        self.out.registers(Opcode::Sub, B, B, b);
        self.out.jump_if(Jeq, B, fits);
        self.out.mark(unknown);
    }
}
