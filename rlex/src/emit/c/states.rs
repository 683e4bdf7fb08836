//! The states that are code, and the steps of the opening that lead to them.
//!
//! `yyl_sN` is entered with `yy_cp` at the byte that led to state N. No test takes NUL: that byte
//! always goes to `yyl_slowly`.

use std::collections::BTreeMap;
use std::fmt::Display;

use ryacc_common::code::Code;
use ryacc_common::emit;
use ryacc_common::template::Bindings;

use super::accepts::Accepts;
use super::actions::Entries;
use super::bytes::{Tests, literal, without_nul};
use crate::automaton::ByteSet;
use crate::emit::Job;
use crate::ids::RuleId;
use crate::plan::{Arm, Block, Case, Openings, Plan, Rows, RunId, Stop, Target};

/// With more arms than this a state is a `switch`.
const MOST_TESTS: usize = 4;
/// Each loop over bytes that are skipped takes long to compile.
const MOST_SKIPPING_RUNS: usize = 12;
const TO_TABLES: &str = "goto yyl_slowly;";

pub fn bind(job: Job<'_>, bindings: &mut Bindings) -> Entries {
    let plan = job.plan;
    let mut printer = Printer {
        job,
        plan,
        accepts: Accepts::new(job),
        tests: Tests::default(),
        out: Code::new(),
        in_rows: false,
        checks_back_up: false,
        passes: Vec::new(),
    };
    let (mut tests, mut cases) = (Code::new(), Code::new());
    for case in plan.openings.iter().flat_map(|it| &it.favourites) {
        let test = match (case.numbers.start, case.numbers.len()) {
            (number, 1) => format!("yyl_entry == {number}"),
            (first, count) => format!("yyl_entry - {first} < {count}"),
        };
        emit!(tests, "    if ({test}) {}", printer.case(case));
    }
    for case in plan.openings.iter().flat_map(|it| &it.others) {
        emit!(cases, "    {} {}", case_labels(case.numbers.clone()), printer.case(case));
    }
    let blocks = reached_without_nul(plan);
    blocks.iter().for_each(|block| printer.block(block));
    printer.accepts.print(&mut printer.out);

    let in_rows = printer.in_rows
        || plan.openings.as_ref().is_some_and(|it| it.steps.len() > it.code_count());
    let rows_back_up = in_rows && plan.rows.as_ref().is_some_and(|rows| rows.backs_up);
    let backs_up = |block: &&Block| matches!(block.stop, Stop::BackUp(_));
    printer.tests.bind(&plan.blocks.runs, &printer.passes, bindings);
    bindings
        .flag("in_rows", in_rows)
        .flag("checks_back_up", printer.checks_back_up || rows_back_up)
        .flag("tests_words", printer.accepts.tests_words)
        .flag("backs_up", blocks.iter().any(backs_up) || rows_back_up)
        .flag("skips", printer.accepts.has_skipped)
        .code("opening_tests", tests)
        .code("opening_cases", cases)
        .code("states", printer.out);
    printer.accepts.entries
}

fn taken_arms(block: &Block) -> impl Iterator<Item = &Arm> {
    block.arms.iter().filter(|arm| !without_nul(arm.bytes).is_empty())
}

fn case_labels<T: Display>(values: impl Iterator<Item = T>) -> String {
    let labels = Vec::from_iter(values.map(|value| format!("case {value}:")));
    Vec::from_iter(labels.chunks(8).map(|line| line.join(" "))).join("\n    ")
}

/// The blocks that the openings lead to.
fn reached_without_nul(plan: &Plan) -> Vec<&Block> {
    let mut reached = BTreeMap::new();
    let mut open =
        Vec::from_iter(plan.openings.iter().flat_map(Openings::cases).map(|it| it.target));
    while let Some(target) = open.pop() {
        if let Target::Block(state) = target
            && let Some(block) = plan.blocks.get(state)
            && reached.insert(state, block).is_none()
        {
            open.extend(taken_arms(block).map(|arm| arm.target));
        }
    }
    reached.into_values().collect()
}

/// The bytes, NUL aside, at which `block` stops.
fn stop_bytes(block: &Block, passed: ByteSet) -> ByteSet {
    without_nul(!block.arms.iter().fold(passed, |all, arm| all | arm.bytes))
}

struct Printer<'a> {
    job: Job<'a>,
    plan: &'a Plan,
    accepts: Accepts<'a>,
    tests: Tests,
    out: Code,
    /// Whether `yyl_in_rows` and `yyl_back_up` have been jumped to.
    in_rows: bool,
    checks_back_up: bool,
    /// The vector loops that have been printed.
    passes: Vec<RunId>,
}

