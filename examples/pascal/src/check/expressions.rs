//! Expressions. Those made only of constants are worked out here, since types and labels need them.

use ryacc_common::diagnostic::Diagnostic;

use super::scopes::Meaning;
use super::tree::{Expr, ExprKind, Function, Span, VariableId};
use super::types::{BOOLEAN, CHAR, INTEGER, Ordinal, Shape, TypeId, UNKNOWN};
use super::{Checker, error, unknown};
use crate::operators::{Arithmetic, Relation};
use crate::syntax::ast::{self, BinaryOperator, ExprKind as Syntax, Name};

impl Checker {
    pub(super) fn expr(&mut self, expr: &ast::Expr) -> Expr {
        let span = expr.span;
        match &expr.kind {
            Syntax::Number(value) => constant(*value, INTEGER, span),
            Syntax::Text(bytes) => match bytes[..] {
                [byte] => constant(byte.into(), CHAR, span),
                _ if std::str::from_utf8(bytes).is_ok_and(|text| text.chars().count() == 1) => {
                    self.fail(span, "a `char` is one byte, and this character takes several")
                }
                _ => self.fail(span, "strings are not supported"),
            },
            Syntax::Real => self.fail(span, "real numbers are not supported"),
            Syntax::Name(name) => self.named(*name, None, span),
            Syntax::Call(name, arguments) => self.named(*name, Some(arguments), span),
            Syntax::Field(record, field) => self.field(record, *field, span),
            Syntax::Element(array, index) => self.element(array, index, span),
            Syntax::Not(operand) => {
                unary(Function::Not, self.typed(operand, BOOLEAN), BOOLEAN, span)
            }
            Syntax::Sign(sign, operand) => {
                let operand = self.typed(operand, INTEGER);
                self.calculate(constant(0, INTEGER, span), *sign, operand, span)
            }
            Syntax::Binary(left, operator, right) => self.binary(left, *operator, right, span),
        }
    }

    /// An expression that must have the type `wanted`.
    pub(super) fn typed(&mut self, expr: &ast::Expr, wanted: TypeId) -> Expr {
        let checked = self.expr(expr);
        if self.require(checked.ty, wanted, expr.span) { checked } else { unknown(expr.span) }
    }

    /// As [`Self::typed`], for a value that must fit in a word.
    pub(super) fn stored(&mut self, expr: &ast::Expr, wanted: TypeId) -> Expr {
        let checked = self.typed(expr, wanted);
        self.check_fit(expr, &checked);
        checked
    }

    /// A calculation wraps round as it would at run time; a number written so is a mistake.
    pub(super) fn check_fit(&mut self, expr: &ast::Expr, checked: &Expr) {
        let Some(value) = checked.constant().filter(|_| checked.is_wide()) else { return };
        let message = format!("{value} is out of range for an integer");
        let is_written_out = match &expr.kind {
            Syntax::Sign(_, operand) => matches!(operand.kind, Syntax::Number(_)),
            kind => matches!(kind, Syntax::Number(_) | Syntax::Name(_)),
        };
        self.report(if is_written_out {
            error(expr.span, message)
        } else {
            let message = format!("{message}, and becomes {}", value as i32);
            Diagnostic::warning(message).at(expr.span.range())
        });
    }

    pub(super) fn require(&mut self, found: TypeId, wanted: TypeId, span: Span) -> bool {
        let fits = self.program.types.fits(found, wanted);
        if !fits {
            let (wanted, found) = (self.describe(wanted), self.describe(found));
            let message = error(span, format!("type mismatch: expected {wanted}, found {found}"));
            let advice = "these are declared apart; declare the type once and use its name";
            self.report(if wanted == found { message.help(advice) } else { message });
        }
        fits
    }

    pub(super) fn require_ordinal(&mut self, ty: TypeId, span: Span) -> Option<Ordinal> {
        let ordinal = self.program.types.ordinal(ty);
        if ordinal.is_none() && ty != UNKNOWN {
            let found = self.describe(ty);
            let wanted = "an integer, boolean, char or enumeration";
            self.report(error(span, format!("type mismatch: expected {wanted}, found {found}")));
        }
        ordinal
    }

