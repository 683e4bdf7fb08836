//! The actions and gotos, packed by row displacement.

use ryacc_common::id::IdVec;
use ryacc_common::packing::PackedRows;

use super::{StateView, States, find, group};
use crate::automaton::StateId;
use crate::grammar::{Grammar, NonterminalId, SymbolId, TokenId};
use crate::table::Action;

/// States with the same actions share a row, which keeps the tables small. Shifts that lead past
/// unit rules can make their rows differ. They may add this many entries, and a quarter of the rest.
const FREE_ENTRIES: usize = 200;

/// An action is one number, its code: first the shifts, by target state, then the reductions, by
/// rule, then error, then accept.
#[derive(Clone, Debug)]
pub struct Tables {
    /// A row for each state, a column for each token.
    pub actions: PackedRows<Entry>,
    /// The base of the empty row. A state that has it takes its default without a lookahead.
    pub empty_base: u32,
    /// Each state's action code for the tokens that its row lacks.
    pub defaults: Vec<u32>,
    pub gotos: GotoTable,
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

#[derive(Clone, Debug)]
pub struct GotoTable {
    /// Each nonterminal's most common target.
    pub defaults: IdVec<NonterminalId, StateId>,
    /// A row for each nonterminal, a column for each state from which it leads elsewhere.
    pub exceptions: PackedRows<StateId>,
    /// Whether the nonterminal's row is empty.
    pub is_constant: IdVec<NonterminalId, bool>,
}

impl Tables {
    /// With `skips_rules`, shifts lead past unit rules as far as that takes little room.
    pub fn new(grammar: &Grammar, states: &States<'_>, skips_rules: bool) -> Self {
        let first_rule_code = states.count() as u32;
        let error_code = first_rule_code + grammar.rules.len() as u32;
        let code = |action| encode(action, first_rule_code, error_code);

        let mut rows: Vec<Vec<(u32, Entry)>> = vec![Vec::new()];
        let mut row_numbers: IdVec<StateId, usize> = vec![0; states.count()].into();
        for SharedRow { members, skips } in shared_rows(states, skips_rules) {
            let entry = |&(token, exact): &(TokenId, Action)| {
                let action = match exact {
                    Action::Shift(target) if skips && token > TokenId::UNDEFINED => {
                        Action::Shift(states.after_shift(members[0], target))
                    }
                    _ => exact,
                };
                (token.raw(), Entry { code: code(action), exact_code: code(exact) })
            };
            members.iter().for_each(|&state| row_numbers[state] = rows.len());
            rows.push(states.get(members[0]).actions.iter().map(entry).collect());
        }
        let PackedRows { bases, slots } = PackedRows::new(&rows, grammar.token_count);
        Self {
            empty_base: bases[0],
            actions: PackedRows {
                bases: row_numbers.iter().map(|&row| bases[row]).collect(),
                slots,
            },
            defaults: states.iter().map(|state| code(state.default)).collect(),
            gotos: GotoTable::new(grammar, states, |state| state.gotos),
            first_rule_code,
            error_code,
        }
    }

    /// Whether any shift leads past a rule.
    pub fn has_shortcuts(&self) -> bool {
        self.actions.slots.iter().flatten().any(|(_, entry)| entry.code != entry.exact_code)
    }

    pub fn code(&self, action: Action) -> u32 {
        encode(action, self.first_rule_code, self.error_code)
    }

    /// The least [`row`](Self::row) that names a rule. Every base is below it.
    pub fn no_row(&self) -> u32 {
        self.actions.slots.len() as u32
    }

    /// All that a step must know of a state: the base of its row, or else the rule that it reduces
    /// by without a token.
    pub fn row(&self, state: StateId) -> u32 {
        match self.actions.bases[state.index()] {
            base if base == self.empty_base => self.row_after(self.defaults[state.index()]),
            base => base,
        }
    }

    /// The [`row`](Self::row) with which the parser goes on after the action `code`.
    pub fn row_after(&self, code: u32) -> u32 {
        match code.checked_sub(self.first_rule_code) {
            Some(rule) => self.no_row() + rule,
            None => self.row(StateId::new(code as usize)),
        }
    }

    pub fn action_code(&self, state: StateId, token: TokenId) -> u32 {
        let entry = self.actions.get(state.index(), token.raw());
        entry.map_or(self.defaults[state.index()], |entry| entry.code)
    }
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

impl GotoTable {
    /// The gotos that skip no rule, for a parser that is being traced.
    pub(super) fn exact(grammar: &Grammar, states: &States<'_>) -> Self {
        Self::new(grammar, states, |state| state.exact_gotos)
    }

    fn new<'a>(
        grammar: &Grammar,
        states: &'a States<'_>,
        gotos: impl Fn(StateView<'a>) -> &'a [(SymbolId, StateId)],
    ) -> Self {
        let mut rows = by_nonterminal(grammar, states.iter().map(gotos));
        let mut votes: IdVec<StateId, u32> = vec![0; states.count()].into();
        let mut defaults = IdVec::new();
        for row in rows.iter_mut() {
            row.iter().for_each(|&(_, target)| votes[target] += 1);
            let targets = row.iter().map(|&(_, target)| target);
            let default = targets.max_by_key(|&target| votes[target]).unwrap_or_default();
            row.iter().for_each(|&(_, target)| votes[target] = 0);
            row.retain(|&(_, target)| target != default);
            defaults.push(default);
        }
        Self {
            defaults,
            exceptions: PackedRows::new(&rows, states.count()),
            is_constant: rows.iter().map(Vec::is_empty).collect(),
        }
    }

    pub fn target(&self, from: StateId, nonterminal: NonterminalId) -> StateId {
        self.exceptions.get(nonterminal.index(), from.raw()).unwrap_or(self.defaults[nonterminal])
    }
}

/// Turns each state's gotos into each nonterminal's (state, target) pairs.
pub(super) fn by_nonterminal<'a>(
    grammar: &Grammar,
    gotos: impl Iterator<Item = &'a [(SymbolId, StateId)]>,
) -> IdVec<NonterminalId, Vec<(u32, StateId)>> {
    let mut rows = IdVec::from(vec![Vec::new(); grammar.nonterminals().len()]);
    for (from, transitions) in gotos.enumerate() {
        for &(on, target) in transitions {
            rows[grammar.nonterminal(on)].push((from as u32, target));
        }
    }
    rows
}
