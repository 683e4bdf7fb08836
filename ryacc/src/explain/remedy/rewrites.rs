//! Remedies that change the rules: which shapes of conflict call for which.

use super::respell::reordered;
use super::write_out::Loser;
use super::{Candidate, Sequel, Subject, operators, write_out};
use crate::automaton::Item;
use crate::explain::search::{Explanation, Verdict};
use crate::grammar::{RuleId, Slot, SymbolId};
use crate::notation::{some_of, written_name};

/// How many symbols further on a mid-rule action is tried.
const FARTHEST_MOVE: usize = 3;

/// One conflict, and the rules that may be to blame.
pub struct Case<'a> {
    pub subject: &'a Subject<'a>,
    pub explanation: &'a Explanation,
    /// The winner, then the reduction that loses.
    pub rules: [RuleId; 2],
}

impl<'a> Case<'a> {
    pub fn new(subject: &'a Subject<'a>, explanation: &'a Explanation) -> Self {
        Self { subject, explanation, rules: explanation.site.items.map(|item| item.rule) }
    }

    /// The most specific first.
    pub fn candidates(&self) -> Vec<Candidate> {
        let is_ambiguous = self.explanation.verdict == Verdict::Ambiguous;
        let mut found: Vec<Candidate> = self.hidden_operators().unwrap_or_default();
        found.extend(self.list_of_lists());
        // To lose a whole nonterminal is the last resort.
        let mut idle = self.idle_rule().filter(|_| is_ambiguous);
        found.extend(idle.take_if(|idle| idle.edits.len() == 1));
        found.extend(self.left_recursion().filter(|_| !is_ambiguous));
        found.extend((1..=FARTHEST_MOVE).flat_map(|distance| self.later_actions(distance)));
        // No rewriting that keeps every derivation can cure an ambiguity. It takes a repeated rule
        // that is dropped, or a precedence for which the shorthand had no place.
        let lacks_a_place = self.subject.layout.written(self.rules[1]).is_none();
        if !is_ambiguous || !self.explanation.rivalry.is_shift_reduce {
            found.extend(self.written_out(Sequel::None));
        } else if lacks_a_place {
            found.extend(self.written_out(Sequel::Shifts));
        }
        found.extend(
            [1, 0].into_iter().filter(|_| is_ambiguous).flat_map(|it| self.special_case(it)),
        );
        found.extend(self.idle_use().into_iter().chain(self.winner_as_shift()).chain(idle));
        found
    }

    fn name(&self, symbol: SymbolId) -> String {
        format!("`{}`", self.subject.grammar.name(symbol))
    }

    pub fn lhs(&self, rule: RuleId) -> SymbolId {
        self.subject.grammar.rules[rule].lhs
    }

    /// The rules that are reduced, the loser first.
    fn reduced(&self) -> Vec<RuleId> {
        let count = if self.explanation.rivalry.is_shift_reduce { 1 } else { 2 };
        self.rules.into_iter().rev().take(count).collect()
    }

