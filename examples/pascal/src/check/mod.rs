//! Scopes and type checking: from the syntax tree to the checked [`tree`].
//!
//! After an error the checker goes on, with the type [`UNKNOWN`] for what went wrong.

mod builtins;
mod declarations;
mod expressions;
mod routines;
mod scopes;
mod statements;
pub mod tree;
pub mod types;

use std::collections::BTreeMap;

use ryacc_common::diagnostic::Diagnostic;
use ryacc_common::id::IdVec;

use crate::limits::MAX_MESSAGES;
use crate::syntax::ast::{self, Name};
use scopes::{Meaning, Scopes};
use tree::{Expr, ExprKind, MAIN, Program, Routine, RoutineId, Span, VariableId};
use types::{TypeId, Types, UNKNOWN};

/// Checks `program`, and the routines of `runtime`, which the program cannot name. The tree means
/// something only if none of the messages is an error.
pub fn check(program: &ast::Program, runtime: &ast::Program) -> (Program, Vec<Diagnostic>) {
    let name = program.name.map_or("main", |name| name.text).to_owned();
    let main = Routine { name, ..Routine::default() };
    let mut checker = Checker {
        program: Program {
            types: Types::predefined(),
            variables: IdVec::new(),
            routines: vec![main].into(),
        },
        scopes: Scopes::predefined(),
        open: vec![Open::new(MAIN)],
        loops: Vec::new(),
        messages: Vec::new(),
    };

    checker.scopes.enter();
    checker.declarations(&runtime.block.declarations);
    checker.scopes.leave();
    checker.program.routines.iter_mut().for_each(|routine| routine.span = None);
    checker.program.routines[MAIN].span = Some(program.name.map_or(Span::default(), |n| n.span));

    checker.scopes.enter();
    checker.block(&program.block);
    (checker.program, checker.messages)
}

struct Checker {
    program: Program,
    scopes: Scopes,
    /// The routines that enclose the place being checked, the main program first.
    open: Vec<Open>,
    /// The enclosing loops, each with its counter if it is a `for` loop.
    loops: Vec<Option<VariableId>>,
    messages: Vec<Diagnostic>,
}

struct Open {
    routine: RoutineId,
    /// The size of its variables so far.
    words: i64,
    /// Its routines that were declared `forward` and have no body yet, each with the places of
    /// its parameters.
    awaited: BTreeMap<RoutineId, Vec<Span>>,
}

impl Open {
    fn new(routine: RoutineId) -> Self {
        Self { routine, words: 0, awaited: BTreeMap::new() }
    }
}

impl Checker {
    fn block(&mut self, block: &ast::Block) {
        self.declarations(&block.declarations);
        let (routine, body) = (self.current().routine, self.statements(&block.body));
        self.program.routines[routine].body = body;
    }

    fn current(&mut self) -> &mut Open {
        self.open.last_mut().expect("the main program stays open")
    }

    fn declare(&mut self, name: Name, meaning: Meaning) {
        if let Err(earlier) = self.scopes.declare(name.text, name.span, meaning)
            && !name.text.is_empty()
        {
            self.report_duplicate(name, earlier);
        }
    }

    fn report_duplicate(&mut self, name: Name, earlier: Span) {
        let message = error(name.span, format!("`{name}` is declared twice"));
        self.report(message.label(earlier.range(), "first declared here"));
    }

    /// A name that is undeclared or unsupported is reported, and is `Unknown` from then on.
    fn look_up(&mut self, name: Name) -> Meaning {
        match self.scopes.find(name.text) {
            _ if name.text.is_empty() => {}
            Some(Meaning::Unsupported(feature)) => {
                let message = format!("`{name}` cannot be used: {feature} are not supported");
                self.report(error(name.span, message));
            }
            Some(meaning) => return meaning,
            None => {
                let message = error(name.span, format!("`{name}` is not declared"));
                self.report(self.suggesting(message, name, self.scopes.usable_names()));
                self.scopes.imply(name.text, Meaning::Unknown);
            }
        }
        Meaning::Unknown
    }

    fn suggesting<'a>(
        &self,
        message: Diagnostic,
        wrong: Name,
        known: impl Iterator<Item = &'a str>,
    ) -> Diagnostic {
        if self.messages.len() < MAX_MESSAGES {
            message.suggest(wrong.text, known)
        } else {
            message
        }
    }

    fn report(&mut self, message: Diagnostic) {
        if message.is_error() || self.messages.len() < MAX_MESSAGES {
            self.messages.push(message);
        }
    }

    /// Reports an error, and gives an expression to go on with.
    fn fail(&mut self, span: Span, message: impl Into<String>) -> Expr {
        self.report(error(span, message));
        unknown(span)
    }

    fn describe(&self, ty: TypeId) -> String {
        self.program.types.describe(ty)
    }
}

fn error(span: Span, message: impl Into<String>) -> Diagnostic {
    Diagnostic::error(message).at(span.range())
}

fn unknown(span: Span) -> Expr {
    Expr { kind: ExprKind::Constant(0), ty: UNKNOWN, span }
}
