//! The grammar and the automaton in Bison's XML format.

use ryacc_common::text;

use super::view::{self, StateView};
use crate::automaton::Closure;
use crate::conflicts::rules_never_reduced;
use crate::grammar::{Rule, RuleId, Symbol, SymbolId, TokenId};
use crate::job::Job;
use crate::settings::BISON_VERSION;
use crate::table::{Action, Outcome};

pub fn xml(job: Job<'_>) -> String {
    let symbols = job.grammar.symbols.iter().chain(&job.grammar.useless_symbols);
    let names: Vec<String> = symbols.map(|symbol| escape(&symbol.name)).collect();
    let mut xml =
        Xml { job, names: &names, out: "<?xml version=\"1.0\"?>\n\n".to_owned(), depth: 0 };
    // The version is the format's; style sheets copy the other two into their output.
    let attributes = format!(" version=\"{BISON_VERSION}\" bug-report=\"\" url=\"\"");
    xml.element("bison-xml-report", format_args!("{attributes}"), |xml| {
        xml.out.push('\n');
        xml.line(format_args!("<filename>{}</filename>\n", escape(&job.settings.files.grammar)));
        xml.list("grammar", |xml| {
            xml.list("rules", Xml::rules);
            xml.list("terminals", Xml::terminals);
            xml.list("nonterminals", Xml::nonterminals);
        });
        xml.out.push('\n');
        xml.list("automaton", |xml| {
            let mut closure = Closure::new(job.grammar);
            view::states(job).for_each(|state| xml.state(state, &mut closure));
        });
    });
    xml.out
}

/// `text` as XML or HTML content, or as an attribute in double quotes.
pub fn escape(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for character in text::readable(text).chars() {
        match character {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            '\t' | '\n' | '\r' => put!(out, "&#{};", u32::from(character)),
            // XML has no way to write these.
            '\0'..' ' | '\u{FFFE}' | '\u{FFFF}' => out.push(char::REPLACEMENT_CHARACTER),
            _ => out.push(character),
        }
    }
    out
}

struct Xml<'a> {
    job: Job<'a>,
    /// Escaped, by symbol number.
    names: &'a [String],
    out: String,
    depth: usize,
}

