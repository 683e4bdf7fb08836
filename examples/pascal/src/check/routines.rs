//! Procedures and functions: their declarations, and calls of them.

use super::scopes::Meaning;
use super::tree::{Call, Expr, ExprKind, Role, Routine, RoutineId, Span, VariableId};
use super::types::{TypeId, UNKNOWN};
use super::{Checker, Open, error};
use crate::limits::{MAX_PARAMETERS, MAX_ROUTINE_DEPTH};
use crate::syntax::ast::{self, Body, Heading, Name};

/// A heading with its types resolved.
struct Signature<'a> {
    parameters: Vec<(Name<'a>, TypeId, Role)>,
    result: Option<TypeId>,
}

impl Checker {
    pub(super) fn routine(&mut self, heading: &Heading, body: &Body) {
        let signature = self.signature(heading);
        let announced = match (self.scopes.find_innermost(heading.name.text), body) {
            (Some(Meaning::Routine(id)), Body::Block(_)) => {
                self.current().awaited.remove_entry(&id)
            }
            _ => None,
        };
        let (id, places) = match announced {
            Some((id, places)) if self.repeats(id, heading, &signature) => (id, places),
            Some((id, _)) => {
                let message = format!("this heading of `{}` differs from the first", heading.name);
                let first = self.program.routines[id].span.unwrap_or_default().range();
                self.report(
                    error(heading.name.span, message).label(first, "declared forward here"),
                );
                self.new_routine(heading, signature)
            }
            None => {
                let (id, places) = self.new_routine(heading, signature);
                self.declare(heading.name, Meaning::Routine(id));
                (id, places)
            }
        };
        match body {
            Body::Block(block) => self.body(id, heading.name, &places, block),
            Body::Directive(word) if word.text.eq_ignore_ascii_case("forward") => {
                self.current().awaited.insert(id, places);
            }
            Body::Directive(word) => self.report(error(word.span, "expected `forward` or a body")),
        }
    }

