//! The range of each temp, from constants, `for` loops and the tests that it has passed.

use super::facts::Facts;
use crate::operators::{Arithmetic, Relation};
use crate::tac::{Comparison, Op, Operand, Temp, Value};

/// In 64 bits, so that the bounds of a sum or product can be told even where it overflows.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Range {
    low: i64,
    high: i64,
}

const ANY: Range = Range { low: i32::MIN as i64, high: i32::MAX as i64 };

impl Range {
    fn fits(self) -> bool {
        ANY.low <= self.low && self.high <= ANY.high
    }

    fn contains(self, value: i64) -> bool {
        (self.low..=self.high).contains(&value)
    }

    fn union(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    /// The true results of `self operator other`, before any wrapping.
    fn apply(self, operator: Arithmetic, other: Self) -> Self {
        let largest = |range: Self| range.low.abs().max(range.high.abs());
        match operator {
            Arithmetic::Mod => {
                let most = (largest(other) - 1).max(0);
                Self { low: self.low.clamp(-most, 0), high: self.high.clamp(0, most) }
            }
            Arithmetic::Div if other.contains(0) => {
                Self { low: -largest(self), high: largest(self) }
            }
            // The other results are at their extremes when their operands are.
            _ => {
                let corner = |a, b| operator.apply(a, b).map_or(ANY, |c| Self { low: c, high: c });
                let edge = |a| corner(a, other.low).union(corner(a, other.high));
                edge(self.low).union(edge(self.high))
            }
        }
    }

    /// The part of `self` that can stand in `relation` to some value of `other`.
    fn restricted(self, relation: Relation, other: Self) -> Option<Self> {
        let Self { mut low, mut high } = self;
        match relation {
            Relation::Equal => (low, high) = (low.max(other.low), high.min(other.high)),
            Relation::NotEqual if other.low == other.high => {
                low += i64::from(low == other.low);
                high -= i64::from(high == other.low);
            }
            Relation::NotEqual => {}
            Relation::Less => high = high.min(other.high - 1),
            Relation::LessOrEqual => high = high.min(other.high),
            Relation::Greater => low = low.max(other.low + 1),
            Relation::GreaterOrEqual => low = low.max(other.low),
        }
        (low <= high).then_some(Self { low, high })
    }
}

#[derive(Clone, Default)]
pub struct Ranges(Facts<Temp, Range>);

impl Ranges {
    fn of(&self, operand: Operand) -> Range {
        match operand {
            Operand::Constant(value) => Range { low: value.into(), high: value.into() },
            Operand::Temp(temp) => self.0.get(temp).unwrap_or(ANY),
        }
    }

    /// Whether `op` jumps, or passes its check, if that is the same every time.
    pub fn outcome(&self, op: &Op) -> Option<bool> {
        match *op {
            Op::JumpIf(Comparison { left, relation, right, .. }, _)
            | Op::Check(Comparison { left, relation, right, .. }, _) => {
                let is_possible = |relation| self.of(left).restricted(relation, self.of(right));
                match (is_possible(relation), is_possible(relation.negated())) {
                    _ if left == right => Some(relation.holds(0, 0)),
                    (None, _) => Some(false),
                    (_, None) => Some(true),
                    _ => None,
                }
            }
            Op::JumpIfFits(left, operator, right, _) => {
                self.of(left).apply(operator, self.of(right)).fits().then_some(true)
            }
            _ => None,
        }
    }

    pub fn rewrite(&self, op: &mut Op) {
        match op {
            Op::JumpIf(comparison, _) | Op::Check(comparison, _) => {
                let (left, right) = (self.of(comparison.left), self.of(comparison.right));
                comparison.is_near |= left.apply(Arithmetic::Sub, right).fits();
            }
            Op::Assign(_, value) => {
                if let Value::Calculate(left, Arithmetic::Mod, right) = *value
                    && self.of(left).low >= 0
                    && self.of(left).high < self.of(right).low
                {
                    *value = Value::Copy(left);
                }
            }
            _ => {}
        }
    }

    pub fn forget(&mut self, op: &Op) {
        if let Some(changed) = op.result() {
            self.0.forget(|temp, _| temp == changed);
        }
    }

    /// Takes in what holds once `op` has gone on to the next instruction.
    pub fn learn(&mut self, op: &Op) {
        let range = match *op {
            Op::Assign(_, Value::Copy(source)) => self.of(source),
            Op::Assign(_, Value::Calculate(left, operator, right)) => {
                self.of(left).apply(operator, self.of(right))
            }
            Op::JumpIf(comparison, _) => return self.assume(comparison.negated()),
            Op::Check(comparison, _) => return self.assume(comparison),
            Op::Assume([low, value, high]) => {
                self.restrict(value, Relation::GreaterOrEqual, low);
                return self.restrict(value, Relation::LessOrEqual, high);
            }
            _ => ANY,
        };
        match op.result() {
            Some(temp) if range.fits() && range != ANY => self.0.set(temp, range),
            _ => self.forget(op),
        }
    }

    pub fn assume(&mut self, Comparison { left, relation, right, .. }: Comparison) {
        self.restrict(left, relation, right);
        self.restrict(right, relation.mirrored(), left);
    }

    fn restrict(&mut self, operand: Operand, relation: Relation, other: Operand) {
        if let Some(temp) = operand.temp()
            && let Some(range) = self.of(operand).restricted(relation, self.of(other))
            && range != ANY
        {
            self.0.set(temp, range);
        }
    }

    pub fn merge(&mut self, other: &Self) {
        self.0.merge(&other.0, |ours, theirs| Some(ours.union(theirs)));
    }
}
