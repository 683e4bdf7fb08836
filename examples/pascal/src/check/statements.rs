//! Statements.

use std::collections::BTreeMap;

use super::scopes::Meaning;
use super::tree::{Arm, Expr, ExprKind, ForLoop, Span, Statement, StatementKind, VariableId};
use super::types::{BOOLEAN, UNKNOWN};
use super::{Checker, error, unknown};
use crate::limits::MAX_LOOP_DEPTH;
use crate::syntax::ast::{self, StatementKind as Syntax};

impl Checker {
    pub(super) fn statements(&mut self, statements: &[ast::Statement]) -> Vec<Statement> {
        statements.iter().flat_map(|statement| self.statement(statement)).collect()
    }

    /// One statement may become none or many: `write(a, b)` is two.
    fn statement(&mut self, statement: &ast::Statement) -> Vec<Statement> {
        let span = statement.span;
        let kind = match &statement.kind {
            Syntax::Empty => return Vec::new(),
            Syntax::Compound(body) => return self.statements(body),
            Syntax::Call(call) => {
                let kinds = self.call_statement(call);
                return kinds.into_iter().map(|kind| Statement { kind, span }).collect();
            }
            Syntax::Assign(target, value) => {
                let target = self.target(target, "only a variable can be assigned to");
                let value = self.stored(value, target.ty);
                StatementKind::Assign(target, value)
            }
            Syntax::If(condition, then, otherwise) => StatementKind::If(
                self.typed(condition, BOOLEAN),
                self.statement(then),
                otherwise.as_ref().map_or(Vec::new(), |otherwise| self.statement(otherwise)),
            ),
            Syntax::While(condition, body) => StatementKind::While(
                self.typed(condition, BOOLEAN),
                self.loop_body(None, std::slice::from_ref(body), span),
            ),
            Syntax::Repeat(body, condition) => StatementKind::Repeat(
                self.loop_body(None, body, span),
                self.typed(condition, BOOLEAN),
            ),
            Syntax::For { counter, first, direction, last, body } => {
                let (counter, variable) = self.counter(*counter);
                let (first, last) = (self.stored(first, counter.ty), self.stored(last, counter.ty));
                let body = self.loop_body(variable, std::slice::from_ref(body), span);
                let direction = *direction;
                StatementKind::For(Box::new(ForLoop { counter, first, direction, last, body }))
            }
            Syntax::Case(selector, arms, otherwise) => self.case(selector, arms, otherwise),
        };
        vec![Statement { kind, span }]
    }

    fn call_statement(&mut self, call: &ast::Expr) -> Vec<StatementKind> {
        let (name, arguments) = match &call.kind {
            ast::ExprKind::Name(name) => (*name, &[][..]),
            ast::ExprKind::Call(name, arguments) => (*name, &arguments[..]),
            _ => {
                self.report(error(call.span, "expected `:=` after this"));
                return Vec::new();
            }
        };
        match self.look_up(name) {
            // A function's result may be ignored.
            Meaning::Routine(id) => {
                return vec![StatementKind::Call(self.call(name, id, arguments))];
            }
            Meaning::Procedure(which) => return self.standard_procedure(name, which, arguments),
            Meaning::Unknown => {}
            _ => self.report(error(name.span, format!("`{name}` is not a procedure"))),
        }
        Vec::new()
    }

    /// An expression that is about to be changed.
    pub(super) fn target(&mut self, expr: &ast::Expr, complaint: &str) -> Expr {
        if let ast::ExprKind::Name(name) = expr.kind
            && let Some(Meaning::Routine(id)) = self.scopes.find(name.text)
            && self.own_result(id).is_none()
        {
            return self.fail(expr.span, complaint);
        }
        let target = self.expr(expr);
        self.changeable(target, complaint)
    }

    fn changeable(&mut self, target: Expr, complaint: &str) -> Expr {
        let mut whole = &target;
        while let ExprKind::Element(outer, _) | ExprKind::Field(outer, _) = &whole.kind {
            whole = outer;
        }
        match whole.kind {
            ExprKind::Variable(id) if self.loops.contains(&Some(id)) => {
                let name = &self.program.variables[id].name;
                let message = format!("`{name}` counts a `for` loop, and cannot be changed in it");
                self.fail(target.span, message)
            }
            ExprKind::Variable(_) => target,
            _ if target.ty == UNKNOWN => target,
            _ => self.fail(target.span, complaint),
        }
    }

    fn counter(&mut self, name: ast::Name) -> (Expr, Option<VariableId>) {
        let counter = self.named(name, None, name.span);
        let counter = self.changeable(counter, "a `for` loop counts with a variable");
        match (self.require_ordinal(counter.ty, name.span), &counter.kind) {
            (Some(_), &ExprKind::Variable(id)) => (counter, Some(id)),
            _ => (unknown(name.span), None),
        }
    }

    fn loop_body(
        &mut self,
        counter: Option<VariableId>,
        body: &[ast::Statement],
        span: Span,
    ) -> Vec<Statement> {
        if self.loops.len() == MAX_LOOP_DEPTH {
            self.report(error(
                span,
                format!("loops are nested past the limit of {MAX_LOOP_DEPTH}"),
            ));
            return Vec::new();
        }
        self.loops.push(counter);
        let body = self.statements(body);
        self.loops.pop();
        body
    }

    fn case(
        &mut self,
        selector: &ast::Expr,
        arms: &[ast::Arm],
        otherwise: &[ast::Statement],
    ) -> StatementKind {
        let selector = self.ordinal(selector);
        // The labels so far, by their lowest value: the highest value, and the label's place.
        let mut taken = BTreeMap::<i32, (i32, Span)>::new();
        let mut checked = Vec::new();
        for arm in arms {
            let mut labels = Vec::new();
            for ast::CaseLabel { first, last } in &arm.labels {
                let span = Span::new(first.span.start, last.as_ref().unwrap_or(first).span.end);
                let Some(range) = self.range(first, last.as_ref()) else { continue };
                if !self.require(range.base, selector.ty, span) {
                    continue;
                }
                match taken.range(..=range.high).next_back() {
                    Some((_, &(high, earlier))) if high >= range.low => self.report(
                        error(span, "duplicate case label").label(earlier.range(), "also here"),
                    ),
                    _ => drop(taken.insert(range.low, (range.high, span))),
                }
                labels.push(range.low..=range.high);
            }
            checked.push(Arm { labels, body: self.statement(&arm.body) });
        }
        StatementKind::Case(selector, checked, self.statements(otherwise))
    }
}
