//! Numbers symbols, rules and tokens as Bison does: programs index `yytname` and store token codes.

use rustc_hash::FxHashMap;
use ryacc_common::diagnostic::{Diagnostic, Reported};
use ryacc_common::id::IdVec;
use ryacc_common::source::{Sources, Span};

use super::draft::{ACCEPT, Draft};
use super::useless::Usefulness;
use crate::grammar::{Action, Grammar, Piece, RuleId, SymbolId};

/// The code of `error`, as POSIX fixes it, and the last that is never assigned automatically.
const ERROR_CODE: i32 = 256;

impl Draft<'_> {
    pub(super) fn into_grammar(
        mut self,
        sources: &Sources,
        useful: &Usefulness,
    ) -> Result<Grammar, Reported> {
        let order = self.symbol_order(sources, useful);
        let token_count = self.entries.iter().filter(|entry| entry.is_token()).count();
        self.assign_codes(&order[..token_count])?;
        if self.entries.iter().any(|entry| entry.symbol.is_translatable) {
            for special in [SymbolId::END, SymbolId::UNDEFINED] {
                let symbol = &mut self.entries[special].symbol;
                symbol.is_translatable |= symbol.name.starts_with('$');
            }
        }

        let mut numbers: IdVec<SymbolId, SymbolId> = vec![SymbolId::END; order.len()].into();
        order.iter().enumerate().for_each(|(number, &old)| numbers[old] = SymbolId::new(number));
        let renumber = |action: &mut Option<Action>| {
            for piece in action.iter_mut().flat_map(|action| &mut action.pieces) {
                if let Piece::Value(value) = piece {
                    value.symbol = value.symbol.map(|old| numbers[old]);
                }
            }
        };
        let mut grammar =
            Grammar { token_count, expected: self.file.expected, ..Grammar::default() };
        for old in order {
            let mut symbol = std::mem::take(&mut self.entries[old].symbol);
            [&mut symbol.destructor, &mut symbol.printer, &mut symbol.insert_value]
                .into_iter()
                .for_each(renumber);
            match useful.symbols[old] {
                true => drop(grammar.symbols.push(symbol)),
                false => grammar.useless_symbols.push(symbol),
            }
        }
        for (id, draft) in self.rules.ids().zip(self.rules.into_vec()) {
            let mut rule = draft.rule;
            rule.lhs = numbers[rule.lhs];
            rule.rhs
                .iter_mut()
                .chain(&mut rule.precedence_token)
                .for_each(|old| *old = numbers[*old]);
            if rule.precedence_token.is_none() && !self.file.no_default_precedence {
                rule.precedence_token =
                    rule.rhs.iter().copied().rfind(|&last| grammar.is_token(last));
            }
            if !useful.rules[id] {
                (rule.action, rule.mid_rule) = (None, None);
                grammar.useless_rules.push(rule);
                continue;
            }
            renumber(&mut rule.action);
            // No rule between a mid-rule action's and its parent is dropped without them.
            if let Some(mid_rule) = &mut rule.mid_rule {
                mid_rule.parent =
                    RuleId::new(mid_rule.parent.index() - grammar.useless_rules.len());
            }
            grammar.rules.push(rule);
        }
        Ok(grammar)
    }

    /// Tokens, useful nonterminals, useless ones. Each kind goes by the place that introduces the
    /// symbol: its declaration or first rule if it has one, else its first mention.
    fn symbol_order(&mut self, sources: &Sources, useful: &Usefulness) -> Vec<SymbolId> {
        for entry in self.entries.iter_mut() {
            entry.symbol.span = entry.declared.max(entry.defined).unwrap_or(entry.symbol.span);
        }
        for draft in self.rules.iter().take(self.starts.len()) {
            if let [token, start, _] = draft.rule.rhs[..] {
                self.entries[token].symbol.span = self.entries[start].symbol.span;
            }
        }
        // The places are those that `#line` gives.
        let place = |span: Span| (sources.file_and_line(span.start), span.start);
        let mut order: Vec<SymbolId> = self.entries.ids().collect();
        order.sort_by_cached_key(|&id| {
            let entry = &self.entries[id];
            let places = [Some(entry.symbol.span), entry.alias_mention].into_iter().flatten();
            (
                !entry.is_token(),
                !useful.symbols[id],
                places.map(place).min().filter(|_| id > ACCEPT),
            )
        });
        order
    }

    fn assign_codes(&mut self, tokens: &[SymbolId]) -> Result<(), Reported> {
        let mut owners: FxHashMap<i32, SymbolId> = FxHashMap::default();
        for &token in tokens {
            let Some(code) = self.entries[token].symbol.code else { continue };
            if let Some(owner) = owners.insert(code, token) {
                let (name, other) = (self.name(token), self.name(owner));
                let error =
                    Diagnostic::error(format!("`{name}` has the number {code}, as `{other}` has"));
                let [own, first] = [token, owner].map(|id| self.entries[id].code_span);
                self.reporter.error(error.at(own).label(first, format!("the number of `{other}`")));
            }
        }
        self.reporter.check()?;
        if !owners.contains_key(&ERROR_CODE) {
            self.entries[SymbolId::ERROR].symbol.code.get_or_insert(ERROR_CODE);
        }
        let highest =
            owners.iter().max().map_or((0, SymbolId::END), |(&code, &token)| (code, token));
        let mut last = highest.0.max(ERROR_CODE);
        for (number, &token) in tokens.iter().enumerate() {
            let code = &mut self.entries[token].symbol.code;
            if self.settings.raw_tokens {
                *code = Some(number as i32);
            } else if code.is_none() {
                let Some(next) = last.checked_add(1) else {
                    let error =
                        Diagnostic::error("this number leaves no room for the tokens after it");
                    return Err(self.reporter.fail(error.at(self.entries[highest.1].code_span)));
                };
                (*code, last) = (Some(next), next);
            }
        }
        Ok(())
    }
}