    fn signature<'a>(&mut self, heading: &Heading<'a>) -> Signature<'a> {
        let mut parameters = Vec::new();
        for ast::Parameters { by_reference, group } in &heading.parameters {
            let role = if *by_reference { Role::VarParameter } else { Role::ValueParameter };
            let ty = self.resolve_type(&group.ty);
            parameters.extend(group.names.iter().map(|&name| (name, ty, role)));
        }
        if let Some((name, ..)) = parameters.get(MAX_PARAMETERS) {
            self.report(error(name.span, format!("parameters are limited to {MAX_PARAMETERS}")));
        }
        Signature { parameters, result: heading.result.as_ref().map(|ty| self.resolve_type(ty)) }
    }

    /// Returns the routine and the places of its parameters.
    fn new_routine(&mut self, heading: &Heading, signature: Signature) -> (RoutineId, Vec<Span>) {
        let Name { text, span } = heading.name;
        let id = self.program.routines.push(Routine {
            name: text.to_owned(),
            span: Some(span),
            parent: self.open.last().map(|open| open.routine),
            ..Routine::default()
        });
        for &(name, ty, role) in &signature.parameters {
            let parameter = self.new_variable(id, name.text, ty, role);
            self.program.routines[id].parameters.push(parameter);
        }
        if heading.is_function {
            let missing =
                || self.fail(span, format!("the function `{text}` needs a result type")).ty;
            let ty = signature.result.unwrap_or_else(missing);
            self.program.routines[id].result = Some(self.new_variable(id, text, ty, Role::Result));
        }
        (id, signature.parameters.iter().map(|(name, ..)| name.span).collect())
    }

    /// Free Pascal repeats a `forward` heading in full. The standard gives only the name again.
    fn repeats(&self, id: RoutineId, heading: &Heading, signature: &Signature) -> bool {
        let (first, variables) = (&self.program.routines[id], &self.program.variables);
        let fits = |id: VariableId, ty| self.program.types.fits(variables[id].ty, ty);
        let is_same = |(&id, &(name, ty, role)): (&VariableId, &(Name, TypeId, Role))| {
            let variable = &variables[id];
            variable.name.eq_ignore_ascii_case(name.text) && variable.role == role && fits(id, ty)
        };
        let is_bare = signature.parameters.is_empty() && signature.result.is_none();
        let is_full = first.parameters.len() == signature.parameters.len()
            && first.parameters.iter().zip(&signature.parameters).all(is_same)
            && first.result.zip(signature.result).is_none_or(|(result, ty)| fits(result, ty));
        first.result.is_some() == heading.is_function && (is_bare || is_full)
    }

    fn body(&mut self, id: RoutineId, name: Name, places: &[Span], block: &ast::Block) {
        if self.open.len() > MAX_ROUTINE_DEPTH {
            let message = format!("routines are nested past the limit of {MAX_ROUTINE_DEPTH}");
            return self.report(error(name.span, message));
        }
        self.open.push(Open::new(id));
        self.scopes.enter();
        if let Some(result) = self.program.routines[id].result {
            self.scopes.imply("result", Meaning::Variable(result));
        }
        let parameters = self.program.routines[id].parameters.clone();
        for (parameter, &span) in parameters.into_iter().zip(places) {
            let variable = &self.program.variables[parameter];
            let (text, ty, role) = (variable.name.clone(), variable.ty, variable.role);
            self.declare(Name { text: &text, span }, Meaning::Variable(parameter));
            if role == Role::ValueParameter {
                self.reserve(ty, span);
            }
        }
        self.block(block);
        self.scopes.leave();
        self.open.pop();
    }

    pub(super) fn report_missing_bodies(&mut self) {
        for id in std::mem::take(&mut self.current().awaited).into_keys() {
            let Routine { name, span, .. } = &self.program.routines[id];
            let message = format!("`{name}` is declared forward, but has no body");
            self.report(error(span.unwrap_or_default(), message));
        }
    }

    /// Inside a function its bare name is its result; a call of itself needs parentheses.
    pub(super) fn own_result(&self, id: RoutineId) -> Option<VariableId> {
        let is_inside = self.open.iter().any(|open| open.routine == id);
        self.program.routines[id].result.filter(|_| is_inside)
    }

    pub(super) fn call(&mut self, name: Name, id: RoutineId, arguments: &[ast::Expr]) -> Call {
        let parameters = self.program.routines[id].parameters.clone();
        let arguments =
            if self.count_arguments(name, arguments, parameters.len()..=parameters.len()) {
                let pairs = arguments.iter().zip(parameters);
                pairs.map(|(argument, parameter)| self.argument(argument, parameter)).collect()
            } else {
                Vec::new()
            };
        let returned = self
            .result_type(id)
            .filter(|&ty| self.program.types.ordinal(ty).is_none())
            .map(|ty| self.new_local(name, ty, Role::Returned));
        Call { routine: id, arguments, returned }
    }

    pub(super) fn result_type(&self, id: RoutineId) -> Option<TypeId> {
        self.program.routines[id].result.map(|result| self.program.variables[result].ty)
    }

    pub(super) fn count_arguments(
        &mut self,
        name: Name,
        arguments: &[ast::Expr],
        allowed: std::ops::RangeInclusive<usize>,
    ) -> bool {
        let given = arguments.len();
        let wanted = match (*allowed.start(), *allowed.end()) {
            _ if allowed.contains(&given) => return true,
            (0, 0) => "no arguments".to_owned(),
            (1, 1) => "1 argument".to_owned(),
            (least, most) if least == most => format!("{least} arguments"),
            (least, most) => format!("{least} or {most} arguments"),
        };
        self.report(error(name.span, format!("`{name}` takes {wanted}, not {given}")));
        false
    }

    fn argument(&mut self, argument: &ast::Expr, parameter: VariableId) -> Expr {
        let parameter = &self.program.variables[parameter];
        let (ty, role) = (parameter.ty, parameter.role);
        if role == Role::ValueParameter || ty == UNKNOWN {
            return self.stored(argument, ty);
        }
        let place = self.target(argument, "a `var` parameter needs a variable");
        self.require(place.ty, ty, place.span);
        if let ExprKind::Variable(variable) = place.kind {
            self.program.variables[variable].is_lent = true;
        }
        place
    }
}
