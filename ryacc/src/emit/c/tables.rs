//! The plan's tables as C arrays.

use ryacc_common::code::{Code, integer_type};
use ryacc_common::packing::PackedRows;
use ryacc_common::template::Bindings;

use super::arrays;
use crate::grammar::{Grammar, TokenId};
use crate::job::Job;
use crate::plan::{Entry, Gotos, Onward, Plan, Tables, TokenMap};
use crate::settings::Target;
use crate::table::Action;

/// How many reductions in a row a trial of LAC may make without shrinking the stack. It is above
/// the usual `YYMAXDEPTH`, so that a trial which only grows still runs out of room first.
const MOST_IDLE_REDUCTIONS: u32 = 1 << 14;

/// Binds the map from codes to tokens, and the codes of the special tokens.
pub fn bind_token_map(bindings: &mut Bindings, job: Job<'_>, map: &TokenMap) {
    let symbols = &job.grammar.symbols;
    let code_of = |token: TokenId| symbols[token].code.unwrap_or_default();
    let mut out = Code::new();
    if !job.settings.raw_tokens {
        arrays::numbers(&mut out, "yytranslate", map.near.iter().map(|token| token.raw()));
    }
    if !map.far.is_empty() {
        let slots = map.far.iter().map(|slot| slot.unwrap_or_default());
        arrays::numbers(&mut out, "yyfar_code", slots.clone().map(|(code, _)| code));
        arrays::numbers(&mut out, "yyfar_symbol", slots.map(|(_, token)| token.raw()));
    }
    bindings
        .code("token_map_tables", out)
        .flag("raw_tokens", job.settings.raw_tokens)
        .flag("far_tokens", !map.far.is_empty())
        .text("near_count", map.near.len())
        .text("far_count", map.far.len())
        .text("largest_code", job.grammar.tokens().map(code_of).max().unwrap_or_default())
        .text("undefined_code", code_of(TokenId::UNDEFINED))
        .text("error_token_code", code_of(TokenId::ERROR))
        .flag("usual_error_code", code_of(TokenId::ERROR) == 256);
}

/// Binds the tables, and what else the driver must know of the automaton.
pub fn bind_tables(bindings: &mut Bindings, job: Job<'_>, plan: &Plan<'_>) {
    let (grammar, table, tables) = (job.grammar, &plan.states.table, &plan.tables);

    let mut exact_actions = Code::new();
    let has_exact_actions = tables.has_shortcuts();
    if has_exact_actions {
        let shift = |entry: Entry| shift_target(tables, entry.exact_code);
        values(&mut exact_actions, "yy_slot_exact", &tables.packed, shift);
    }
    let mut exact_gotos = Code::new();
    if let Some(Gotos { usual, exceptions }) = &plan.exact_gotos {
        let rows = PackedRows::new(exceptions, plan.states.count());
        packed(&mut exact_gotos, "yy_step", &rows, plan.states.count(), |state| state.raw());
        arrays::numbers(&mut exact_gotos, "yy_step_default", usual.iter().map(|it| it.raw()));
    }

    let mut rules = Code::new();
    arrays::numbers(&mut rules, "yystos", plan.states.iter().map(|state| state.symbol.raw()));
    by_rule(&mut rules, "yyr1", grammar.rules.iter().map(|rule| rule.lhs.index()));
    by_rule(&mut rules, "yyr2", grammar.rules.iter().map(|rule| rule.rhs.len()));

    let only_reports = plan.repair.as_ref().is_some_and(|repair| repair.only_reports);
    let is_cxx = job.settings.target == Target::Cxx;
    let has_short_states = plan.states.count() <= 0x7FFF;
    let shifts_error =
        |row: &crate::table::Row| matches!(row.action(TokenId::ERROR), Action::Shift(_));
    bindings
        .text("token_count", grammar.token_count)
        .text("nonterminal_count", grammar.nonterminals().len())
        .text("rule_count", grammar.rules.len())
        .text("state_count", table.rows.len())
        .text(
            "final_state",
            table.rows.iter().position(|row| row.default == Action::Accept).unwrap_or(0),
        )
        .text("last_slot", tables.packed.slots.len() - 1)
        .text("first_rule_code", tables.first_rule_code)
        .text("error_code", tables.error_code)
        .text("most_idle_reductions", MOST_IDLE_REDUCTIONS)
        .text("first_row", first_row(tables))
        .text("check_type", check_type(tables))
        .flag("by_code", tables.columns.code_count.is_some())
        .text("inline", if is_cxx { "inline " } else { "" })
        .flag("short_states", has_short_states)
        .text("state_type", if has_short_states { "short" } else { "int" })
        .flag("recovers", !only_reports && table.rows.iter().any(shifts_error))
        .code("packed_tables", packed_tables(tables))
        .flag("has_exact_actions", has_exact_actions)
        .code("exact_action_table", exact_actions)
        .flag("has_exact_gotos", plan.exact_gotos.is_some())
        .code("exact_goto_tables", exact_gotos)
        .code("rule_tables", rules)
        .code("rule_lines", rule_lines(job));
}

