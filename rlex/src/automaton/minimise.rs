//! Hopcroft's minimisation, on edges that carry sets of bytes. A scanner's state has few distinct
//! successors, so there are far fewer of these edges than cells in its table.

use std::hash::{Hash, Hasher};

use rustc_hash::{FxHashMap, FxHasher};

use super::dfa::AcceptLists;
use super::{ByteClasses, ByteSet, Dfa};
use crate::ids::StateId;

/// What a minimal automaton must keep apart.
#[derive(Clone, Copy)]
pub(super) struct Keep {
    /// Rules besides the best one, for `REJECT`.
    pub losing_rules: bool,
    /// Start states stay apart from the others, and accept nothing: a token is never empty.
    pub scanner_starts: bool,
}

pub(super) fn minimise(dfa: &Dfa, keep: Keep) -> Dfa {
    let mut lists = AcceptLists::new();
    let renumbered: Vec<u32> = (dfa.accept_lists.iter())
        .map(|list| lists.number(if keep.losing_rules { list } else { &list[..list.len().min(1)] }))
        .collect();
    let mut accept: Vec<u32> = dfa.accept.iter().map(|&list| renumbered[list as usize]).collect();
    let apart = if keep.scanner_starts { dfa.starts() } else { &[] };
    apart.iter().for_each(|start| accept[start.index()] = 0);

    let incoming = Incoming::new(dfa);
    let alive = incoming.leading_to(accept.iter().map(|&list| list != 0).collect());
    let mut kinds: Vec<u32> = (accept.iter().zip(alive))
        .map(|(list, alive)| if alive { list + 2 } else { DEAD_KIND })
        .collect();
    apart.iter().for_each(|start| kinds[start.index()] = START_KIND);

    let mut partition = Partition::by_kind(&kinds);
    partition.refine(&incoming);
    merge_classes(quotient(dfa, &partition, &accept, lists))
}

const DEAD_KIND: u32 = 0;
const START_KIND: u32 = 1;

/// The edges into each live state, as (source, index in `labels`).
struct Incoming {
    offsets: Vec<u32>,
    edges: Vec<(StateId, u32)>,
    labels: Vec<ByteSet>,
}

impl Incoming {
    fn new(dfa: &Dfa) -> Self {
        let mut labels = Vec::new();
        let mut label_numbers: FxHashMap<ByteSet, u32> = FxHashMap::default();
        let mut offsets = vec![0u32; dfa.state_count() + 1];
        let mut outgoing = Vec::new();
        for source in dfa.live_states() {
            for (bytes, target) in dfa.edges(source) {
                let label = *label_numbers.entry(bytes).or_insert_with(|| {
                    labels.push(bytes);
                    labels.len() as u32 - 1
                });
                offsets[target.index()] += 1;
                outgoing.push((source, label, target));
            }
        }
        let mut total = 0;
        for offset in &mut offsets {
            total += *offset;
            *offset = total;
        }
        let mut edges = vec![(StateId::DEAD, 0); outgoing.len()];
        for (source, label, target) in outgoing {
            offsets[target.index()] -= 1;
            edges[offsets[target.index()] as usize] = (source, label);
        }
        Self { offsets, edges, labels }
    }

    fn of(&self, state: StateId) -> &[(StateId, u32)] {
        &self.edges[self.offsets[state.index()] as usize..self.offsets[state.index() + 1] as usize]
    }

    /// Widens `marked` to every state from which a marked one can be reached.
    fn leading_to(&self, mut marked: Vec<bool>) -> Vec<bool> {
        let mut stack: Vec<_> =
            (0..marked.len()).filter(|&i| marked[i]).map(StateId::new).collect();
        while let Some(state) = stack.pop() {
            for &(source, _) in self.of(state) {
                if !std::mem::replace(&mut marked[source.index()], true) {
                    stack.push(source);
                }
            }
        }
        marked
    }
}

/// The states, ordered so that each block is a range. Block 0 holds those that are as good as dead.
struct Partition {
    order: Vec<StateId>,
    position: Vec<u32>,
    block_of: Vec<u32>,
    blocks: Vec<Block>,
}

/// `start..marked` are the states marked to leave the block.
#[derive(Clone, Copy)]
struct Block {
    start: u32,
    marked: u32,
    end: u32,
}

impl Partition {
    fn by_kind(kinds: &[u32]) -> Self {
        let mut order: Vec<StateId> = (0..kinds.len()).map(StateId::new).collect();
        order.sort_by_key(|state| kinds[state.index()]);
        let (mut position, mut block_of) = (vec![0; kinds.len()], vec![0; kinds.len()]);
        let (mut blocks, mut end) = (Vec::new(), 0);
        for group in order.chunk_by(|a, b| kinds[a.index()] == kinds[b.index()]) {
            let start = end;
            for state in group {
                (position[state.index()], block_of[state.index()]) = (end, blocks.len() as u32);
                end += 1;
            }
            blocks.push(Block { start, marked: start, end });
        }
        Self { order, position, block_of, blocks }
    }

