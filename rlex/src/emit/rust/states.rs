//! The plan's blocks as the body of `longest_match`, which returns a rule's number and the end of
//! its match. Rule 0 means that the text ran out: it is empty, or a stream must read more.

use ryacc_common::code::Code;
use ryacc_common::emit;

use super::data::element_type_for;
use super::node::Node;
use super::structure::{Jump, Structure};
use crate::automaton::ByteSet;
use crate::ids::{RuleId, StateId};
use crate::options::Options;
use crate::plan::{Arm, Openings, Plan, Run, Stop, Tables, Target, Term};

/// rustc tests ranges one after another but makes a jump table of single values, so a state with
/// this many arms lists its less likely bytes singly.
const ARMS_FOR_JUMP_TABLE: usize = 5;

pub(super) struct States {
    pub body: Code,
    /// The openings, and the constants `RUN0`, `RUN1` and so on.
    pub data: Code,
    pub uses_tables: bool,
}

struct Printer<'a> {
    plan: &'a Plan,
    tables: &'a Tables,
    stream: bool,
    nodes: &'a [Node],
    structure: &'a Structure,
    runs: Vec<Run>,
    uses_tables: bool,
    out: Code,
}

pub(super) fn print(plan: &Plan, options: &Options, tables: &Tables) -> States {
    let nodes: Vec<_> =
        plan.blocks.list.iter().map(|block| Node::new(plan, block, options.scans_str())).collect();
    let targets =
        |node: &Node| node.successors().filter_map(|state| index_of(&nodes, state)).collect();
    let mut successors: Vec<Vec<usize>> = nodes.iter().map(targets).collect();
    // The opening is one more node, and the only start.
    successors.push(
        (plan.openings.iter().flat_map(Openings::cases))
            .filter_map(|case| match case.target {
                Target::Block(state) => index_of(&nodes, state),
                _ => None,
            })
            .collect(),
    );
    let structure = Structure::new(&successors, &[nodes.len()]);

    let (runs, out) = (Vec::new(), Code::new());
    let mut printer = Printer {
        plan,
        tables,
        stream: options.rust.stream,
        nodes: &nodes,
        structure: &structure,
        runs,
        uses_tables: false,
        out,
    };
    printer.root();
    let mut data = Code::new();
    plan.openings.iter().for_each(|openings| print_openings(&mut data, openings));
    printer.runs.iter().enumerate().for_each(|(number, run)| print_run(&mut data, number, run));
    States { body: printer.out, data, uses_tables: printer.uses_tables }
}

fn index_of(nodes: &[Node], state: StateId) -> Option<usize> {
    nodes.binary_search_by_key(&state, |node| node.state).ok()
}

