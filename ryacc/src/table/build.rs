//! From the automaton to the table: resolves conflicts, drops the states that this cuts off, and
//! picks default reductions, all as Bison does, since users' parsers show each choice.

use ryacc_common::diagnostic::Diagnostic;
use ryacc_common::id::IdVec;

use super::{
    Action, Conflict, DefaultReductions, Outcome, ParseTable, Resolution, Row, TableOptions,
    berkeley,
};
use crate::automaton::{Automaton, Budget, State, StateId, TokenSet, contest};
use crate::grammar::{Grammar, RuleId, TokenId};

/// What the rest of a row needs to know of conflict resolution.
#[derive(Default)]
struct Resolved {
    /// Whether the state had one reduction and no other action, before any was removed.
    is_consistent: bool,
    resolutions: Vec<Resolution>,
    /// Those with several actions left, and their rules.
    conflicts: Vec<(TokenId, Vec<RuleId>)>,
}

impl ParseTable {
    /// Fails only if the table would be too large.
    pub fn build(grammar: &Grammar, options: TableOptions) -> Result<Self, Diagnostic> {
        let mut automaton = Automaton::build(grammar, options.lr_type)?;
        let mut resolved: IdVec<StateId, Resolved> =
            automaton.states.iter_mut().map(|state| resolve(grammar, state)).collect();
        if !options.keep_unreachable && resolved.iter().any(|state| !state.resolutions.is_empty()) {
            resolved = automaton
                .drop_unreachable()
                .into_iter()
                .map(|old| std::mem::take(&mut resolved[old]))
                .collect();
        }
        let mut rows = IdVec::new();
        let mut budget = Budget::default();
        for (state, resolved) in automaton.states.iter().zip(resolved.into_vec()) {
            let row = row(grammar, state, resolved, options.default_reductions);
            budget.spend(2 * row.actions.len());
            if budget.is_spent() {
                return Err(budget.refusal(
                    grammar,
                    automaton.states.iter().map(|state| state.kernel.as_slice()),
                ));
            }
            rows.push(row);
        }
        Ok(Self { automaton, rows })
    }
}

/// Removes from `state` the shifts and lookaheads that lose to precedence.
fn resolve(grammar: &Grammar, state: &mut State) -> Resolved {
    let mut resolved = Resolved {
        is_consistent: state.reductions.len() == 1 && state.shifts.is_empty(),
        ..Resolved::default()
    };
    if resolved.is_consistent || state.reductions.is_empty() {
        return resolved;
    }
    let mut unshifted = TokenSet::new();
    let contested = state.contested(state.reductions.iter().map(|it| it.lookaheads.clone()));
    for token in contested.iter() {
        let rules =
            state.reductions.iter().filter(|reduction| reduction.lookaheads.contains(token));
        let contest = contest(
            grammar,
            token,
            state.target(token).is_some(),
            rules.map(|reduction| reduction.rule),
        );
        for &(rule, outcome) in &contest.settled {
            resolved.resolutions.push(Resolution { rule, token, outcome });
            if outcome != Outcome::Shift {
                unshifted.insert(token);
            }
            if outcome != Outcome::Reduce {
                let loser = state.reductions.partition_point(|reduction| reduction.rule < rule);
                state.reductions[loser].lookaheads.remove(token);
            }
        }
        if contest.rules.len() + usize::from(contest.can_shift) > 1 {
            resolved.conflicts.push((token, contest.rules));
        }
    }
    state.shifts.retain(|&(token, _)| !unshifted.contains(token));
    state.shifts.shrink_to_fit();
    resolved.resolutions.shrink_to_fit();
    resolved.resolutions.sort_by_key(|resolution| resolution.rule);
    resolved
}

fn row(grammar: &Grammar, state: &State, resolved: Resolved, policy: DefaultReductions) -> Row {
    let Resolved { is_consistent, resolutions, conflicts } = resolved;
    let conflict = |(token, rules)| Conflict { token, shift: state.target(token), rules };
    let mut row = Row {
        conflicts: conflicts.into_iter().map(conflict).collect(),
        resolutions,
        ..Row::default()
    };
    match state.reductions.first() {
        Some(first) if grammar.rules[first.rule].lhs == grammar.accept_symbol() => {
            row.default = Action::Accept
        }
        Some(_) if policy == DefaultReductions::Berkeley => {
            berkeley::fill(&mut row, grammar, state)
        }
        Some(only) if is_consistent && policy != DefaultReductions::Accepting => {
            row.default = Action::Reduce(only.rule)
        }
        _ => fill(&mut row, state, policy),
    }
    row
}

fn fill(row: &mut Row, state: &State, policy: DefaultReductions) {
    row.actions =
        state.shifts.iter().map(|&(token, target)| (token, Action::Shift(target))).collect();
    if state.reductions.is_empty() {
        return;
    }
    let forbidden =
        row.resolutions.iter().filter(|resolution| resolution.outcome == Outcome::Error);
    let errors: Vec<TokenId> = forbidden.map(|resolution| resolution.token).collect();
    let mut taken: TokenSet =
        row.conflicts.iter().filter(|c| c.shift.is_some()).map(|c| c.token).collect();
    taken.union_with(&errors.iter().copied().collect());
    let mut won: Vec<(RuleId, TokenSet)> = Vec::new();
    for reduction in &state.reductions {
        let mut tokens = reduction.lookaheads.clone();
        tokens.difference_with(&taken);
        taken.union_with(&tokens);
        won.push((reduction.rule, tokens));
    }
    // A default would run before the `error` rule of this very state had its chance.
    if policy == DefaultReductions::Most && state.target(TokenId::ERROR).is_none() {
        let most_frequent = won
            .iter()
            .rev()
            .filter(|(_, tokens)| !tokens.is_empty())
            .max_by_key(|(_, tokens)| tokens.len());
        if let Some(&(rule, _)) = most_frequent {
            row.default = Action::Reduce(rule);
            row.actions.extend(errors.iter().map(|&token| (token, Action::Error)));
        }
    }
    for (rule, tokens) in won.iter().filter(|&&(rule, _)| row.default != Action::Reduce(rule)) {
        row.actions.extend(tokens.iter().map(|token| (token, Action::Reduce(*rule))));
    }
    row.actions.sort_by_key(|&(token, _)| token);
}
