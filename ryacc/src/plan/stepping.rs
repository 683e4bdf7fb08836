//! How a C or C++ parser gets from one action to the next.

use super::{Program, States, Survey};
use crate::job::Job;
use crate::settings::{Form, PushPull, Target, ValueType};

/// Its own code for the stacks makes a rule up to a tenth faster, and a short one half as slow again
/// to compile. This many rules may have it, and more if their actions take long to compile anyway.
const BASE_RULES: usize = 150;
const ACTION_BYTES_PER_RULE: usize = 100;
/// A compiler's time grows faster than the size of a function.
const MOST_RULES: usize = 1000;
/// A rule that computes a location counts as this many.
const LOCATED_RULE_COST: usize = 2;
const ARITHMETIC_WORDS: [&str; 8] =
    ["char", "short", "int", "long", "signed", "unsigned", "float", "double"];

/// From the fastest to the quickest to compile.
#[derive(Clone, Debug)]
pub enum Stepping {
    /// The states are branches, and the tables are only for what is rare.
    Code(Program),
    /// The tables choose. Each rule moves the stacks by constants, and short gotos are branches.
    Rules(Program),
    /// The tables choose, and the driver moves the stacks for all rules. If values are large, it
    /// also starts `$$` as a copy of `$1` for them.
    Shared { copies: bool },
}

impl Stepping {
    pub(super) fn new(
        job: Job<'_>,
        survey: Survey,
        states: &States<'_>,
        checks_lookahead: bool,
    ) -> Self {
        let Job { grammar, settings, .. } = job;
        let shared = Self::Shared { copies: !copies_are_short(job) };
        if settings.target == Target::Rust || survey.uses_driver_names {
            return shared;
        }
        let needs_tables = settings.push_pull != PushPull::Pull || checks_lookahead;
        let program = match settings.form {
            Form::Code if !needs_tables => Some(Program::of_states(grammar, states)),
            Form::Auto if !needs_tables => Program::if_affordable(grammar, states),
            _ => None,
        };
        let rule_cost = if settings.locations { LOCATED_RULE_COST } else { 1 };
        let budget = MOST_RULES.min(BASE_RULES + grammar.action_bytes() / ACTION_BYTES_PER_RULE);
        let steps_are_cheap = grammar.rules.len() * rule_cost <= budget
            && !survey.has_location_macro()
            && copies_are_short(job);
        match program {
            Some(program) => Self::Code(program),
            None if steps_are_cheap => Self::Rules(Program::of_rules(grammar, states)),
            None => shared,
        }
    }

    pub fn program(&self) -> Option<&Program> {
        match self {
            Self::Code(program) | Self::Rules(program) => Some(program),
            Self::Shared { .. } => None,
        }
    }

    pub fn shares_copy(&self) -> bool {
        matches!(self, Self::Shared { copies: true })
    }
}

/// A type that the user names may be a class, whose assignment would be inlined in every rule.
fn copies_are_short(Job { settings, .. }: Job<'_>) -> bool {
    let is_scalar = |name: &str| {
        name.ends_with('*') || name.split_whitespace().all(|word| ARITHMETIC_WORDS.contains(&word))
    };
    // The C++ parser class has these copies in its rules either way.
    settings.target == Target::Cxx
        || match &settings.value_type {
            ValueType::Int | ValueType::UnionDirective | ValueType::Union => true,
            ValueType::Custom(name) => is_scalar(name),
            ValueType::UserDefined | ValueType::Variant => false,
        }
}
