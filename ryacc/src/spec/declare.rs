//! Enters what `%token`, `%nterm`, `%type` and the precedence lines say of each symbol.

use ryacc_common::diagnostic::{Diagnostic, Reported};
use ryacc_common::source::Span;

use super::draft::{Class, Draft, Origin, entry_for};
use super::syntax::{Declaration, Declared, Name, Spelling, Subject, SymbolsKind, Word};
use crate::grammar::{Precedence, SymbolId};
use crate::settings::Category;

impl<'a> Draft<'a> {
    pub(super) fn declare_symbols(&mut self) -> Result<(), Reported> {
        // An alias and its token are one symbol even above the line that joins them.
        let declared = self.file.declarations.iter().flat_map(|declaration| match declaration {
            Declaration::Symbols { symbols, .. } => symbols.as_slice(),
            _ => &[],
        });
        let is_end = |symbol: &&Declared| {
            matches!(symbol.code, Some((0, _)))
                && symbol.name.spelling == Spelling::Identifier
                && self
                    .by_name
                    .get(symbol.name.text.as_str())
                    .is_none_or(|&known| known == SymbolId::END)
        };
        if let Some(end) = declared.clone().find(is_end) {
            self.entries[SymbolId::END] = entry_for(&end.name);
            self.by_name.remove("YYEOF");
            self.by_name.insert(&end.name.text, SymbolId::END);
        }
        for symbol in declared {
            if let Some(alias) = &symbol.alias {
                self.join_alias(&symbol.name, alias);
            }
        }

        let mut level = 0;
        for declaration in &self.file.declarations {
            match declaration {
                Declaration::Symbols { kind, keyword, symbols } => {
                    level += u32::from(matches!(kind, SymbolsKind::Precedence(_)));
                    for symbol in symbols {
                        let tag_length = symbol.tag.as_ref().map_or(0, |tag| tag.text.len());
                        self.charge(tag_length, symbol.name.span)?;
                        self.declare(symbol, *kind, *keyword, level);
                    }
                }
                Declaration::Property { subjects, .. } => {
                    for subject in subjects {
                        if let Subject::Symbol(name) = subject {
                            self.mention(name);
                        }
                    }
                }
                Declaration::AvoidInsert(names) => {
                    for name in names {
                        let token = self.mention(name);
                        self.entries[token].symbol.avoid_insert = true;
                    }
                }
            }
        }
        Ok(())
    }

    fn join_alias(&mut self, name: &'a Name, alias: &'a Name) {
        let Spelling::String { value, is_translatable } = &alias.spelling else { return };
        let id = self.mention(name);
        let owner = self.by_name.get(alias.text.as_str()).copied();
        let entry = &mut self.entries[id];
        let fault = match owner {
            Some(owner) if owner == id => return,
            Some(owner) => format!("{} is already the alias of `{}`", alias.text, self.name(owner)),
            None if entry.alias_mention.is_some() => {
                format!("`{}` already has the alias {}", name.text, entry.symbol.name)
            }
            None if matches!(id, SymbolId::ERROR | SymbolId::UNDEFINED) => {
                format!("`{}` cannot have an alias", name.text)
            }
            None => {
                entry.symbol.name.clone_from(&alias.text);
                entry.symbol.alias = Some(value.clone());
                entry.symbol.is_translatable = *is_translatable;
                entry.alias_mention = Some(alias.span);
                entry.origin = Origin::Written;
                self.by_name.insert(&alias.text, id);
                return;
            }
        };
        self.reporter.warn(Category::Other, Diagnostic::warning(fault).at(alias.span));
    }

    fn declare(&mut self, symbol: &'a Declared, kind: SymbolsKind, keyword: Span, level: u32) {
        let (id, span) = (self.mention(&symbol.name), symbol.name.span);
        match kind {
            SymbolsKind::Token => self.declare_as(id, Class::Token, span),
            SymbolsKind::Nonterminal => self.declare_as(id, Class::Nonterminal, span),
            SymbolsKind::Type if self.entries[id].is_token() => {
                let warning =
                    Diagnostic::warning("in POSIX yacc, `%type` is for nonterminals only");
                self.reporter.warn(Category::Yacc, warning.at(span));
            }
            SymbolsKind::Type => {}
            SymbolsKind::Precedence(associativity) => {
                self.classify(id, Class::Token, span);
                let entry = &mut self.entries[id];
                let earlier = std::mem::replace(&mut entry.symbol.precedence_span, span);
                if entry.symbol.precedence.replace(Precedence { level, associativity }).is_some() {
                    let message = format!("`{}` already has a precedence", symbol.name.text);
                    let directive = &self.text[keyword.range()];
                    let error = Diagnostic::error(message).at(span).label(earlier, "given here");
                    self.reporter.error(error.help(format!("take it out of this `{directive}`")));
                }
            }
        }
        if let Some(alias) = &symbol.alias {
            self.mention(alias);
        }
        if let Some(tag) = &symbol.tag {
            self.set_tag(id, tag, span);
        }
        if let Some((code, code_span)) = symbol.code {
            let entry = &mut self.entries[id];
            if let Some(earlier) =
                entry.symbol.code.replace(code).filter(|&earlier| earlier != code)
            {
                let message = format!("`{}` already has the number {earlier}", symbol.name.text);
                self.reporter.error(Diagnostic::error(message).at(code_span));
            }
            entry.code_span = code_span;
        }
    }

    fn declare_as(&mut self, id: SymbolId, class: Class, span: Span) {
        if !self.classify(id, class, span) {
            return;
        }
        match self.entries[id].declared {
            None => self.entries[id].declared = Some(span),
            Some(first) => {
                let warning = Diagnostic::warning(format!("`{}` is declared again", self.name(id)));
                self.reporter.warn(Category::Other, warning.at(span).label(first, "first here"));
            }
        }
    }

    /// Makes the symbol a token or a nonterminal. Returns false if it is already the other.
    pub(super) fn classify(&mut self, id: SymbolId, class: Class, span: Span) -> bool {
        let (earlier, place) = *self.entries[id].class.get_or_insert((class, span));
        if earlier == class {
            return true;
        }
        let noun = |class| if class == Class::Token { "token" } else { "nonterminal" };
        let (name, was, now) = (self.name(id), noun(earlier), noun(class));
        let mut error = Diagnostic::error(format!("`{name}` is a {was}, so it cannot be a {now}"));
        if place != Span::default() && place != span {
            error = error.label(place, format!("this makes it a {was}"));
        }
        self.reporter.error(error.at(span));
        false
    }

    pub(super) fn set_tag(&mut self, id: SymbolId, tag: &Word, span: Span) {
        let entry = &mut self.entries[id];
        match &entry.symbol.tag {
            None => (entry.symbol.tag, entry.symbol.tag_span) = (Some(tag.text.clone()), tag.span),
            Some(earlier) => {
                let message = format!("`{}` already has the type <{earlier}>", entry.name());
                let error = Diagnostic::error(message).at(span);
                self.reporter.error(error.label(entry.symbol.tag_span, "given here"));
            }
        }
    }
}
