//! Wraps a piece of the user's code in a function of its own.

use std::fmt::Write as _;

use super::user_code::Method;
use super::{Context, UserCode};
use crate::grammar::{Action, Slot};

/// The user's code that computes a value of the type `kind`.
pub struct Body<'a> {
    pub action: &'a Action,
    pub code: String,
    pub kind: &'a str,
    /// What it may fail with, if it may fail or stop its rule.
    pub error: Option<&'a str>,
}

/// A function's parameters, and the arguments of its one call.
#[derive(Default)]
pub struct Signature {
    parameters: Vec<String>,
    arguments: Vec<String>,
}

impl Signature {
    pub fn add(&mut self, pattern: &str, kind: &str, argument: &str) {
        self.parameters.push(format!("{pattern}: {kind}"));
        self.arguments.push(argument.to_owned());
    }

    /// Adds the `%param`s that the code may use, declares the function, and returns the call.
    pub fn declare(
        mut self,
        context: Context<'_>,
        name: &str,
        body: Body<'_>,
        user_code: &mut UserCode,
    ) -> String {
        let Body { action, code, kind, error } = body;
        let result =
            error.map_or(kind.to_owned(), |error| format!("yyr::Outcome<{kind}, {error}>"));
        let mut preamble = String::new();
        for parameter in context.parameters.used_in(&code).filter(|_| !action.is_generated) {
            self.add(&parameter.name, &parameter.kind, &parameter.name);
            let _ = write!(preamble, "let _ = &{}; ", parameter.name);
        }
        let head = format!(
            "#[inline] fn {name}({}) -> {result} {{ {preamble}",
            self.parameters.join(", ")
        );
        // `$$` starts unassigned, so that rustc finds a path that forgets it.
        let (before, value) = match action.uses_value(Slot::Result) {
            true => (format!("{head}let mut yyval: {kind}; let () ="), "yyval"),
            false => (format!("{head}let _yyval: {kind} ="), "_yyval"),
        };
        let after = match error {
            Some(_) => format!("; yyr::Ok(yyr::Some({value})) }}"),
            None => format!("; {value} }}"),
        };
        user_code.method(Method { span: action.span, before, code, after });
        format!("Self::{name}({})", self.arguments.join(", "))
    }
}
