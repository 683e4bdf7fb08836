//! Finds the actions that only return a constant, as those of keywords and operators do.
//!
//! Neighbours of that kind run as one action that looks its value up by the rule. That spares the
//! jump to each, which is hard to predict.

use ryacc_common::embedded::{Kind, Language, Tokens};
use ryacc_common::id::IdVec;

use crate::ids::ActionId;
use crate::spec::{Action, Body, HOOKS, Spec};

/// For each action, the first of those that run as one with it.
pub(super) fn leaders(spec: &Spec) -> IdVec<ActionId, ActionId> {
    let only_returns = |action: &Action| match &action.body {
        Body::Code(code) => action.eof_conditions.is_empty() && returns_constant(&code.text),
        Body::Empty | Body::Default => false,
    };
    // With a hook in each action, a compiler could make no table of them.
    let may_join =
        spec.options.language() == Language::C && !HOOKS.iter().any(|hook| spec.mentions(hook));
    let mut leader = None;
    let leader_of = |(id, action): (ActionId, &Action)| {
        // Code between two rules may change what a name means.
        let earlier = leader.filter(|_| action.preceded_by.is_empty());
        leader = (may_join && only_returns(action)).then(|| earlier.unwrap_or(id));
        leader.unwrap_or(id)
    };
    spec.actions.enumerate().map(leader_of).collect()
}

/// Whether `code` is one `return` of something that looks like a constant. If a name in it is a
/// variable after all, the scanner is still right.
fn returns_constant(code: &str) -> bool {
    let tokens = Tokens::new(code, 0, Language::C).filter(|token| !token.is_trivia());
    let words = Vec::from_iter(tokens.map(|token| (token.kind, token.text(code))));
    let mut statement = &words[..];
    while let [(_, "{"), inside @ .., (_, "}")] | [(_, "{"), inside @ .., (_, "}"), (_, ";")] =
        statement
    {
        statement = inside;
    }
    let [(_, "return"), value @ .., (_, ";")] = statement else { return false };
    let is_plain = |&(kind, text): &(Kind, &str)| match kind {
        Kind::Word => !["yytext", "yyleng"].contains(&text),
        Kind::Number | Kind::Punct(b'(' | b')' | b':' | b'-') => true,
        _ => text.starts_with('\''),
    };
    let is_call = |pair: &[(Kind, &str)]| pair[0].0 == Kind::Word && pair[1].1 == "(";
    !value.is_empty() && value.iter().all(is_plain) && !value.windows(2).any(is_call)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_whole_action_that_returns_a_plain_value_counts() {
        for code in ["return IF;", "{ return ('+'); /* x */ };", "{{return yy::token::A;}}"] {
            assert!(returns_constant(code), "{code}");
        }
        for code in [
            "return f(1);",
            "return yytext[0];",
            "return;",
            "return A",
            "n++; return A;",
            "return A; return B;",
            "{ return A; } { return B; }",
            "{\n#if X\nreturn A;\n#endif\n}",
        ] {
            assert!(!returns_constant(code), "{code}");
        }
    }
}
