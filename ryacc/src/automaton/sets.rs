//! Nullable, FIRST and FOLLOW.

use ryacc_common::id::IdVec;

use super::TokenSet;
use super::relation::Relation;
use crate::grammar::{Grammar, RuleId, SymbolId};

/// Each is indexed by any symbol; a token is its own FIRST.
#[derive(Clone, Debug)]
pub struct Sets {
    pub nullable: IdVec<SymbolId, bool>,
    pub first: IdVec<SymbolId, TokenSet>,
    pub follow: IdVec<SymbolId, TokenSet>,
}

impl Sets {
    pub fn new(grammar: &Grammar) -> Self {
        let nullable = nullable(grammar);
        let first = first(grammar, &nullable);
        let follow = follow(grammar, &nullable, &first);
        Self { nullable, first, follow }
    }

    pub fn is_nullable(&self, symbols: &[SymbolId]) -> bool {
        symbols.iter().all(|&symbol| self.nullable[symbol])
    }

    /// The tokens that `symbols` can start with.
    pub fn first_of(&self, symbols: &[SymbolId]) -> TokenSet {
        let mut tokens = TokenSet::new();
        leading(symbols, &self.nullable)
            .iter()
            .for_each(|&symbol| tokens.union_with(&self.first[symbol]));
        tokens
    }
}

/// `symbols` up to and including the first that cannot be empty.
fn leading<'a>(symbols: &'a [SymbolId], nullable: &IdVec<SymbolId, bool>) -> &'a [SymbolId] {
    symbols.split_inclusive(|&symbol| !nullable[symbol]).next().unwrap_or_default()
}

pub(super) fn nullable(grammar: &Grammar) -> IdVec<SymbolId, bool> {
    let mut uses: IdVec<SymbolId, Vec<RuleId>> = vec![Vec::new(); grammar.symbols.len()].into();
    for (id, rule) in grammar.rules.enumerate() {
        if rule.rhs.iter().all(|&symbol| !grammar.is_token(symbol)) {
            rule.rhs.iter().for_each(|&symbol| uses[symbol].push(id));
        }
    }
    let mut unproven: IdVec<RuleId, usize> =
        grammar.rules.iter().map(|rule| rule.rhs.len()).collect();
    let mut proven: Vec<RuleId> = unproven.ids().filter(|&rule| unproven[rule] == 0).collect();
    let mut nullable: IdVec<SymbolId, bool> = vec![false; grammar.symbols.len()].into();
    while let Some(rule) = proven.pop() {
        let lhs = grammar.rules[rule].lhs;
        nullable[lhs] = true;
        for user in std::mem::take(&mut uses[lhs]) {
            unproven[user] -= 1;
            if unproven[user] == 0 {
                proven.push(user);
            }
        }
    }
    nullable
}

fn first(grammar: &Grammar, nullable: &IdVec<SymbolId, bool>) -> IdVec<SymbolId, TokenSet> {
    let own = |symbol: SymbolId| grammar.as_token(symbol).into_iter().collect();
    let mut first: IdVec<SymbolId, TokenSet> = grammar.symbols.ids().map(own).collect();
    let mut edges = Vec::new();
    for rule in &grammar.rules {
        edges.extend(
            leading(&rule.rhs, nullable).iter().map(|symbol| (rule.lhs.raw(), symbol.raw())),
        );
    }
    Relation::new(first.len(), &edges).close_tokens(&mut first);
    first
}

fn follow(
    grammar: &Grammar,
    nullable: &IdVec<SymbolId, bool>,
    first: &IdVec<SymbolId, TokenSet>,
) -> IdVec<SymbolId, TokenSet> {
    let mut follow: IdVec<SymbolId, TokenSet> = vec![TokenSet::new(); grammar.symbols.len()].into();
    let mut edges = Vec::new();
    for rule in &grammar.rules {
        let (mut after, mut at_end) = (TokenSet::new(), true);
        for &symbol in rule.rhs.iter().rev() {
            follow[symbol].union_with(&after);
            if at_end {
                edges.push((symbol.raw(), rule.lhs.raw()));
            }
            if !nullable[symbol] {
                (after, at_end) = (TokenSet::new(), false);
            }
            after.union_with(&first[symbol]);
        }
    }
    Relation::new(follow.len(), &edges).close_tokens(&mut follow);
    follow
}