    /// An expression of any type but array and record.
    pub(super) fn ordinal(&mut self, expr: &ast::Expr) -> Expr {
        let checked = self.expr(expr);
        self.require_ordinal(checked.ty, expr.span).map_or(unknown(expr.span), |_| checked)
    }

    /// A name, with the `arguments` in the parentheses after it if there are any.
    pub(super) fn named(
        &mut self,
        name: Name,
        arguments: Option<&[ast::Expr]>,
        span: Span,
    ) -> Expr {
        match (self.look_up(name), arguments) {
            (Meaning::Unknown, _) => unknown(span),
            (Meaning::Constant(value, ty), None) => constant(value, ty, span),
            (Meaning::Variable(variable), None) => self.variable(variable, span),
            (Meaning::Function(function), _) => {
                self.standard_function(name, function, arguments.unwrap_or_default(), span)
            }
            (Meaning::Routine(id), _) => match (self.own_result(id), self.result_type(id)) {
                (Some(result), _) if arguments.is_none() => self.variable(result, span),
                (_, Some(ty)) => {
                    let call = self.call(name, id, arguments.unwrap_or_default());
                    Expr { kind: ExprKind::Call(call), ty, span }
                }
                (_, None) => self.fail(span, format!("`{name}` is a procedure, and has no value")),
            },
            (Meaning::Procedure(_), _) => {
                self.fail(span, format!("`{name}` is a procedure, and has no value"))
            }
            (Meaning::Type(_), _) => self.fail(span, format!("`{name}` is a type, not a value")),
            _ => self.fail(name.span, format!("`{name}` is not a function")),
        }
    }

    pub(super) fn variable(&mut self, id: VariableId, span: Span) -> Expr {
        let user = self.current().routine;
        let variable = &mut self.program.variables[id];
        variable.is_captured |= variable.owner != user;
        Expr { kind: ExprKind::Variable(id), ty: variable.ty, span }
    }

    fn field(&mut self, record: &ast::Expr, name: Name, span: Span) -> Expr {
        let record = self.expr(record);
        let owner = self.describe(record.ty);
        let message = match self.program.types.shape(record.ty) {
            _ if record.ty == UNKNOWN || name.text.is_empty() => return unknown(span),
            Shape::Record(fields) => match fields.get(&name.text.to_ascii_lowercase()) {
                Some(field) => {
                    let kind = ExprKind::Field(Box::new(record), field.offset);
                    return Expr { kind, ty: field.ty, span };
                }
                None => self.suggesting(
                    error(name.span, format!("{owner} has no field `{name}`")),
                    name,
                    fields.keys().map(String::as_str),
                ),
            },
            _ => error(record.span, format!("expected a record, found {owner}")),
        };
        self.report(message);
        unknown(span)
    }

    fn element(&mut self, array: &ast::Expr, index: &ast::Expr, span: Span) -> Expr {
        let array = self.expr(array);
        let &Shape::Array { index: bounds, element } = self.program.types.shape(array.ty) else {
            if array.ty != UNKNOWN {
                let found = self.describe(array.ty);
                self.report(error(array.span, format!("expected an array, found {found}")));
            }
            self.expr(index);
            return unknown(span);
        };
        let index = self.stored(index, bounds.base);
        let allowed = i64::from(bounds.low)..=bounds.high.into();
        if index.ty != UNKNOWN && index.constant().is_some_and(|value| !allowed.contains(&value)) {
            let message = format!("this index is out of bounds {}", bounds.describe());
            self.report(Diagnostic::warning(message).at(index.span.range()));
        }
        Expr { kind: ExprKind::Element(Box::new(array), Box::new(index)), ty: element, span }
    }

