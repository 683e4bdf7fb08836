//! What the user's actions mean for repair: which tokens have values, which actions rule out going
//! back, and which of them steer the scanner.

use rustc_hash::FxHashSet;
use ryacc_common::diagnostic::{Diagnostic, Diagnostics};
use ryacc_common::embedded::words;
use ryacc_common::id::IdVec;

use crate::automaton::Sets;
use crate::grammar::{Action, Grammar, Rule, RuleId, Slot, SymbolId};
use crate::job::Job;
use crate::plan::Values;
use crate::settings::{Category, RepairMode, Target, ValueType};

/// A kept action can reach this many symbols down the stack.
const DEEPEST_OPERAND: usize = 15;

/// Whether the parser's code may look at each token's value.
pub fn valued_tokens(job: Job<'_>, values: &Values) -> IdVec<SymbolId, bool> {
    let Job { grammar, settings, .. } = job;
    if settings.value_type == ValueType::Variant {
        return values.types.iter().map(Option::is_some).collect();
    }
    let symbols = grammar.symbols.iter();
    let mut has_value: IdVec<SymbolId, bool> =
        symbols.map(|symbol| symbol.tag.is_some() || symbol.destructor.is_some()).collect();
    let references = grammar.rules.iter().flat_map(Rule::actions).flat_map(Action::values);
    let used = references.filter(|reference| reference.slot != Slot::Result);
    used.filter_map(|reference| reference.symbol).for_each(|symbol| has_value[symbol] = true);
    // Without types, `expr: NUMBER` hands a value on.
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for rule in grammar.rules.iter().filter(|rule| rule.action.is_none()) {
            if let ([only], true) = (&rule.rhs[..], has_value[rule.lhs]) {
                changed |= !std::mem::replace(&mut has_value[*only], true);
            }
        }
    }
    has_value
}

fn kept_names(job: Job<'_>) -> impl Iterator<Item = &str> + Clone {
    let list = job.settings.repair.keep.as_deref().unwrap_or_default();
    list.split(|it: char| it.is_whitespace() || it == ',').filter(|name| !name.is_empty())
}

fn mentions(job: Job<'_>, action: &Action, name: &str) -> bool {
    let language = job.settings.target.language();
    action.texts().any(|text| words(text, language).any(|word| word == name))
}

/// The actions that mention a name from `parse.repair.keep`.
pub fn kept_actions(job: Job<'_>) -> impl Iterator<Item = (RuleId, &Action)> {
    let actions = job.grammar.rules.enumerate();
    let actions = actions.flat_map(|(id, rule)| rule.actions().map(move |action| (id, action)));
    actions.filter(move |(_, action)| kept_names(job).any(|name| mentions(job, action, name)))
}

/// The table `acts` of the runtime's `Guide`.
pub fn acts(
    job: Job<'_>,
    values: &Values,
    has_value: &IdVec<SymbolId, bool>,
) -> IdVec<RuleId, u32> {
    let grammar = job.grammar;
    if job.settings.repair.mode != RepairMode::Report {
        let acts = |action: &Action| {
            !action.is_generated && !action.pieces.is_empty() && !only_yields_first(action)
        };
        let rules = grammar
            .rules
            .enumerate()
            .map(|(id, rule)| u32::from(rule.actions().any(acts) && !values.passes_first[id]));
        return rules.collect();
    }
    let mut acts: IdVec<RuleId, u32> = vec![0; grammar.rules.len()].into();
    for (rule, action) in kept_actions(job) {
        let operands = grammar.operands(rule).iter().zip(1..).collect::<Vec<_>>();
        let from_top = operands.into_iter().rev().take(DEEPEST_OPERAND).zip(1..);
        let used = from_top.filter(|&((&symbol, at), _)| {
            has_value[symbol] && action.uses_value(Slot::Operand(at))
        });
        acts[rule] = used.fold(1, |bits, (_, bit)| bits | 1 << bit);
    }
    acts
}

/// Rust's `{ $1 }`.
fn only_yields_first(action: &Action) -> bool {
    action.values().map(|value| value.slot).eq([Slot::Operand(1)])
        && action.texts().map(str::trim).eq(["{", "}"])
}

