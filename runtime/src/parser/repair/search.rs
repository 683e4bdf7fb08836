//! The search for a repair of least cost: CPCT+, from Diekmann and Tratt, "Don't Panic! Better,
//! Fewer, Syntax Errors for LR Parsers" (2020).
//!
//! An insertion or a deletion costs 1, and shifting a token of the input is free. The search takes
//! one cost at a time, and merges repairs that lead to the same place. Of the cheapest that
//! succeed, it picks the one after which the parse gets furthest.

use alloc::collections::BTreeSet;
use alloc::vec::Vec;

use super::trials::{Input, SHIFTS_TO_SUCCEED, StackId, Trials};
use super::{Move, Progress};
use crate::parser::tables::{END, Fed, Tables};

/// How far into the input repairs of equal cost are compared.
const RANKING_DISTANCE: usize = 250;

/// Where a sequence of moves leads. Whatever works after one such sequence works after any.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Place {
    stack: StackId,
    position: usize,
    /// Since the last edit.
    shifts: u8,
    /// Inserting after a deletion would only repeat inserting before it.
    has_just_deleted: bool,
}

#[derive(Clone, Copy)]
struct Node {
    place: Place,
    /// The moves so far, as a place in `Search::trail`.
    trail: Option<usize>,
    /// Decides between repairs that are as good as each other: values made up, then deletions.
    harm: (u16, u16),
}

pub struct Search {
    /// The repairs of the next cost, each ending in an edit.
    fresh: Vec<Node>,
    /// The repairs that have succeeded and not yet fallen behind, the least harmful first.
    rivals: Vec<Node>,
    seen: BTreeSet<Place>,
    /// Each move with the one before it.
    trail: Vec<(Option<usize>, Move)>,
    bound: usize,
    /// How many more edits a repair may have.
    edits_left: usize,
}

impl Search {
    pub fn new(trials: &Trials, bound: usize, edits_left: usize) -> Self {
        let place =
            Place { stack: trials.real(0), position: 0, shifts: 0, has_just_deleted: false };
        let fresh = alloc::vec![Node { place, trail: None, harm: (0, 0) }];
        Self {
            fresh,
            rivals: Vec::new(),
            seen: BTreeSet::new(),
            trail: Vec::new(),
            bound,
            edits_left,
        }
    }

    pub fn resume(&mut self, tables: &Tables, trials: &mut Trials, input: &Input) -> Progress {
        while self.rivals.is_empty() {
            let Some(furthest) = self.fresh.iter().map(|node| node.place.position).max() else {
                return Progress::Failed;
            };
            if !input.reaches(furthest + SHIFTS_TO_SUCCEED) {
                return Progress::NeedsToken;
            }
            let level = self.shift_all(tables, trials, input);
            if self.rivals.is_empty() && !self.edit_all(&level, tables, trials, input) {
                return Progress::Failed;
            }
        }
        self.rank(tables, trials, input)
    }

    fn after(&mut self, node: Node, step: Move, place: Place) -> Node {
        self.trail.push((node.trail, step));
        Node { place, trail: Some(self.trail.len() - 1), harm: node.harm }
    }

    /// Parses on after each fresh repair, and returns all the places passed on the way.
    fn shift_all(&mut self, tables: &Tables, trials: &mut Trials, input: &Input) -> Vec<Node> {
        let mut level = Vec::new();
        self.fresh.sort_by_key(|node| node.harm);
        for mut node in core::mem::take(&mut self.fresh) {
            while trials.work <= self.bound && self.seen.insert(node.place) {
                let Place { stack, position, shifts, .. } = node.place;
                if usize::from(shifts) == SHIFTS_TO_SUCCEED {
                    self.rivals.push(node);
                    break;
                }
                level.push(node);
                match trials.feed(tables, stack, input.get(position)) {
                    (Fed::Refused, _) => break,
                    (Fed::Accepted, _) => {
                        self.rivals.push(node);
                        break;
                    }
                    (Fed::Shifted, stack) => {
                        let (position, shifts) = (position + 1, shifts + 1);
                        let place = Place { stack, position, shifts, has_just_deleted: false };
                        node = self.after(node, Move::Keep, place);
                    }
                }
            }
        }
        level
    }

    /// Makes the repairs that cost one more than `level`; false if that is past a bound.
    fn edit_all(
        &mut self,
        level: &[Node],
        tables: &Tables,
        trials: &mut Trials,
        input: &Input,
    ) -> bool {
        let Some(edits_left) = self.edits_left.checked_sub(1) else { return false };
        self.edits_left = edits_left;
        for &node in level {
            let Place { stack, position, has_just_deleted, .. } = node.place;
            let insertable = if has_just_deleted { &[] } else { tables.insertable };
            trials.work += 1;
            if trials.work > self.bound {
                return false;
            }
            for &[token, is_made_up] in insertable {
                if let (Fed::Shifted, stack) = trials.feed(tables, stack, token.into()) {
                    let place = Place { stack, position, shifts: 0, has_just_deleted: false };
                    let mut next = self.after(node, Move::Insert(token), place);
                    next.harm.0 = next.harm.0.saturating_add(is_made_up);
                    self.fresh.push(next);
                }
            }
            if input.get(position) != END {
                let position = position + 1;
                let place = Place { stack, position, shifts: 0, has_just_deleted: true };
                let mut next = self.after(node, Move::Delete, place);
                next.harm.1 = next.harm.1.saturating_add(1);
                self.fresh.push(next);
            }
        }
        true
    }

    /// Parses on with all the rivals in step, until one is left.
    fn rank(&mut self, tables: &Tables, trials: &mut Trials, input: &Input) -> Progress {
        loop {
            let mut places = BTreeSet::new();
            self.rivals.retain(|rival| places.insert((rival.place.stack, rival.place.position)));
            let positions = self.rivals.iter().map(|rival| rival.place.position);
            let position = positions.min().unwrap_or(0);
            let best = self.rivals[0];
            if self.rivals.len() == 1 || position >= RANKING_DISTANCE || trials.work > self.bound {
                return self.found(best);
            }
            if !input.reaches(position + 1) {
                return Progress::NeedsToken;
            }
            let mut accepted = None;
            self.rivals.retain_mut(|rival| {
                if rival.place.position > position {
                    return true;
                }
                let (fed, stack) = trials.feed(tables, rival.place.stack, input.get(position));
                (rival.place.stack, rival.place.position) = (stack, position + 1);
                if fed == Fed::Accepted {
                    accepted.get_or_insert(*rival);
                }
                fed == Fed::Shifted
            });
            if accepted.is_some() || self.rivals.is_empty() {
                return self.found(accepted.unwrap_or(best));
            }
        }
    }

    fn found(&self, node: Node) -> Progress {
        let trail = core::iter::successors(node.trail, |&index| self.trail[index].0);
        let mut moves: Vec<_> =
            trail.map(|index| self.trail[index].1).skip_while(|&step| step == Move::Keep).collect();
        moves.reverse();
        Progress::Found(moves)
    }
}