    /// `e: e op e`, where precedence sees no token.
    fn hidden_operators(&self) -> Option<Vec<Candidate>> {
        let (subject, grammar) = (self.subject, self.subject.grammar);
        let &operand = grammar.rules[self.rules[1]].rhs.last()?;
        let is_operator = |symbol: SymbolId| {
            let is_tokens = |&rule: &RuleId| {
                let rhs = operators::symbols(grammar, rule);
                !rhs.is_empty() && rhs.iter().all(|&it| grammar.is_token(it))
            };
            !grammar.is_token(symbol) && subject.rules[symbol].iter().all(is_tokens)
        };
        let place = |rule: RuleId| match grammar.rules[rule].rhs[..] {
            [left, sign, right] if [left, right] == [operand; 2] && is_operator(sign) => {
                Some(Item { rule, dot: 1 })
            }
            [sign, right] if right == operand && self.lhs(rule) == operand && is_operator(sign) => {
                Some(Item { rule, dot: 0 })
            }
            _ => None,
        };
        let places: Vec<Item> = grammar.rules.ids().filter_map(place).collect();
        let is_involved = |place: &Item| {
            place.rule == self.rules[1]
                || place.next_symbol(grammar) == Some(self.lhs(self.rules[0]))
        };
        let has_infix = places.iter().any(|place| place.dot == 1)
            || subject.rules[operand].iter().any(|&rule| operators::is_infix(grammar, rule));
        if !self.explanation.rivalry.is_shift_reduce
            || !has_infix
            || !places.iter().any(is_involved)
        {
            return None;
        }
        let mut signs: Vec<SymbolId> =
            places.iter().flat_map(|it| it.next_symbol(grammar)).collect();
        signs.sort();
        signs.dedup();
        let cause = format!(
            "precedence cannot act through {}",
            some_of(signs.iter().map(|&it| self.name(it)))
        );
        let title =
            format!("{cause}: write the operators into {}", self.name(self.lhs(places[0].rule)));
        let written = write_out::at_places(subject, &places, Loser::may_stay(self.rules[1]))
            .map(|it| Candidate::new(title, it));
        let both = self.inlined(&cause, &signs).into_iter().chain(written);
        Some(both.map(|candidate| Candidate { sequel: Sequel::Operators, ..candidate }).collect())
    }

    /// `%inline` writes out `symbols` and leaves their actions where they are.
    fn inlined(&self, goal: &str, symbols: &[SymbolId]) -> Option<Candidate> {
        let edits: Vec<_> = symbols.iter().flat_map(|&it| self.subject.layout.inline(it)).collect();
        (self.subject.is_extended() && !edits.is_empty())
            .then(|| Candidate::new(format!("{goal}: use `%inline`"), edits))
    }

    /// `list: list list | item`.
    fn list_of_lists(&self) -> Option<Candidate> {
        let (grammar, rule) = (self.subject.grammar, self.rules[1]);
        let list = self.lhs(rule);
        let elements: Vec<RuleId> = (self.subject.rules[list].iter().copied())
            .filter(|&other| other != rule && !grammar.rules[other].rhs.is_empty())
            .collect();
        let is_open = |&element: &RuleId| {
            let rhs = &grammar.rules[element].rhs;
            rhs.first() == Some(&list) || rhs.last() == Some(&list)
        };
        if grammar.rules[rule].rhs != [list; 2]
            || elements.is_empty()
            || elements.iter().any(is_open)
        {
            return None;
        }
        let edits = write_out::only(self.subject, Item { rule, dot: 1 }, &elements)?;
        Some(Candidate::new(
            format!("let {} grow by one element at a time", self.name(list)),
            edits,
        ))
    }

    /// `items: item | item ',' items`, which must end before it is known whether an item follows.
    fn left_recursion(&self) -> Option<Candidate> {
        let (subject, grammar) = (self.subject, self.subject.grammar);
        let list = self.lhs(self.rules[1]);
        let [one, other] = subject.rules[list][..] else { return None };
        let recurs = |rule: RuleId| grammar.rules[rule].rhs.last() == Some(&list);
        let (base, step) = if recurs(one) { (other, one) } else { (one, other) };
        let (element, rhs) = (&grammar.rules[base].rhs, &grammar.rules[step].rhs);
        let (_, front) = rhs.split_last().filter(|_| recurs(step))?;
        if !front.starts_with(element)
            || front.contains(&list)
            || subject.mid_rule_actions(step).count() > 0
        {
            return None;
        }
        // `x s x s x` is `x (s x) (s x)` as well as `(x s) (x s) x`.
        let (separator, element) = (element.len()..front.len(), 0..element.len());
        let order: Vec<usize> = [front.len()].into_iter().chain(separator).chain(element).collect();
        let mut title = format!("make {} left-recursive", self.name(list));
        if subject.own_action(step).is_some() {
            title.push_str(
                ", and check its action, which then gets the elements from first to last",
            );
        }
        Some(Candidate::new(title, vec![reordered(subject, step, &order)?]))
    }

