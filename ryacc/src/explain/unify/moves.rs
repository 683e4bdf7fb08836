//! The ways in which a pair of derivations can grow.

use std::rc::Rc;

use super::goals::{Goal, ListId};
use super::{DETOUR, Move, Pair, SYMBOL, Side, Unifier, Work};
use crate::automaton::{Item, TokenSet};
use crate::explain::frontier::Visit;
use crate::grammar::SymbolId;

impl Unifier<'_> {
    pub(super) fn expand(&mut self, visit: Visit<Pair>) {
        let sides = visit.node.sides;
        match sides.map(|side| self.lists.get(side.goals).cell) {
            [Some(one), Some(other)] => self.match_goals(visit, [one, other]),
            cells => {
                for side in 0..2 {
                    match cells[side] {
                        None => self.extend(visit, side),
                        Some(_) if !self.lists.get(sides[side].goals).is_nullable => {}
                        Some(cell) => self.rewrite_goal(visit, side, cell, 0),
                    }
                }
            }
        }
    }

    /// Finds more goals for a side that has run out of them.
    fn extend(&mut self, visit: Visit<Pair>, side: usize) {
        let pair = visit.node;
        let (own, other) = (pair.sides[side], pair.sides[1 - side]);
        match (own.behind, other.behind) {
            // The other side's turn covers this.
            (0, 1..) if other.goals == ListId::EMPTY => {}
            (0, _) => {
                for &(item, origin) in self.origins.items(pair.origin, Some(own.lhs)).iter() {
                    if self.is_hopeless(pair, side, item.advanced()) {
                        continue;
                    }
                    let goals = self.prepend_rest(item.advanced(), ListId::EMPTY);
                    let mut next = Pair { origin, ..pair };
                    next.sides[side] = Side { lhs: self.atlas.lhs(item), behind: item.dot, goals };
                    self.offer(visit, Move::Enclose(side as u8, item), next, 1);
                }
            }
            (_, 0) => self.enclose_loosely(visit, 1 - side),
            _ => {
                let state = self.origins.states(pair.origin).first();
                let Some(symbol) = state.map(|&it| self.atlas.automaton.states[it].symbol) else {
                    return;
                };
                let sides = pair.sides.map(|side| Side { behind: side.behind - 1, ..side });
                let next = Pair { origin: self.origins.before(pair.origin), sides, ..pair };
                self.offer(visit, Move::Back(symbol), next, self.cost_of(symbol));
            }
        }
    }

    /// Lets a side go back with the other, leaving the rules between for when their turn comes.
    fn enclose_loosely(&mut self, visit: Visit<Pair>, side: usize) {
        let own = visit.node.sides[side];
        let earlier: Vec<Goal> = self.lists.goals(own.goals).collect();
        for &(item, origin) in self.origins.items(visit.node.origin, None).iter() {
            self.work.spend_on_lookups(1);
            let top = item.next_symbol(self.atlas.grammar);
            let Some(top) = top.filter(|&top| self.corners.of(top).find(own.lhs).is_some()) else {
                continue;
            };
            let goals = self.prepend_rest(item.advanced(), ListId::EMPTY);
            let goals = self.prepend_climb(top, own.lhs, goals);
            let goals = earlier.iter().rfold(goals, |tail, &goal| self.prepend(goal, tail));
            let mut next = Pair { origin, ..visit.node };
            next.sides[side] = Side { lhs: self.atlas.lhs(item), behind: item.dot, goals };
            self.offer(visit, Move::EncloseLoosely(side as u8, item), next, 1);
        }
    }

    fn match_goals(&mut self, visit: Visit<Pair>, cells: [(Goal, ListId); 2]) {
        let (pair, goals) = (visit.node, cells.map(|cell| cell.0));
        let mut detour = 0;
        if goals[0] == goals[1] && !pair.awaits_token {
            let [whole, tail] = [pair.sides[0].goals, cells[0].1].map(|it| self.lists.get(it).cost);
            let mut next = pair;
            (0..2).for_each(|side| next.sides[side].goals = cells[side].1);
            self.offer(visit, Move::Cancel, next, whole - tail);
            detour = DETOUR;
        }
        let [Goal::Symbol(one), Goal::Symbol(other)] = goals else {
            let side = usize::from(matches!(goals[0], Goal::Symbol(_)));
            return self.rewrite_goal(visit, side, cells[side], detour);
        };
        (0..2).for_each(|side| self.rewrite_goal(visit, side, cells[side], detour));
        let (tops, token) = ([one, other], self.token);
        let corners = if !pair.awaits_token {
            self.corners.shared(tops)
        } else if tops.iter().all(|&top| self.corners.of(top).find(token).is_some()) {
            Rc::from([(token, 0)])
        } else {
            return;
        };
        for &(corner, detour) in corners.iter() {
            let mut next = Pair { awaits_token: false, ..pair };
            for side in 0..2 {
                next.sides[side].goals = self.prepend_climb(tops[side], corner, cells[side].1);
            }
            self.offer(visit, Move::Match(corner), next, self.cost_of(corner) + detour);
        }
    }

    /// The moves on a side's first goal that produce no symbol.
    fn rewrite_goal(&mut self, visit: Visit<Pair>, side: usize, cell: (Goal, ListId), detour: u32) {
        let offer = |unifier: &mut Self, step: Move, goals: ListId, cost: u32| {
            let mut next = visit.node;
            next.sides[side].goals = goals;
            unifier.offer(visit, step, next, cost + detour);
        };
        let (goal, tail) = cell;
        match goal {
            Goal::Symbol(top) => {
                if self.atlas.sets.nullable[top] {
                    offer(self, Move::Drop(side as u8), tail, 1);
                }
                for &corner in self.corners.nullable(top).iter() {
                    let goals = self.prepend_climb(top, corner, tail);
                    offer(self, Move::Vanish(side as u8, corner), goals, 2);
                }
            }
            Goal::Climb { top, from } => {
                if top == from {
                    offer(self, Move::Drop(side as u8), tail, 0);
                }
                for &rule in self.corners.climbs(top, from).iter() {
                    let item = Item { rule, dot: 1 };
                    if self.is_hopeless(visit.node, side, item) {
                        continue;
                    }
                    let goals = self.prepend_climb(top, self.atlas.lhs(item), tail);
                    let goals = self.prepend_rest(item, goals);
                    offer(self, Move::Climb(side as u8, rule), goals, 1);
                }
            }
        }
    }

    fn offer(&mut self, from: Visit<Pair>, step: Move, pair: Pair, cost: u32) {
        self.work.spend_on_lookups(Work::MOVE);
        if self.can_agree(pair) {
            let [one, other] = pair.sides;
            let ahead = self.lists.get(one.goals).cost.max(self.lists.get(other.goals).cost);
            let estimate = ahead.saturating_add(SYMBOL * one.behind.max(other.behind));
            self.search.offer_with_estimate(from, step, pair, cost, estimate);
        }
    }

    /// The tokens that can come next: from a side's goals, and from beyond if those can be empty.
    fn next_tokens(&self, side: Side) -> [Option<&TokenSet>; 2] {
        let list = self.lists.get(side.goals);
        [Some(&*list.first), list.is_nullable.then(|| &self.atlas.sets.follow[side.lhs])]
    }

    /// Rules out, before any list is built, all but one of a hundred operators.
    fn is_hopeless(&self, pair: Pair, side: usize, item: Item) -> bool {
        self.work.spend_on_lookups(1);
        let grammar = self.atlas.grammar;
        item.next_symbol(grammar).filter(|&next| grammar.is_token(next)).is_some_and(|token| {
            !self.next_tokens(pair.sides[1 - side]).iter().flatten().any(|set| set.contains(token))
                || pair.awaits_token && token != self.token
        })
    }

    /// Whether some token can come next on both sides.
    fn can_agree(&self, pair: Pair) -> bool {
        let [one, other] = pair.sides.map(|side| self.next_tokens(side));
        if pair.awaits_token {
            let mut sides = [one, other].into_iter();
            return sides.all(|sets| sets.iter().flatten().any(|set| set.contains(self.token)));
        }
        one[1].and(other[1]).is_some()
            || one.iter().flatten().any(|a| other.iter().flatten().any(|b| !a.is_disjoint(b)))
    }

    fn cost_of(&self, symbol: SymbolId) -> u32 {
        if symbol == SymbolId::ERROR { SYMBOL + DETOUR } else { SYMBOL }
    }

    fn prepend(&mut self, goal: Goal, tail: ListId) -> ListId {
        self.work.spend_on_lookups(1);
        self.lists.prepend(self.atlas, &mut self.corners, goal, tail)
    }

    pub(super) fn prepend_rest(&mut self, item: Item, tail: ListId) -> ListId {
        let rest = item.rest(self.atlas.grammar);
        rest.iter().rfold(tail, |tail, &symbol| self.prepend(Goal::Symbol(symbol), tail))
    }

    fn prepend_climb(&mut self, top: SymbolId, from: SymbolId, tail: ListId) -> ListId {
        Goal::climb(&mut self.corners, top, from).map_or(tail, |goal| self.prepend(goal, tail))
    }
}
