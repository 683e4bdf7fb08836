//! A scanner's specification, lowered from the [tree](crate::syntax) of a `.l` file.

mod declarations;
mod lower;
mod rules;

pub use crate::pattern::{Pattern, goes_in_bare};
pub use lower::{Reading, examine, read};

use std::path::PathBuf;

use ryacc_common::embedded;
use ryacc_common::id::IdVec;
use ryacc_common::source::Span;

use crate::ids::{ActionId, ConditionId, RuleId};
use crate::options::Options;
use crate::syntax::Code;

/// A piece of the user's code, without the `%{ %}` or `%top{ }` round it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Snippet {
    pub span: Span,
    pub text: String,
}

impl Snippet {
    fn of(text: &str, code: &Code) -> Self {
        Self { span: code.inner, text: text[code.inner.range()].to_owned() }
    }
}

#[derive(Debug)]
pub struct Spec {
    pub options: Options,
    /// The `%top` blocks.
    pub top: Vec<Snippet>,
    /// The other code, and the comments, of the first section.
    pub prologue: Vec<Snippet>,
    /// The code before the first rule, which runs on each call of `yylex`.
    pub entry: Vec<Snippet>,
    /// The third section.
    pub epilogue: Option<Snippet>,
    /// `INITIAL` is first.
    pub conditions: IdVec<ConditionId, Condition>,
    /// The default rule is last, also under `nodefault`.
    pub rules: IdVec<RuleId, Rule>,
    /// In the order of the spec. The default rule's is last.
    pub actions: IdVec<ActionId, Action>,
    pub uses: Uses,
    /// The file that `%option literals` has been read from.
    pub grammar: Option<PathBuf>,
}

#[derive(Debug)]
pub struct Condition {
    pub name: String,
    /// The name in its declaration; empty for `INITIAL`.
    pub span: Span,
    pub exclusive: bool,
    /// Its `<<EOF>>` action.
    pub eof: Option<ActionId>,
}

#[derive(Debug)]
pub struct Rule {
    pub pattern: Pattern,
    /// The conditions in which it is active, in rising order.
    pub conditions: Vec<ConditionId>,
    pub action: ActionId,
    /// The pattern's text. The default rule has the `%%` that opens the rules.
    pub span: Span,
}

/// Macros that see every action.
pub const HOOKS: [&str; 3] = ["YY_USER_ACTION", "YY_RULE_SETUP", "YY_BREAK"];

/// One action, and all the rules that `|` chains to it.
#[derive(Debug)]
pub struct Action {
    pub body: Body,
    pub rules: Vec<RuleId>,
    /// The conditions in which it is the `<<EOF>>` action.
    pub eof_conditions: Vec<ConditionId>,
    /// Code and comments among the rules since the action before. They never run, but may hold
    /// preprocessor lines, so they belong between the two actions.
    pub preceded_by: Vec<Snippet>,
}

#[derive(Debug)]
pub enum Body {
    Code(Snippet),
    /// Nothing but comments, braces and semicolons.
    Empty,
    /// `ECHO`, or under `nodefault` a fatal error.
    Default,
}

/// The costly features that the code names or the options ask for.
#[derive(Clone, Copy, Debug, Default)]
pub struct Uses {
    pub reject: bool,
    pub yymore: bool,
}

impl Spec {
    pub fn default_rule(&self) -> RuleId {
        RuleId::new(self.rules.len() - 1)
    }

    /// Whether any rule starts with `^`.
    pub fn has_line_start_rules(&self) -> bool {
        self.rules.iter().any(|rule| rule.pattern.at_line_start)
    }

    /// All of the user's code.
    pub fn snippets(&self) -> impl Iterator<Item = &Snippet> {
        self.snippets_through_rules().chain(&self.epilogue)
    }

    fn snippets_through_rules(&self) -> impl Iterator<Item = &Snippet> {
        let among_rules = self.actions.iter().flat_map(|action| {
            let body = if let Body::Code(snippet) = &action.body { Some(snippet) } else { None };
            action.preceded_by.iter().chain(body)
        });
        self.top.iter().chain(&self.prologue).chain(&self.entry).chain(among_rules)
    }

    /// Whether the code names `word`, outside comments and literals. Included files are not seen.
    pub fn mentions(&self, word: &str) -> bool {
        self.any_mentions(self.snippets(), word)
    }

    fn any_mentions<'a>(
        &self,
        mut snippets: impl Iterator<Item = &'a Snippet>,
        word: &str,
    ) -> bool {
        snippets.any(|Snippet { text, .. }| {
            text.contains(word)
                && embedded::words(text, self.options.language()).any(|it| it == word)
        })
    }

    fn find_uses(&self) -> Uses {
        // REJECT is a jump within `yylex`, which the third section is outside of.
        let reject = || self.any_mentions(self.snippets_through_rules(), "REJECT");
        Uses {
            reject: self.options.features.reject.unwrap_or_else(reject),
            yymore: self.options.features.yymore.unwrap_or_else(|| self.mentions("yymore")),
        }
    }
}