    /// An action inside a rule commits the parser to that rule, perhaps before it can tell.
    fn later_actions(&self, distance: usize) -> Option<Candidate> {
        let (subject, grammar) = (self.subject, self.subject.grammar);
        let places: Vec<_> =
            self.reduced().into_iter().flat_map(|rule| grammar.rules[rule].mid_rule).collect();
        let mut edits = Vec::new();
        for place in &places {
            let length = grammar.rules[place.parent].rhs.len();
            let action = grammar.rules[place.parent].rhs[place.position];
            // At the end of a rule without an action it would become that, and give its value.
            let gives_value = (subject.rules[action].iter()).any(|&rule| {
                subject.own_action(rule).is_some_and(|it| it.uses_value(Slot::Result))
            });
            let room =
                length - usize::from(gives_value && subject.own_action(place.parent).is_none());
            let mut order: Vec<usize> = (0..length).collect();
            order[..room].get_mut(place.position..=place.position + distance)?.rotate_left(1);
            edits.push(reordered(subject, place.parent, &order)?);
        }
        let first = places.first()?;
        let passed =
            written_name(grammar, grammar.rules[first.parent].rhs[first.position + distance]);
        let what = if places.len() > 1 { "both actions" } else { "the action" };
        Some(Candidate::new(format!("put off the choice: move {what} to after {passed}"), edits))
    }

    /// Precedence cannot choose between reductions, but written out the winner is a shift.
    fn winner_as_shift(&self) -> Option<Candidate> {
        let subject = self.subject;
        let place = *self.explanation.enclosing(subject.grammar, 0).first()?;
        if self.explanation.rivalry.is_shift_reduce {
            return None;
        }
        let name = self.name(self.lhs(self.rules[0]));
        let title = format!("write out {name} in place, and declare that it wins");
        let edits = write_out::at_places(subject, &[place], Loser::may_stay(self.rules[1]))?;
        Some(Candidate { sequel: Sequel::Shifts, ..Candidate::new(title, edits) })
    }

    /// At the uses that the example shows, and failing that at all.
    fn written_out(&self, sequel: Sequel) -> Vec<Candidate> {
        let (subject, reduced) = (self.subject, self.reduced());
        let must_go = self.explanation.verdict == Verdict::Ambiguous && sequel == Sequel::None;
        let loser = Loser { rule: self.rules[1], must_go };
        let uses =
            [1, 0].map(|side| self.explanation.enclosing(subject.grammar, side).first().copied());
        let mut found = Vec::new();
        for count in 1..=reduced.len() {
            let rules = &reduced[..count];
            let places: Option<Vec<Item>> = uses[..count].iter().copied().collect();
            let mut names: Vec<String> = rules.iter().map(|&it| self.name(self.lhs(it))).collect();
            names.dedup();
            let names = some_of(names);
            let mut symbols: Vec<SymbolId> = rules.iter().map(|&rule| self.lhs(rule)).collect();
            symbols.dedup();
            found.extend(self.inlined("put off the choice", &symbols));
            let is_optional = subject.grammar.rules[loser.rule].rhs.is_empty();
            let title = match is_optional {
                true => format!("put off the choice: write the rule with and without {names}"),
                false => format!("put off the choice: write out {names} in place"),
            };
            let edits = places.and_then(|places| write_out::at_places(subject, &places, loser));
            found.extend(edits.map(|edits| Candidate { sequel, ..Candidate::new(title, edits) }));
            let title = match is_optional {
                true => format!(
                    "put off the choice: let {names} never be empty, and write each use with and without"
                ),
                false => format!(
                    "put off the choice: take the rule from {names} and write it out at each use"
                ),
            };
            let edits = write_out::everywhere(subject, rules, loser);
            found.extend(edits.map(|edits| Candidate { sequel, ..Candidate::new(title, edits) }));
        }
        found
    }
}
