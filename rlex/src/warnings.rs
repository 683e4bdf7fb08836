//! Messages about what the automaton shows.

use ryacc_common::diagnostic::{Diagnostic, Diagnostics};

use crate::automaton::{Coverage, Example, Excess, Hidden, TooLarge};
use crate::ids::ConditionId;
use crate::limits;
use crate::options::Target;
use crate::report::quoted;
use crate::spec::Spec;

/// How many of the rules that together hide another are shown.
const HIDERS_SHOWN: usize = 4;

pub fn check_coverage(spec: &Spec, coverage: &Coverage, diagnostics: &mut Diagnostics) {
    let hidden = coverage.hidden.iter().filter(|hidden| hidden.rule != spec.default_rule());
    for hidden in hidden.take(limits::MESSAGES) {
        diagnostics.push(hidden_rule(spec, hidden));
    }
    if let Some(example) = &coverage.unmatched {
        let fate = if spec.options.target == Target::Rust {
            "is an error"
        } else {
            "will stop the scanner"
        };
        let warning =
            Diagnostic::warning("the default rule can be matched, though `nodefault` is set")
                .at(spec.rules[spec.default_rule()].span)
                .note(format!("no rule matches {}, which {fate}", describe(spec, example)));
        diagnostics.push(spec.options.locate(&["default"], warning));
    }
}

fn hidden_rule(spec: &Spec, hidden: &Hidden) -> Diagnostic {
    let mut warning =
        Diagnostic::warning("rule cannot be matched").at(spec.rules[hidden.rule].span);
    let Some(example) = &hidden.example else {
        return warning.note("its pattern matches no text, or only the empty text");
    };
    for (index, &rule) in hidden.by.iter().take(HIDERS_SHOWN).enumerate() {
        let text =
            if index == 0 { describe(spec, example) } else { "other texts of it".to_owned() };
        warning = warning.label(spec.rules[rule].span, format!("this earlier rule takes {text}"));
    }
    warning.help(
        "of equally long matches the first rule wins: move the narrower rule up, or remove it",
    )
}

fn describe(spec: &Spec, example: &Example) -> String {
    let text = quoted(&example.text, Some(60));
    match example.condition {
        ConditionId::INITIAL if spec.conditions.len() == 1 => text,
        condition => format!("{text} in {}", spec.conditions[condition].name),
    }
}

pub fn too_large(spec: &Spec, TooLarge { rule, excess }: TooLarge) -> Diagnostic {
    const EXPONENTIAL: &str = "a count after a loop, as in `.*a.{30}`, doubles the states at each step; \
                               match less here and check the rest in the action";
    let (limit, help) = match excess {
        Excess::NfaStates => (
            format!("the limit is {} NFA states", limits::NFA_STATES),
            "a count copies its pattern that many times; use `+`, and check the length in the action",
        ),
        Excess::DfaStates => {
            (format!("the limit is {} DFA states", limits::DFA_STATES), EXPONENTIAL)
        }
        Excess::Work => {
            ("building it takes more than the limit of memory or steps".to_owned(), EXPONENTIAL)
        }
    };
    Diagnostic::error("this rule makes the automaton too large")
        .at(spec.rules[rule].span)
        .note(limit)
        .help(help)
}
