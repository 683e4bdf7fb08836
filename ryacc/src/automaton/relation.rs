//! Closes sets under a relation: DeRemer and Pennello's `digraph`, on a heap stack.

use super::token_set::{Pool, TokenSet};

/// Edges between nodes numbered from 0.
pub(crate) struct Relation {
    /// The edges of node `n` are `targets[starts[n]..starts[n + 1]]`.
    starts: Vec<usize>,
    targets: Vec<u32>,
}

const UNSEEN: usize = 0;
const FINISHED: usize = usize::MAX;

impl Relation {
    pub(crate) fn new(nodes: usize, edges: &[(u32, u32)]) -> Self {
        let mut starts = vec![0; nodes + 1];
        edges.iter().for_each(|&(from, _)| starts[from as usize] += 1);
        (0..nodes).for_each(|node| starts[node + 1] += starts[node]);
        let mut targets = vec![0; edges.len()];
        for &(from, to) in edges {
            starts[from as usize] -= 1;
            targets[starts[from as usize]] = to;
        }
        Self { starts, targets }
    }

    /// Adds to each node's set those of all nodes that it reaches, with one `union` an edge.
    pub(crate) fn close<Set: Clone>(&self, sets: &mut [Set], union: impl Fn(&mut Set, &Set)) {
        self.close_and(sets, union, |_| {});
    }

    /// The same for tokens. A chain of `n` levels has `n * n` gotos, but only `n` different sets.
    pub(super) fn close_tokens(&self, sets: &mut [TokenSet]) {
        let mut pool = Pool::default();
        self.close_and(sets, TokenSet::union_with, |set| pool.share(set));
    }

    /// `finish` is given each set once it is complete, before any copy is made of it.
    ///
    /// This is Tarjan's search for strongly connected components. A node takes in the set of each
    /// node that it has an edge to, once the search is back from there. Within a cycle that set may
    /// still lack something, but the cycle's first node is left last and has them all. The nodes of
    /// a cycle reach the same nodes, so each then gets that set.
    fn close_and<Set: Clone>(
        &self,
        sets: &mut [Set],
        union: impl Fn(&mut Set, &Set),
        mut finish: impl FnMut(&mut Set),
    ) {
        // For a node on `component`, the lowest depth there that it is known to reach.
        let mut depths = vec![UNSEEN; sets.len()];
        let mut component: Vec<usize> = Vec::new();
        // Each call holds a node, its own depth and its next edge.
        let mut calls: Vec<(usize, usize, usize)> = Vec::new();
        for root in 0..sets.len() {
            let mut entering = (depths[root] == UNSEEN).then_some(root);
            loop {
                if let Some(node) = entering.take() {
                    component.push(node);
                    depths[node] = component.len();
                    calls.push((node, component.len(), self.starts[node]));
                }
                let Some(&mut (node, depth, ref mut edge)) = calls.last_mut() else { break };
                if *edge == self.starts[node + 1] {
                    calls.pop();
                    if depths[node] == depth {
                        finish(&mut sets[node]);
                        for member in component.drain(depth - 1..) {
                            depths[member] = FINISHED;
                            if let Ok([member, head]) = sets.get_disjoint_mut([member, node]) {
                                member.clone_from(head);
                            }
                        }
                    }
                    continue;
                }
                let target = self.targets[*edge] as usize;
                if depths[target] == UNSEEN {
                    entering = Some(target);
                    continue;
                }
                *edge += 1;
                depths[node] = depths[node].min(depths[target]);
                if let Ok([own, reached]) = sets.get_disjoint_mut([node, target]) {
                    union(own, reached);
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Relation;

    #[test]
    fn a_cycle_shares_one_set() {
        let mut sets = [1, 2, 4, 8, 16];
        Relation::new(5, &[(0, 1), (1, 2), (2, 1), (1, 3), (4, 4)])
            .close(&mut sets, |a, b| *a |= b);
        assert_eq!(sets, [15, 14, 14, 8, 16]);
    }

    #[test]
    fn a_long_chain_needs_no_deep_stack() {
        let edges: Vec<_> = (0..300_000).map(|node| (node, node + 1)).collect();
        let mut sets = vec![false; edges.len() + 1];
        sets[edges.len()] = true;
        Relation::new(sets.len(), &edges).close(&mut sets, |a, b| *a |= b);
        assert!(sets.iter().all(|&set| set));
    }
}
