//! Gives each symbol its `%destructor`, `%printer` and `%insert-value`.

use rustc_hash::{FxHashMap, FxHashSet};
use ryacc_common::diagnostic::{Diagnostic, Reported};
use ryacc_common::source::Span;

use super::draft::{Draft, Origin};
use super::syntax::{Declaration, Property, Subject};
use crate::grammar::{Action, Piece, SymbolId};
use crate::settings::Category;

const PROPERTIES: [Property; 3] = [Property::Destructor, Property::Printer, Property::InsertValue];

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key<'a> {
    Symbol(SymbolId),
    Tag(&'a str),
}

struct Given {
    /// An index into the list of actions.
    action: usize,
    span: Span,
    is_used: bool,
}

impl<'a> Draft<'a> {
    pub(super) fn attach_properties(&mut self) -> Result<(), Reported> {
        let mut actions = Vec::new();
        let mut given: FxHashMap<(Property, Key<'_>), Given> = FxHashMap::default();
        for declaration in &self.file.declarations {
            let Declaration::Property { property, code, subjects } = declaration else { continue };
            self.check_target(*property, *code);
            for subject in subjects {
                let (key, span) = match subject {
                    Subject::Symbol(name) => (Key::Symbol(self.mention(name)), name.span),
                    Subject::Tag(tag) => (Key::Tag(&tag.text), tag.span),
                };
                let new = Given { action: actions.len(), span, is_used: false };
                if let Some(earlier) = given.insert((*property, key), new) {
                    let (shown, directive) = (&self.text[span.range()], property.directive());
                    let error = Diagnostic::error(format!("`{shown}` already has a `{directive}`"));
                    self.reporter.error(error.at(span).label(earlier.span, "given here"));
                }
            }
            actions.push(self.read_ruleless_action(*code));
        }
        if given.is_empty() {
            return Ok(());
        }

        let tags: FxHashSet<&'a str> = (given.keys())
            .filter_map(|&(_, key)| if let Key::Tag(tag) = key { Some(tag) } else { None })
            .collect();
        let mut carried = FxHashSet::from_iter(["", "*"]);
        for symbol in self.entries.ids() {
            let own_tag = self.tag(symbol).and_then(|tag| tags.get(tag)).copied();
            carried.extend(own_tag);
            let keys = [Some(Key::Symbol(symbol)), own_tag.map(Key::Tag), self.default_key(symbol)];
            for property in PROPERTIES {
                let applies = property != Property::InsertValue || self.entries[symbol].is_token();
                let mut keys = keys.iter().flatten().map(|&key| (property, key));
                let chosen = keys.find(|key| applies && given.contains_key(key));
                if let Some(chosen) = chosen.and_then(|key| given.get_mut(&key)) {
                    chosen.is_used = true;
                    self.attach(symbol, property, &actions[chosen.action])?;
                }
            }
        }

        for (&(property, key), unused) in given.iter().filter(|(_, given)| !given.is_used) {
            let message = match key {
                Key::Tag(tag) if !carried.contains(tag) => {
                    format!("no symbol has the type <{tag}>")
                }
                _ => format!("this `{}` applies to no symbol", property.directive()),
            };
            self.reporter.warn(Category::Other, Diagnostic::warning(message).at(unused.span));
        }
        Ok(())
    }

    fn check_target(&mut self, property: Property, code: Span) {
        let error = match (property, self.is_rust()) {
            (Property::Destructor, true) => Diagnostic::error("a Rust parser has no `%destructor`")
                .help("discarded values are dropped, so implement `Drop` for the type"),
            (Property::InsertValue, false) => Diagnostic::error(
                "`%insert-value` is for `parse.repair`, which only Rust parsers have",
            ),
            _ => return,
        };
        self.reporter.error(error.at(code));
    }

    /// `<*>` and `<>` cover only the symbols that the user knows of.
    fn default_key(&self, symbol: SymbolId) -> Option<Key<'static>> {
        let entry = &self.entries[symbol];
        let is_hidden = match entry.origin {
            Origin::Written | Origin::MidRule => entry.symbol.name.starts_with('$'),
            Origin::Predefined => true,
            _ => entry.symbol.tag.is_none(),
        };
        (!is_hidden).then_some(Key::Tag(if entry.symbol.tag.is_some() { "*" } else { "" }))
    }

    fn attach(
        &mut self,
        symbol: SymbolId,
        property: Property,
        action: &Action,
    ) -> Result<(), Reported> {
        let tags = action.values().count() * self.tag(symbol).map_or(0, str::len);
        self.charge(action.span.range().len() + tags, action.span)?;
        let symbol_data = &mut self.entries[symbol].symbol;
        let mut action = action.clone();
        for piece in &mut action.pieces {
            if let Piece::Value(value) = piece {
                value.symbol = Some(symbol);
                value.tag = value.tag.take().or_else(|| symbol_data.tag.clone());
            }
        }
        *match property {
            Property::Destructor => &mut symbol_data.destructor,
            Property::Printer => &mut symbol_data.printer,
            Property::InsertValue => &mut symbol_data.insert_value,
        } = Some(action);
        Ok(())
    }
}
