//! The cases of the `switch` that holds the user's actions.

use std::collections::BTreeSet;

use ryacc_common::code::Code;
use ryacc_common::emit;
use ryacc_common::template::Bindings;

use super::user_code;
use crate::emit::Job;
use crate::ids::ActionId;
use crate::options::Unmatched;
use crate::spec::{Action, Body, HOOKS, Snippet, Spec};

/// The actions that need a label.
pub type Entries = BTreeSet<ActionId>;

pub fn bind(job: Job<'_>, entries: &Entries, bindings: &mut Bindings) {
    let spec = job.spec;
    let mut out = Code::new();
    let (actions, leaders) = (Vec::from_iter(spec.actions.enumerate()), &job.plan.leaders);
    for joined in actions.chunk_by(|one, other| leaders[one.0] == leaders[other.0]) {
        let (id, action) = joined[0];
        out.append(&user_code(&action.preceded_by));
        joined.iter().for_each(|(_, action)| labels(action, &mut out));
        for condition in &action.eof_conditions {
            emit!(out, "    case YY_STATE_EOF({condition}):");
        }
        if entries.contains(&id) {
            emit!(out, "    yyl_a{id}:");
        }
        match joined {
            [_] => run(spec, action, &mut out),
            _ => returns(spec, joined, &mut out),
        }
    }

    let mut without_action = spec.conditions.enumerate().filter(|it| it.1.eof.is_none()).peekable();
    if without_action.peek().is_some() {
        // As it does if YY_BREAK is empty; the default rule comes last.
        emit!(out, "      /* fall through */");
        without_action.for_each(|(id, _)| emit!(out, "    case YY_STATE_EOF({id}):"));
        emit!(out, "      yyterminate();");
    }
    let joins_returns = leaders.enumerate().any(|(id, &leader)| id != leader);
    bindings.flag("joins_returns", joins_returns).code("actions", out);
}

fn labels(action: &Action, out: &mut Code) {
    action.rules.iter().for_each(|rule| emit!(out, "    case {}:", rule.number()));
}

/// An action between its hooks.
fn run(spec: &Spec, action: &Action, out: &mut Code) {
    if !action.rules.is_empty() {
        set_up(spec, action, out);
    }
    match &action.body {
        Body::Code(code) => out.user(code.span, &code.text),
        Body::Empty => {}
        Body::Default if spec.options.features.unmatched == Unmatched::Echo => {
            emit!(out, "      ECHO;")
        }
        Body::Default => emit!(out, "      YY_FATAL_ERROR(\"flex scanner jammed\");"),
    }
    emit!(out, "      YY_BREAK");
}

/// Actions that only return. Compilers make a table of such a `switch`, unless a header has set a
/// hook. The first action is the default, since the one before falls into it if `YY_BREAK` is empty.
fn returns(spec: &Spec, joined: &[(ActionId, &Action)], out: &mut Code) {
    emit!(out, "    YYL_HIDE(yy_act)\n    switch (yy_act) {{\n    default:");
    for (_, action) in joined {
        labels(action, out);
        run(spec, action, out);
    }
    emit!(out, "    }}\n    break;");
}

fn set_up(spec: &Spec, action: &Action, out: &mut Code) {
    // Any action may reject through a macro, and the match is then recorded late. That is only
    // wrong if the action has changed `yytext` first.
    let record = spec.uses.reject && body(action).is_some_and(|code| code.text.contains("REJECT"));
    let steps = if record { "YYL_RECORD_MATCH YY_RULE_SETUP" } else { "YY_RULE_SETUP" };
    match action.eof_conditions.is_empty() {
        true => emit!(out, "      {steps}"),
        false => emit!(out, "      if (yy_act < YY_END_OF_BUFFER) {{ {steps} }}"),
    }
}

fn body(action: &Action) -> Option<&Snippet> {
    if let Body::Code(code) = &action.body { Some(code) } else { None }
}

fn directives(code: &Snippet) -> impl Iterator<Item = &str> {
    code.text.lines().filter_map(|line| Some(line.trim_start().strip_prefix('#')?.trim_start()))
}

/// For each action, whether it stands outside every `#if` that the rules section opens.
pub fn reachable_by_label(spec: &Spec) -> Vec<bool> {
    let nesting = |code: &Snippet| -> isize {
        let step = |line: &str| {
            isize::from(line.starts_with("if")) - isize::from(line.starts_with("endif"))
        };
        directives(code).map(step).sum()
    };
    let mut depth = 0;
    let outside = |action: &Action| {
        depth += action.preceded_by.iter().map(nesting).sum::<isize>();
        let is_outside = depth == 0;
        depth += body(action).map_or(0, nesting);
        is_outside
    };
    spec.actions.iter().map(outside).collect()
}

/// Whether empty actions can be passed over, provided that no hook is set when the rules begin.
pub fn may_be_skipped(spec: &Spec) -> bool {
    let code = spec.actions.iter().flat_map(|it| it.preceded_by.iter().chain(body(it)));
    let sets_hook =
        |line: &str| line.starts_with("include") || HOOKS.iter().any(|it| line.contains(it));
    !spec.options.features.locations && !code.flat_map(directives).any(sets_hook)
}
