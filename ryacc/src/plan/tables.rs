//! The actions and gotos, packed by row displacement.

use ryacc_common::id::IdVec;
use ryacc_common::packing::PackedRows;

use super::{StateView, States, TokenMap, find, group};
use crate::automaton::StateId;
use crate::grammar::{Grammar, NonterminalId, SymbolId, TokenId};
use crate::table::Action;

/// States with the same actions share a row, which keeps the tables small. Shifts that lead past
/// unit rules can make their rows differ. They may add this many entries, and a quarter of the rest.
const FREE_ENTRIES: usize = 200;
/// Codes can be columns if there are at most this many, and a few more for each token.
const MOST_CODE_COLUMNS: usize = 512;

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

/// The column of each token.
#[derive(Clone, Debug)]
pub struct Columns {
    pub of_token: IdVec<TokenId, u32>,
    /// Present if columns are the scanner's codes, which saves a load for each token. The two
    /// columns after that many are for `error`, and for all tokens that no code stands for.
    pub code_count: Option<usize>,
}

impl Columns {
    /// A token's column is its own number.
    pub fn by_kind(grammar: &Grammar) -> Self {
        Self { of_token: grammar.tokens().map(TokenId::raw).collect(), code_count: None }
    }

    /// `None` if the codes are far apart, or an action has no code of its own.
    pub(super) fn by_code(grammar: &Grammar, states: &States<'_>, map: &TokenMap) -> Option<Self> {
        let count = map.near.len();
        if !map.far.is_empty() || count > MOST_CODE_COLUMNS + 2 * grammar.token_count {
            return None;
        }
        let (error, unknown) = (count as u32, count as u32 + 1);
        let mut of_token: IdVec<TokenId, u32> = vec![unknown; grammar.token_count].into();
        (map.near.iter().zip(0..)).for_each(|(&token, code)| of_token[token] = code);
        (of_token[TokenId::ERROR], of_token[TokenId::UNDEFINED]) = (error, unknown);
        let mut actions = states.table.rows.iter().flat_map(|row| &row.actions);
        actions
            .all(|&(token, _)| of_token[token] != unknown)
            .then_some(Self { of_token, code_count: Some(count) })
    }

    fn count(&self) -> usize {
        self.code_count.map_or(self.of_token.len(), |codes| codes + 2)
    }
}

/// Where the nonterminals lead.
#[derive(Clone, Debug)]
pub struct Gotos {
    /// Each one's most common target.
    pub usual: IdVec<NonterminalId, StateId>,
    /// For each, the states from which it leads elsewhere, and where.
    pub exceptions: Vec<Vec<(u32, StateId)>>,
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
        let end = |bases: &[u32], width| bases.iter().max().map_or(0, |&it| it as usize) + width;
        let end_of_actions =
            end(of_states, columns.count()).max(end(&[empty_base], columns.count()));
        slots.truncate(end_of_actions.max(end(of_gotos, states.count())));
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

impl Gotos {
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
        let mut usual = IdVec::new();
        for row in rows.iter_mut() {
            row.iter().for_each(|&(_, target)| votes[target] += 1);
            let targets = row.iter().map(|&(_, target)| target);
            let default = targets.max_by_key(|&target| votes[target]).unwrap_or_default();
            row.iter().for_each(|&(_, target)| votes[target] = 0);
            row.retain(|&(_, target)| target != default);
            usual.push(default);
        }
        Self { usual, exceptions: rows.into_vec() }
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
