//! States and gotos as C statements, in terms of macros and labels that the driver supplies.
//!
//! `yyrule_R` reduces by rule R and is the driver's. `yyafter_N` goes on from nonterminal N.
//! `yyshift_S` shifts the lookahead and enters state S; `yyenter_S` enters it after a reduction.
//! `yydecide_N` is a switch that states share; they leave the target of its onward tokens in `yystate`.
//! The driver's `yylookup` takes any token that a switch leaves out.

use ryacc_common::code::Code;
use ryacc_common::emit;
use ryacc_common::id::IdVec;

use super::kinds::comment_text;
use super::tables::row;
use crate::automaton::StateId;
use crate::grammar::{Grammar, RuleId, SymbolId, TokenId};
use crate::plan::{Decision, Jump, Plan, Program, SharedSwitch, Switch};
use crate::table::Action;

/// Which labels the code has, since one that nothing names draws a warning.
#[derive(Clone, Debug)]
pub struct Labels {
    shifted: IdVec<StateId, bool>,
    entered: IdVec<StateId, bool>,
    /// Entered after an empty rule, which may have taken the last room on the stack.
    follows_push: IdVec<StateId, bool>,
    shared: Vec<bool>,
    pub rules: IdVec<RuleId, bool>,
}

impl Labels {
    /// `has_goto` says for which nonterminals the driver will ask for [`write_goto`].
    pub fn new(grammar: &Grammar, plan: &Plan<'_>, has_goto: impl Fn(SymbolId) -> bool) -> Self {
        let none: IdVec<StateId, bool> = vec![false; plan.states.count()].into();
        let mut labels = Self {
            shifted: none.clone(),
            entered: none.clone(),
            follows_push: none,
            shared: vec![false; plan.stepping.program().map_or(0, |program| program.shared.len())],
            rules: vec![false; grammar.rules.len()].into(),
        };
        let Some(program) = plan.stepping.program() else { return labels };
        let rules_of = grammar.rules_by_lhs();
        let mut pending = Vec::new();
        for nonterminal in grammar.nonterminals().filter(|&nonterminal| has_goto(nonterminal)) {
            if let Jump::Switch { cases, default } =
                &program.jumps[grammar.nonterminal(nonterminal)]
            {
                let pushes =
                    rules_of[nonterminal].iter().any(|&rule| grammar.rules[rule].rhs.is_empty());
                for target in cases.iter().map(|case| case.0).chain([*default]) {
                    labels.entered[target] = true;
                    labels.follows_push[target] |= pushes;
                    pending.push(target);
                }
            }
        }
        while let Some(state) = pending.pop() {
            match &program.decisions[state] {
                Decision::Always(action) => labels.mark(*action, &mut pending),
                Decision::Switch(switch) => labels.mark_switch(switch, &mut pending),
                &Decision::Shared(number, _) => {
                    labels.shared[number] = true;
                    labels.mark_switch(&program.shared[number].switch, &mut pending);
                }
                Decision::Lookup => {}
            }
        }
        labels
    }

    fn mark_switch(&mut self, switch: &Switch, pending: &mut Vec<StateId>) {
        let ordinary = switch.cases.iter().filter(|(_, tokens)| tokens.iter().any(is_ordinary));
        ordinary.map(|case| case.0).chain([switch.default]).for_each(|to| self.mark(to, pending));
    }

    fn mark(&mut self, action: Action, pending: &mut Vec<StateId>) {
        match action {
            Action::Shift(target) if !std::mem::replace(&mut self.shifted[target], true) => {
                pending.push(target);
            }
            Action::Reduce(rule) => self.rules[rule] = true,
            _ => {}
        }
    }
}

/// The other tokens are rare, and left to the tables.
fn is_ordinary(token: &TokenId) -> bool {
    *token > TokenId::UNDEFINED
}

/// The statements that enter the state which follows `nonterminal`, in either form.
pub fn write_goto(out: &mut Code, grammar: &Grammar, plan: &Plan<'_>, nonterminal: SymbolId) {
    let index = grammar.nonterminal(nonterminal);
    let tables = &plan.tables;
    match plan.stepping.program().map(|program| &program.jumps[index]) {
        Some(Jump::Switch { cases, default }) if cases.is_empty() => {
            emit!(out, "  goto yyenter_{default};");
        }
        Some(Jump::Switch { cases, default }) => {
            emit!(out, "  switch (YY_UNCOVERED) {{");
            for (target, sources) in cases {
                write_case(out, sources.iter().map(|state| state.raw().into()));
                emit!(out, " goto yyenter_{target};");
            }
            emit!(out, "  default: goto yyenter_{default};\n  }}");
        }
        _ => {
            let (default, exceptions) = (tables.usual_gotos[index], tables.goto_base(index));
            let row = row(tables, default.raw());
            if exceptions == tables.empty_base {
                emit!(out, "  YY_ENTER_BY_TABLES ({default}, {row});");
            } else {
                emit!(out, "  YY_ENTER_BY_GOTO ({exceptions}, {default}, {row});");
            }
        }
    }
}

