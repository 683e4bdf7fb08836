//! Limits on an automaton's size, since both LR(0) and LR(1) states can grow exponentially.

use ryacc_common::diagnostic::Diagnostic;
use ryacc_common::id::IdVec;

use super::Item;
use crate::grammar::{Grammar, RuleId};

/// Some 75 times the largest real grammars, which have 6,500 states.
const MAX_STATES: usize = 500_000;
/// A unit is about a word of memory, or one step that stores nothing.
const MAX_UNITS: usize = 60_000_000;

#[derive(Default)]
pub(crate) struct Budget {
    states: usize,
    units: usize,
}

impl Budget {
    pub(crate) fn spend(&mut self, units: usize) {
        self.units = self.units.saturating_add(units);
    }

    pub(super) fn add_state(&mut self) {
        self.states += 1;
    }

    pub(crate) fn is_spent(&self) -> bool {
        self.states > MAX_STATES || self.units > MAX_UNITS
    }

    /// The error, at the rule that appears in the most `kernels`.
    pub(crate) fn refusal<'a>(
        &self,
        grammar: &Grammar,
        kernels: impl Iterator<Item = &'a [Item]>,
    ) -> Diagnostic {
        let mut uses: IdVec<RuleId, usize> = vec![0; grammar.rules.len()].into();
        kernels.flatten().for_each(|item| uses[item.rule] += 1);
        let rule = &grammar.rules[uses.ids().max_by_key(|&rule| uses[rule]).unwrap_or_default()];
        let limit = if self.states > MAX_STATES {
            format!("{MAX_STATES} states")
        } else {
            format!("{} million entries", MAX_UNITS / 1_000_000)
        };
        Diagnostic::error(format!("the automaton grows past the limit of {limit}"))
            .at(rule.span)
            .label(
                rule.span,
                format!("this rule for `{}` is in the most states", grammar.name(rule.lhs)),
            )
    }
}

/// The units that a set of the grammar's tokens may take.
pub(super) fn set_units(grammar: &Grammar) -> usize {
    4 + grammar.token_count / 64
}
