//! What each name means, from the innermost routine out to the predefined names.

use rustc_hash::FxHashMap;

use super::builtins::{FUNCTIONS, PROCEDURES, StandardFunction, StandardProcedure};
use super::tree::{RoutineId, Span, VariableId};
use super::types::{BOOLEAN, CHAR, INTEGER, TypeId};

#[derive(Clone, Copy)]
pub enum Meaning {
    Constant(i64, TypeId),
    Type(TypeId),
    Variable(VariableId),
    Routine(RoutineId),
    Function(StandardFunction),
    Procedure(StandardProcedure),
    /// It belongs to this part of Pascal, which Tiny cannot do.
    Unsupported(&'static str),
    /// An error about it has been reported.
    Unknown,
}

const UNSUPPORTED: [(&str, &str); 6] = [
    ("real numbers", "real single double extended sqrt sin cos arctan exp ln round trunc frac pi"),
    ("strings", "string ansistring shortstring length concat copy pos str val"),
    ("files", "file text input output assign reset rewrite close eof eoln get put"),
    ("sets", "set"),
    ("pointers", "pointer new dispose"),
    ("integers of other sizes", "byte shortint word smallint cardinal longword int64 qword"),
];

/// Names in lower case, each with its meaning and the place of its declaration.
type Scope = FxHashMap<String, (Meaning, Option<Span>)>;

pub struct Scopes {
    innermost: Scope,
    outer: Vec<Scope>,
}

impl Scopes {
    pub fn predefined() -> Self {
        let mut scopes = Self { innermost: Scope::default(), outer: Vec::new() };
        let mut define = |name, meaning| scopes.imply(name, meaning);
        define("integer", Meaning::Type(INTEGER));
        define("longint", Meaning::Type(INTEGER));
        define("boolean", Meaning::Type(BOOLEAN));
        define("char", Meaning::Type(CHAR));
        define("false", Meaning::Constant(0, BOOLEAN));
        define("true", Meaning::Constant(1, BOOLEAN));
        define("maxint", Meaning::Constant(i32::MAX.into(), INTEGER));
        FUNCTIONS.into_iter().for_each(|(name, which)| define(name, Meaning::Function(which)));
        PROCEDURES.into_iter().for_each(|(name, which)| define(name, Meaning::Procedure(which)));
        for (feature, names) in UNSUPPORTED {
            names.split(' ').for_each(|name| define(name, Meaning::Unsupported(feature)));
        }
        scopes
    }

    pub fn enter(&mut self) {
        self.outer.push(std::mem::take(&mut self.innermost));
    }

    pub fn leave(&mut self) {
        self.innermost = self.outer.pop().unwrap_or_default();
    }

    /// Fails with the place of an earlier declaration in the same scope, which stays.
    pub fn declare(&mut self, name: &str, span: Span, meaning: Meaning) -> Result<(), Span> {
        let key = name.to_ascii_lowercase();
        if let Some(&(_, Some(earlier))) = self.innermost.get(&key) {
            return Err(earlier);
        }
        self.innermost.insert(key, (meaning, Some(span)));
        Ok(())
    }

    /// Gives `name` a meaning that a declaration may replace.
    pub fn imply(&mut self, name: &str, meaning: Meaning) {
        self.innermost.insert(name.to_ascii_lowercase(), (meaning, None));
    }

    pub fn find(&self, name: &str) -> Option<Meaning> {
        let key = name.to_ascii_lowercase();
        self.inside_out().find_map(|scope| scope.get(&key)).map(|&(meaning, _)| meaning)
    }

    pub fn find_innermost(&self, name: &str) -> Option<Meaning> {
        self.innermost.get(&name.to_ascii_lowercase()).map(|&(meaning, _)| meaning)
    }

    /// The names that a misspelt one could have been meant for.
    pub fn usable_names(&self) -> impl Iterator<Item = &str> {
        self.inside_out()
            .flatten()
            .filter(|(_, (meaning, _))| {
                !matches!(meaning, Meaning::Unsupported(_) | Meaning::Unknown)
            })
            .map(|(name, _)| name.as_str())
    }

    fn inside_out(&self) -> impl Iterator<Item = &Scope> {
        [&self.innermost].into_iter().chain(self.outer.iter().rev())
    }
}
