//! Parse trees, whole or partial, and how they look as text.

use std::ops::Range;

use crate::grammar::{Grammar, RuleId, SymbolId};
use crate::notation::{Notation, width, written_name};

/// A derivation that would be drawn wider than this is written a rule to a line.
const WIDEST_DRAWING: usize = 100;
const DEEPEST_INDENT: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// A token, or a nonterminal that is left as it is.
    Leaf(SymbolId),
    /// A nonterminal that derives nothing, by whichever rules.
    Erased(SymbolId),
    /// Joins the last trees, one for each symbol of the rule.
    Reduce(RuleId),
    /// Where the parser stands.
    Dot,
}

/// A tree in the order that an LR parser builds it, so that no walk needs recursion.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Derivation {
    pub steps: Vec<Step>,
}

/// A tree laid over a row of words.
#[derive(Default)]
pub struct Layout<'a> {
    pub words: Vec<Word<'a>>,
    /// Children before parents.
    pub nodes: Vec<Node>,
}

#[derive(Clone, Copy)]
pub struct Word<'a> {
    pub text: &'a str,
    /// `None` for the dot and for the mark of an empty string.
    pub symbol: Option<SymbolId>,
}

pub struct Node {
    pub symbol: SymbolId,
    pub words: Range<usize>,
    /// How many nodes lie below it on the longest way down.
    pub height: usize,
}

impl Derivation {
    pub fn leaves(&self) -> impl Iterator<Item = SymbolId> {
        self.steps.iter().filter_map(|step| match step {
            Step::Leaf(symbol) => Some(*symbol),
            _ => None,
        })
    }

    /// The leaves and the dot.
    pub fn example(&self, grammar: &Grammar, notation: Notation) -> String {
        let words = self.steps.iter().filter_map(|step| match *step {
            Step::Leaf(symbol) => Some(written_name(grammar, symbol)),
            Step::Dot => Some(notation.dot),
            Step::Erased(_) | Step::Reduce(_) => None,
        });
        words.collect::<Vec<_>>().join(" ")
    }

    /// On one line: `(sum (sum NUM) '+' NUM)`.
    pub fn parenthesised(&self, grammar: &Grammar) -> String {
        // Backwards, a node comes before its children. Each entry counts those still to come.
        let mut open: Vec<(SymbolId, usize)> = Vec::new();
        let mut pieces: Vec<&str> = Vec::new();
        for step in self.steps.iter().rev() {
            match *step {
                Step::Dot => continue,
                Step::Leaf(symbol) => pieces.extend([grammar.name(symbol), " "]),
                Step::Erased(symbol) => pieces.extend([")", grammar.name(symbol), " ("]),
                Step::Reduce(_) => pieces.push(")"),
            }
            if let Some((_, awaited)) = open.last_mut() {
                *awaited -= 1;
            }
            if let Step::Reduce(rule) = *step {
                open.push((grammar.rules[rule].lhs, grammar.rules[rule].rhs.len()));
            }
            while let Some((symbol, _)) = open.pop_if(|&mut (_, awaited)| awaited == 0) {
                pieces.extend([grammar.name(symbol), " ("]);
            }
        }
        pieces.reverse();
        pieces.concat().trim_start().to_owned()
    }

    /// Leaves out `$accept`, and the middle of a chain of rules with one symbol each. If
    /// `is_brief`, also what is empty, unless it is reduced right at the dot.
    pub fn layout<'a>(
        &self,
        grammar: &'a Grammar,
        notation: Notation,
        is_brief: bool,
    ) -> Layout<'a> {
        let mut layout = Layout::default();
        let mark = |text| Word { text, symbol: None };
        // The trees so far: their words, the height for a parent, and the nodes with just those words.
        let mut trees: Vec<(Range<usize>, usize, usize)> = Vec::new();
        // The dot waits for the next leaf, so that it falls outside whatever ends at it.
        let mut dot = None;
        for (at, &step) in self.steps.iter().enumerate() {
            let (symbol, length) = match step {
                Step::Dot => {
                    dot = Some(mark(notation.dot));
                    continue;
                }
                Step::Leaf(symbol) => {
                    layout.words.extend(dot.take());
                    trees.push((layout.words.len()..layout.words.len() + 1, 0, 0));
                    let text = written_name(grammar, symbol);
                    layout.words.push(Word { text, symbol: Some(symbol) });
                    continue;
                }
                Step::Erased(symbol) => (symbol, 0),
                Step::Reduce(rule) => (grammar.rules[rule].lhs, grammar.rules[rule].rhs.len()),
            };
            let mut children = trees.split_off(trees.len() - length);
            children.retain(|(words, ..)| !words.is_empty());
            let (words, height, chain) = match &children[..] {
                [] if is_brief && self.steps[..at].last() != Some(&Step::Dot) => {
                    trees.push((0..0, 0, 0));
                    continue;
                }
                [] => {
                    layout.words.push(mark(notation.empty));
                    (layout.words.len() - 1..layout.words.len(), 0, 0)
                }
                [(words, height, 2)] => {
                    layout.nodes.pop();
                    (words.clone(), height - 1, 1)
                }
                [only] => only.clone(),
                [first, .., last] => {
                    let height = children.iter().map(|child| child.1).max().unwrap_or(0);
                    (first.0.start..last.0.end, height, 0)
                }
            };
            if symbol != grammar.accept_symbol() {
                layout.nodes.push(Node { symbol, words: words.clone(), height });
            }
            trees.push((words, height + 1, chain + 1));
        }
        layout.words.extend(dot);
        layout
    }

    /// With brackets if they fit the page, or else a rule to a line.
    pub fn drawn(&self, grammar: &Grammar, notation: Notation) -> Vec<String> {
        let [full, brief] = [false, true].map(|is_brief| self.layout(grammar, notation, is_brief));
        let bracketed = [&full, &brief].into_iter().find_map(|it| it.bracketed(grammar, notation));
        bracketed.unwrap_or_else(|| brief.outline(grammar))
    }
}

