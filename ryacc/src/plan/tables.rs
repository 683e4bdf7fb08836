//! The actions and gotos, packed together by row displacement.

use ryacc_common::id::IdVec;
use ryacc_common::packing::PackedRows;

use super::{Columns, Gotos, States, find, group};
use crate::automaton::StateId;
use crate::grammar::{Grammar, NonterminalId, TokenId};
use crate::table::Action;

/// States with the same actions share a row, which keeps the tables small. Shifts that lead past
/// unit rules can make their rows differ. They may add this many entries, and a quarter of the rest.
const FREE_ENTRIES: usize = 200;

/// An action is one number, its code: first the shifts, by target state, then the reductions, by
/// rule, then error, then accept.
#[derive(Clone, Debug)]
pub struct Tables {
    /// A row of actions for each state, with a column for each token. Then a row for each
    /// nonterminal, which shifts it in the states where it does not lead to its usual goto.
    pub packed: PackedRows<Entry>,
    pub columns: Columns,
    /// The base of the empty row. A state that has it takes its default without a lookahead.
    pub empty_base: u32,
    /// Each state's action code for the tokens that its row lacks.
    pub defaults: Vec<u32>,
    pub usual_gotos: IdVec<NonterminalId, StateId>,
    /// The code of a reduction by rule 0; also the number of states.
    pub first_rule_code: u32,
    /// The code of an error. That of accepting is the next.
    pub error_code: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Entry {
    pub code: u32,
    /// The action that skips no rule, for a parser that is being traced.
    pub exact_code: u32,
}

impl Tables {
    /// With `skips_rules`, shifts lead past unit rules as far as that takes little room.
    pub fn new(
        grammar: &Grammar,
        states: &States<'_>,
        columns: Columns,
        skips_rules: bool,
    ) -> Self {
        let first_rule_code = states.count() as u32;
        let error_code = first_rule_code + grammar.rules.len() as u32;
        let code = |action| encode(action, first_rule_code, error_code);

        let mut rows: Vec<Vec<(u32, Entry)>> = vec![Vec::new()];
        let mut row_numbers: Vec<usize> = vec![0; states.count()];
        for SharedRow { members, skips } in shared_rows(states, skips_rules) {
            let entry = |&(token, exact): &(TokenId, Action)| {
                let action = match exact {
                    Action::Shift(target) if skips && token > TokenId::UNDEFINED => {
                        Action::Shift(states.after_shift(members[0], target))
                    }
                    _ => exact,
                };
                (columns.of_token[token], Entry { code: code(action), exact_code: code(exact) })
            };
            members.iter().for_each(|&state| row_numbers[state.index()] = rows.len());
            let mut row = Vec::from_iter(states.get(members[0]).actions.iter().map(entry));
            row.sort_by_key(|&(column, _)| column);
            rows.push(row);
        }
        let gotos = Gotos::new(grammar, states, |state| state.gotos);
        for exceptions in &gotos.exceptions {
            let shift = |target: StateId| Entry { code: target.raw(), exact_code: target.raw() };
            row_numbers.push(rows.len());
            rows.push(exceptions.iter().map(|&(from, target)| (from, shift(target))).collect());
        }

        let PackedRows { bases, mut slots } =
            PackedRows::new(&rows, columns.count().max(states.count()));
        let empty_base = bases[0];
        let bases = Vec::from_iter(row_numbers.iter().map(|&row| bases[row]));
        let (of_states, of_gotos) = bases.split_at(states.count());
        let last = |bases: &[u32]| bases.iter().fold(empty_base, |last, &it| last.max(it)) as usize;
        slots.truncate((last(of_states) + columns.count()).max(last(of_gotos) + states.count()));
        Self {
            packed: PackedRows { bases, slots },
            columns,
            empty_base,
            defaults: states.iter().map(|state| code(state.default)).collect(),
            usual_gotos: gotos.usual,
            first_rule_code,
            error_code,
        }
    }

    /// No row has this column.
    pub fn width(&self) -> usize {
        self.columns.count().max(self.defaults.len())
    }

    /// Whether any shift leads past a rule.
    pub fn has_shortcuts(&self) -> bool {
        self.packed.slots.iter().flatten().any(|(_, entry)| entry.code != entry.exact_code)
    }

    pub fn code(&self, action: Action) -> u32 {
        encode(action, self.first_rule_code, self.error_code)
    }

    /// What the parser does after the action `code`, or in the state with that number.
    pub fn onward(&self, code: u32) -> Onward {
        if code >= self.first_rule_code {
            return Onward::Act(code);
        }
        match self.packed.bases[code as usize] {
            base if base == self.empty_base => Onward::Act(self.defaults[code as usize]),
            base => Onward::Row(base),
        }
    }

    pub fn goto_base(&self, nonterminal: NonterminalId) -> u32 {
        self.packed.bases[self.defaults.len() + nonterminal.index()]
    }

    pub fn action_code(&self, state: StateId, token: TokenId) -> u32 {
        let entry = self.packed.get(state.index(), self.columns.of_token[token]);
        entry.map_or(self.defaults[state.index()], |entry| entry.code)
    }

    pub fn goto(&self, from: StateId, nonterminal: NonterminalId) -> StateId {
        let entry = self.packed.get(self.defaults.len() + nonterminal.index(), from.raw());
        entry.map_or(self.usual_gotos[nonterminal], |entry| StateId::new(entry.code as usize))
    }
}

/// All that a step must know of a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Onward {
    /// Looks a token up in the row with this base.
    Row(u32),
    /// Takes the action with this code, which is no shift, without a token.
    Act(u32),
}

/// States that have one row in the tables, and whether its shifts lead past unit rules.
struct SharedRow {
    members: Vec<StateId>,
    skips: bool,
}

/// The rows of the states that need a token. Large grammars repeat their widest rows hundreds of
/// times, so each distinct one is gone through only once.
fn shared_rows(states: &States<'_>, skips_rules: bool) -> Vec<SharedRow> {
    let listed = states.iter().enumerate().map(|(id, state)| (StateId::new(id), state.actions));
    let alike = group(listed.filter(|(_, actions)| !actions.is_empty()));
    let mut room = FREE_ENTRIES + alike.iter().map(|(actions, _)| actions.len()).sum::<usize>() / 4;
    let mut choices = Vec::from_iter(alike.into_iter().map(|(actions, members)| {
        let mut skipped = Vec::from_iter(actions.iter().filter_map(|&(_, action)| match action {
            Action::Shift(target) if skips_rules => states.skipped_to[target],
            _ => None,
        }));
        skipped.sort_unstable();
        skipped.dedup();
        let landings =
            |state| Vec::from_iter(skipped.iter().map(|&lhs| find(&states.gotos[state], lhs)));
        let parts = group(members.iter().map(|&state| (state, landings(state))));
        ((parts.len() - 1) * actions.len(), members, parts)
    }));
    choices.sort_by_key(|&(cost, ..)| cost);
    let mut rows = Vec::new();
    for (cost, members, parts) in choices {
        if let Some(left) = room.checked_sub(cost) {
            room = left;
            rows.extend(
                parts.into_iter().map(|(_, members)| SharedRow { members, skips: skips_rules }),
            );
        } else {
            rows.push(SharedRow { members, skips: false });
        }
    }
    rows
}

fn encode(action: Action, first_rule_code: u32, error_code: u32) -> u32 {
    match action {
        Action::Shift(target) => target.raw(),
        Action::Reduce(rule) => first_rule_code + rule.raw(),
        Action::Error => error_code,
        Action::Accept => error_code + 1,
    }
}
