//! The type checker. It writes only the methods for nodes that it has something to say about.

use std::collections::HashMap;

use ryacc_runtime::Span;
use ryacc_runtime::tree::Leaf;

use crate::parser::tree::{self, Expr, Visitor};

#[derive(Clone, Copy, PartialEq)]
enum Type {
    Int,
    Bool,
}

impl Type {
    fn name(self) -> &'static str {
        if self == Self::Int { "int" } else { "bool" }
    }
}

#[derive(Default)]
struct Checker<'input> {
    variables: HashMap<&'input str, Type>,
    /// The type of each expression that has been visited and not yet used; `None` after an error.
    operands: Vec<Option<Type>>,
    errors: Vec<(Span, String)>,
}

pub fn check(program: &tree::Program<'_>) -> Vec<(Span, String)> {
    let mut checker = Checker::default();
    checker.visit_program(program);
    checker.errors.sort_by_key(|(span, _)| span.start);
    checker.errors
}

impl<'input> Checker<'input> {
    fn variable(&mut self, name: &Leaf<&str>) -> Option<Type> {
        let found = self.variables.get(name.value).copied();
        if found.is_none() {
            self.errors.push((name.span, format!("{} is not declared", name.value)));
        }
        found
    }

    fn type_of(&mut self, expr: &Expr<'input>) -> Option<Type> {
        self.visit_expr(expr);
        self.operands.pop().flatten()
    }

    fn compare(&mut self, span: Span, found: Option<Type>, wanted: Option<Type>) {
        if let (Some(found), Some(wanted)) = (found, wanted)
            && found != wanted
        {
            self.errors.push((span, format!("expected {}, found {}", wanted.name(), found.name())));
        }
    }

    fn require(&mut self, expr: &Expr<'input>, wanted: Option<Type>) {
        let found = self.type_of(expr);
        self.compare(expr.span(), found, wanted);
    }
}

impl<'input> Visitor<'_, 'input> for Checker<'input> {
    fn visit_declaration(&mut self, node: &tree::Declaration<'input>) {
        let declared = match node.r#type {
            tree::Type::Int(_) => Type::Int,
            tree::Type::Bool(_) => Type::Bool,
        };
        for name in &node.names {
            if self.variables.insert(name.value, declared).is_some() {
                self.errors.push((name.span, format!("{} is declared twice", name.value)));
            }
        }
    }

    fn visit_if(&mut self, node: &tree::If<'input>) {
        self.require(&node.test, Some(Type::Bool));
        node.then
            .iter()
            .chain(&node.otherwise)
            .for_each(|statement| self.visit_statement(statement));
    }

    fn visit_repeat(&mut self, node: &tree::Repeat<'input>) {
        node.body.iter().for_each(|statement| self.visit_statement(statement));
        self.require(&node.test, Some(Type::Bool));
    }

    fn visit_assign(&mut self, node: &tree::Assign<'input>) {
        let wanted = self.variable(&node.name);
        self.require(&node.value, wanted);
    }

    fn visit_read(&mut self, node: &tree::Read<'input>) {
        let found = self.variable(&node.name);
        self.compare(node.name.span, found, Some(Type::Int));
    }

    fn visit_write(&mut self, node: &tree::Write<'input>) {
        self.require(&node.value, Some(Type::Int));
    }

    fn visit_binary(&mut self, node: &tree::Binary<'input>) {
        let left = self.type_of(&node.left);
        let wanted = if *node.operator == '=' { left } else { Some(Type::Int) };
        self.compare(node.left.span(), left, wanted);
        self.require(&node.right, wanted);
        let is_comparison = matches!(*node.operator, '<' | '=');
        self.operands.push(Some(if is_comparison { Type::Bool } else { Type::Int }));
    }

    fn visit_not(&mut self, node: &tree::Not<'input>) {
        self.require(&node.operand, Some(Type::Bool));
        self.operands.push(Some(Type::Bool));
    }

    fn visit_name(&mut self, leaf: &Leaf<&'input str>) {
        let found = self.variable(leaf);
        self.operands.push(found);
    }

    fn visit_number(&mut self, _: &Leaf<i64>) {
        self.operands.push(Some(Type::Int));
    }

    fn visit_truth(&mut self, _: &Leaf<bool>) {
        self.operands.push(Some(Type::Bool));
    }
}
