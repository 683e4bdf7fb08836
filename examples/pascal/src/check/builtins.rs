//! The predefined functions and procedures.

use super::expressions::{constant, unary};
use super::tree::{Expr, Function, Span, StatementKind};
use super::types::{BOOLEAN, BYTE, CHAR, INTEGER, UNKNOWN};
use super::{Checker, error, unknown};
use crate::operators::Arithmetic;
use crate::syntax::ast::{self, Name};

#[derive(Clone, Copy)]
pub enum StandardFunction {
    Magnitude(Function),
    Odd,
    Ord,
    Chr,
    Neighbour(Arithmetic),
}

#[derive(Clone, Copy)]
pub enum StandardProcedure {
    Read,
    Write,
    Change(Arithmetic),
    Break,
    Continue,
    Exit,
}

pub const FUNCTIONS: [(&str, StandardFunction); 7] = [
    ("abs", StandardFunction::Magnitude(Function::Abs)),
    ("sqr", StandardFunction::Magnitude(Function::Sqr)),
    ("odd", StandardFunction::Odd),
    ("ord", StandardFunction::Ord),
    ("chr", StandardFunction::Chr),
    ("succ", StandardFunction::Neighbour(Arithmetic::Add)),
    ("pred", StandardFunction::Neighbour(Arithmetic::Sub)),
];

/// Tiny knows nothing of lines, so `readln` is `read` and `writeln` is `write`.
pub const PROCEDURES: [(&str, StandardProcedure); 9] = [
    ("read", StandardProcedure::Read),
    ("readln", StandardProcedure::Read),
    ("write", StandardProcedure::Write),
    ("writeln", StandardProcedure::Write),
    ("inc", StandardProcedure::Change(Arithmetic::Add)),
    ("dec", StandardProcedure::Change(Arithmetic::Sub)),
    ("break", StandardProcedure::Break),
    ("continue", StandardProcedure::Continue),
    ("exit", StandardProcedure::Exit),
];

impl Checker {
    pub(super) fn standard_function(
        &mut self,
        name: Name,
        function: StandardFunction,
        arguments: &[ast::Expr],
        span: Span,
    ) -> Expr {
        if !self.count_arguments(name, arguments, 1..=1) {
            return unknown(span);
        }
        let argument = match function {
            StandardFunction::Ord | StandardFunction::Neighbour(_) => self.ordinal(&arguments[0]),
            _ => self.typed(&arguments[0], INTEGER),
        };
        let ty = self.program.types.base(argument.ty);
        // The result is as wide as the argument: `sqr(i)` wraps round where `i * i` does not.
        // Of a constant, only `abs` does.
        let is_abs = matches!(function, StandardFunction::Magnitude(Function::Abs));
        let wraps = !argument.is_wide() && (is_abs || argument.constant().is_none());
        let cut =
            |result| if wraps { unary(Function::ToInteger, result, ty, span) } else { result };
        match function {
            _ if ty == UNKNOWN => unknown(span),
            StandardFunction::Magnitude(function) => cut(unary(function, argument, ty, span)),
            StandardFunction::Odd => unary(Function::Odd, argument, BOOLEAN, span),
            StandardFunction::Chr => unary(Function::ToByte, argument, CHAR, span),
            StandardFunction::Ord if argument.is_wide() => argument,
            StandardFunction::Ord => {
                let is_byte = matches!(ty, BOOLEAN | CHAR) && argument.constant().is_none();
                unary(Function::ToInteger, argument, if is_byte { BYTE } else { INTEGER }, span)
            }
            StandardFunction::Neighbour(step) => {
                let own = argument.ty;
                let next = self.calculate(argument, step, constant(1, INTEGER, span), span);
                match (own, ty) {
                    (BYTE, _) | (_, CHAR) => unary(Function::ToByte, next, own, span),
                    (_, INTEGER) => cut(next),
                    _ => unary(Function::ToInteger, next, ty, span),
                }
            }
        }
    }

    pub(super) fn standard_procedure(
        &mut self,
        name: Name,
        procedure: StandardProcedure,
        arguments: &[ast::Expr],
    ) -> Vec<StatementKind> {
        let allowed = match procedure {
            StandardProcedure::Read | StandardProcedure::Write => 0..=usize::MAX,
            StandardProcedure::Change(_) => 1..=2,
            StandardProcedure::Exit if self.result_here(name).is_some() => 0..=1,
            _ => 0..=0,
        };
        if !self.count_arguments(name, arguments, allowed) {
            return Vec::new();
        }
        match procedure {
            StandardProcedure::Read => arguments.iter().map(|each| self.read(each)).collect(),
            StandardProcedure::Write => arguments.iter().map(|each| self.write(each)).collect(),
            StandardProcedure::Change(step) => {
                let target = self.target(&arguments[0], &format!("`{name}` needs a variable"));
                self.require_ordinal(target.ty, target.span);
                let amount = arguments.get(1).map(|amount| self.stored(amount, INTEGER));
                let amount = amount.unwrap_or(constant(1, INTEGER, name.span));
                vec![StatementKind::Change(target, step, amount)]
            }
            StandardProcedure::Break | StandardProcedure::Continue if self.loops.is_empty() => {
                self.report(error(name.span, format!("`{name}` is not inside a loop")));
                Vec::new()
            }
            StandardProcedure::Break => vec![StatementKind::Break],
            StandardProcedure::Continue => vec![StatementKind::Continue],
            StandardProcedure::Exit => match self.result_here(name).zip(arguments.first()) {
                Some((result, value)) => {
                    let value = self.stored(value, result.ty);
                    vec![StatementKind::Assign(result, value), StatementKind::Exit]
                }
                None => vec![StatementKind::Exit],
            },
        }
    }

    fn result_here(&mut self, at: Name) -> Option<Expr> {
        let routine = self.current().routine;
        self.program.routines[routine].result.map(|result| self.variable(result, at.span))
    }

    fn read(&mut self, argument: &ast::Expr) -> StatementKind {
        let target = self.target(argument, "only a variable can be read");
        if !self.program.types.fits(target.ty, INTEGER) {
            let found = self.describe(target.ty);
            self.report(error(target.span, format!("Tiny reads only integers, not {found}")));
        }
        StatementKind::Read(target)
    }

    fn write(&mut self, argument: &ast::Expr) -> StatementKind {
        let value = self.expr(argument);
        self.check_fit(argument, &value);
        if !self.program.types.fits(value.ty, INTEGER) {
            let found = self.describe(value.ty);
            let message = error(value.span, format!("Tiny writes only integers, not {found}"));
            self.report(match self.program.types.base(value.ty) {
                CHAR => message.help("strings are not supported; `ord` gives a character's code"),
                ty if self.program.types.ordinal(ty).is_some() => {
                    message.help("`ord` gives a number")
                }
                _ => message,
            });
        }
        StatementKind::Write(value)
    }
}
