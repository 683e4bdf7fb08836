//! Hopcroft's minimisation, on edges that carry sets of bytes.

use super::dfa::AcceptLists;
use super::{ByteSet, ByteSets, Dfa};
use crate::ids::{SetId, StateId};

/// What a minimal automaton must keep apart.
#[derive(Clone, Copy)]
pub(super) struct Keep {
    /// Rules besides the best one, for `REJECT`.
    pub losing_rules: bool,
    /// Start states stay apart from the others, and accept nothing: a token is never empty.
    pub scanner_starts: bool,
}

pub(super) fn minimise(mut dfa: Dfa, keep: Keep) -> Dfa {
    let mut lists = AcceptLists::new();
    let renumbered: Vec<u32> = (dfa.accept_lists.iter())
        .map(|list| lists.number(if keep.losing_rules { list } else { &list[..list.len().min(1)] }))
        .collect();
    let mut accept: Vec<u32> = dfa.accept.iter().map(|&list| renumbered[list as usize]).collect();
    let apart = if keep.scanner_starts { dfa.starts() } else { &[] };
    apart.iter().for_each(|start| accept[start.index()] = 0);

    let incoming = Incoming::new(&dfa);
    let alive = incoming.leading_to(accept.iter().map(|&list| list != 0).collect());
    let mut kinds: Vec<u32> = (accept.iter().zip(alive))
        .map(|(list, alive)| if alive { list + 2 } else { DEAD_KIND })
        .collect();
    apart.iter().for_each(|start| kinds[start.index()] = START_KIND);

    let mut partition = Partition::by_kind(&kinds);
    partition.refine(&incoming, &dfa.sets);
    (dfa.accept, dfa.accept_lists) = (accept, lists.lists);
    dfa.with_stand_ins(&partition.representatives())
}

const DEAD_KIND: u32 = 0;
const START_KIND: u32 = 1;

/// The edges into each live state, with their sources.
struct Incoming {
    offsets: Vec<u32>,
    edges: Vec<(StateId, SetId)>,
}

impl Incoming {
    fn new(dfa: &Dfa) -> Self {
        let mut offsets = vec![0u32; dfa.state_count() + 1];
        dfa.edges.iter().for_each(|edge| offsets[edge.1.index()] += 1);
        let mut total = 0;
        for offset in &mut offsets {
            total += *offset;
            *offset = total;
        }
        let mut edges = vec![Default::default(); dfa.edges.len()];
        for source in dfa.live_states() {
            for &(set, target) in dfa.edge_list(source) {
                offsets[target.index()] -= 1;
                edges[offsets[target.index()] as usize] = (source, set);
            }
        }
        Self { offsets, edges }
    }

    fn of(&self, state: StateId) -> &[(StateId, SetId)] {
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
    fn refine(&mut self, incoming: &Incoming, sets: &ByteSets) {
        // The bytes on which each of `sources` enters the splitter.
        let mut entering = vec![ByteSet::EMPTY; self.order.len()];
        let (mut sources, mut touched) = (Vec::new(), Vec::new());
        let mut splitter = 1;
        while let Some(&Block { start, end, .. }) = self.blocks.get(splitter) {
            for &state in &self.order[start as usize..end as usize] {
                for &(source, set) in incoming.of(state) {
                    let block = self.blocks[self.block_of[source.index()] as usize];
                    if block.end - block.start > 1 {
                        let bytes = &mut entering[source.index()];
                        sources.extend(bytes.is_empty().then_some(source));
                        *bytes = *bytes | sets[set];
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

    /// For each state, the one that stands for its block; for block 0 that is the dead state.
    fn representatives(&self) -> Vec<StateId> {
        let first_of = |&block: &u32| self.order[self.blocks[block as usize].start as usize];
        self.block_of.iter().map(first_of).collect()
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