impl Printer<'_> {
    fn guts(&self) -> &'static str {
        if self.job.spec.options.interface.reentrant { "yyg->" } else { "" }
    }

    fn block(&mut self, block: &Block) {
        emit!(self.out, "  yyl_s{}:", block.state);
        match block.run {
            Some(run) => {
                let pass = self.pass(run);
                emit!(self.out, "    {pass}");
                emit!(self.out, "    yyl_ch = YY_SC_TO_UI(*yy_cp);");
            }
            None => emit!(self.out, "    yyl_ch = YY_SC_TO_UI(*++yy_cp);"),
        }

        let mut branches: Vec<(ByteSet, String)> = Vec::new();
        for arm in taken_arms(block) {
            let (bytes, step) = (without_nul(arm.bytes), self.step(arm.target, arm.mark));
            match branches.iter_mut().find(|branch| branch.1 == step) {
                Some(branch) => branch.0 = branch.0 | bytes,
                None => branches.push((bytes, step)),
            }
        }
        let passed = block.run.map_or(ByteSet::EMPTY, |run| self.plan.blocks.runs[run].bytes);
        let stops = stop_bytes(block, passed);
        if !stops.is_empty() {
            branches.push((stops, self.stop(block)));
        }
        match branches.len() > MOST_TESTS + 1 {
            true => self.switch(branches),
            false => self.chain(branches),
        }
    }

    fn chain(&mut self, mut branches: Vec<(ByteSet, String)>) {
        let last = branches.pop();
        for (bytes, statement) in branches {
            emit!(self.out, "    if ({}) {statement}", self.tests.of(bytes));
        }
        if let Some((_, statement)) = last {
            emit!(self.out, "    if (YYL_USUALLY(yyl_ch)) {statement}");
        }
        emit!(self.out, "    {TO_TABLES}");
    }

    fn switch(&mut self, mut branches: Vec<(ByteSet, String)>) {
        branches.sort_by_key(|branch| branch.0.len());
        let (_, widest) = branches.pop().unwrap_or_default();
        emit!(self.out, "    switch (yyl_ch) {{\n    case 0: {TO_TABLES}");
        for (bytes, statement) in branches {
            emit!(self.out, "    {} {statement}", case_labels(bytes.iter().map(literal)));
        }
        emit!(self.out, "    default: {widest}\n    }}");
    }

    fn case(&mut self, case: &Case) -> String {
        match case.target {
            Target::Accept(rule) if case.numbers.len() > 1 => {
                let onward = self.accepts.peer_after_byte(rule);
                format!("{{ yy_act = (int) yyl_first_rules[yyl_entry]; {onward} }}")
            }
            target => self.step(target, None),
        }
    }

    /// The statement that takes the byte at the cursor to `target`, after noting a match of `mark`.
    fn step(&mut self, target: Target, mark: Option<RuleId>) -> String {
        match target {
            Target::Block(state) => match mark {
                Some(rule) if self.plan.far_backing.lies_ahead(state) => {
                    format!("YYL_MARK_WARILY({}, yyl_s{state})", rule.number())
                }
                Some(rule) => format!("YYL_MARK({}, yyl_s{state})", rule.number()),
                None => format!("goto yyl_s{state};"),
            },
            Target::Skip(rule, run)
                if self.accepts.may_skip && self.passes.len() < MOST_SKIPPING_RUNS =>
            {
                let pass = self.pass(run);
                // The last byte of a buffer is left to be a token of its own, which reads on.
                let last = match self.job.spec.options.is_interactive() {
                    true => "",
                    false => " if (YYL_RARELY(!*yy_cp) && --yy_cp == yy_bp) goto yyl_slowly;",
                };
                let skip = format!("if (YYL_SKIPS) {{ {pass}{last} YYL_SKIP(0) }}");
                self.accepts.has_skipped = true;
                format!("{{ {skip} {} }}", self.accepts.after_byte(rule))
            }
            Target::Accept(rule) | Target::Skip(rule, _) => {
                format!("{{ {} }}", self.accepts.after_byte(rule))
            }
            Target::Tables(_) => {
                let entry = self.plan.rows.as_ref().map_or(Rows::LEAVE, |rows| rows.entry(target));
                self.in_rows |= entry != Rows::LEAVE;
                match (entry, mark) {
                    (Rows::LEAVE, _) => TO_TABLES.to_owned(),
                    (_, None) => format!("{{ yyl_entry = {entry}; goto yyl_in_rows; }}"),
                    (_, Some(rule)) => {
                        format!(
                            "{{ yyl_entry = {entry}; YYL_MARK({}, yyl_in_rows) }}",
                            rule.number()
                        )
                    }
                }
            }
        }
    }

    /// Takes the byte at the cursor, and then `run`.
    fn pass(&mut self, run: RunId) -> String {
        self.passes.push(run);
        format!("yy_cp = yyl_run{run}(yy_cp + 1, {}yyl_vector_end);", self.guts())
    }

    fn stop(&mut self, block: &Block) -> String {
        match block.stop {
            Stop::BackUp(_) if self.plan.far_backing.lies_behind(block.state) => {
                self.checks_back_up = true;
                "goto yyl_back_up;".to_owned()
            }
            Stop::Accept(rule) => self.accepts.here(rule),
            Stop::BackUp(Some(rule)) => {
                format!("{{ yy_cp = yyl_mark; {} }}", self.accepts.here(rule))
            }
            Stop::BackUp(None) => "{ yy_cp = yyl_mark; goto yyl_matched; }".to_owned(),
        }
    }
}
