//! Enters what `%token`, `%nterm`, `%type` and the precedence lines say of each symbol.

use ryacc_common::diagnostic::{Diagnostic, Reported};
use ryacc_common::source::Span;

use super::context::{Input, Log};
use super::expand::Plain;
use super::symbols::{Class, Origin, Symbols};
use super::syntax::{Declaration, Declared, Name, Spelling, Subject, SymbolsKind};
use crate::grammar::{Precedence, SymbolId};
use crate::settings::{Category, Feature};

pub fn symbols<'a>(input: Input<'a>, log: &mut Log) -> Result<Symbols<'a>, Reported> {
    let declared = input.file.declarations.iter().flat_map(|declaration| match declaration {
        Declaration::Symbols { symbols, .. } => symbols.as_slice(),
        _ => &[],
    });
    let is_end = |symbol: &&Declared| {
        matches!(symbol.code, Some((0, _)))
            && symbol.name.spelling == Spelling::Identifier
            && !matches!(&*symbol.name.text, "error" | "YYerror" | "YYUNDEF")
    };
    let symbols = Symbols::new(declared.clone().find(is_end).map(|end| &end.name));
    let mut declarer = Declarer { input, symbols, log };
    // An alias and its token are one symbol even above the line that joins them.
    for symbol in declared {
        if let Some(alias) = &symbol.alias {
            declarer.join_alias(&symbol.name, alias);
        }
    }
    declarer.declare_all()?;
    Ok(declarer.symbols)
}

/// To Berkeley yacc, a name without rules is a token, though not if it is the start symbol.
pub fn undefined_as_tokens(plain: &mut Plain<'_>, log: &mut Log) {
    for id in plain.symbols.ids() {
        let entry = &mut plain.symbols[id];
        if entry.class.is_none() && plain.starts.iter().all(|&(start, _)| start != id) {
            let (name, span) = (entry.written, entry.symbol.span);
            entry.class = Some((Class::Token, span));
            let message = format!("`{name}` is not declared and has no rules, so it is a token");
            log.warn(Category::Other, Diagnostic::warning(message).at(span));
        }
    }
}

struct Declarer<'l, 'a> {
    input: Input<'a>,
    symbols: Symbols<'a>,
    log: &'l mut Log,
}

