//! Constant folding, and simple algebra.

use crate::operators::Arithmetic::{self, Add, Div, Mod, Mul, Sub};
use crate::tac::Operand::{self, Constant};
use crate::tac::{Address, Op, Value, ZERO};

pub fn fold(op: &mut Op) {
    match op {
        Op::Assign(_, value) => *value = fold_value(*value),
        Op::Store(address, _) => *address = fold_address(*address),
        _ => {}
    }
}

fn fold_value(value: Value) -> Value {
    match value {
        Value::Copy(_) => value,
        Value::Calculate(left, operator, right) => fold_arithmetic(left, operator, right),
        Value::Load(address) => Value::Load(fold_address(address)),
        Value::AddressOf(address) => match fold_address(address) {
            Address { in_frame: false, index, offset, .. } => {
                fold_arithmetic(index, Add, offset.into())
            }
            address => Value::AddressOf(address),
        },
    }
}

fn fold_address(address: Address) -> Address {
    match address.index {
        Constant(index) => Address { index: ZERO, ..address.plus(index) },
        Operand::Temp(_) => address,
    }
}

fn fold_arithmetic(left: Operand, operator: Arithmetic, right: Operand) -> Value {
    let unchanged = Value::Calculate(left, operator, right);
    match (left, operator, right) {
        // A division by zero is left for the machine to report, if it gets there.
        (Constant(a), _, Constant(b)) => operator
            .apply(a.into(), b.into())
            .map_or(unchanged, |result| Value::Copy(Constant(result as i32))),
        // One order of operands lets `a + b` and `b + a` be seen as the same.
        (Constant(_), Add | Mul, _) => fold_arithmetic(right, operator, left),
        (Operand::Temp(a), Add | Mul, Operand::Temp(b)) if a > b => {
            Value::Calculate(right, operator, left)
        }
        (_, Add | Sub, ZERO) | (_, Mul | Div, Constant(1)) => Value::Copy(left),
        (_, Mul, ZERO) | (_, Mod, Constant(1 | -1)) => Value::Copy(ZERO),
        (_, Mul, Constant(2)) => Value::Calculate(left, Add, left),
        (_, Sub, _) if left == right => Value::Copy(ZERO),
        _ => unchanged,
    }
}