    fn binary(
        &mut self,
        left: &ast::Expr,
        operator: BinaryOperator,
        right: &ast::Expr,
        span: Span,
    ) -> Expr {
        match operator {
            BinaryOperator::Calculate(operator) => {
                let (left, right) = self.operands(left, right, INTEGER, None);
                self.calculate(left, operator, right, span)
            }
            BinaryOperator::Compare(relation) => self.compare(left, relation, right, span),
            BinaryOperator::And | BinaryOperator::Or => {
                let advice = "comparisons that are joined need parentheses: (a < b) and (c < d)";
                let (left, right) = self.operands(left, right, BOOLEAN, Some(advice));
                let is_and = matches!(operator, BinaryOperator::And);
                let kind = match left.constant().zip(right.constant()) {
                    _ if left.ty == UNKNOWN || right.ty == UNKNOWN => return unknown(span),
                    Some((a, b)) => ExprKind::Constant(if (a != 0) == is_and { b } else { a }),
                    None if is_and => ExprKind::And(Box::new(left), Box::new(right)),
                    None => ExprKind::Or(Box::new(left), Box::new(right)),
                };
                Expr { kind, ty: BOOLEAN, span }
            }
            BinaryOperator::RealDivide => {
                let message = error(span, "`/` cannot be used: real numbers are not supported");
                self.report(message.help("`div` divides integers"));
                unknown(span)
            }
            BinaryOperator::Width if self.expr(left).ty == UNKNOWN => unknown(span),
            BinaryOperator::Width => self.fail(right.span, "field widths are not supported"),
        }
    }

    /// Two operands of the type `wanted`. If both are wrong, that is likely one mistake.
    fn operands(
        &mut self,
        left: &ast::Expr,
        right: &ast::Expr,
        wanted: TypeId,
        advice: Option<&str>,
    ) -> (Expr, Expr) {
        let (left, right) = (self.expr(left), self.expr(right));
        if self.require(left.ty, wanted, left.span) && self.require(right.ty, wanted, right.span) {
            return (left, right);
        }
        if let Some(advice) = advice
            && let Some(message) = self.messages.pop()
        {
            self.report(message.help(advice));
        }
        (unknown(left.span), unknown(right.span))
    }

    pub(super) fn calculate(
        &mut self,
        left: Expr,
        operator: Arithmetic,
        right: Expr,
        span: Span,
    ) -> Expr {
        if left.ty == UNKNOWN || right.ty == UNKNOWN {
            return unknown(span);
        }
        if operator.divides() && right.constant() == Some(0) {
            return self.fail(span, "division by zero");
        }
        let folded = left.constant().zip(right.constant()).and_then(|(a, b)| operator.apply(a, b));
        let kind = match folded {
            Some(value) => ExprKind::Constant(value),
            None => ExprKind::Calculate(Box::new(left), operator, Box::new(right)),
        };
        Expr { kind, ty: INTEGER, span }
    }

    fn compare(
        &mut self,
        left: &ast::Expr,
        relation: Relation,
        right: &ast::Expr,
        span: Span,
    ) -> Expr {
        let left = self.ordinal(left);
        let right = self.typed(right, left.ty);
        if left.ty == UNKNOWN || right.ty == UNKNOWN {
            return unknown(span);
        }
        let kind = match left.constant().zip(right.constant()) {
            Some((a, b)) => ExprKind::Constant(relation.holds(a, b).into()),
            None => ExprKind::Compare(Box::new(left), relation, Box::new(right)),
        };
        Expr { kind, ty: BOOLEAN, span }
    }
}

pub(super) fn constant(value: i64, ty: TypeId, span: Span) -> Expr {
    Expr { kind: ExprKind::Constant(value), ty, span }
}

pub(super) fn unary(function: Function, operand: Expr, ty: TypeId, span: Span) -> Expr {
    match operand.constant() {
        _ if operand.ty == UNKNOWN => unknown(span),
        Some(value) => constant(function.apply(value), ty, span),
        None => Expr { kind: ExprKind::Unary(function, Box::new(operand)), ty, span },
    }
}
