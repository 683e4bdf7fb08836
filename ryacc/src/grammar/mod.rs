//! The checked grammar: numbered symbols and rules, with useless ones dropped.

mod action;
mod ids;
mod inlined;

use ryacc_common::id::IdVec;
use ryacc_common::source::Span;

pub use action::{Action, Piece, Slot, ValueReference};
pub use ids::{NonterminalId, RuleId, SymbolId, TokenId};
pub use inlined::{Inlined, Inlining, Place};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Associativity {
    Left,
    Right,
    NonAssoc,
    /// `%precedence`: a tie stays a conflict.
    Unspecified,
}

impl Associativity {
    /// The directive that declares it, without its `%`.
    pub fn directive(self) -> &'static str {
        match self {
            Self::Left => "left",
            Self::Right => "right",
            Self::NonAssoc => "nonassoc",
            Self::Unspecified => "precedence",
        }
    }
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
    /// The name as declared, if it is a C identifier. The special tokens are `YYEOF` (unless the
    /// user named it), `YYerror` and `YYUNDEF`.
    pub identifier: Option<String>,
    /// The string alias without quotes and escapes. `$end` and `$undefined` have `end of file` and
    /// `invalid token`.
    pub alias: Option<String>,
    /// Whether messages pass the alias through `_()`. If any does, the special tokens' do too.
    pub is_translatable: bool,
    /// For a token written as a character literal.
    pub character: Option<char>,
    pub span: Span,
    /// The number that the scanner returns for a token; under `api.token.raw`, its symbol number.
    pub code: Option<i32>,
    pub precedence: Option<Precedence>,
    /// Its place in the line that gives it a precedence.
    pub precedence_span: Span,
    /// What stands between `<` and `>`: a union member, or a type.
    pub tag: Option<String>,
    /// Where the tag is written, or what made ryacc derive it.
    pub tag_span: Span,
    /// Chosen by symbol, then by tag, then `<*>` or `<>`; `$$` in it has this symbol's tag.
    pub destructor: Option<Action>,
    pub printer: Option<Action>,
    /// `%insert-value`: the value of a token that error repair inserts.
    pub insert_value: Option<Action>,
    /// Where `%avoid-insert` says that error repair should not insert this token.
    pub avoid_insert: Option<Span>,
    /// `%trivia`: the parser passes over this token.
    pub is_trivia: bool,
    pub inlining: Inlining,
}

impl Symbol {
    /// The entry in `yytname`: an alias keeps its quotes and escapes.
    pub fn table_name(&self) -> &str {
        match self.name.as_str() {
            "$end" => "\"end of file\"",
            "$undefined" => "\"invalid token\"",
            name => name,
        }
    }

    /// Equal for two symbols if their values are discarded by the same code.
    pub fn disposal(&self) -> Option<(Span, Option<&str>)> {
        self.destructor.as_ref().map(|destructor| (destructor.span, self.tag.as_deref()))
    }

    /// As detailed error messages show it.
    pub fn message_name(&self) -> &str {
        self.alias.as_deref().unwrap_or(&self.name)
    }
}

/// Where the empty rule of a mid-rule action stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MidRule {
    pub parent: RuleId,
    /// How many of the parent's symbols come before the action.
    pub position: usize,
}

#[derive(Clone, Debug, Default)]
pub struct Rule {
    pub lhs: SymbolId,
    pub rhs: Vec<SymbolId>,
    pub span: Span,
    /// The token that gives the rule its precedence: that of `%prec`, or else its last.
    pub precedence_token: Option<SymbolId>,
    /// Whether the rule has a `%prec`.
    pub has_explicit_precedence: bool,
    /// The place of each symbol of `rhs`.
    pub rhs_spans: Vec<Span>,
    /// A rule that has anything `inlined` has an action too, if only one without pieces.
    pub action: Option<Action>,
    /// The reductions that are written out in it, in the order in which they run before `action`.
    pub inlined: Vec<Inlined>,
    /// The one of them whose value is the rule's `$1`.
    pub inlined_first: Option<usize>,
    /// If writing out has made several rules of one, the first of them, unless this is it.
    pub first_copy: Option<RuleId>,
    pub mid_rule: Option<MidRule>,
    /// The name after `%node`.
    pub node: Option<String>,
    /// `%dprec`, or 0.
    pub dynamic_precedence: u32,
    /// The function of `%merge`. All rules that name one have left sides of one type.
    pub merger: Option<String>,
    /// The rule's own `%expect` and `%expect-rr`.
    pub expected: Expected,
}

impl Rule {
    /// All the code that a reduction runs, in order.
    pub fn actions(&self) -> impl Iterator<Item = &Action> + Clone {
        self.inlined.iter().flat_map(|inlined| &inlined.action).chain(&self.action)
    }

