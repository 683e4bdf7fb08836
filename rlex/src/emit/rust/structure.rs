//! Rust has no `goto`, so a graph of states is laid out as nested loops and labelled blocks, after
//! Ramsey's "Beyond Relooper" (2022). A loop that has two ways in, and a node that would nest too
//! deep, are instead reached through tests at the top.

/// rustc recurses over nested blocks, so they are kept few.
const MAX_DEPTH: usize = 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Jump {
    /// The target's code stands here; nothing else leads to it.
    Inline,
    /// Out of the block that the target follows.
    Break,
    /// To the top of the target's loop.
    Continue,
    Dispatch,
}

/// Nodes are indices; the one past the last is the root, which stands for the tests at the top.
pub(super) struct Structure {
    /// The nodes that those tests lead to.
    pub dispatched: Vec<usize>,
    /// For each node and the root, the nodes that follow its blocks, in order.
    pub followers: Vec<Vec<usize>>,
    pub is_loop: Vec<bool>,
    /// For each node, how it is reached from outside its own loop.
    entrances: Vec<Jump>,
    dominators: Vec<usize>,
    /// Reverse postorder numbers; `usize::MAX` for a node that is never reached.
    ranks: Vec<usize>,
}

impl Structure {
    /// `successors` lists a target once for each jump to it.
    pub fn new(successors: &[Vec<usize>], starts: &[usize]) -> Self {
        let mut dispatched = starts.to_vec();
        loop {
            let (structure, mut unruly) = Self::attempt(successors, dispatched);
            if unruly.is_empty() {
                return structure;
            }
            unruly.sort_unstable();
            unruly.dedup();
            dispatched = [structure.dispatched, unruly].concat();
        }
    }

    pub fn root(&self) -> usize {
        self.entrances.len()
    }

    pub fn jump(&self, from: usize, to: usize) -> Jump {
        if self.dominates(to, from) { Jump::Continue } else { self.entrances[to] }
    }

    fn dominates(&self, node: usize, mut other: usize) -> bool {
        while self.ranks[other] > self.ranks[node] {
            other = self.dominators[other];
        }
        other == node
    }

    /// The layout, which holds if the list of nodes that must be dispatched too is empty.
    fn attempt(successors: &[Vec<usize>], dispatched: Vec<usize>) -> (Self, Vec<usize>) {
        let root = successors.len();
        let mut entrances = vec![Jump::Inline; root];
        dispatched.iter().for_each(|&node| entrances[node] = Jump::Dispatch);
        let direct = |targets: &Vec<usize>| {
            targets.iter().copied().filter(|&it| entrances[it] != Jump::Dispatch).collect()
        };
        let graph: Vec<Vec<usize>> =
            successors.iter().map(direct).chain([dispatched.clone()]).collect();

        let order = reverse_postorder(&graph, root);
        let mut ranks = vec![usize::MAX; root + 1];
        order.iter().enumerate().for_each(|(rank, &node)| ranks[node] = rank);
        let dominators = dominators(&graph, &order, &ranks);
        let (followers, is_loop) = (vec![Vec::new(); root + 1], vec![false; root]);
        let mut layout = Self { dispatched, followers, is_loop, entrances, dominators, ranks };

        let (mut unruly, mut ways_in) = (Vec::new(), vec![0; root]);
        for &node in &order[1..] {
            for &target in &successors[node] {
                match layout.jump(node, target) {
                    Jump::Continue => layout.is_loop[target] = true,
                    Jump::Dispatch => {}
                    _ if layout.ranks[target] < layout.ranks[node] => unruly.push(target),
                    _ => ways_in[target] += 1,
                }
            }
        }
        for &node in order[1..].iter().filter(|&&node| ways_in[node] > 1) {
            layout.entrances[node] = Jump::Break;
            let followers = &mut layout.followers[layout.dominators[node]];
            if followers.len() < MAX_DEPTH / 2 { followers.push(node) } else { unruly.push(node) }
        }
        let mut depths = vec![0; root + 1];
        for &node in order[1..].iter().filter(|&&node| layout.entrances[node] != Jump::Dispatch) {
            let parent = layout.dominators[node];
            depths[node] = depths[parent] + layout.followers[parent].len() + 2;
            if depths[node] > MAX_DEPTH {
                depths[node] = 0;
                unruly.push(node);
            }
        }
        (layout, unruly)
    }
}

fn reverse_postorder(graph: &[Vec<usize>], root: usize) -> Vec<usize> {
    let (mut order, mut seen) = (Vec::new(), vec![false; graph.len()]);
    let mut path = vec![(root, graph[root].iter())];
    while let Some((node, targets)) = path.last_mut() {
        match targets.find(|&&target| !std::mem::replace(&mut seen[target], true)) {
            Some(&target) => path.push((target, graph[target].iter())),
            None => {
                order.push(*node);
                path.pop();
            }
        }
    }
    order.reverse();
    order
}

/// Each node's immediate dominator, by Cooper, Harvey and Kennedy's iteration.
fn dominators(graph: &[Vec<usize>], order: &[usize], ranks: &[usize]) -> Vec<usize> {
    const UNKNOWN: usize = usize::MAX;
    let mut dominators = vec![UNKNOWN; graph.len()];
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for &node in order {
            for &target in &graph[node] {
                let (mut common, mut other) = (node, dominators[target]);
                while other != UNKNOWN && common != other {
                    if ranks[common] > ranks[other] {
                        common = dominators[common]
                    } else {
                        other = dominators[other]
                    }
                }
                changed |= std::mem::replace(&mut dominators[target], common) != common;
            }
        }
    }
    dominators
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_diamond_in_a_loop_needs_no_dispatch() {
        let layout = Structure::new(&[vec![1], vec![2, 3], vec![4], vec![4], vec![1]], &[0]);
        assert_eq!((&layout.dispatched[..], &layout.followers[1][..]), (&[0][..], &[4][..]));
        let jumps = [(1, 2), (2, 4), (4, 1)].map(|(from, to)| layout.jump(from, to));
        assert_eq!(jumps, [Jump::Inline, Jump::Break, Jump::Continue]);
    }

    #[test]
    fn a_loop_with_two_ways_in_is_dispatched() {
        let layout = Structure::new(&[vec![1, 2], vec![2], vec![1]], &[0]);
        assert_eq!(layout.dispatched, [0, 1]);
        assert_eq!([layout.jump(2, 1), layout.jump(1, 2)], [Jump::Dispatch, Jump::Break]);
    }

    #[test]
    fn a_long_chain_is_cut() {
        let chain: Vec<_> =
            (1..=1000).map(|next| Vec::from_iter((next < 1000).then_some(next))).collect();
        assert!(Structure::new(&chain, &[0]).dispatched.len() > 1000 / MAX_DEPTH);
    }
}