/// The tokens that may be the last one shifted when a kept action runs.
pub fn steering_tokens(job: Job<'_>) -> Vec<SymbolId> {
    let grammar = job.grammar;
    // Each is some symbols whose end is sought, and the left side of their rule if what comes
    // before that counts as well.
    let mut open: Vec<(&[SymbolId], Option<SymbolId>)> = kept_actions(job)
        .map(|(rule, _)| (&grammar.rules[rule].rhs[..], Some(grammar.rules[rule].lhs)))
        .collect();
    if open.is_empty() {
        return Vec::new();
    }
    let (sets, rules_by_lhs) = (Sets::new(grammar), grammar.rules_by_lhs());
    let (mut ends, mut preceded) = (FxHashSet::default(), FxHashSet::default());
    while let Some((symbols, lhs)) = open.pop() {
        let solid = symbols.iter().rposition(|&symbol| !sets.nullable[symbol]);
        for &symbol in symbols[solid.unwrap_or(0)..].iter().filter(|&&it| ends.insert(it)) {
            open.extend(rules_by_lhs[symbol].iter().map(|&it| (&grammar.rules[it].rhs[..], None)));
        }
        if let Some(lhs) = lhs.filter(|&lhs| solid.is_none() && preceded.insert(lhs)) {
            open.extend(prefixes(grammar, lhs));
        }
    }
    super::ordinary_tokens(grammar).filter(|token| ends.contains(token)).collect()
}

/// What stands before `symbol` wherever a rule has it, with that rule's left side.
fn prefixes(
    grammar: &Grammar,
    symbol: SymbolId,
) -> impl Iterator<Item = (&[SymbolId], Option<SymbolId>)> {
    grammar.rules.iter().flat_map(move |rule| {
        let places = (0..rule.rhs.len()).filter(move |&at| rule.rhs[at] == symbol);
        places.map(move |at| (&rule.rhs[..at], Some(rule.lhs)))
    })
}

/// Warns of what has no effect, and refuses a kept action that could not run after an error.
pub fn check(job: Job<'_>, diagnostics: &mut Diagnostics) {
    let Job { grammar, settings, .. } = job;
    let mode = settings.repair.mode;
    let mut warn = |span, message: String, help: &str| {
        let warning = Diagnostic { span, ..Diagnostic::warning(message) }.help(help);
        settings.warnings.report(diagnostics, Category::Other, warning);
    };
    let turn_on = "add `%define parse.repair`";
    let inserted = grammar.symbols.iter().find_map(|symbol| symbol.insert_value.as_ref());
    if let Some(action) = inserted.filter(|_| mode != RepairMode::Mend) {
        let (when, help) = match mode {
            RepairMode::Report => {
                ("under `parse.repair report`", "no action sees an inserted token")
            }
            _ => ("without `parse.repair`", turn_on),
        };
        warn(Some(action.span), format!("`%insert-value` has no effect {when}"), help);
    }
    if mode == RepairMode::Off {
        let avoided = grammar.symbols.iter().find_map(|symbol| symbol.avoid_insert);
        let idle = |name| (name, settings.definition_span(name));
        let settings = [
            avoided.map(|span| ("%avoid-insert", Some(span))),
            settings.repair.keep.as_ref().map(|_| idle("parse.repair.keep")),
            settings.repair.token_line.as_ref().map(|_| idle("parse.token-line")),
            settings.repair.max_errors.map(|_| idle("parse.repair.max-errors")),
        ];
        for (name, span) in settings.into_iter().flatten() {
            warn(span, format!("`{name}` has no effect without `parse.repair`"), turn_on);
        }
        return;
    }
    for name in kept_names(job) {
        if !kept_actions(job).any(|(_, action)| mentions(job, action, name)) {
            let message = format!("`{name}` in `parse.repair.keep` is in no action");
            let help = "name the functions, macros or variables by which actions steer the scanner";
            warn(settings.definition_span("parse.repair.keep"), message, help);
        }
    }
    if mode == RepairMode::Report {
        kept_actions(job).filter_map(|(rule, action)| refusal(job, rule, action)).for_each(
            |error| {
                let help = "move the steering to an action of its own, or let all actions run with \
                        `%define parse.repair`";
                diagnostics
                    .push(error.note("`parse.repair.keep` makes it run after an error").help(help));
            },
        );
    }
}

fn refusal(job: Job<'_>, rule: RuleId, action: &Action) -> Option<Diagnostic> {
    let grammar = job.grammar;
    let depth = |number: i32| grammar.operands(rule).len() as i64 - i64::from(number);
    let lost = action.values().find(|value| match value.slot {
        Slot::Result => job.settings.target != Target::Rust,
        Slot::Operand(number) => {
            !value.symbol.is_some_and(|symbol| grammar.is_token(symbol))
                || depth(number) >= DEEPEST_OPERAND as i64
        }
    });
    let (message, span) = match lost {
        Some(value) => ("this action can use only the values of tokens", value.span),
        None if !grammar.rules[rule].inlined.is_empty() => {
            ("this action cannot be in a rule that is written out", action.span)
        }
        None if action.uses_locations() => ("this action cannot use locations", action.span),
        None => return None,
    };
    Some(Diagnostic::error(message).at(span))
}