    /// Whether it says nothing that needs a reduction of its own.
    pub fn can_be_written_out(&self) -> bool {
        (self.dynamic_precedence, &self.merger, self.expected) == (0, &None, Expected::default())
            && !self.action.as_ref().is_some_and(|action| action.is_predicate)
    }
}

/// Conflict counts that the grammar announces.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Expected {
    pub shift_reduce: Option<(usize, Span)>,
    pub reduce_reduce: Option<(usize, Span)>,
}

/// An entry point of the parser.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Start {
    pub symbol: SymbolId,
    /// With several start symbols, the token `YY_PARSE_name` that selects this one.
    pub token: Option<TokenId>,
}

#[derive(Clone, Debug, Default)]
pub struct Grammar {
    pub symbols: IdVec<SymbolId, Symbol>,
    pub token_count: usize,
    /// Rule 0 is `$accept: start $end`. With several start symbols there is such a rule for each,
    /// and each begins with a token of its own that the parser feeds itself.
    pub rules: IdVec<RuleId, Rule>,
    pub expected: Expected,
    /// `%no-default-prec`.
    pub no_default_precedence: bool,
    /// Dropped, and kept only for reports. Their numbers go on from the last of `symbols`.
    pub useless_symbols: Vec<Symbol>,
    /// Likewise after `rules`. They have no actions, and may name useless symbols.
    pub useless_rules: Vec<Rule>,
}

impl Grammar {
    pub fn is_token(&self, symbol: SymbolId) -> bool {
        symbol.index() < self.token_count
    }

    pub fn as_token(&self, symbol: SymbolId) -> Option<TokenId> {
        self.is_token(symbol).then(|| TokenId::new(symbol.index()))
    }

    /// The left side of a rule, or the symbol of a goto, as a row of the gotos.
    pub fn nonterminal(&self, symbol: SymbolId) -> NonterminalId {
        NonterminalId::new(symbol.index() - self.token_count)
    }

    pub fn accept_symbol(&self) -> SymbolId {
        SymbolId::new(self.token_count)
    }

    pub fn tokens(&self) -> impl DoubleEndedIterator<Item = TokenId> + ExactSizeIterator + use<> {
        (0..self.token_count).map(TokenId::new)
    }

    /// The tokens that input is made of: not the special ones, nor those that select a start.
    pub fn ordinary_tokens(&self) -> impl Iterator<Item = TokenId> {
        let selects_start = |token| self.starts().any(|start| start.token == Some(token));
        self.tokens().filter(move |&token| token > TokenId::UNDEFINED && !selects_start(token))
    }

    pub fn nonterminals(
        &self,
    ) -> impl DoubleEndedIterator<Item = SymbolId> + ExactSizeIterator + use<> {
        (self.token_count..self.symbols.len()).map(SymbolId::new)
    }

    /// Useless symbols have names too.
    pub fn name(&self, symbol: impl Into<SymbolId>) -> &str {
        let symbol: SymbolId = symbol.into();
        match symbol.index().checked_sub(self.symbols.len()) {
            Some(useless) => &self.useless_symbols[useless].name,
            None => &self.symbols[symbol].name,
        }
    }

    /// In the order of the rules of `$accept`.
    pub fn starts(&self) -> impl Iterator<Item = Start> {
        let rules = self.rules.iter().take_while(|rule| rule.lhs == self.accept_symbol());
        rules.map(|rule| match rule.rhs[..] {
            [token, symbol, _] => Start { symbol, token: self.as_token(token) },
            _ => Start { symbol: rule.rhs[0], token: None },
        })
    }

    /// The symbols that `$1`, `$2`... name in the rule's action. The last is on top of the stack.
    pub fn operands(&self, rule: RuleId) -> &[SymbolId] {
        match self.rules[rule].mid_rule {
            Some(MidRule { parent, position }) => &self.rules[parent].rhs[..position],
            None => &self.rules[rule].rhs,
        }
    }

    /// The user's tokens that no rule names, on its right side or in `%prec`.
    pub fn unused_tokens(&self) -> Vec<TokenId> {
        let mut used: Vec<bool> = self.symbols.iter().map(|symbol| symbol.is_trivia).collect();
        for rule in &self.rules {
            let named = rule.rhs.iter().chain(&rule.precedence_token);
            named.for_each(|symbol| used[symbol.index()] = true);
        }
        let marks = self.useless_rules.iter().filter(|rule| rule.has_explicit_precedence);
        marks.flat_map(|rule| rule.precedence_token).for_each(|token| used[token.index()] = true);
        self.tokens().filter(|&token| token > TokenId::UNDEFINED && !used[token.index()]).collect()
    }

    /// The length of all the rules' actions, which tells how long they take to compile.
    pub fn action_bytes(&self) -> usize {
        let actions = self.rules.iter().flat_map(|rule| rule.actions());
        actions.map(|action| action.span.range().len()).sum()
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