impl Printer<'_> {
    fn line(&mut self, depth: usize, text: impl std::fmt::Display) {
        emit!(self.out, "{:1$}{text}", "", 8 + 2 * depth);
    }

    /// The value of `start` that leads to a dispatched node; lower ones index the start states.
    fn entry_of(&self, node: usize) -> usize {
        self.plan.dfa.starts().len() + node
    }

    fn root(&mut self) {
        let (structure, opening) = (self.structure, self.nodes.len());
        self.line(0, "'dispatch: loop {");
        self.within_blocks(structure.root(), 1, |printer| {
            printer.line(1, format_args!("if start < {} {{", printer.entry_of(0)));
            printer.within_blocks(opening, 2, |printer| printer.opening(2));
            printer.line(1, "}");
            for &node in structure.dispatched.iter().filter(|&&node| node != opening) {
                printer.line(1, format_args!("if start == {} {{", printer.entry_of(node)));
                printer.tree(node, 2);
                printer.line(1, "}");
            }
            printer.line(1, "return (0, at);");
        });
        self.line(0, "}");
    }

    /// The first step of a token.
    fn opening(&mut self, depth: usize) {
        let plan = self.plan;
        let is_complete =
            plan.openings.as_ref().is_some_and(|it| it.steps.len() == it.code_count())
                && plan
                    .dfa
                    .starts()
                    .iter()
                    .all(|&start| plan.blocks.get(start).is_some_and(|block| block.run.is_none()));
        self.uses_tables |= !is_complete;
        let otherwise = match is_complete {
            true => "(0, at)".to_owned(),
            false => self.by_tables("TABLES.start(start, at)"),
        };
        let Some(openings) = &plan.openings else {
            return self.line(depth, format_args!("return {otherwise};"));
        };
        let part = if openings.starts_differ() { "OPENINGS_OF[start]" } else { "OPENINGS[0]" };
        self.line(depth, "let Some(&byte) = text.get(at) else { return (0, at) };");
        self.line(depth, format_args!("match {part}[usize::from(byte)] {{"));
        let tested = openings.favourites.iter().enumerate().map(|(place, case)| {
            (case, format!("step if step & {} != 0", favourite_bit(openings, place)))
        });
        let others = openings.others.iter().map(|case| (case, case.numbers.start.to_string()));
        for (case, pattern) in tested.chain(others) {
            let arm = Arm { bytes: ByteSet::EMPTY, mark: None, target: case.target };
            self.arm(self.nodes.len(), &arm, &pattern, "1", depth + 1);
        }
        self.line(depth + 1, format_args!("_ => return {otherwise},"));
        self.line(depth, "}");
    }

    /// Prints `inside` in one block for each follower of `node`, and each follower after its block.
    fn within_blocks(&mut self, node: usize, depth: usize, inside: impl FnOnce(&mut Self)) {
        let followers = &self.structure.followers[node];
        for &follower in followers.iter().rev() {
            self.line(depth, format_args!("'to{}: {{", self.nodes[follower].state));
        }
        inside(self);
        for &follower in followers {
            self.line(depth, format_args!("}} // 'to{}", self.nodes[follower].state));
            self.tree(follower, depth);
        }
    }

    /// A node and all that it dominates. [`Structure`] bounds the recursion.
    fn tree(&mut self, node: usize, depth: usize) {
        let is_loop = self.structure.is_loop[node];
        if is_loop {
            self.line(depth, format_args!("'again{}: loop {{", self.nodes[node].state));
        }
        let inner = depth + usize::from(is_loop);
        self.within_blocks(node, inner, |printer| printer.state(node, inner));
        if is_loop {
            self.line(depth, "}");
        }
    }

    fn state(&mut self, index: usize, depth: usize) {
        let node = &self.nodes[index];
        if let (Some(twin), Stop::Accept(rule)) = (node.twin, node.stop) {
            self.mark(rule, Target::Block(twin), depth);
            return self.jump(index, twin, depth);
        }
        if let Some(run) = &node.run {
            self.run(run, depth);
        }
        let stop = match node.stop {
            Stop::Accept(rule) => format!("return ({}, at)", rule.number()),
            Stop::BackUp(_) if self.plan.far_backing.lies_behind(node.state) => {
                "return (if failures.can_afford(end, at) { rule } else { 0 }, end)".to_owned()
            }
            Stop::BackUp(Some(rule)) => format!("return ({}, end)", rule.number()),
            Stop::BackUp(None) => "return (rule, end)".to_owned(),
        };
        let ran_out = if self.stream { "return (0, at)" } else { &stop };
        if node.all_arms().next().is_none() && !self.stream {
            return self.line(depth, format_args!("{stop};"));
        }
        self.line(depth, format_args!("let Some(&byte) = text.get(at) else {{ {ran_out} }};"));
        self.line(depth, "match byte {");
        for (place, arm) in node.all_arms().enumerate() {
            let singly = node.arms.len() >= ARMS_FOR_JUMP_TABLE && arm.bytes.len() < 128;
            let step = if place == node.arms.len() { "byte.leading_ones() as usize" } else { "1" };
            self.arm(index, arm, &pattern(arm.bytes, singly), step, depth + 1);
        }
        self.line(depth + 1, format_args!("_ => {stop},"));
        self.line(depth, "}");
    }

    fn arm(&mut self, from: usize, arm: &Arm, pattern: &str, step: &str, depth: usize) {
        if let (Target::Accept(rule), None) = (arm.target, arm.mark) {
            return self.line(
                depth,
                format_args!("{pattern} => return ({}, at + {step}),", rule.number()),
            );
        }
        self.line(depth, format_args!("{pattern} => {{"));
        let inner = depth + 1;
        if let Some(rule) = arm.mark {
            self.mark(rule, arm.target, inner);
        }
        self.line(inner, format_args!("at += {step};"));
        match arm.target {
            Target::Accept(rule) => {
                self.line(inner, format_args!("return ({}, at);", rule.number()))
            }
            Target::Skip(rule, run) => {
                self.run(&self.plan.blocks.runs[run], inner);
                self.line(inner, format_args!("return ({}, at);", rule.number()));
            }
            Target::Tables(state) => {
                self.uses_tables = true;
                let state = self.tables.numbers[state.index()];
                let call = self.by_tables(&format!("Walk {{ state: {state}, at, rule, end }}"));
                self.line(inner, format_args!("return {call};"));
            }
            Target::Block(state) => self.jump(from, state, inner),
        }
        self.line(depth, "}");
    }

    fn by_tables(&self, walk: &str) -> String {
        let failures = if self.plan.far_backing.is_possible() { ", failures" } else { "" };
        format!("by_tables(text, {walk}{failures})")
    }

    /// Notes a match of `rule` on the way to `target`.
    fn mark(&mut self, rule: RuleId, target: Target, depth: usize) {
        if matches!(target, Target::Block(next) if self.plan.far_backing.lies_ahead(next)) {
            self.line(depth, "if failures.reach(at) { return (0, at) }");
        }
        self.line(depth, format_args!("(rule, end) = ({}, at);", rule.number()));
    }

    fn jump(&mut self, from: usize, state: StateId, depth: usize) {
        let to = index_of(self.nodes, state).expect("the plan has a block for it");
        match self.structure.jump(from, to) {
            Jump::Inline => self.tree(to, depth),
            Jump::Break => self.line(depth, format_args!("break 'to{state};")),
            Jump::Continue => self.line(depth, format_args!("continue 'again{state};")),
            Jump::Dispatch => {
                self.line(depth, format_args!("start = {};", self.entry_of(to)));
                self.line(depth, "continue 'dispatch;");
            }
        }
    }

    fn run(&mut self, run: &Run, depth: usize) {
        let number = self.runs.iter().position(|known| known == run).unwrap_or_else(|| {
            self.runs.push(run.clone());
            self.runs.len() - 1
        });
        self.line(depth, format_args!("at = RUN{number}.pass(text, at);"));
    }
}