/// The least [`row`] that is one. The numbers below it stand for the rules, error and accept.
fn first_row(tables: &Tables) -> u32 {
    tables.error_code + 2 - tables.first_rule_code
}

/// The driver's `yyrow` after the action `code`, or in the state with that number.
pub fn row(tables: &Tables, code: u32) -> u32 {
    match tables.onward(code) {
        Onward::Row(base) => first_row(tables) + base,
        Onward::Act(code) => code - tables.first_rule_code,
    }
}

/// Or 0 if the action is no shift, which keeps the array's type narrow.
fn shift_target(tables: &Tables, code: u32) -> u32 {
    if code < tables.first_rule_code { code } else { 0 }
}

fn checks(tables: &Tables) -> impl Iterator<Item = i64> {
    tables.packed.slots.iter().map(|slot| match *slot {
        Some((column, entry)) if entry.code < tables.first_rule_code => i64::from(column),
        Some((column, _)) => !i64::from(column),
        None => tables.width() as i64,
    })
}

/// It holds every column, so a step can compare in this type, straight from memory.
fn check_type(tables: &Tables) -> &'static str {
    integer_type(checks(tables).min().unwrap_or(0).min(0), tables.width() as i64)
}

fn packed_tables(tables: &Tables) -> Code {
    let Tables { packed, columns, defaults, usual_gotos, first_rule_code, .. } = tables;
    let mut out = Code::new();
    arrays::typed(&mut out, check_type(tables), "yy_slot_check", checks(tables));
    values(&mut out, "yy_slot_next", packed, |entry| shift_target(tables, entry.code));
    values(&mut out, "yy_slot_then", packed, |entry| row(tables, entry.code));
    arrays::numbers(&mut out, "yy_action_row", (0..*first_rule_code).map(|it| row(tables, it)));
    arrays::numbers(&mut out, "yy_action_default", defaults.iter().map(|&it| row(tables, it)));
    arrays::numbers(&mut out, "yy_goto_row", usual_gotos.ids().map(|it| tables.goto_base(it)));
    arrays::numbers(&mut out, "yy_goto_default", usual_gotos.iter().map(|state| state.raw()));
    if columns.code_count.is_some() {
        arrays::numbers(&mut out, "yy_token_column", columns.of_token.iter().copied());
    }
    out
}

/// The array `yyrline`: by rule number plus 1, the rule's line in the grammar.
pub fn rule_lines(job: Job<'_>) -> Code {
    let Grammar { rules, .. } = job.grammar;
    let lines: Vec<_> =
        rules.iter().map(|rule| job.sources.file_and_line(rule.span.start).1).collect();
    let mut out = Code::new();
    by_rule(&mut out, "yyrline", lines.into_iter());
    out
}

/// An array indexed by rule number plus 1.
pub fn by_rule(out: &mut Code, name: &str, values: impl Iterator<Item = usize> + Clone) {
    arrays::numbers(out, name, [0].into_iter().chain(values).map(|value| value as i64));
}

/// The arrays `NAME_row`, `NAME_check` and `NAME_next`. A free slot claims the column `width`.
pub fn packed<T: Copy>(
    out: &mut Code,
    name: &str,
    rows: &PackedRows<T>,
    width: usize,
    number: impl Fn(T) -> u32 + Copy,
) {
    arrays::numbers(out, &format!("{name}_row"), rows.bases.iter().copied());
    let column = |slot: &Option<(u32, T)>| slot.map_or(width as u32, |(column, _)| column);
    arrays::numbers(out, &format!("{name}_check"), rows.slots.iter().map(column));
    values(out, &format!("{name}_next"), rows, number);
}

/// A value is read only once its column is checked, so the free slots at the end are left out.
fn values<T: Copy>(
    out: &mut Code,
    name: &str,
    rows: &PackedRows<T>,
    number: impl Fn(T) -> u32 + Copy,
) {
    let used = &rows.slots[..=rows.slots.iter().rposition(Option::is_some).unwrap_or(0)];
    arrays::numbers(
        out,
        name,
        used.iter().map(move |slot| slot.map_or(0, |(_, value)| number(value))),
    );
}
