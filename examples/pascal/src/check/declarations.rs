//! Constants, types and variables.

use rustc_hash::FxHashMap;

use super::scopes::Meaning;
use super::tree::{Role, RoutineId, Span, Variable, VariableId};
use super::types::{Ordinal, TypeId, UNKNOWN};
use super::{Checker, error};
use crate::limits::MAX_WORDS;
use crate::syntax::ast::{self, Declaration, Name, TypeKind};

impl Checker {
    pub(super) fn declarations(&mut self, declarations: &[Declaration]) {
        for declaration in declarations {
            match declaration {
                Declaration::Constant(name, value) => {
                    let (value, ty) = self.constant(value);
                    self.declare(*name, Meaning::Constant(value, ty));
                }
                Declaration::Type(name, ty) => {
                    let ty = self.resolve_type(ty);
                    self.program.types.christen(ty, name.text);
                    self.declare(*name, Meaning::Type(ty));
                }
                Declaration::Variables(group) => {
                    let ty = self.resolve_type(&group.ty);
                    for &name in &group.names {
                        let variable = self.new_local(name, ty, Role::Local);
                        self.declare(name, Meaning::Variable(variable));
                    }
                }
                Declaration::Routine(heading, body) => self.routine(heading, body),
                Declaration::Skipped => {}
            }
        }
        self.report_missing_bodies();
    }

    pub(super) fn new_variable(
        &mut self,
        owner: RoutineId,
        name: &str,
        ty: TypeId,
        role: Role,
    ) -> VariableId {
        let name = name.to_owned();
        let variable = Variable { name, ty, owner, role, is_captured: false, is_lent: false };
        let id = self.program.variables.push(variable);
        self.program.routines[owner].variables.push(id);
        id
    }

    /// A variable of the routine being checked.
    pub(super) fn new_local(&mut self, name: Name, ty: TypeId, role: Role) -> VariableId {
        self.reserve(ty, name.span);
        let owner = self.current().routine;
        self.new_variable(owner, name.text, ty, role)
    }

    /// Counts a value of type `ty` towards the size of the routine being checked.
    pub(super) fn reserve(&mut self, ty: TypeId, span: Span) {
        let before = self.current().words;
        let after = before + i64::from(self.program.types.words(ty));
        self.current().words = after;
        if (before..after).contains(&MAX_WORDS.into()) {
            self.report(error(
                span,
                format!("these variables pass the limit of {MAX_WORDS} words"),
            ));
        }
    }

    pub(super) fn constant(&mut self, expr: &ast::Expr) -> (i64, TypeId) {
        let checked = self.expr(expr);
        match checked.constant() {
            Some(value) => (value, checked.ty),
            None => (0, self.fail(expr.span, "expected a constant").ty),
        }
    }

    /// The values `first..last`, or just `first`. `None` after an error.
    pub(super) fn range(&mut self, first: &ast::Expr, last: Option<&ast::Expr>) -> Option<Ordinal> {
        let (low, ty) = self.bound(first)?;
        let mut range = Ordinal { base: self.program.types.base(ty), low, high: low };
        let Some(last) = last else { return Some(range) };
        let (high, high_type) = self.bound(last)?;
        range.high = high;
        if !self.require(high_type, ty, last.span) {
            return None;
        }
        if low > high {
            let span = Span::new(first.span.start, last.span.end);
            self.report(error(span, format!("the range {} is empty", range.describe())));
            return None;
        }
        Some(range)
    }

    fn bound(&mut self, expr: &ast::Expr) -> Option<(i32, TypeId)> {
        let (value, ty) = self.constant(expr);
        let fitting = i32::try_from(value).ok();
        if fitting.is_none() {
            self.report(error(expr.span, format!("{value} is too large for an integer")));
        }
        fitting.filter(|_| ty != UNKNOWN).map(|value| (value, ty))
    }

    pub(super) fn resolve_type(&mut self, ty: &ast::Type) -> TypeId {
        match &ty.kind {
            TypeKind::Named(name) => match self.look_up(*name) {
                Meaning::Type(ty) => ty,
                Meaning::Unknown | Meaning::Constant(_, UNKNOWN) => UNKNOWN,
                _ => self.fail(name.span, format!("`{name}` is not a type")).ty,
            },
            TypeKind::Range(first, last) => self
                .range(first, Some(last))
                .map_or(UNKNOWN, |range| self.program.types.range(range)),
            TypeKind::Enumeration(names) => {
                let ty = self.program.types.new_base(0, names.len() as i32 - 1);
                for (value, &name) in (0..).zip(names) {
                    self.declare(name, Meaning::Constant(value, ty));
                }
                ty
            }
            TypeKind::Array(indices, element) => self.array_type(indices, element, ty.span),
            TypeKind::Record(groups) => self.record_type(groups, ty.span),
        }
    }

    /// `array [a, b] of t` is `array [a] of array [b] of t`.
    fn array_type(&mut self, indices: &[ast::Type], element: &ast::Type, span: Span) -> TypeId {
        let indices: Vec<_> = indices.iter().map(|index| self.index_type(index)).collect();
        let mut ty = self.resolve_type(element);
        for index in indices.into_iter().rev() {
            let Some(index) = index.filter(|_| ty != UNKNOWN) else { return UNKNOWN };
            ty = self.program.types.array(index, ty).unwrap_or_else(|| self.too_large(span));
        }
        ty
    }

    fn index_type(&mut self, index: &ast::Type) -> Option<Ordinal> {
        let ty = self.resolve_type(index);
        self.require_ordinal(ty, index.span)
    }

    fn record_type(&mut self, groups: &[ast::Group], span: Span) -> TypeId {
        let (mut fields, mut places) = (Vec::new(), FxHashMap::default());
        for group in groups {
            let ty = self.resolve_type(&group.ty);
            for &name in &group.names {
                let key = name.text.to_ascii_lowercase();
                match places.insert(key.clone(), name.span) {
                    Some(earlier) => self.report_duplicate(name, earlier),
                    None => fields.push((key, ty)),
                }
            }
        }
        self.program.types.record(fields).unwrap_or_else(|| self.too_large(span))
    }

    fn too_large(&mut self, span: Span) -> TypeId {
        self.fail(span, format!("this type is larger than the limit of {MAX_WORDS} words")).ty
    }
}
