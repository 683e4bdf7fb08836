//! Prints the plan as the runtime's `Tables`.

use ryacc_common::code::Code;
use ryacc_common::diagnostic::Diagnostic;
use ryacc_common::emit;
use ryacc_common::template::Bindings;
use ryacc_common::text;
use ryacc_runtime::__private::parser::NO_ROW;

use super::{Context, repair};
use crate::grammar::{NonterminalId, RuleId};
use crate::plan::{Onward, Tables};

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
}

/// The runtime wants rows that start above cell 0.
const FIRST_CELL: u32 = 1;

/// The entry of `Tables::bases` for a state. One that can only refuse still reads a token.
pub fn base(tables: &Tables, state: u32) -> u32 {
    match tables.onward(state) {
        Onward::Row(base) => FIRST_CELL + base,
        Onward::Act(code) if code == tables.error_code => FIRST_CELL + tables.empty_base,
        Onward::Act(code) => NO_ROW + code,
    }
}

pub fn goto_base(tables: &Tables, nonterminal: NonterminalId) -> u32 {
    FIRST_CELL + tables.goto_base(nonterminal)
}

/// The runtime wants one more state, which refuses every token.
fn print_rows(printer: &mut Printer, tables: &Tables) {
    let bases = (0..tables.first_rule_code).map(|state| base(tables, state));
    printer.wide("bases", bases.chain([FIRST_CELL + tables.empty_base]));
    printer.narrow("defaults", tables.defaults.iter().copied().chain([tables.error_code]));
    printer.wide("goto_bases", tables.usual_gotos.ids().map(|it| goto_base(tables, it)));
    printer.narrow("goto_defaults", tables.usual_gotos.iter().map(|state| state.raw()));

    // Free cells at the end stay, or the test of bounds would be one more branch to predict.
    let slots = [&None].into_iter().chain(&tables.packed.slots);
    let free = tables.width() as u32;
    let cells = slots.clone().map(|it| it.map_or(free, |(column, to)| to.code << 16 | column));
    printer.wide("actions", cells);
    printer.field("gotos", "&YY_ACTIONS");
    let then = slots.map(|slot| match slot {
        Some((_, entry)) if entry.code < tables.first_rule_code => base(tables, entry.code),
        _ => 0,
    });
    printer.array("YY_THEN", "u32", &Vec::from_iter(then));
}

pub fn bind(context: Context<'_>, bindings: &mut Bindings) -> Result<(), Diagnostic> {
    let Context { grammar, plan, .. } = context;
    let mut printer =
        Printer { largest: plan.tables.error_code as usize + 1, ..Printer::default() };
    print_rows(&mut printer, &plan.tables);
    printer.narrow("symbols", plan.states.iter().map(|state| state.symbol.raw()));
    printer.field("first_rule", plan.tables.first_rule_code);
    printer.field("error", plan.tables.error_code);

    printer.narrow("lengths", grammar.rules.iter().map(|rule| rule.rhs.len() as u32));
    printer
        .narrow("left_sides", grammar.rules.iter().map(|rule| grammar.nonterminal(rule.lhs).raw()));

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
