//! The arrays of the plan's openings and rows.

use ryacc_common::code::{Code, integer_type};
use ryacc_common::emit;
use ryacc_common::template::Bindings;

use super::bytes::literal;
use super::tables::array;
use crate::plan::{Openings, Plan, Rows, Target};

pub fn bind(plan: &Plan, bindings: &mut Bindings) {
    bindings.flag("openings", plan.openings.is_some());
    if let Some(openings) = &plan.openings {
        bind_openings(openings, plan.rows.as_ref(), bindings);
    }
    if let Some(rows) = &plan.rows {
        bind_rows(rows, bindings);
    }
}

fn bind_openings(openings: &Openings, rows: Option<&Rows>, bindings: &mut Bindings) {
    let Openings { steps, numbers, offsets, .. } = openings;
    let mut arrays = Code::new();
    array(&mut arrays, "yyl_openings", numbers);
    if openings.starts_differ() {
        array(&mut arrays, "yyl_openings_of", offsets);
    }
    if openings.cases().any(|case| case.numbers.len() > 1) {
        let rule = |step: &Target| if let Target::Accept(rule) = step { rule.number() } else { 0 };
        let rules = [0].into_iter().chain(steps[..openings.code_count()].iter().map(rule));
        array(&mut arrays, "yyl_first_rules", &Vec::from_iter(rules));
    }
    let by_rows = rows.filter(|_| steps.len() > openings.code_count());
    if let Some(rows) = by_rows {
        let entries = steps.iter().map(|&step| rows.entry(step));
        array(
            &mut arrays,
            "yyl_first_entries",
            &Vec::from_iter([Rows::LEAVE].into_iter().chain(entries)),
        );
    }
    bindings
        .flag("starts_differ", openings.starts_differ())
        .flag("opens_by_rows", by_rows.is_some())
        .code("opening_arrays", arrays);
}

fn bind_rows(rows: &Rows, bindings: &mut Bindings) {
    let mut arrays = Code::new();
    array(&mut arrays, "yyl_entries", &rows.entries);
    let mut spans = Code::new();
    for span in &rows.spans {
        let ranges = span
            .iter()
            .map(|it| format!("YYL_RANGE({}, {}),", literal(*it.start()), literal(*it.end())));
        emit!(spans, "  {}", Vec::from_iter(ranges).join(" "));
    }
    bindings
        .flag("spans", !rows.spans.is_empty())
        .flag("rows_back_up", rows.backs_up)
        .code("row_arrays", arrays)
        .code("span_ranges", spans)
        .text("entry_type", integer_type(0, rows.entries.iter().copied().max().unwrap_or(0).into()))
        .text("stop", Rows::STOP)
        .text("row_unit", Rows::UNIT)
        .text("first_run", rows.first_run)
        .text("first_plain", rows.first_plain);
}