impl Layout<'_> {
    /// The words, with a bracket under those of each node.
    fn bracketed(&self, grammar: &Grammar, notation: Notation) -> Option<Vec<String>> {
        if self.words.len() > WIDEST_DRAWING {
            return None;
        }
        let mut widths: Vec<usize> = self.words.iter().map(|word| width(word.text) + 1).collect();
        for node in &self.nodes {
            let needed = width(written_name(grammar, node.symbol)) + "[  ] ".len();
            let lacking = needed.saturating_sub(widths[node.words.clone()].iter().sum());
            widths[node.words.end - 1] += lacking;
        }
        let column = |word: usize| widths[..word].iter().sum::<usize>();
        if column(widths.len()) > WIDEST_DRAWING {
            return None;
        }
        let mut lines = vec![String::new()];
        let mut place = |row: usize, word: usize, text: &str| {
            lines.resize(lines.len().max(row + 1), String::new());
            let gap = " ".repeat(column(word) - width(&lines[row]));
            lines[row].extend([&gap, text]);
        };
        self.words.iter().enumerate().for_each(|(at, word)| place(0, at, word.text));
        let [left, line, right] = notation.bracket;
        for node in &self.nodes {
            let name = written_name(grammar, node.symbol);
            let spare =
                column(node.words.end) - column(node.words.start) - width(name) - "[  ] ".len();
            let (before, after) = (line.repeat(spare / 2), line.repeat(spare - spare / 2));
            place(
                node.height + 1,
                node.words.start,
                &format!("{left}{before} {name} {after}{right}"),
            );
        }
        Some(lines)
    }

    /// A line for each node, with its children's lines indented below it.
    fn outline(&self, grammar: &Grammar) -> Vec<String> {
        let mut children: Vec<Vec<usize>> = Vec::new();
        let mut roots: Vec<usize> = Vec::new();
        for (index, node) in self.nodes.iter().enumerate() {
            let outside =
                roots.partition_point(|&it| self.nodes[it].words.start < node.words.start);
            children.push(roots.split_off(outside));
            roots.push(index);
        }
        let line = |words: Range<usize>, children: &[usize]| {
            let (mut parts, mut at) = (Vec::new(), words.start);
            for child in children.iter().map(|&child| &self.nodes[child]) {
                parts.extend(self.words[at..child.words.start].iter().map(|word| word.text));
                parts.push(written_name(grammar, child.symbol));
                at = child.words.end;
            }
            parts.extend(self.words[at..words.end].iter().map(|word| word.text));
            parts.join(" ")
        };
        let is_one_tree =
            matches!(roots[..], [root] if self.nodes[root].words.len() == self.words.len());
        let mut lines = Vec::from_iter((!is_one_tree).then(|| line(0..self.words.len(), &roots)));
        let mut pending: Vec<_> = roots.iter().rev().map(|&root| (root, lines.len())).collect();
        while let Some((index, depth)) = pending.pop() {
            let (node, indent) = (&self.nodes[index], "  ".repeat(depth.min(DEEPEST_INDENT)));
            let name = written_name(grammar, node.symbol);
            lines.push(format!("{indent}{name}: {}", line(node.words.clone(), &children[index])));
            pending.extend(children[index].iter().rev().map(|&child| (child, depth + 1)));
        }
        lines
    }
}