/// The code of every state that has a label. With `has_codes`, the driver keeps the scanner's code
/// for the lookahead, and states test that without translating it. `shift` is given an expression
/// for a state, and the symbol that leads there.
pub fn write_states(
    out: &mut Code,
    grammar: &Grammar,
    plan: &Plan<'_>,
    labels: &Labels,
    has_codes: bool,
    shift: impl Fn(&str, SymbolId) -> String,
) {
    let Some(Program { decisions, shared, .. }) = plan.stepping.program() else { return };
    for (state, decision) in decisions.enumerate() {
        let (is_shifted, is_entered) = (labels.shifted[state], labels.entered[state]);
        if !is_shifted && !is_entered {
            continue;
        }
        let symbol = plan.states.get(state).symbol;
        emit!(out, "  /* After {} */", comment_text(grammar.name(symbol)));
        if is_shifted {
            emit!(out, "yyshift_{state}:\n  {}", shift(&state.to_string(), symbol));
        }
        if is_entered {
            emit!(out, "yyenter_{state}:\n  YY_ENTER_STATE ({state});");
        }
        if labels.follows_push[state] {
            emit!(out, "  YY_CHECK_ROOM ();");
        }
        match decision {
            Decision::Always(Action::Reduce(rule)) => emit!(out, "  goto yyrule_{rule};"),
            Decision::Always(_) => {
                let row = row(&plan.tables, state.raw());
                emit!(out, "  yystate = {state};\n  yyrow = {row};\n  goto yyreduce;")
            }
            Decision::Lookup => {
                emit!(out, "  YY_DECIDE_BY_TABLES ({state}, {});", row(&plan.tables, state.raw()))
            }
            Decision::Switch(switch) => {
                emit!(out, "  YY_{}_TOKEN ();", if is_entered { "NEED" } else { "READ" });
                write_switch(out, grammar, switch, None, has_codes);
            }
            Decision::Shared(number, None) => emit!(out, "  goto yydecide_{number};"),
            Decision::Shared(number, Some(onward)) => {
                emit!(out, "  yystate = {onward};\n  goto yydecide_{number};");
            }
        }
    }
    for (number, SharedSwitch { switch, onward }) in shared.iter().enumerate() {
        if labels.shared[number] {
            emit!(out, "yydecide_{number}:\n  YY_NEED_TOKEN ();");
            let onward = onward.as_ref().map(|(symbol, tokens)| {
                (format!("{}\n    goto yybackup;", shift("yystate", *symbol)), &tokens[..])
            });
            write_switch(out, grammar, switch, onward, has_codes);
        }
    }
}

/// `extra` is one more case: its statements and its tokens.
fn write_switch(
    out: &mut Code,
    grammar: &Grammar,
    Switch { cases, default }: &Switch,
    extra: Option<(String, &[TokenId])>,
    has_codes: bool,
) {
    let tests_undefined = cases.iter().any(|(_, tokens)| tokens.contains(&TokenId::UNDEFINED));
    let by_code = has_codes && !tests_undefined;
    let number = |token: &TokenId| match grammar.symbols[*token].code {
        Some(code) if by_code => i64::from(code),
        _ => token.raw().into(),
    };
    emit!(out, "  switch (YY_LOOKAHEAD_{}) {{", if by_code { "CODE" } else { "SYMBOL" });
    if tests_undefined {
        emit!(out, "  case {}: goto yylookup;", TokenId::UNDEFINED);
    }
    let jumps =
        cases.iter().map(|(action, tokens)| (format!("goto {};", label(*action)), &tokens[..]));
    for (statements, tokens) in extra.into_iter().chain(jumps) {
        if tokens.iter().any(is_ordinary) {
            write_case(out, tokens.iter().filter(|token| is_ordinary(token)).map(number));
            emit!(out, " {statements}");
        }
    }
    emit!(out, "  default: break;\n  }}");
    if let Action::Reduce(_) = default {
        emit!(out, "  if (YY_LOOKAHEAD_IS_SPECIAL) goto yylookup;");
    }
    emit!(out, "  goto {};", label(*default));
}

fn write_case(out: &mut Code, numbers: impl Iterator<Item = i64>) {
    const PER_LINE: usize = 8;
    for (index, number) in numbers.enumerate() {
        if index % PER_LINE == 0 {
            out.end_line();
            out.push(" ");
        }
        out.put(format_args!(" case {number}:"));
    }
}

fn label(action: Action) -> String {
    match action {
        Action::Shift(target) => format!("yyshift_{target}"),
        Action::Reduce(rule) => format!("yyrule_{rule}"),
        Action::Accept | Action::Error => "yylookup".into(),
    }
}
