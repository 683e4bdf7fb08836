//! What is wrong or doubtful in symbols and rules, once all of them are known.

use rustc_hash::FxHashMap;
use ryacc_common::diagnostic::Diagnostic;
use ryacc_common::source::Span;

use super::draft::{Class, Draft, DraftRule, Origin};
use super::syntax::Alternative;
use crate::grammar::{MidRule, SymbolId};
use crate::settings::Category;

/// Each suggestion costs a look at every name.
const MAX_SUGGESTIONS: usize = 100;

impl Draft<'_> {
    /// Afterwards every symbol is a token or a nonterminal.
    pub(super) fn check_symbols(&mut self) {
        let undefined = self.entries.enumerate().filter(|(_, entry)| entry.class.is_none());
        let undefined: Vec<SymbolId> = undefined.map(|(id, _)| id).collect();
        for (count, &id) in undefined.iter().enumerate() {
            self.report_undefined(id, count < MAX_SUGGESTIONS);
        }
        for id in undefined {
            self.entries[id].class = Some((Class::Nonterminal, self.entries[id].symbol.span));
        }
        for entry in self.entries.iter().filter(|entry| entry.origin == Origin::Written) {
            let (name, span) = (entry.written, entry.symbol.span);
            if entry.symbol.character.is_some() && self.settings.raw_tokens {
                let error =
                    Diagnostic::error("under `api.token.raw` a token cannot be a character");
                self.reporter.error(error.at(span).help("declare a token with a name"));
            } else if name.starts_with('"') {
                let warning = Diagnostic::warning(format!("{name} is not the alias of any token"));
                self.reporter.warn(Category::DanglingAlias, warning.at(span));
            } else if name.contains('-') && entry.symbol.character.is_none() {
                let warning = Diagnostic::warning("POSIX yacc has no dashes in names");
                self.reporter.warn(Category::Yacc, warning.at(span));
            }
        }
        for &(start, span) in &self.starts {
            if self.entries[start].is_token() && !self.file.starts.is_empty() {
                let message = format!("the start symbol `{}` is a token", self.name(start));
                self.reporter.error(Diagnostic::error(message).at(span));
            }
        }
        if let Some(union) = self.file.directives.union.filter(|_| self.is_rust()) {
            let error = Diagnostic::error("a Rust parser has no `%union`").at(union);
            self.reporter.error(error.help("write the types as tags, as in `%token <f64> NUMBER`"));
        }
    }

    fn report_undefined(&mut self, id: SymbolId, with_suggestion: bool) {
        let entry = &self.entries[id];
        let name = entry.written;
        let start = self.starts.iter().find(|&&(start, _)| start == id).map(|&(_, span)| span);
        let needed = entry.used.or(start);
        let mut message = Diagnostic::warning(format!("`{name}` is not a token and has no rules"))
            .at(needed.unwrap_or(entry.symbol.span));
        if with_suggestion {
            let mut templates =
                self.file.definitions.iter().filter(|rule| !rule.parameters.is_empty());
            let defined = self.entries.iter().filter(|other| other.class.is_some());
            message = match templates.find(|template| template.name.text == name) {
                Some(template) => message.label(template.name.span, "this rule needs arguments"),
                None => message.suggest(name, defined.map(|other| other.written).chain(["error"])),
            };
        }
        match needed {
            Some(_) => drop(self.reporter.fail(message)),
            None => self.reporter.warn(Category::Other, message),
        }
    }

    pub(super) fn check_rules(&mut self) {
        let mut sources = self.rules.iter().filter_map(|draft| draft.source);
        if sources.any(|source| source.empty.is_some()) {
            self.reporter.warnings.enable_by_default(Category::EmptyRule);
        }
        let rules = std::mem::take(&mut self.rules);
        for draft in &rules {
            if let Some(source) = draft.source {
                self.check_default_action(draft);
                self.check_annotations(draft, source);
            }
        }
        self.rules = rules;
        self.check_unused_values();
        self.check_mergers();
    }

    /// Such a symbol has its message already.
    fn is_undefined(&self, id: SymbolId) -> bool {
        let entry = &self.entries[id];
        entry.origin == Origin::Written && !entry.is_token() && entry.defined.is_none()
    }

    fn check_default_action(&mut self, draft: &DraftRule<'_>) {
        let rule = &draft.rule;
        let Some(tag) = self.tag(rule.lhs).filter(|_| rule.action.is_none()) else { return };
        let first_tag = rule.rhs.first().and_then(|&first| self.value_type(first));
        let cause = match (rule.rhs.first(), first_tag) {
            (_, Some(other)) if other == tag => return,
            // One Rust type has many spellings, and the compiler will say if these are two.
            _ if self.is_rust() && (first_tag.is_some() || tag == "()") => return,
            (Some(&first), _) if self.is_rust_character(first) => return,
            (Some(&first), None) if self.is_undefined(first) => return,
            (None, _) => "this rule is empty".to_owned(),
            (Some(&first), None) => format!("`{}` has none", self.name(first)),
            (Some(&first), Some(other)) => format!("`{}` has <{other}>", self.name(first)),
        };
        let message = format!("`{}` has the type <{tag}>, but {cause}", self.name(rule.lhs));
        let message = Diagnostic::warning(message)
            .at(rule.span)
            .help("a rule without an action means `$$ = $1`; give it one that sets `$$`");
        match self.is_rust() {
            true => drop(self.reporter.fail(message)),
            false => self.reporter.warn(Category::Other, message),
        }
    }

    fn check_annotations(&mut self, draft: &DraftRule<'_>, source: &Alternative) {
        match (source.empty, draft.rule.rhs.is_empty()) {
            (Some(span), false) => {
                let error = Diagnostic::error("this rule says `%empty`, but it has symbols");
                self.reporter.error(error.at(span).fix(span, ""));
            }
            (None, true) => {
                let (start, end) = (source.span.start as usize, source.span.end as usize);
                let is_blank = matches!(&self.text[start..end], ":" | "|" | "(");
                let (at, text) = if is_blank { (end, " %empty") } else { (start, "%empty ") };
                let warning = Diagnostic::warning("this rule is empty, but does not say `%empty`");
                self.reporter.warn(Category::EmptyRule, warning.at(source.span).fix(at..at, text));
            }
            _ => {}
        }
        if let (Some(name), Some(token)) = (&source.precedence, draft.rule.precedence_token) {
            let entry = &self.entries[token];
            let is_known = entry.declared.is_some() || entry.symbol.precedence.is_some();
            if !is_known
                && entry.origin == Origin::Written
                && !entry.written.starts_with(['\'', '"'])
            {
                let warning =
                    Diagnostic::warning(format!("`{}` has no precedence to give", name.text));
                let ranked = self.entries.iter().filter(|other| other.symbol.precedence.is_some());
                let warning =
                    warning.suggest(&name.text, ranked.map(|other| other.written).take(1000));
                self.reporter.warn(Category::Other, warning.at(name.span));
            }
        }
        if let Some(node) = source.node.as_ref().filter(|_| self.file.tree.is_none()) {
            let error = Diagnostic::error("`%node` needs `%tree` among the declarations");
            self.reporter.error(error.at(node.span));
        }
    }

    /// A value with a destructor leaks if no action takes it, and a mid-rule action's value should
    /// be both set and used, or neither.
    fn check_unused_values(&mut self) {
        if self.is_rust() {
            return;
        }
        let used = self.used_values();
        let mut warn = |symbol: SymbolId, is_half_used: bool, message: &str, span: Span| {
            let entry = &self.entries[symbol];
            let (category, note) = match (&entry.symbol.destructor, is_half_used) {
                (Some(_), _) => {
                    (Category::Other, format!("`{}` has a `%destructor`", entry.name()))
                }
                (None, true) => {
                    (Category::MidRuleValues, "it is the value of a mid-rule action".to_owned())
                }
                (None, false) => return,
            };
            self.reporter.warn(category, Diagnostic::warning(message).at(span).note(note));
        };
        for (id, DraftRule { rule, .. }) in self.rules.enumerate().skip(self.starts.len()) {
            let own = &used[id.index()];
            if rule.action.is_some() && !own[0] {
                let is_read = |MidRule { parent, position }| used[parent.index()][position + 1];
                warn(rule.lhs, rule.mid_rule.is_some_and(is_read), "`$$` is never set", rule.span);
            }
            // Without an action, `$$ = $1` uses the first.
            for at in (usize::from(rule.action.is_none())..rule.rhs.len()).filter(|at| !own[at + 1])
            {
                let entry = &self.entries[rule.rhs[at]];
                let is_set = entry.origin == Origin::MidRule && entry.symbol.name.starts_with('@');
                if is_set || entry.symbol.destructor.is_some() {
                    let message = format!("`${}` is never used", at + 1);
                    warn(rule.rhs[at], is_set, &message, rule.rhs_spans[at]);
                }
            }
        }
    }

    fn check_mergers(&mut self) {
        let mut types: FxHashMap<&str, (Option<&str>, Span)> = FxHashMap::default();
        for draft in self.rules.iter().filter(|draft| draft.rule.merger.is_some()) {
            let Some(function) = draft.source.and_then(|source| source.merger.as_ref()) else {
                continue;
            };
            let tag = self.entries[draft.rule.lhs].symbol.tag.as_deref();
            let (first_tag, first) = *types.entry(&function.text).or_insert((tag, function.span));
            if first_tag != tag {
                let [tag, first_tag] = [tag, first_tag].map(Option::unwrap_or_default);
                let message =
                    format!("`{}` would have to merge values of type <{tag}>", function.text);
                let error = Diagnostic::error(message).at(function.span);
                self.reporter.error(error.label(first, format!("and here of type <{first_tag}>")));
            }
        }
    }
}