impl<'a> Declarer<'_, 'a> {
    fn declare_all(&mut self) -> Result<(), Reported> {
        let mut level = 0;
        for declaration in &self.input.file.declarations {
            match declaration {
                Declaration::Symbols { kind, keyword, symbols } => {
                    level += u32::from(matches!(kind, SymbolsKind::Precedence(_)));
                    for symbol in symbols {
                        let tag_length = symbol.tag.as_ref().map_or(0, |tag| tag.text.len());
                        self.log.charge(tag_length, symbol.name.span)?;
                        self.declare(symbol, *kind, *keyword, level);
                    }
                }
                Declaration::Property { subjects, .. } => {
                    for subject in subjects {
                        if let Subject::Symbol(name) = subject {
                            self.symbols.mention(name);
                        }
                    }
                }
                Declaration::Trivia(names) => {
                    names.iter().for_each(|name| self.declare_trivia(name))
                }
                Declaration::AvoidInsert(names) => {
                    for name in names {
                        let token = self.symbols.mention(name);
                        self.symbols[token].symbol.avoid_insert = Some(name.span);
                    }
                }
            }
        }
        Ok(())
    }

    fn join_alias(&mut self, name: &'a Name, alias: &'a Name) {
        let Spelling::String { value, is_translatable } = &alias.spelling else { return };
        let id = self.symbols.mention(name);
        let owner = self.symbols.find(alias);
        let entry = &mut self.symbols[id];
        let fault = match owner {
            Some(owner) if owner == id => return,
            Some(owner) => {
                format!("{} is already the alias of `{}`", alias.text, self.symbols.name(owner))
            }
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
                self.symbols.add_alias(alias, id);
                return;
            }
        };
        self.log.warn(Category::Other, Diagnostic::warning(fault).at(alias.span));
    }

    fn declare(&mut self, symbol: &'a Declared, kind: SymbolsKind, keyword: Span, level: u32) {
        let (id, span) = (self.symbols.mention(&symbol.name), symbol.name.span);
        match kind {
            SymbolsKind::Token => self.declare_as(id, Class::Token, span),
            SymbolsKind::Nonterminal => self.declare_as(id, Class::Nonterminal, span),
            SymbolsKind::Type if self.symbols[id].is_token() => {
                let warning =
                    Diagnostic::warning("in POSIX yacc, `%type` is for nonterminals only");
                self.log.warn(Category::Yacc, warning.at(span));
            }
            SymbolsKind::Type => {}
            SymbolsKind::Precedence(associativity) => {
                self.log.accept(self.symbols.classify(id, Class::Token, span));
                let entry = &mut self.symbols[id];
                let earlier = std::mem::replace(&mut entry.symbol.precedence_span, span);
                if entry.symbol.precedence.replace(Precedence { level, associativity }).is_some() {
                    let message = format!("`{}` already has a precedence", symbol.name.text);
                    let directive = self.input.slice(keyword);
                    let error = Diagnostic::error(message).at(span).label(earlier, "given here");
                    self.redeclared(error.help(format!("take it out of this `{directive}`")));
                }
            }
        }
        if let Some(alias) = &symbol.alias {
            self.symbols.mention(alias);
        }
        if let Some(phrase) = &symbol.phrase {
            self.give_phrase(id, phrase);
        }
        if let Some(tag) = &symbol.tag
            && let Err(error) = self.symbols.set_tag(id, tag, span)
        {
            self.redeclared(error);
            if self.input.settings.berkeley.is_some() {
                let symbol = &mut self.symbols[id].symbol;
                (symbol.tag, symbol.tag_span) = (Some(tag.text.clone()), tag.span);
            }
        }
        if let Some((code, code_span)) = symbol.code {
            let entry = &mut self.symbols[id];
            // A character is its own number only until a declaration gives it one.
            let is_implied = entry.symbol.character.is_some()
                && self.input.slice(entry.code_span).starts_with(['\'', '"'])
                && !self.input.model.has_characters;
            if let Some(earlier) =
                entry.symbol.code.replace(code).filter(|&earlier| earlier != code && !is_implied)
            {
                let message = format!("`{}` already has the number {earlier}", symbol.name.text);
                self.redeclared(Diagnostic::error(message).at(code_span));
            }
            self.symbols[id].code_span = code_span;
        }
    }

    fn redeclared(&mut self, error: Diagnostic) {
        match self.input.settings.berkeley {
            Some(_) => self.log.reporter.overrule(error),
            None => self.log.error(error),
        }
    }

    fn give_phrase(&mut self, id: SymbolId, phrase: &Name) {
        if !self.input.settings.may_word_errors() {
            let error = Diagnostic::error("only friendly messages give a nonterminal a phrase");
            self.log.error(error.at(phrase.span).help("add `%define parse.error friendly`"));
        } else if let Spelling::String { value, .. } = &phrase.spelling {
            self.symbols[id].symbol.alias = Some(value.clone());
        }
    }

    fn declare_trivia(&mut self, name: &'a Name) {
        let token = self.symbols.mention(name);
        self.log.accept(self.input.require(Feature::Trivia).map_err(|error| error.at(name.span)));
        if token <= SymbolId::UNDEFINED {
            let message = format!("the parser cannot pass over `{}`", name.text);
            self.log.error(Diagnostic::error(message).at(name.span));
        } else if self.log.accept(self.symbols.classify(token, Class::Token, name.span)) {
            self.symbols[token].symbol.is_trivia = true;
        }
    }

    fn declare_as(&mut self, id: SymbolId, class: Class, span: Span) {
        if !self.log.accept(self.symbols.classify(id, class, span)) {
            return;
        }
        match self.symbols[id].declared {
            None => self.symbols[id].declared = Some(span),
            Some(first) => {
                let warning =
                    Diagnostic::warning(format!("`{}` is declared again", self.symbols.name(id)));
                self.log.warn(Category::Other, warning.at(span).label(first, "first here"));
            }
        }
    }
}
