//! The items that a state's kernel implies.

use ryacc_common::id::IdVec;

use super::Item;
use crate::grammar::{Grammar, RuleId, SymbolId};

/// Computes closures; it keeps its working space from one to the next.
pub struct Closure<'a> {
    grammar: &'a Grammar,
    rules: IdVec<SymbolId, Vec<RuleId>>,
    /// The nonterminals that each symbol's rules start with.
    leftmost: IdVec<SymbolId, Vec<SymbolId>>,
    /// The last call in which each symbol was expanded.
    expanded_in: IdVec<SymbolId, usize>,
    calls: usize,
    pending: Vec<SymbolId>,
    items: Vec<Item>,
}

impl<'a> Closure<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        let rules = grammar.rules_by_lhs();
        let leftmost = |rules: &Vec<RuleId>| {
            let firsts = rules.iter().filter_map(|&rule| grammar.rules[rule].rhs.first().copied());
            firsts.filter(|&symbol| !grammar.is_token(symbol)).collect()
        };
        Self {
            grammar,
            leftmost: rules.iter().map(leftmost).collect(),
            expanded_in: vec![0; rules.len()].into(),
            rules,
            calls: 0,
            pending: Vec::new(),
            items: Vec::new(),
        }
    }

    /// The items of `kernel` and all that they imply, sorted.
    pub fn of(&mut self, kernel: &[Item]) -> &[Item] {
        self.calls += 1;
        self.items.clear();
        self.items.extend(kernel);
        self.pending.extend(kernel.iter().filter_map(|item| item.next_symbol(self.grammar)));
        while let Some(symbol) = self.pending.pop() {
            if std::mem::replace(&mut self.expanded_in[symbol], self.calls) != self.calls {
                self.items.extend(self.rules[symbol].iter().map(|&rule| Item { rule, dot: 0 }));
                self.pending.extend(&self.leftmost[symbol]);
            }
        }
        // The stable sort merges the runs that each symbol's rules already form.
        self.items.sort();
        &self.items
    }
}
