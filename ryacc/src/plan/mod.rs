//! The plan: how a parse table is to run, whatever the language it is printed in.
//!
//! Every plan has packed [`Tables`] that can drive the whole parse. A small grammar also
//! has a [`Program`], which spells some or all of the same decisions out as branches.

mod columns;
pub mod descent;
mod gotos;
mod location_macro;
mod program;
mod repair;
mod shortcuts;
mod splits;
mod states;
mod stepping;
mod survey;
mod tables;
mod token_map;
mod values;
mod vocabulary;
mod wording;

use std::borrow::Cow;
use std::hash::Hash;

use rustc_hash::FxHashMap;

pub use columns::Columns;
pub use gotos::Gotos;
pub use program::{Decision, Jump, Program, SharedSwitch, Switch};
pub use repair::{LineCounter, Repair, check as check_repair, kept_actions};
pub use shortcuts::UnitRules;
pub use splits::Splits;
pub use states::{StateView, States};
pub use stepping::Stepping;
pub use survey::{Survey, may_have_label};
pub use tables::{Entry, Onward, Tables};
pub use token_map::TokenMap;
pub use values::Values;
pub use vocabulary::{Manner, Vocabulary, Words};
pub use wording::{Reporting, Wording};

use crate::grammar::{Grammar, RuleId, SymbolId};
use crate::job::Job;
use crate::settings::{ErrorStyle, PushPull, RepairMode, Target};
use states::find;

/// All that a back end prints, beside the user's code and the names of things.
#[derive(Clone, Debug)]
pub struct Plan<'a> {
    pub survey: Survey,
    pub values: Values,
    pub states: States<'a>,
    pub tables: Tables,
    /// The gotos that skip no rule, for a traced C or C++ parser, if they differ from the others.
    pub exact_gotos: Option<Gotos>,
    pub token_map: TokenMap,
    pub stepping: Stepping,
    /// Present for a GLR parser.
    pub splits: Option<Splits>,
    /// Present under `%define parse.repair`.
    pub repair: Option<Repair>,
    /// Whether each token is tried before any reduction runs on it, as `parse.lac` asks.
    pub checks_lookahead: bool,
    /// Present for friendly messages, and in Rust for repair.
    pub wording: Option<Wording>,
    /// Present for a recursive-descent parser, which has no use for the states and tables.
    pub descent: Option<descent::Descent>,
    /// Present for friendly messages in C and C++.
    pub reporting: Option<Reporting>,
}

impl<'a> Plan<'a> {
    pub fn new(job: Job<'a>) -> Self {
        let Job { grammar, settings, .. } = job;
        let is_rust = settings.target == Target::Rust;
        let survey = if is_rust { Survey::default() } else { Survey::of(job) };
        let values = Values::new(job);

        let (splits, deterministic) = settings
            .target
            .is_glr()
            .then(|| Splits::new(grammar, job.table, settings.splits()))
            .unzip();
        let exact =
            (settings.repair.mode == RepairMode::Mend).then(|| repair::exact_table(job)).flatten();
        let is_exact = exact.is_some();
        let checks_lookahead =
            settings.lac.is_some() || settings.repair.mode == RepairMode::Mend && !is_exact;
        let table = deterministic.or(exact).map_or(Cow::Borrowed(job.table), Cow::Owned);
        // A Rust parser has one set of tables, so a trace needs them to hold every reduction.
        let skips_rules = survey.allows_skipping_rules() && !(is_rust && settings.trace);
        let unit_rules = UnitRules {
            is_silent: &|rule| {
                skips_rules && values.passes_first[rule] && keeps_disposal(grammar, rule)
            },
            are_alike: &|one, other| are_alike(job, &values, one, other),
        };
        let mut states = States::new(grammar, table, unit_rules);
        if is_exact {
            repair::spell_out_defaults(&mut states);
        }

        let stepping = Stepping::new(job, survey, &states, checks_lookahead);
        let token_map = TokenMap::new(grammar);
        // The other drivers need the lookahead's kind at each step anyway.
        let goes_by_code =
            settings.target == Target::C && !(checks_lookahead || survey.uses_driver_names);
        let columns = (goes_by_code.then(|| Columns::by_code(grammar, &states, &token_map)))
            .flatten()
            .unwrap_or_else(|| Columns::by_kind(grammar));
        let reporting = if is_rust { None } else { Reporting::of(job) };
        let is_worded = match settings.error_style {
            ErrorStyle::Friendly => true,
            _ => reporting.is_some() || is_rust && settings.repair.mode != RepairMode::Off,
        };
        Self {
            wording: is_worded.then(|| Wording::new(grammar, &states)),
            reporting,
            descent: None,
            // A split keeps every step, so as to replay it.
            tables: Tables::new(grammar, &states, columns, splits.is_none()),
            exact_gotos: (!is_rust && states.has_shortcuts())
                .then(|| Gotos::exact(grammar, &states)),
            token_map,
            repair: (settings.repair.mode != RepairMode::Off)
                .then(|| Repair::new(job, &values, &states)),
            checks_lookahead,
            survey,
            values,
            states,
            stepping,
            splits,
        }
    }
}

/// A push that overflows the stack ends the parse before the next rule runs. If that rule has been
/// skipped, the value is discarded as its left side's, which must then make no difference.
fn keeps_disposal(grammar: &Grammar, rule: RuleId) -> bool {
    let rule = &grammar.rules[rule];
    let disposal = |symbol: SymbolId| grammar.symbols[symbol].disposal();
    rule.rhs.first().is_some_and(|&first| disposal(first) == disposal(rule.lhs))
}

/// Whether the value of one symbol may lie on the stack as the other's. Only rules that
/// [keep the disposal](keeps_disposal) lead from one to the other.
fn are_alike(job: Job<'_>, values: &Values, one: SymbolId, other: SymbolId) -> bool {
    let settings = job.settings;
    if settings.target == Target::Rust {
        return values.types[one] == values.types[other];
    }
    // Without LAC, a push parser reads the tokens that it expects off the state that it waits in.
    settings.push_pull == PushPull::Pull || settings.lac.is_some()
}

/// The keys of each distinct value, in order of first appearance.
fn group<Key, Value: Clone + Eq + Hash>(
    entries: impl Iterator<Item = (Key, Value)>,
) -> Vec<(Value, Vec<Key>)> {
    let mut groups: Vec<(Value, Vec<Key>)> = Vec::new();
    let mut places: FxHashMap<Value, usize> = FxHashMap::default();
    for (key, value) in entries {
        let place = *places.entry(value.clone()).or_insert(groups.len());
        if place == groups.len() {
            groups.push((value, Vec::new()));
        }
        groups[place].1.push(key);
    }
    groups
}
