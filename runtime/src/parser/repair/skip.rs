//! What happens when the search finds nothing: input is skipped.
//!
//! The cheapest way to finish the parse from the current stack passes the places at which parsing
//! could go on: inside the open construct, after it, after the one around it. Tokens are deleted
//! until three in a row fit at one of those places, and the way there is inserted. At the end of
//! the input the whole way is, so there is a result whenever the grammar lets one be made up.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::iter::{repeat_n, successors};

use super::trials::{Input, SHIFTS_TO_SUCCEED, StackId, Trials};
use super::{Move, Progress};
use crate::parser::tables::{END, Fed, Tables};

/// How many places are tried for each token before the end.
const NEAR_PLACES: usize = 64;
/// How far down the stack the way is followed before the end, so that depth costs nothing.
const NEAR_DEPTH: usize = 128;

pub struct Skip {
    /// How many symbols must go before the parse can be finished with insertable tokens.
    dropped: usize,
    way: Vec<u16>,
    /// The stack before each token of the way, and after the last.
    places: Vec<StackId>,
    /// Whether the way goes on to acceptance, however deep the stack is.
    is_whole: bool,
    position: usize,
}

impl Skip {
    pub fn new(tables: &Tables, trials: &mut Trials) -> Self {
        let floor = trials.real_states().len().saturating_sub(NEAR_DEPTH);
        Self::down_to(floor, tables, trials)
    }

    fn down_to(floor: usize, tables: &Tables, trials: &mut Trials) -> Self {
        let (dropped, way) = way_down(tables, trials.real_states(), floor).unwrap_or_default();
        let mut places = alloc::vec![trials.real(dropped)];
        for &token in &way {
            // Precedence may forbid what the rules allow.
            match trials.feed(tables, places[places.len() - 1], token.into()) {
                (Fed::Shifted, stack) => places.push(stack),
                _ => break,
            }
        }
        Self { dropped, way, places, is_whole: floor == 0, position: 0 }
    }

    pub fn resume(&mut self, tables: &Tables, trials: &mut Trials, input: &Input) -> Progress {
        while input.reaches(self.position + SHIFTS_TO_SUCCEED) {
            let at_end = input.get(self.position) == END;
            if at_end && !self.is_whole {
                *self = Self { position: self.position, ..Self::down_to(0, tables, trials) };
            }
            let mut places = self.places.iter().take(if at_end { usize::MAX } else { NEAR_PLACES });
            let fits = |&(mut stack): &StackId| {
                for position in self.position..self.position + SHIFTS_TO_SUCCEED {
                    match trials.feed(tables, stack, input.get(position)) {
                        (Fed::Shifted, next) => stack = next,
                        (fed, _) => return fed == Fed::Accepted,
                    }
                }
                true
            };
            if let Some(inserted) = places.position(fits) {
                let moves = repeat_n(Move::Drop, self.dropped)
                    .chain(self.way[..inserted].iter().map(|&token| Move::Insert(token)))
                    .chain(repeat_n(Move::Delete, self.position));
                return Progress::Found(moves.collect());
            }
            if at_end {
                return Progress::Failed;
            }
            self.position += 1;
        }
        Progress::NeedsToken
    }
}

/// A stack: how many of the parser's states it keeps, and one more on top of those.
type Node = (usize, usize);

/// The stack before, and the tokens that lead from it.
type Arrival = Option<(Node, &'static [u16])>;

/// The fewest symbols to drop, and then the fewest tokens to insert, for `states` to be accepted
/// or for fewer than `floor` of them to be left.
fn way_down(tables: &Tables, states: &[u16], floor: usize) -> Option<(usize, Vec<u16>)> {
    let mut settled: BTreeMap<Node, Arrival> = BTreeMap::new();
    let mut by_cost: BTreeMap<(usize, Node), Arrival> = BTreeMap::new();
    for (dropped, (kept, &state)) in states.iter().enumerate().rev().enumerate() {
        by_cost.insert((0, (kept, state.into())), None);
        while let Some(((cost, node), arrival)) = by_cost.pop_first() {
            if settled.contains_key(&node) {
                continue;
            }
            settled.insert(node, arrival);
            for (length, lhs, tokens) in exits(tables, node.1) {
                if lhs == 0 || node.0 < floor {
                    let steps = successors(Some((node, tokens)), |(node, _)| settled[node]);
                    let parts: Vec<_> = steps.map(|(_, tokens)| tokens).collect();
                    return Some((dropped, parts.into_iter().rev().flatten().copied().collect()));
                }
                let kept = node.0 + 1 - length;
                let next = (kept, tables.goto(states[kept - 1].into(), lhs));
                by_cost.entry((cost + tokens.len(), next)).or_insert(Some((node, tokens)));
            }
        }
    }
    None
}

/// A state's ways out, as (symbols on the stack, left side, tokens). Left side 0 accepts.
fn exits(tables: &Tables, state: usize) -> impl Iterator<Item = (usize, usize, &'static [u16])> {
    let start = tables.exit_starts[state] as usize;
    let mut rest = &tables.exits[start + 1..];
    (0..tables.exits[start]).map_while(move |_| {
        let (&[length, lhs, count], after) = rest.split_first_chunk()?;
        let tokens;
        (tokens, rest) = after.split_at(count.into());
        Some((length.into(), lhs.into(), tokens))
    })
}
