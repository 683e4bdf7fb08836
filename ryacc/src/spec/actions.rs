//! Cuts the user's code into text and resolved references, and checks the references' types.

use ryacc_common::diagnostic::{Diagnostic, Reported};
use ryacc_common::source::Span;

use super::draft::{Draft, Origin};
use super::limits::MAX_REFERENCES;
use super::references::{self, Referent, Scope, Written};
use crate::grammar::{Action, MidRule, Piece, RuleId, Slot, SymbolId, ValueReference};
use crate::settings::Category;

/// How far under its rule an action may reach.
const DEEPEST_REFERENCE: i32 = -1_000_000;

/// What the code, all told, needs of the parser.
pub struct Uses {
    pub locations: bool,
    pub tags: bool,
}

impl Draft<'_> {
    /// The code at `span`, with a piece for each reference that `resolve` finds a meaning for.
    fn action(
        &mut self,
        span: Span,
        mut resolve: impl FnMut(&mut Self, Written<'_>, Referent<'_>) -> Option<Piece>,
    ) -> Action {
        let text = self.text;
        let mut pieces = Vec::new();
        let mut copied = span.start as usize;
        for written in references::find(text, span, self.settings.target.language()) {
            self.reference_count += 1;
            if self.reference_count > MAX_REFERENCES {
                if self.reference_count == MAX_REFERENCES + 1 {
                    let message =
                        format!("here the actions pass the limit of {MAX_REFERENCES} references");
                    self.reporter.error(Diagnostic::error(message).at(written.span));
                }
                break;
            }
            let Some(referent) = written.referent else {
                self.stray(written);
                continue;
            };
            if let Some(piece) = resolve(self, written, referent) {
                pieces.push(Piece::Text(text[copied..written.span.start as usize].to_owned()));
                pieces.push(piece);
                copied = written.span.end as usize;
            }
        }
        pieces.push(Piece::Text(text[copied..span.end as usize].to_owned()));
        Action { span, pieces, ..Action::default() }
    }

    /// Rust has uses of its own for both signs, in patterns and macros.
    fn stray(&mut self, written: Written<'_>) {
        if !self.is_rust() {
            let shown = &self.text[written.span.range()];
            let warning = Diagnostic::warning(format!("`{shown}` refers to nothing here"));
            self.reporter
                .warn(Category::Other, warning.at(written.span).note("it is copied as it is"));
        }
    }

    /// Code that belongs to no rule, and so has only `$$` and `@$`.
    pub(super) fn read_ruleless_action(&mut self, span: Span) -> Action {
        self.action(span, |draft, written, referent| {
            if referent != Referent::Result {
                draft.stray(written);
                return None;
            }
            Some(draft.piece(written, Slot::Result, None))
        })
    }

    pub(super) fn read_initial_actions(&mut self) -> Vec<Action> {
        self.file.initial_actions.iter().map(|&span| self.read_ruleless_action(span)).collect()
    }

    pub(super) fn read_rule_actions(&mut self) -> Result<(), Reported> {
        for rule in self.rules.ids() {
            let Some(code) = self.rules[rule].code else { continue };
            let action = self.action(code.span, |draft, written, referent| {
                draft.resolve(rule, written, referent).unwrap_or_else(|error| {
                    draft.reporter.error(error.at(written.span));
                    None
                })
            });
            let tags: usize =
                action.values().filter_map(|value| value.tag.as_ref()).map(String::len).sum();
            self.charge(tags, code.span)?;
            self.rules[rule].rule.action =
                Some(Action { is_predicate: code.is_predicate, ..action });
        }
        // A mid-rule action whose value matters is a symbol like the user's own: `@1`, not `$@1`.
        let used = self.used_values();
        for (id, draft) in self.rules.enumerate() {
            if let Some(MidRule { parent, position }) = draft.rule.mid_rule
                && (used[id.index()][0] || used[parent.index()][position + 1])
            {
                self.entries[draft.rule.lhs].symbol.name.remove(0);
            }
        }
        Ok(())
    }

    /// For each rule, whether any action names its `$$`, its `$1`, and so on.
    pub(super) fn used_values(&self) -> Vec<Vec<bool>> {
        let mut used: Vec<Vec<bool>> =
            self.rules.iter().map(|draft| vec![false; draft.rule.rhs.len() + 1]).collect();
        for (id, draft) in self.rules.enumerate() {
            let owner = draft.rule.mid_rule.map_or(id, |mid_rule| mid_rule.parent);
            for value in draft.rule.action.iter().flat_map(Action::values) {
                match value.slot {
                    Slot::Result => used[id.index()][0] = true,
                    Slot::Operand(number @ 1..) => used[owner.index()][number as usize] = true,
                    Slot::Operand(_) => {}
                }
            }
        }
        used
    }

    fn piece(&self, written: Written<'_>, slot: Slot, symbol: Option<SymbolId>) -> Piece {
        if written.is_location {
            return Piece::Location(slot);
        }
        let tag = written.tag.or_else(|| self.value_type(symbol?)).map(str::to_owned);
        let is_cast = written.tag.is_some();
        Piece::Value(ValueReference { slot, symbol, tag, is_cast, span: written.span })
    }

    fn resolve(
        &mut self,
        rule: RuleId,
        written: Written<'_>,
        referent: Referent<'_>,
    ) -> Result<Option<Piece>, Diagnostic> {
        let shown = &self.text[written.span.range()];
        let (lhs, mid_rule) = (self.rules[rule].rule.lhs, self.rules[rule].rule.mid_rule);
        let owner = &self.rules[mid_rule.map_or(rule, |mid_rule| mid_rule.parent)];
        let visible = mid_rule.map_or(owner.rule.rhs.len(), |mid_rule| mid_rule.position);
        let slot = match referent {
            Referent::Result => Slot::Result,
            Referent::Number(number) if number > visible as i32 || number < DEEPEST_REFERENCE => {
                let symbols = if visible == 1 { "symbol comes" } else { "symbols come" };
                let message =
                    format!("there is no `{shown}`: {visible} {symbols} before this action");
                return Err(Diagnostic::error(message));
            }
            Referent::Number(number) => Slot::Operand(number),
            Referent::Name { name, longest } => {
                let own_index = mid_rule.map(|mid_rule| mid_rule.position + 1);
                let scope = Scope { namings: &owner.namings, mid_rule: own_index };
                let (index, warning) = match scope.look_up(name, longest, shown) {
                    Err(_) if self.is_rust_binding(written) => return Ok(None),
                    found => found?,
                };
                if let Some(warning) = warning {
                    self.reporter.warn(Category::Other, warning.at(written.span));
                }
                if index == own_index.unwrap_or(0) {
                    Slot::Result
                } else {
                    Slot::Operand(index as i32)
                }
            }
        };
        let (symbol, is_parameter) = match slot {
            Slot::Result => (Some(lhs), false),
            Slot::Operand(number @ 1..) => {
                let number = number as usize;
                (Some(owner.rule.rhs[number - 1]), owner.namings[number].is_parameter)
            }
            Slot::Operand(_) => (None, false),
        };
        if !self.is_rust() {
            return Ok(Some(self.piece(written, slot, symbol)));
        }
        let Some(symbol) = symbol else {
            return Err(Diagnostic::error(format!(
                "a Rust action cannot reach `{shown}`, under its rule"
            ))
            .help("pass the value up through the rules, or keep it in a `%parse-param`"));
        };
        match (written.tag, self.value_type(symbol)) {
            (None, None) if is_parameter && !written.is_location => {
                return Ok(Some(Piece::Text("()".to_owned())));
            }
            (Some(tag), None) if slot == Slot::Result && mid_rule.is_some() => {
                let own = &mut self.entries[symbol].symbol;
                (own.tag, own.tag_span) = (Some(tag.to_owned()), written.span);
            }
            (Some(tag), Some(own))
                if tag == own && self.entries[symbol].origin == Origin::MidRule => {}
            (Some(_), _) => {
                return Err(Diagnostic::error("a Rust value has one type, so it cannot be cast")
                    .help(
                        "declare the symbol's type, or write a mid-rule action as `<Type>{ ... }`",
                    ));
            }
            (None, _) => {}
        }
        Ok(Some(self.piece(written, slot, Some(symbol))))
    }

    /// Whether this is the `@` of a pattern such as `digit@Some(_)`.
    fn is_rust_binding(&self, written: Written<'_>) -> bool {
        let before = self.text[..written.span.start as usize].chars().next_back();
        self.is_rust()
            && written.is_location
            && before.is_some_and(|c| c.is_alphanumeric() || c == '_')
    }

    /// Once any value has a type, all must.
    pub(super) fn check_references(&mut self, initial_actions: &[Action]) -> Uses {
        if self.settings.cxx.automove {
            self.check_moves();
        }
        let of_rules = self.rules.iter().filter_map(|draft| draft.rule.action.as_ref());
        let of_symbols =
            self.entries.iter().flat_map(|entry| [&entry.symbol.destructor, &entry.symbol.printer]);
        let mut actions = of_rules.clone().chain(of_symbols.flatten()).chain(initial_actions);
        let tags = self.entries.iter().any(|entry| entry.symbol.tag.is_some())
            || actions.clone().flat_map(Action::values).any(|value| value.is_cast);
        let uses = Uses { tags, locations: actions.any(Action::uses_locations) };
        if tags || self.is_rust() || self.file.directives.union.is_some() {
            for value in of_rules.flat_map(Action::values).filter(|value| value.tag.is_none()) {
                if !value.symbol.is_some_and(|symbol| self.is_rust_character(symbol)) {
                    self.reporter.error(self.untyped(value));
                }
            }
        }
        uses
    }

    fn untyped(&self, value: &ValueReference) -> Diagnostic {
        let shown = &self.text[value.span.range()];
        let cast = format!("write `$<type>{}`", &shown[1..]);
        let (subject, help) = match value.symbol.map(|symbol| &self.entries[symbol]) {
            None => ("a value under the rule".to_owned(), cast),
            Some(entry) => {
                let name = entry.name();
                let help = match entry.origin {
                    Origin::MidRule => {
                        "put the type before the action, as in `<type>{ ... }`".to_owned()
                    }
                    Origin::Optional(_) | Origin::List(_) => {
                        "repetitions have values only in Rust; write a rule with actions".to_owned()
                    }
                    Origin::Group => {
                        "a group has a value if its alternatives agree on its type, or \
                                      if it is written `<type>( ... )`"
                            .to_owned()
                    }
                    Origin::Instance { .. } => {
                        "put the type after the rule's parameters".to_owned()
                    }
                    _ if entry.is_token() => format!("declare it with `%token <type> {name}`"),
                    _ => format!("declare it with `%type <type> {name}`"),
                };
                let is_mid_rule = entry.origin == Origin::MidRule;
                (
                    if is_mid_rule { "a mid-rule action".to_owned() } else { format!("`{name}`") },
                    help,
                )
            }
        };
        Diagnostic::error(format!("`{shown}` stands for {subject}, which has no type"))
            .at(value.span)
            .help(help)
    }

    fn check_moves(&mut self) {
        for action in self.rules.iter().filter_map(|draft| draft.rule.action.as_ref()) {
            let mut seen = rustc_hash::FxHashMap::default();
            for value in action.values().filter(|value| matches!(value.slot, Slot::Operand(1..))) {
                if let Some(first) = seen.insert(value.slot, value.span) {
                    let warning =
                        Diagnostic::warning("`api.value.automove` has already moved this value");
                    self.reporter
                        .warn(Category::Other, warning.at(value.span).label(first, "moved here"));
                }
            }
        }
    }
}
