//! The checked grammar: numbered symbols and rules, with useless ones dropped.

use ryacc_common::define_id;
use ryacc_common::id::IdVec;
use ryacc_common::source::Span;

define_id! {
    /// Tokens come first, in Bison's order, then `$accept`, then the other nonterminals.
    pub SymbolId
}

define_id! {
    /// The rules of `$accept` come first, then the user's in the order written.
    pub RuleId
}

impl SymbolId {
    pub const END: Self = Self(0);
    pub const ERROR: Self = Self(1);
    /// Stands for every token code that the grammar does not know.
    pub const UNDEFINED: Self = Self(2);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Associativity {
    Left,
    Right,
    NonAssoc,
    /// `%precedence`: a tie stays a conflict.
    Unspecified,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Precedence {
    /// From 1; a higher level binds tighter.
    pub level: u32,
    pub associativity: Associativity,
}

#[derive(Clone, Debug, Default)]
pub struct Symbol {
    /// As reports show it: the string alias with its quotes if there is one, `'+'`, `$end`, `$@1`.
    pub name: String,
    pub span: Span,
    /// The number that the scanner returns for a token.
    pub code: Option<i32>,
    pub precedence: Option<Precedence>,
}

#[derive(Clone, Debug, Default)]
pub struct Rule {
    pub lhs: SymbolId,
    pub rhs: Vec<SymbolId>,
    pub span: Span,
    /// The token that gives the rule its precedence: that of `%prec`, or else its last.
    pub precedence_token: Option<SymbolId>,
}

#[derive(Clone, Debug, Default)]
pub struct Grammar {
    pub symbols: IdVec<SymbolId, Symbol>,
    pub token_count: usize,
    /// Rule 0 is `$accept: start $end`. With several start symbols there is such a rule for each,
    /// and each begins with a token of its own that the parser feeds itself.
    pub rules: IdVec<RuleId, Rule>,
}

impl Grammar {
    pub fn is_token(&self, symbol: SymbolId) -> bool {
        symbol.index() < self.token_count
    }

    pub fn accept_symbol(&self) -> SymbolId {
        SymbolId::new(self.token_count)
    }

    pub fn tokens(&self) -> impl DoubleEndedIterator<Item = SymbolId> + ExactSizeIterator + use<> {
        (0..self.token_count).map(SymbolId::new)
    }

    pub fn nonterminals(
        &self,
    ) -> impl DoubleEndedIterator<Item = SymbolId> + ExactSizeIterator + use<> {
        (self.token_count..self.symbols.len()).map(SymbolId::new)
    }

    pub fn name(&self, symbol: SymbolId) -> &str {
        &self.symbols[symbol].name
    }

    pub fn rule_precedence(&self, rule: RuleId) -> Option<Precedence> {
        self.symbols[self.rules[rule].precedence_token?].precedence
    }

    /// The rules of each symbol, in order; a token has none.
    pub fn rules_by_lhs(&self) -> IdVec<SymbolId, Vec<RuleId>> {
        let mut rules: IdVec<SymbolId, Vec<RuleId>> = vec![Vec::new(); self.symbols.len()].into();
        for (id, rule) in self.rules.enumerate() {
            rules[rule.lhs].push(id);
        }
        rules
    }
}
