//! The search for one example with two parses, after Isradisaikul and Myers (2015).
//!
//! Two derivations grow outwards from the conflict, one from each item. To the left they share the
//! parser's stack. To the right each has a list of goals, and the two lists must produce the same
//! symbols. Goals are matched through their left corners and completed bottom-up, so that left
//! recursion is unrolled only when the other side asks for it. The search is A*: short examples
//! come first.

mod corners;
mod goals;
mod moves;
mod origins;
mod replay;

use std::cell::Cell;
use std::rc::Rc;

use self::corners::Corners;
use self::goals::{ListId, Lists};
use self::origins::{OriginId, Origins};
use super::atlas::Atlas;
use super::frontier::Frontier;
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

    /// Lets the searches from now on try `moves` between them.
    pub fn allow(&mut self, moves: usize) {
        self.work.0.set(moves * Work::MOVE);
    }

    /// Looks for an ambiguity between the items of any of `rivals`.
    pub fn run(
        &mut self,
        state: StateId,
        token: SymbolId,
        rivals: &[[Item; 2]],
    ) -> Option<Ambiguity> {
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
}