/// rustc would merge tests of a step's number into the jump table, so a favourite has a bit instead.
fn favourite_bit(openings: &Openings, place: usize) -> u32 {
    (openings.code_count() as u32 + 1).next_power_of_two() << place
}

fn print_openings(out: &mut Code, openings: &Openings) {
    let Openings { numbers, offsets, favourites, .. } = openings;
    let code_count = openings.code_count();
    let entry = |&number: &u32| match favourites.iter().position(|it| it.numbers.start == number) {
        Some(place) => favourite_bit(openings, place),
        None if number as usize <= code_count => number,
        None => 0,
    };
    let element = element_type_for(favourite_bit(openings, favourites.len()) - 1);
    emit!(out, "\n    static OPENINGS: [[{element}; 256]; {}] = [", numbers.len() / 256);
    for part in numbers.chunks(256) {
        emit!(out, "    [");
        out.numbers(part.iter().map(entry));
        emit!(out, "    ],");
    }
    emit!(out, "    ];");
    if !openings.starts_differ() {
        return;
    }
    emit!(out, "    static OPENINGS_OF: [&[{element}; 256]; {}] = [", offsets.len());
    for line in offsets.chunks(6) {
        let parts =
            Vec::from_iter(line.iter().map(|offset| format!("&OPENINGS[{}],", offset / 256)));
        emit!(out, "        {}", parts.join(" "));
    }
    emit!(out, "    ];");
}

fn print_run(out: &mut Code, number: usize, run: &Run) {
    let Run { terms, negated, often_empty, .. } = run;
    let term = |Term { folded, range }: &Term| {
        let fold = if *folded { "0x20" } else { "0" };
        format!("({fold}, {}, {})", literal(*range.start()), literal(*range.end()))
    };
    emit!(out, "\n    const RUN{number}: Run<{}> = Run {{", terms.len());
    emit!(out, "        terms: [{}],", Vec::from_iter(terms.iter().map(term)).join(", "));
    emit!(out, "        negated: {negated},\n        often_empty: {often_empty},\n    }};");
}

fn pattern(bytes: ByteSet, singly: bool) -> String {
    let ranges = bytes.ranges().flat_map(|range| match singly || range.len() < 3 {
        true => range.map(literal).collect(),
        false => vec![format!("{}..={}", literal(*range.start()), literal(*range.end()))],
    });
    Vec::from_iter(ranges).join(" | ")
}

fn literal(byte: u8) -> String {
    match byte {
        b'"' => "b'\"'".to_owned(),
        b' '..=b'~' | b'\t' | b'\n' | b'\r' => format!("b'{}'", byte.escape_ascii()),
        _ => format!("{byte:#04x}"),
    }
}
