//! Prints the plan as the runtime's `Tables`.

use ryacc_common::code::Code;
use ryacc_common::diagnostic::Diagnostic;
use ryacc_common::emit;
use ryacc_common::template::Bindings;
use ryacc_common::text;
use ryacc_runtime::__private::parser::NO_ROW;

use super::{Context, repair};
use crate::automaton::StateId;
use crate::grammar::RuleId;
use crate::plan::{Plan, Tables};

/// The fields of `Tables`, and the arrays that they borrow.
#[derive(Default)]
pub struct Printer {
    fields: Code,
    arrays: Code,
    /// The largest number that must fit a `u16`.
    largest: usize,
}

impl Printer {
    pub fn field(&mut self, name: &str, value: impl std::fmt::Display) {
        emit!(self.fields, "        {name}: {value},");
    }

    fn array_field(&mut self, name: &str, kind: &str, values: &[u32]) {
        let array = format!("YY_{}", name.to_uppercase());
        self.field(name, format_args!("&{array}"));
        self.array(&array, kind, values);
    }

    fn array(&mut self, array: &str, kind: &str, values: &[u32]) {
        if kind == "u32" {
            emit!(self.arrays, "#[allow(clippy::unreadable_literal)]");
        }
        emit!(self.arrays, "static {array}: [{kind}; {}] = [", values.len());
        self.arrays.numbers(values.iter().copied());
        emit!(self.arrays, "];");
    }

    pub fn wide(&mut self, name: &str, values: impl IntoIterator<Item = u32>) {
        self.array_field(name, "u32", &Vec::from_iter(values));
    }

    pub fn narrow(&mut self, name: &str, values: impl IntoIterator<Item = u32>) {
        let values = Vec::from_iter(values);
        self.largest =
            values.iter().fold(self.largest, |largest, &value| largest.max(value as usize));
        self.array_field(name, "u16", &values);
    }

    /// Packed rows. A free cell claims the column `width`. Those at the end stay, or the test of
    /// bounds would be one more branch that is hard to predict.
    fn cells(&mut self, name: &str, slots: &[Option<(u32, u32)>], width: usize) {
        let cell = |(column, value): (u32, u32)| value << 16 | column;
        self.wide(name, slots.iter().map(|slot| slot.map_or(width as u32, cell)));
    }
}

/// The entry of `Tables::bases` for a state. One that can only refuse still reads a token.
pub fn base(tables: &Tables, state: StateId) -> u32 {
    match (tables.actions.bases[state.index()], tables.defaults[state.index()]) {
        (base, default) if base == tables.empty_base && default != tables.error_code => {
            NO_ROW + default
        }
        (base, _) => base + 1,
    }
}

/// The runtime wants one more state, which refuses every token, and rows that start above cell 0.
fn print_actions(printer: &mut Printer, plan: &Plan<'_>, token_count: usize) {
    let tables = &plan.tables;
    let bases = (0..plan.states.count()).map(|state| base(tables, StateId::new(state)));
    printer.wide("bases", bases.chain([tables.empty_base + 1]));
    printer.narrow("defaults", tables.defaults.iter().copied().chain([tables.error_code]));
    let slots =
        tables.actions.slots.iter().map(|slot| slot.map(|(token, entry)| (token, entry.code)));
    let slots = Vec::from_iter([None].into_iter().chain(slots));
    printer.cells("actions", &slots, token_count);
    let then = slots.iter().map(|slot| match *slot {
        Some((_, code)) if code < tables.first_rule_code => {
            base(tables, StateId::new(code as usize))
        }
        _ => 0,
    });
    printer.array("YY_THEN", "u32", &Vec::from_iter(then));
}

pub fn bind(context: Context<'_>, bindings: &mut Bindings) -> Result<(), Diagnostic> {
    let Context { grammar, plan, .. } = context;
    let mut printer =
        Printer { largest: plan.tables.error_code as usize + 1, ..Printer::default() };
    print_actions(&mut printer, plan, grammar.token_count);
    printer.narrow("symbols", plan.states.iter().map(|state| state.symbol.raw()));
    printer.field("first_rule", plan.tables.first_rule_code);
    printer.field("error", plan.tables.error_code);

    printer.narrow("lengths", grammar.rules.iter().map(|rule| rule.rhs.len() as u32));
    printer
        .narrow("left_sides", grammar.rules.iter().map(|rule| grammar.nonterminal(rule.lhs).raw()));
    let gotos = &plan.tables.gotos;
    printer.wide("goto_bases", gotos.exceptions.bases.iter().copied());
    printer.narrow("goto_defaults", gotos.defaults.iter().map(|state| state.raw()));
    let slots = gotos.exceptions.slots.iter().map(|slot| slot.map(|(from, to)| (from, to.raw())));
    printer.cells("gotos", &Vec::from_iter(slots), plan.states.count());

    printer.field("token_count", grammar.token_count);
    let named = if plan.repair.is_some() { grammar.symbols.len() } else { grammar.token_count };
    let names =
        grammar.symbols.iter().take(named).map(|symbol| text::readable(symbol.message_name()));
    printer.field("names", format_args!("&{:?}", Vec::from_iter(names)));
    repair::print_exits(context, &mut printer);

    let tables = std::mem::take(&mut printer.fields);
    repair::print_guide(context, &mut printer);
    let guide = std::mem::take(&mut printer.fields);
    if let Some(wording) = &plan.wording {
        let words = wording.words.iter().map(|words| text::readable(words));
        printer.field("words", format_args!("&{:?}", Vec::from_iter(words)));
        printer.narrow("manners", wording.manners.iter().copied());
        printer.wide("offer_starts", wording.offer_starts.iter().copied());
        printer.narrow("offers", wording.offers.iter().copied());
        printer.narrow("first_tokens", wording.first_tokens.iter().copied());
        printer.narrow("pairs", wording.pairs.iter().copied());
    }

    if printer.largest.max(grammar.symbols.len()) > usize::from(u16::MAX) {
        let message = format!(
            "{} states, {} rules and {} symbols are too many for a Rust parser",
            plan.states.count(),
            grammar.rules.len(),
            grammar.symbols.len()
        );
        let first_rule = RuleId::new(grammar.starts().count());
        return Err(Diagnostic::error(message)
            .at(grammar.rules[first_rule].span)
            .note("states and rules together, and symbols, must each number below 65,535")
            .help("with `%define lr.type canonical-lr`, `ielr` accepts the same input with fewer states"));
    }
    bindings
        .flag("has_wording", plan.wording.is_some())
        .code("wording", printer.fields)
        .code("guide", guide)
        .code("tables", tables)
        .code("arrays", printer.arrays);
    Ok(())
}