    /// Each block serves once as a splitter. A split gives its smaller half a new number, so that
    /// half is always still to serve, whether or not the whole has.
    fn refine(&mut self, incoming: &Incoming) {
        // The bytes on which each of `sources` enters the splitter.
        let mut entering = vec![ByteSet::EMPTY; self.order.len()];
        let (mut sources, mut touched) = (Vec::new(), Vec::new());
        let mut splitter = 1;
        while let Some(&Block { start, end, .. }) = self.blocks.get(splitter) {
            for &state in &self.order[start as usize..end as usize] {
                for &(source, label) in incoming.of(state) {
                    let block = self.blocks[self.block_of[source.index()] as usize];
                    if block.end - block.start > 1 {
                        let bytes = &mut entering[source.index()];
                        sources.extend(bytes.is_empty().then_some(source));
                        *bytes = *bytes | incoming.labels[label as usize];
                    }
                }
            }
            sources.sort_unstable_by(|a, b| entering[a.index()].cmp(&entering[b.index()]));
            for alike in sources.chunk_by(|a, b| entering[a.index()] == entering[b.index()]) {
                alike.iter().for_each(|&source| self.mark(source, &mut touched));
                touched.drain(..).for_each(|block| self.split(block));
            }
            sources.drain(..).for_each(|source| entering[source.index()] = ByteSet::EMPTY);
            splitter += 1;
        }
    }

    fn mark(&mut self, state: StateId, touched: &mut Vec<usize>) {
        let number = self.block_of[state.index()] as usize;
        let block = &mut self.blocks[number];
        if block.marked == block.start {
            touched.push(number);
        }
        let (from, to) = (self.position[state.index()], block.marked);
        block.marked += 1;
        self.order.swap(from as usize, to as usize);
        self.position[self.order[from as usize].index()] = from;
        self.position[state.index()] = to;
    }

    fn split(&mut self, number: usize) {
        let Block { start, marked, end } = self.blocks[number];
        let block = |start, end| Block { start, marked: start, end };
        let (mut small, mut large) = (block(start, marked), block(marked, end));
        if marked - start > end - marked {
            (small, large) = (large, small);
        }
        self.blocks[number] = large;
        if small.start < small.end {
            for state in &self.order[small.start as usize..small.end as usize] {
                self.block_of[state.index()] = self.blocks.len() as u32;
            }
            self.blocks.push(small);
        }
    }
}

/// One state for each block, numbered breadth first.
fn quotient(dfa: &Dfa, partition: &Partition, accept: &[u32], lists: AcceptLists) -> Dfa {
    let mut numbers = vec![None; partition.blocks.len()];
    let mut members = Vec::new();
    let mut number = |state: StateId, members: &mut Vec<StateId>| {
        *numbers[partition.block_of[state.index()] as usize].get_or_insert_with(|| {
            members.push(state);
            StateId::new(members.len() - 1)
        })
    };
    number(StateId::DEAD, &mut members);
    let starts = dfa.starts.iter().map(|&start| number(start, &mut members)).collect();
    let mut next = Vec::with_capacity(partition.blocks.len() * dfa.classes.count());
    let mut done = 0;
    while let Some(&member) = members.get(done) {
        for run in dfa.row(member).chunk_by(|a, b| a == b) {
            next.extend(std::iter::repeat_n(number(run[0], &mut members), run.len()));
        }
        done += 1;
    }
    let accept = members.iter().map(|member| accept[member.index()]).collect();
    Dfa { classes: dfa.classes.clone(), next, accept, accept_lists: lists.lists, starts }
}

/// Joins the classes that no state tells apart, such as the digits of `(0|1|2)+`.
fn merge_classes(dfa: Dfa) -> Dfa {
    let width = dfa.classes.count();
    let mut hashers = vec![FxHasher::default(); width];
    for row in dfa.next.chunks(width) {
        row.iter().zip(&mut hashers).for_each(|(target, hasher)| target.hash(hasher));
    }
    let same = |a: usize, b: usize| {
        hashers[a].finish() == hashers[b].finish()
            && dfa.next.chunks(width).all(|row| row[a] == row[b])
    };
    let mut merged: Vec<(usize, ByteSet)> = Vec::new();
    for (class, &bytes) in dfa.classes.members().iter().enumerate() {
        match merged.iter_mut().find(|kept| same(kept.0, class)) {
            Some(kept) => kept.1 = kept.1 | bytes,
            None => merged.push((class, bytes)),
        }
    }
    if merged.len() == width {
        return dfa;
    }
    let mut next = Vec::with_capacity(dfa.state_count() * merged.len());
    for row in dfa.next.chunks(width) {
        next.extend(merged.iter().map(|kept| row[kept.0]));
    }
    let classes = ByteClasses::from_partition(merged.iter().map(|kept| kept.1).collect());
    Dfa { classes, next, ..dfa }
}
