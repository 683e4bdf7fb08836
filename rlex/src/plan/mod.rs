//! How a scanner runs, whatever language it is printed in: which states are code, which loops take
//! many bytes a step, which keywords are hashed, and what each rule needs besides its action.

mod backing;
mod blocks;
mod hash;
mod heat;
mod keywords;
mod openings;
mod returns;
mod rows;
mod rules;
mod runs;
mod selection;
mod tables;
mod tries;

pub use backing::FarBacking;
pub use blocks::{Arm, Block, Blocks, Stop, Target};
pub use hash::PerfectHash;
pub use keywords::Keywords;
pub use openings::{Case, Openings};
pub use rows::{Rows, Span};
pub use rules::{Lines, RulePlan};
pub use runs::{Run, RunId, Term};
pub use tables::{Exceptions, Tables};

use ryacc_common::id::IdVec;

use crate::automaton::{Automaton, Dfa};
use crate::ids::{ActionId, RuleId};
use crate::options::{Form, Target as Language};
use crate::spec::Spec;

#[derive(Debug)]
pub struct Plan {
    /// The automaton to run. It lacks the states that only served to tell [`Self::keywords`] apart.
    pub dfa: Dfa,
    pub keywords: Option<Keywords>,
    pub rules: IdVec<RuleId, RulePlan>,
    /// For each action, the first of those that run as one with it, which is usually itself.
    pub leaders: IdVec<ActionId, ActionId>,
    /// The states that are code. The others, and all in the table form, are left to [`Tables`].
    pub blocks: Blocks,
    /// Not with serialized tables, nor in Rust's table form.
    pub openings: Option<Openings>,
    /// In C and C++, with `openings`: the likeliest of the states that are not code.
    pub rows: Option<Rows>,
    pub tables: Tables,
    pub far_backing: FarBacking,
}

impl Plan {
    pub fn new(spec: &Spec, automaton: &Automaton) -> Self {
        let serialized = spec.options.output.tables_file.is_some();
        // REJECT needs every rule that matches a keyword, and a tables file the whole automaton.
        let reduced = (!spec.uses.reject && !serialized)
            .then(|| Keywords::extract(spec, &automaton.dfa))
            .flatten();
        let (dfa, keywords) = match reduced {
            Some((dfa, keywords)) => (dfa, Some(keywords)),
            None => (automaton.dfa.clone(), None),
        };
        let heat = heat::Heat::estimate(spec, &dfa);
        let (leaders, ranks) = (returns::leaders(spec), heat.rule_ranks(spec, &dfa));
        let rules = rules::plan(spec, automaton, keywords.as_ref(), &leaders, &ranks);
        let has_code = !serialized && spec.options.output.form != Some(Form::Tables);
        let is_rust = spec.options.target == Language::Rust;
        let has_openings = if is_rust { has_code } else { !serialized };
        let budget = if has_code { selection::code_budget(spec) } else { 0 };
        let chosen = selection::choose(&dfa, &rules, &heat, budget, has_openings);
        let blocks = Blocks::new(&dfa, &rules, &chosen);
        let openings =
            has_openings.then(|| Openings::new(&dfa, &rules, &blocks, &heat, has_code, !is_rust));
        let tables = Tables::new(&dfa, !blocks.are_complete && (is_rust || serialized));
        let rows = (has_openings && !is_rust && !(has_code && blocks.are_complete))
            .then(|| Rows::new(&dfa, &blocks, &heat, rules.len(), selection::row_budget(&tables)));
        let far_backing = FarBacking::of(&dfa);
        Self { dfa, keywords, rules, leaders, blocks, openings, rows, tables, far_backing }
    }
}
