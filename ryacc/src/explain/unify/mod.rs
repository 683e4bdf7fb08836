//! The search for one example with two parses, after Isradisaikul and Myers (2015).
//!
//! Two derivations grow outwards from the conflict, one from each item. To the left they share the
//! parser's stack. To the right each has a list of goals, and the two lists must produce the same
//! symbols. Goals are matched through their left corners and completed bottom-up, so that left
//! recursion is unrolled only when the other side asks for it. The search is A*: short examples
//! come first.

mod corners;
mod goals;
mod origins;
mod replay;

use std::cell::Cell;
use std::rc::Rc;

use self::corners::Corners;
use self::goals::{Goal, ListId, Lists};
use self::origins::{OriginId, Origins};
use super::atlas::Atlas;
use super::frontier::{Frontier, Visit};
use crate::automaton::{Item, StateId};
use crate::derivation::Derivation;
use crate::grammar::{RuleId, SymbolId};

/// The cost of a symbol in the example; a rule in a derivation costs 1.
const SYMBOL: u32 = 8;
/// The cost of opening up what is already the same on both sides, which seldom helps.
const DETOUR: u32 = 2 * SYMBOL;

/// What is left of a search's budget, in sixteenths of a move.
#[derive(Clone, Default)]
struct Work(Rc<Cell<usize>>);

impl Work {
    const MOVE: usize = 16;

    fn spend_on_lookups(&self, count: usize) {
        self.0.set(self.0.get().saturating_sub(count));
    }
}

/// One derivation, by its outermost rule.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Side {
    lhs: SymbolId,
    /// How many of the rule's symbols are still to the left of the example.
    behind: u32,
    goals: ListId,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Pair {
    origin: OriginId,
    sides: [Side; 2],
    /// Until the conflict's token has been matched, nothing else may be.
    awaits_token: bool,
}

#[derive(Clone, Copy)]
enum Move {
    /// Both sides take in a symbol from the stack.
    Back(SymbolId),
    /// The first goals are the same.
    Cancel,
    /// Both first goals start with this corner.
    Match(SymbolId),
    /// A side becomes the next symbol of this item.
    Enclose(u8, Item),
    /// A side becomes a left corner of the next symbol of this item.
    EncloseLoosely(u8, Item),
    /// A side's first goal produces nothing.
    Drop(u8),
    /// A side's first goal starts with this corner, which produces nothing.
    Vanish(u8, SymbolId),
    /// A side's first goal climbs by this rule.
    Climb(u8, RuleId),
}

pub struct Ambiguity {
    pub items: [Item; 2],
    pub derivations: [Derivation; 2],
    pub root: SymbolId,
    /// The states in which `root` can start.
    pub origins: Vec<StateId>,
    /// Whether the example ends before the conflict's token.
    pub awaits_token: bool,
}

pub struct Unifier<'a> {
    atlas: &'a Atlas<'a>,
    work: Work,
    corners: Corners<'a>,
    origins: Origins<'a>,
    lists: Lists,
    token: SymbolId,
    search: Frontier<Pair, Move>,
}

impl<'a> Unifier<'a> {
    pub fn new(atlas: &'a Atlas<'a>) -> Self {
        let work = Work::default();
        Self {
            atlas,
            corners: Corners::new(atlas, work.clone()),
            origins: Origins::new(atlas, work.clone()),
            work,
            lists: Lists::new(atlas),
            token: SymbolId::END,
            search: Frontier::new([]),
        }
    }

    /// Looks for an ambiguity between the items of any of `rivals`, trying at most `moves`.
    pub fn run(
        &mut self,
        state: StateId,
        token: SymbolId,
        rivals: &[[Item; 2]],
        moves: usize,
    ) -> Option<Ambiguity> {
        self.work.0.set(moves * Work::MOVE);
        self.lists.reset();
        self.token = token;
        let origin = self.origins.intern(&[state]);
        let start = |items: &[Item; 2]| {
            let sides = items.map(|item| {
                let goals = self.prepend_rest(item, ListId::EMPTY);
                Side { lhs: self.atlas.lhs(item), behind: item.dot, goals }
            });
            Pair { origin, sides, awaits_token: true }
        };
        let starts: Vec<Pair> = rivals.iter().map(start).collect();
        self.search = Frontier::new(starts.iter().copied());
        while let Some(visit) = self.search.take().filter(|_| self.work.0.get() > 0) {
            let Pair { origin, sides: [one, other], awaits_token } = visit.node;
            if one == other && one.behind == 0 && one.goals == ListId::EMPTY {
                let (start, path) = self.search.path(visit);
                let items = rivals[starts.iter().position(|&known| known == start)?];
                let moves: Vec<Move> = path.into_iter().map(|(step, _)| step).collect();
                let derivations =
                    [0, 1].map(|side| self.replay(side, items[side as usize], &moves));
                let origins = self.origins.states(origin).to_vec();
                return Some(Ambiguity {
                    items,
                    derivations,
                    root: one.lhs,
                    origins,
                    awaits_token,
                });
            }
            self.expand(visit);
        }
        None
    }

    fn expand(&mut self, visit: Visit<Pair>) {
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

    /// Whether some token can come next on both sides.
    fn can_agree(&self, pair: Pair) -> bool {
        let [one, other] = pair.sides.map(|side| {
            let list = self.lists.get(side.goals);
            [Some(&*list.first), list.is_nullable.then(|| &self.atlas.sets.follow[side.lhs])]
        });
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

    fn prepend_rest(&mut self, item: Item, tail: ListId) -> ListId {
        let rest = item.rest(self.atlas.grammar);
        rest.iter().rfold(tail, |tail, &symbol| self.prepend(Goal::Symbol(symbol), tail))
    }

    fn prepend_climb(&mut self, top: SymbolId, from: SymbolId, tail: ListId) -> ListId {
        Goal::climb(&mut self.corners, top, from).map_or(tail, |goal| self.prepend(goal, tail))
    }
}
