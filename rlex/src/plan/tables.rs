//! The automaton as arrays of numbers.

use rustc_hash::FxHashMap;
use ryacc_common::packing::PackedRows;

use crate::automaton::Dfa;
use crate::ids::StateId;

/// The most entries in a table with a full row for each state: when the tables only stand in for
/// code at the end of a buffer, and when they do the scanning.
const MOST_DENSE_ENTRIES: [usize; 2] = [2048, 1 << 16];
/// How many of the rows last made for a favourite target a state is compared with.
const CANDIDATES: usize = 4;

/// States are numbered anew: 0 is dead, and those with no way on come next, so that one comparison
/// tells when to stop. Rules are numbered from 1.
#[derive(Debug)]
pub struct Tables {
    /// The new number of each state.
    pub numbers: Vec<u32>,
    pub last_final: u32,
    pub starts: Vec<u32>,
    /// The rule that each state accepts, or 0.
    pub accepts: Vec<u32>,
    /// Rows of `stride` successors, one for each byte class. Without `exceptions`, state `s` has
    /// the row at `s * stride`.
    pub rows: Vec<u32>,
    pub stride: usize,
    pub exceptions: Option<Exceptions>,
}

/// State `s` on class `c` goes to `targets[bases[s] + c]` if `checks` has `c` there, and otherwise
/// to `rows[row_offsets[s] + c]`.
#[derive(Debug)]
pub struct Exceptions {
    pub row_offsets: Vec<u32>,
    pub bases: Vec<u32>,
    pub checks: Vec<u32>,
    pub targets: Vec<u32>,
}

impl Tables {
    pub fn new(dfa: &Dfa, are_hot: bool) -> Self {
        let (mut order, branching): (Vec<_>, Vec<_>) =
            (0..dfa.state_count()).map(StateId::new).partition(|&state| dfa.is_final(state));
        let last_final = order.len() as u32 - 1;
        order.extend(branching);
        let mut numbers = vec![0; order.len()];
        order.iter().zip(0..).for_each(|(state, number)| numbers[state.index()] = number);
        let number = |state: &StateId| numbers[state.index()];

        let width = dfa.classes().count();
        let stride = if are_hot { width.next_power_of_two() } else { width };
        let (rows, stride, exceptions) = if order.len() * stride
            <= MOST_DENSE_ENTRIES[usize::from(are_hot)]
        {
            let padded = |&state| dfa.row(state).iter().map(number).chain([0; 128]).take(stride);
            (order.iter().flat_map(padded).collect(), stride, None)
        } else {
            let (models, exceptions) = compress(dfa, &order, &numbers);
            let rows = models.iter().flat_map(|&model| dfa.row(model)).map(number);
            (rows.collect(), width, Some(exceptions))
        };
        Self {
            starts: dfa.starts().iter().map(number).collect(),
            accepts: order.iter().map(|&it| dfa.rule(it).map_or(0, |it| it.number())).collect(),
            numbers,
            last_final,
            rows,
            stride,
            exceptions,
        }
    }

    pub fn next(&self, state: u32, class: usize) -> u32 {
        let state = state as usize;
        let Some(exceptions) = &self.exceptions else {
            return self.rows[state * self.stride + class];
        };
        let slot = exceptions.bases[state] as usize + class;
        match exceptions.checks[slot] as usize == class {
            true => exceptions.targets[slot],
            false => self.rows[exceptions.row_offsets[state] as usize + class],
        }
    }
}

/// The states whose rows are kept in full, and how each state differs from one of those.
fn compress(dfa: &Dfa, order: &[StateId], numbers: &[u32]) -> (Vec<StateId>, Exceptions) {
    let width = dfa.classes().count();
    let tolerable = (width / 8).max(4);
    let mut models = vec![StateId::DEAD];
    let mut models_by_favourite: FxHashMap<StateId, Vec<usize>> = FxHashMap::default();
    let (mut row_offsets, mut differences) = (Vec::new(), Vec::new());
    let mut votes = vec![0; dfa.state_count()];
    for &state in order {
        let row = dfa.row(state);
        let differing =
            |model| row.iter().zip(dfa.row(model)).zip(0..).filter(|(it, _)| it.0 != it.1);
        let favourite = favourite(row, &mut votes);
        let known = models_by_favourite.entry(favourite).or_default();
        let candidates = known.iter().rev().take(CANDIDATES).chain(known.first()).chain(&[0]);
        let nearest = candidates.map(|&index| (differing(models[index]).count(), index)).min();
        let index = match nearest {
            Some((distance, index)) if distance <= tolerable => index,
            _ => {
                // States in a trie of keywords are all like the name state that they fall back to.
                let like_favourite = differing(favourite).count() <= tolerable;
                models.push(if like_favourite { favourite } else { state });
                known.push(models.len() - 1);
                models.len() - 1
            }
        };
        row_offsets.push((index * width) as u32);
        let entry = |((target, _), class): ((&StateId, _), u32)| (class, numbers[target.index()]);
        differences.push(differing(models[index]).map(entry).collect::<Vec<_>>());
    }
    let PackedRows { bases, slots } = PackedRows::new(&differences, width);
    let (checks, targets) = slots.iter().map(|slot| slot.unwrap_or((width as u32, 0))).unzip();
    (models, Exceptions { row_offsets, bases, checks, targets })
}

/// The live state that `row` names most often. `votes` is all zeros, before and after.
fn favourite(row: &[StateId], votes: &mut [u32]) -> StateId {
    let live = || row.iter().copied().filter(|&target| target != StateId::DEAD);
    live().for_each(|target| votes[target.index()] += 1);
    let favourite = live().max_by_key(|target| votes[target.index()]);
    live().for_each(|target| votes[target.index()] = 0);
    favourite.unwrap_or(StateId::DEAD)
}
