//! What the search for a repair needs to know of a grammar, in every target.

mod actions;
mod exact;
mod exits;
mod lines;
mod openers;
mod roles;

use ryacc_common::id::IdVec;

pub use actions::{check, kept_actions};
pub(super) use exact::{exact_table, spell_out_defaults};
pub use exits::Exits;
pub use lines::LineCounter;

use super::{States, Values, Vocabulary};
use crate::automaton::StateId;
use crate::grammar::{Grammar, RuleId, SymbolId};
use crate::job::Job;
use crate::settings::RepairMode;

/// Under `report`, the parse ends after this many errors unless the grammar says otherwise.
const DEFAULT_MAX_ERRORS: usize = 100;

/// The tables are those of `Guide` in the runtime, which describes them.
#[derive(Clone, Debug)]
pub struct Repair {
    pub only_reports: bool,
    pub max_errors: Option<usize>,
    pub insertable: Vec<SymbolId>,
    pub roles: Vec<u32>,
    pub alike: Vec<[u32; 2]>,
    pub keywords: Vec<(SymbolId, String)>,
    pub closers: IdVec<StateId, u32>,
    pub acts: IdVec<RuleId, u32>,
    pub exits: Exits,
    pub line_counter: LineCounter,
}

impl Repair {
    pub(super) fn new(job: Job<'_>, values: &Values, states: &States<'_>) -> Self {
        let Job { grammar, settings, .. } = job;
        let only_reports = settings.repair.mode == RepairMode::Report;
        let vocabulary = Vocabulary::new(grammar);
        let has_value = actions::valued_tokens(job, values);
        let can_be_inserted = |&token: &SymbolId| {
            let symbol = &grammar.symbols[token];
            let lacks_value = has_value[token] && symbol.insert_value.is_none() && !only_reports;
            !lacks_value && symbol.avoid_insert.is_none()
        };
        let insertable: Vec<_> = ordinary_tokens(grammar).filter(can_be_inserted).collect();
        let closers = openers::closers(grammar, &vocabulary, states);
        let steering = actions::steering_tokens(job);
        let keywords = ordinary_tokens(grammar).filter(|&token| vocabulary.is_keyword(token));
        Self {
            only_reports,
            max_errors: settings.repair.max_errors.or(only_reports.then_some(DEFAULT_MAX_ERRORS)),
            roles: roles::roles(grammar, &vocabulary, &insertable, &closers, &steering),
            alike: roles::alike(grammar, &vocabulary),
            keywords: keywords
                .filter_map(|token| Some((token, vocabulary.spelling(token)?.to_owned())))
                .collect(),
            closers,
            acts: actions::acts(job, values, &has_value),
            exits: Exits::new(grammar, states, &insertable),
            insertable,
            line_counter: LineCounter::of(job),
        }
    }
}

fn ordinary_tokens(grammar: &Grammar) -> impl Iterator<Item = SymbolId> {
    grammar.ordinary_tokens().map(SymbolId::from)
}
