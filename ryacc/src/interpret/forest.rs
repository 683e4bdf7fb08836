//! All the parses of one sentence, with their common parts shared.

use std::fmt;

use ryacc_common::define_id;
use ryacc_common::id::IdVec;

use crate::derivation::{Derivation, Step};
use crate::grammar::{RuleId, SymbolId};

/// Empty rules can make a tree exponentially larger than its grammar.
const MOST_TREE_STEPS: usize = 5_000_000;

define_id! { pub NodeId }
define_id! { WayId }

#[derive(Clone, Copy, Debug)]
pub enum Label {
    Token(SymbolId),
    /// A nonterminal, or the start of a rule, over some of the input.
    Inner,
}

/// One way to make a node: two others side by side, perhaps reduced by a rule.
#[derive(Clone, Copy, Debug)]
pub struct Way {
    pub left: NodeId,
    pub right: NodeId,
    pub rule: Option<RuleId>,
}

#[derive(Clone, Debug)]
struct Node {
    label: Label,
    /// The first and the last. The first uses only older nodes, so first ways never form a cycle.
    ways: Option<(WayId, WayId)>,
}

#[derive(Clone, Debug)]
pub struct Forest {
    nodes: IdVec<NodeId, Node>,
    /// Each with the next way of the same node.
    ways: IdVec<WayId, (Way, Option<WayId>)>,
    root: NodeId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Count {
    Exactly(u128),
    /// Finite, but too large to hold.
    Vast,
    /// A symbol derives itself over the same input.
    Infinite,
}

impl Count {
    fn combine(self, other: Self, operation: fn(u128, u128) -> Option<u128>) -> Self {
        match (self, other) {
            (Self::Exactly(one), Self::Exactly(other)) => {
                operation(one, other).map_or(Self::Vast, Self::Exactly)
            }
            _ => self.max(other),
        }
    }
}

impl fmt::Display for Count {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exactly(count) => write!(formatter, "{count}"),
            Self::Vast => write!(formatter, "more than {}", u128::MAX),
            Self::Infinite => formatter.write_str("infinitely many"),
        }
    }
}

impl Default for Forest {
    fn default() -> Self {
        let nodes = vec![Node { label: Label::Inner, ways: None }].into();
        Self { nodes, ways: IdVec::new(), root: Self::EMPTY }
    }
}

impl Forest {
    /// No symbols, which have one parse.
    pub(super) const EMPTY: NodeId = NodeId(0);

    pub(super) fn add_node(&mut self, label: Label) -> NodeId {
        self.nodes.push(Node { label, ways: None })
    }

    pub(super) fn add_way(&mut self, node: NodeId, way: Way) {
        let id = self.ways.push((way, None));
        match &mut self.nodes[node].ways {
            Some((_, last)) => self.ways[std::mem::replace(last, id)].1 = Some(id),
            none => *none = Some((id, id)),
        }
    }

    pub(super) fn size(&self) -> usize {
        self.nodes.len() + self.ways.len()
    }

    /// Makes the last symbol of `prefix` the root: that of `$accept` ends with the start symbol.
    pub(super) fn rooted_at_end_of(self, prefix: NodeId) -> Self {
        let root = self.first_way(prefix).map_or(prefix, |way| self.ways[way].0.right);
        Self { root, ..self }
    }

    fn first_way(&self, node: NodeId) -> Option<WayId> {
        self.nodes[node].ways.map(|(first, _)| first)
    }

    pub fn count(&self) -> Count {
        // A node that is being counted is infinite to whatever below it leads back to it.
        let mut counts: IdVec<NodeId, Option<Count>> = vec![None; self.nodes.len()].into();
        let start = |node: NodeId| {
            let way = self.first_way(node);
            (node, way, Count::Exactly(way.is_none().into()))
        };
        let mut pending = vec![start(self.root)];
        while let Some((node, way, sum)) = pending.pop() {
            let Some((Way { left, right, .. }, next)) = way.map(|way| self.ways[way]) else {
                counts[node] = Some(sum);
                continue;
            };
            counts[node] = Some(Count::Infinite);
            match (counts[left], counts[right]) {
                (Some(left), Some(right)) => {
                    let product = left.combine(right, u128::checked_mul);
                    pending.push((node, next, sum.combine(product, u128::checked_add)));
                }
                (None, _) => pending.extend([(node, way, sum), start(left)]),
                (_, None) => pending.extend([(node, way, sum), start(right)]),
            }
        }
        counts[self.root].unwrap_or(Count::Infinite)
    }

    /// Each parse once; the list ends early at one that is too large to build.
    pub fn trees(&self) -> impl Iterator<Item = Derivation> {
        // The ways taken so far, in the order met: an odometer.
        let mut choices = Some(Vec::new());
        std::iter::from_fn(move || {
            let mut taken = choices.take()?;
            let tree = self.tree(&mut taken)?;
            while let Some(last) = taken.pop() {
                if let Some(next) = self.ways[last].1 {
                    taken.push(next);
                    choices = Some(taken);
                    break;
                }
            }
            Some(tree)
        })
    }

    /// The tree that starts with `choices` and then takes first ways, which are added to them.
    fn tree(&self, choices: &mut Vec<WayId>) -> Option<Derivation> {
        enum Task {
            Visit(NodeId),
            Reduce(RuleId),
        }
        let (mut steps, mut made) = (Vec::new(), 0);
        let mut tasks = vec![Task::Visit(self.root)];
        while let Some(task) = tasks.pop() {
            let node = match task {
                Task::Visit(node) => node,
                Task::Reduce(rule) => {
                    steps.push(Step::Reduce(rule));
                    continue;
                }
            };
            if let Label::Token(token) = self.nodes[node].label {
                steps.push(Step::Leaf(token));
            }
            let Some(first) = self.first_way(node) else { continue };
            if made == choices.len() {
                choices.push(first);
            }
            let Way { left, right, rule } = self.ways[choices[made]].0;
            tasks.extend(rule.map(Task::Reduce));
            tasks.extend([Task::Visit(right), Task::Visit(left)]);
            made += 1;
            if made > MOST_TREE_STEPS {
                return None;
            }
        }
        Some(Derivation { steps })
    }
}
