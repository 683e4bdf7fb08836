//! Cheapest-first search, Dijkstra's or A*, over nodes that the caller makes up as it goes.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::hash_map::Entry;
use std::hash::Hash;

use rustc_hash::FxHashMap;

/// A node, with the cheapest way to it that is known.
#[derive(Clone, Copy)]
pub struct Visit<Node> {
    pub node: Node,
    pub cost: u32,
    index: u32,
}

struct Record<Node, Edge> {
    visit: Visit<Node>,
    from: Option<(u32, Edge)>,
    is_superseded: bool,
}

pub struct Frontier<Node, Edge> {
    records: Vec<Record<Node, Edge>>,
    best: FxHashMap<Node, u32>,
    /// Of equal promise, the one that has come further is first; then the older.
    queue: BinaryHeap<(Reverse<u32>, u32, Reverse<u32>)>,
}

impl<Node: Copy + Eq + Hash, Edge: Copy> Frontier<Node, Edge> {
    pub fn new(starts: impl IntoIterator<Item = Node>) -> Self {
        let mut frontier =
            Self { records: Vec::new(), best: FxHashMap::default(), queue: BinaryHeap::new() };
        starts.into_iter().for_each(|node| frontier.record(node, 0, 0, None));
        frontier
    }

    /// Adds an edge that costs `step`.
    pub fn offer(&mut self, from: Visit<Node>, edge: Edge, node: Node, step: u32) {
        self.offer_with_estimate(from, edge, node, step, 0);
    }

    /// `estimate` is of the cost from `node` to the goal.
    pub fn offer_with_estimate(
        &mut self,
        from: Visit<Node>,
        edge: Edge,
        node: Node,
        step: u32,
        estimate: u32,
    ) {
        self.record(node, from.cost.saturating_add(step), estimate, Some((from.index, edge)));
    }

    fn record(&mut self, node: Node, cost: u32, estimate: u32, from: Option<(u32, Edge)>) {
        let index = self.records.len() as u32;
        match self.best.entry(node) {
            Entry::Vacant(place) => drop(place.insert(index)),
            Entry::Occupied(mut place) => {
                let known = &mut self.records[*place.get() as usize];
                if known.visit.cost <= cost {
                    return;
                }
                known.is_superseded = true;
                place.insert(index);
            }
        }
        self.records.push(Record {
            visit: Visit { node, cost, index },
            from,
            is_superseded: false,
        });
        self.queue.push((Reverse(cost.saturating_add(estimate)), cost, Reverse(index)));
    }

    /// The most promising node that has not been taken yet.
    pub fn take(&mut self) -> Option<Visit<Node>> {
        loop {
            let (.., Reverse(index)) = self.queue.pop()?;
            let record = &self.records[index as usize];
            if !record.is_superseded {
                return Some(record.visit);
            }
        }
    }

    pub fn find(&self, node: Node) -> Option<Visit<Node>> {
        self.best.get(&node).map(|&index| self.records[index as usize].visit)
    }

    /// Every node offered so far, in a fixed order.
    pub fn visits(&self) -> impl Iterator<Item = Visit<Node>> {
        self.records.iter().filter(|record| !record.is_superseded).map(|record| record.visit)
    }

    pub fn size(&self) -> usize {
        self.records.len()
    }

    /// The start from which `end` was reached, then each edge with the node that it leads to.
    pub fn path(&self, end: Visit<Node>) -> (Node, Vec<(Edge, Node)>) {
        let mut path = Vec::new();
        let mut record = &self.records[end.index as usize];
        while let Some((index, edge)) = record.from {
            path.push((edge, record.visit.node));
            record = &self.records[index as usize];
        }
        path.reverse();
        (record.visit.node, path)
    }
}
