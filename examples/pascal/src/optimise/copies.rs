//! Copy and constant propagation: after `x = y`, a use of `x` becomes a use of `y`.

use super::facts::Facts;
use crate::tac::{Op, Operand, Temp, Value};

#[derive(Clone, Default)]
pub struct Copies(Facts<Temp, Operand>);

impl Copies {
    pub fn rewrite(&self, op: &mut Op) {
        op.change_operands(|operand| *operand = self.original(*operand));
    }

    fn original(&self, operand: Operand) -> Operand {
        operand.temp().and_then(|temp| self.0.get(temp)).unwrap_or(operand)
    }

    /// Whether `op` gives a temp the value that it has already.
    pub fn is_repeated(&self, op: &Op) -> bool {
        matches!(*op, Op::Assign(temp, Value::Copy(source)) if self.original(temp.into()) == source)
    }

    pub fn forget(&mut self, op: &Op) {
        if let Some(changed) = op.result() {
            self.0.forget(|copy, original| copy == changed || original == changed.into());
        }
    }

    pub fn learn(&mut self, op: &Op) {
        self.forget(op);
        if let Op::Assign(copy, Value::Copy(original)) = *op {
            self.0.set(copy, original);
        }
    }

    pub fn merge(&mut self, other: &Self) {
        self.0.keep_common(&other.0);
    }
}