impl<'a> Xml<'a> {
    fn name(&self, symbol: impl Into<SymbolId>) -> &'a str {
        let symbol: SymbolId = symbol.into();
        &self.names[symbol.index()]
    }

    fn line(&mut self, text: std::fmt::Arguments<'_>) {
        self.out.extend(std::iter::repeat_n("  ", self.depth));
        put!(self.out, "{text}\n");
    }

    fn element(
        &mut self,
        tag: &str,
        attributes: std::fmt::Arguments<'_>,
        content: impl FnOnce(&mut Self),
    ) {
        self.line(format_args!("<{tag}{attributes}>"));
        let start = self.out.len();
        self.depth += 1;
        content(self);
        self.depth -= 1;
        if self.out.len() == start {
            self.out.insert(start - ">\n".len(), '/');
        } else {
            self.line(format_args!("</{tag}>"));
        }
    }

    fn list(&mut self, tag: &str, content: impl FnOnce(&mut Self)) {
        self.element(tag, format_args!(""), content);
    }

    fn symbols(&mut self, symbols: impl Iterator<Item = SymbolId>) {
        symbols
            .for_each(|symbol| self.line(format_args!("<symbol>{}</symbol>", self.name(symbol))));
    }

    fn rules(&mut self) {
        let unreduced = rules_never_reduced(self.job);
        for (id, rule) in self.job.grammar.rules.enumerate() {
            let is_reduced = unreduced.binary_search(&id).is_err();
            self.rule(id, rule, if is_reduced { "useful" } else { "useless-in-parser" });
        }
        for (id, rule) in view::useless_rules(self.job) {
            self.rule(id, rule, "useless-in-grammar");
        }
    }

    fn rule(&mut self, id: RuleId, rule: &Rule, usefulness: &str) {
        let mut attributes = format!(" number=\"{id}\" usefulness=\"{usefulness}\"");
        if let Some(token) = rule.precedence_token.filter(|_| rule.has_explicit_precedence) {
            put!(attributes, " percent_prec=\"{}\"", self.name(token));
        }
        self.element("rule", format_args!("{attributes}"), |xml| {
            xml.line(format_args!("<lhs>{}</lhs>", xml.name(rule.lhs)));
            xml.list("rhs", |xml| match rule.rhs[..] {
                [] => xml.line(format_args!("<empty/>")),
                _ => xml.symbols(rule.rhs.iter().copied()),
            });
        });
    }

    fn terminals(&mut self) {
        let grammar = self.job.grammar;
        let unused = grammar.unused_tokens();
        for (code, token) in view::tokens_by_code(self.job) {
            let symbol = &grammar.symbols[token];
            let is_unused = unused.binary_search(&token).is_ok();
            let mut rest =
                described(symbol, if is_unused { "unused-in-grammar" } else { "useful" });
            if let Some(precedence) = symbol.precedence {
                let word = precedence.associativity.directive();
                put!(rest, " prec=\"{}\" assoc=\"{word}\"", precedence.level);
            }
            self.line(format_args!(
                "<terminal symbol-number=\"{token}\" token-number=\"{code}\" {rest}/>"
            ));
        }
    }

    fn nonterminals(&mut self) {
        let grammar = self.job.grammar;
        let useful = grammar.nonterminals().map(|id| described(&grammar.symbols[id], "useful"));
        let useless = grammar.useless_symbols.iter().map(|it| described(it, "useless-in-grammar"));
        for (number, rest) in (grammar.token_count..).zip(useful.chain(useless)) {
            self.line(format_args!("<nonterminal symbol-number=\"{number}\" {rest}/>"));
        }
    }

    fn state(&mut self, state: StateView<'_>, closure: &mut Closure<'_>) {
        self.out.push('\n');
        self.element("state", format_args!(" number=\"{}\"", state.id), |xml| {
            xml.list("itemset", |xml| xml.items(state, closure));
            xml.list("actions", |xml| {
                xml.list("transitions", |xml| xml.transitions(state));
                xml.list("errors", |xml| xml.errors(state));
                xml.list("reductions", |xml| xml.reductions(state));
            });
            xml.list("solved-conflicts", |xml| xml.resolutions(state));
        });
    }

    fn items(&mut self, state: StateView<'_>, closure: &mut Closure<'_>) {
        for &item in closure.of(&state.state.kernel) {
            let attributes = format!(" rule-number=\"{}\" dot=\"{}\"", item.rule, item.dot);
            self.element("item", format_args!("{attributes}"), |xml| {
                if let Some(tokens) = state.lookaheads(item) {
                    xml.list("lookaheads", |xml| xml.symbols(tokens.iter().map(TokenId::symbol)));
                }
            });
        }
    }

    fn transitions(&mut self, state: StateView<'_>) {
        for (symbol, target) in state.state.transitions() {
            let kind = if self.job.grammar.is_token(symbol) { "shift" } else { "goto" };
            let name = self.name(symbol);
            self.line(format_args!(
                "<transition type=\"{kind}\" symbol=\"{name}\" state=\"{target}\"/>"
            ));
        }
    }

    fn errors(&mut self, state: StateView<'_>) {
        for token in state.errors() {
            self.line(format_args!(
                "<error symbol=\"{}\">nonassociative</error>",
                self.name(token)
            ));
        }
    }

    fn reductions(&mut self, state: StateView<'_>) {
        for choice in state.choices() {
            self.reduction(self.name(choice.token), choice.rule, choice.is_taken);
        }
        match state.row.default {
            Action::Reduce(rule) => self.reduction("$default", rule, true),
            Action::Accept => self.reduction("$default", "accept", true),
            Action::Shift(_) | Action::Error => {}
        }
    }

    fn reduction(&mut self, token: &str, rule: impl std::fmt::Display, is_taken: bool) {
        self.line(format_args!(
            "<reduction symbol=\"{token}\" rule=\"{rule}\" enabled=\"{is_taken}\"/>"
        ));
    }

    fn resolutions(&mut self, state: StateView<'_>) {
        for &resolution in &state.row.resolutions {
            let (rule, token) = (resolution.rule, self.name(resolution.token));
            let outcome = match resolution.outcome {
                Outcome::Shift => "shift",
                Outcome::Reduce => "reduce",
                Outcome::Error => "error",
            };
            self.line(format_args!(
                "<resolution rule=\"{rule}\" symbol=\"{token}\" type=\"{outcome}\">{}</resolution>",
                escape(&view::reason(self.job, resolution))
            ));
        }
    }
}

fn described(symbol: &Symbol, usefulness: &str) -> String {
    let (name, tag) = (escape(&symbol.name), escape(symbol.tag.as_deref().unwrap_or_default()));
    format!("name=\"{name}\" type=\"{tag}\" usefulness=\"{usefulness}\"")
}
