//! Finds the nonterminals and rules that no sentence can use.

use ryacc_common::diagnostic::{Diagnostic, Reported};
use ryacc_common::id::IdVec;

use super::draft::{ACCEPT, Draft, Origin};
use crate::grammar::{RuleId, SymbolId};
use crate::settings::Category;

pub struct Usefulness {
    /// Whether the symbol derives a string of tokens.
    productive: IdVec<SymbolId, bool>,
    /// Tokens always stay.
    pub symbols: IdVec<SymbolId, bool>,
    pub rules: IdVec<RuleId, bool>,
}

impl Draft<'_> {
    fn productive(&self) -> IdVec<SymbolId, bool> {
        let mut productive: IdVec<SymbolId, bool> =
            self.entries.iter().map(|entry| entry.is_token()).collect();
        let mut users: IdVec<SymbolId, Vec<RuleId>> = vec![Vec::new(); productive.len()].into();
        let mut missing: IdVec<RuleId, usize> = vec![0; self.rules.len()].into();
        for (id, draft) in self.rules.enumerate() {
            for &symbol in draft.rule.rhs.iter().filter(|&&symbol| !productive[symbol]) {
                users[symbol].push(id);
                missing[id] += 1;
            }
        }
        let mut ready: Vec<RuleId> = self.rules.ids().filter(|&rule| missing[rule] == 0).collect();
        while let Some(rule) = ready.pop() {
            let lhs = self.rules[rule].rule.lhs;
            productive[lhs] = true;
            for user in std::mem::take(&mut users[lhs]) {
                missing[user] -= 1;
                ready.extend(Some(user).filter(|_| missing[user] == 0));
            }
        }
        productive
    }

    pub(super) fn find_useless(&self) -> Usefulness {
        let productive = self.productive();
        let mut symbols: IdVec<SymbolId, bool> =
            self.entries.iter().map(|entry| entry.is_token()).collect();
        let mut rules: IdVec<RuleId, bool> = vec![false; self.rules.len()].into();
        let rules_of = self.rules_by_lhs();
        let mut pending = vec![ACCEPT];
        while let Some(symbol) = pending.pop() {
            if std::mem::replace(&mut symbols[symbol], true) {
                continue;
            }
            for &rule in &rules_of[symbol] {
                let rhs = &self.rules[rule].rule.rhs;
                rules[rule] = rhs.iter().all(|&symbol| productive[symbol]);
                pending.extend(rhs.iter().filter(|_| rules[rule]));
            }
        }

        Usefulness { productive, symbols, rules }
    }

    pub(super) fn report_useless(&mut self, useful: &Usefulness) -> Result<(), Reported> {
        const ENDLESS: &str = "each of its rules needs a nonterminal that never ends in tokens";
        let Usefulness { productive, symbols, rules } = useful;
        for &(start, span) in self.starts.iter().filter(|&&(start, _)| !productive[start]) {
            let message =
                format!("the start symbol `{}` derives no sentence", self.entries[start].name());
            self.reporter.error(Diagnostic::error(message).at(span).note(ENDLESS));
        }
        self.reporter.check()?;

        let mut warn = |warning| self.reporter.warn(Category::Other, warning);
        for (id, entry) in self.entries.enumerate() {
            // One that is neither defined nor declared has had its warning.
            let place = entry.defined.or(entry.declared);
            let Some(span) = place.filter(|_| !symbols[id] && entry.origin == Origin::Written)
            else {
                continue;
            };
            let cause = match (entry.defined, productive[id]) {
                (None, _) => "it has no rules",
                (_, false) => ENDLESS,
                (_, true) => "it cannot be reached from the start symbol",
            };
            let message = format!("the nonterminal `{}` is useless, and is dropped", entry.name());
            warn(Diagnostic::warning(message).at(span).note(cause));
        }
        for (id, draft) in self.rules.enumerate() {
            let rule = &draft.rule;
            let culprit = rule.rhs.iter().position(|&symbol| !productive[symbol]);
            if let Some(at) =
                culprit.filter(|_| !rules[id] && symbols[rule.lhs] && draft.source.is_some())
            {
                let warning =
                    Diagnostic::warning("this rule is useless, and is dropped").at(rule.span);
                let name = self.entries[rule.rhs[at]].name();
                warn(warning.note(format!("`{name}` derives no string of tokens")));
            }
        }
        Ok(())
    }
}
