//! The plan: how a parse table is to run, whatever the language it is printed in.
//!
//! Every plan has packed [`Tables`] that can drive the whole parse. A plan in [`Form::Code`] also
//! has a [`Program`], which spells the same decisions out as branches.

mod program;
mod shortcuts;
mod splits;
mod tables;
mod token_map;

use ryacc_common::id::IdVec;

pub use program::{Decision, Jump, Program, SharedSwitch, Switch};
pub use shortcuts::UnitRules;
pub use splits::Splits;
pub use tables::{GotoTable, Tables};
pub use token_map::TokenMap;

use crate::automaton::StateId;
use crate::grammar::{Grammar, SymbolId};
use crate::settings::Form;
use crate::table::{Action, ParseTable};

/// A state as the parser runs it.
#[derive(Clone, Copy, Debug)]
pub struct StateView<'a> {
    /// The symbol whose value lies with the state on the stack.
    pub symbol: SymbolId,
    /// The parse table's state that this is, or the first of those that it stands for.
    pub origin: StateId,
    /// Sorted by token. If there are none, `default` is taken without a lookahead.
    pub actions: &'a [(SymbolId, Action)],
    pub default: Action,
    /// Sorted by nonterminal, with unit rules skipped.
    pub gotos: &'a [(SymbolId, StateId)],
    /// The same transitions, a rule at a time.
    pub exact_gotos: &'a [(SymbolId, StateId)],
}

/// The parse table's states under their own numbers, then those that stand for several at once.
#[derive(Clone, Debug)]
pub struct States<'a> {
    table: &'a ParseTable,
    merged: Vec<shortcuts::MergedState>,
    gotos: IdVec<StateId, Vec<(SymbolId, StateId)>>,
    /// For a state whose one action is a rule that can be skipped, the left side of that rule.
    skipped_to: IdVec<StateId, Option<SymbolId>>,
}

impl States<'_> {
    pub fn count(&self) -> usize {
        self.gotos.len()
    }

    pub fn get(&self, state: StateId) -> StateView<'_> {
        let gotos = &self.gotos[state];
        match state.index().checked_sub(self.table.rows.len()) {
            None => {
                let (row, plain) = (&self.table.rows[state], &self.table.automaton.states[state]);
                let (symbol, exact_gotos) = (plain.symbol, &plain.gotos);
                StateView {
                    symbol,
                    origin: state,
                    actions: &row.actions,
                    default: row.default,
                    gotos,
                    exact_gotos,
                }
            }
            Some(index) => {
                let shortcuts::MergedState {
                    symbol,
                    origin,
                    ref actions,
                    default,
                    ref exact_gotos,
                } = self.merged[index];
                StateView { symbol, origin, actions, default, gotos, exact_gotos }
            }
        }
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = StateView<'_>> + Clone {
        self.gotos.ids().map(|state| self.get(state))
    }

    /// Whether any goto differs from the automaton's.
    pub fn has_shortcuts(&self) -> bool {
        self.iter().any(|state| state.gotos != state.exact_gotos)
    }

    /// Where a shift from `state` to `target` ends up once unit rules are skipped.
    pub fn after_shift(&self, state: StateId, target: StateId) -> StateId {
        self.skipped_to[target].and_then(|lhs| find(&self.gotos[state], lhs)).unwrap_or(target)
    }
}

#[derive(Clone, Debug)]
pub struct Plan<'a> {
    pub states: States<'a>,
    pub tables: Tables,
    /// Present in [`Form::Code`].
    pub program: Option<Program>,
}

impl<'a> Plan<'a> {
    /// [`Form::Auto`] means code for an automaton that is small enough to compile quickly.
    pub fn new(
        grammar: &Grammar,
        table: &'a ParseTable,
        form: Form,
        unit_rules: UnitRules<'_>,
    ) -> Self {
        let states = shortcuts::find_shortcuts(grammar, table, unit_rules);
        let program = match form {
            Form::Tables => None,
            Form::Code => Some(Program::new(grammar, &states)),
            Form::Auto => Program::if_affordable(grammar, &states),
        };
        let tables = Tables::new(grammar, &states, program.is_some());
        Self { states, tables, program }
    }
}

fn find(transitions: &[(SymbolId, StateId)], symbol: SymbolId) -> Option<StateId> {
    let found = transitions.binary_search_by_key(&symbol, |&(on, _)| on).ok()?;
    Some(transitions[found].1)
}
