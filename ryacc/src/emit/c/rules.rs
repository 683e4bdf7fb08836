//! The body of the parse function: a block for each rule, then the gotos and the states.

use rustc_hash::FxHashMap;
use ryacc_common::code::Code;
use ryacc_common::emit;
use ryacc_common::id::IdVec;
use ryacc_common::template::Bindings;

use super::kinds::comment_text;
use super::states::{self, Labels};
use super::{actions, inlined};
use crate::grammar::{Action, RuleId, Slot, SymbolId, ValueReference};
use crate::job::Job;
use crate::plan::{Plan, Stepping, may_have_label};

/// The statements that handle values, in which C and C++ parsers differ.
pub trait Steps {
    /// Whether the driver keeps the scanner's code for the lookahead.
    const HAS_CODES: bool;
    const VALUE_TYPE: &'static str = "YYSTYPE";
    const LOCATION_TYPE: &'static str = "YYLTYPE";
    /// The statements just before and just after the user's code.
    const AROUND_ACTION: Option<[&'static str; 2]> = None;

    /// The whole of a reduction that leaves `$1` where it is as `$$`, and runs no action.
    fn pass(&self, rule: RuleId) -> String;
    /// What comes before the action of any other.
    fn start(&self, rule: RuleId) -> String;
    fn translate(&self, rule: RuleId, action: &Action) -> String;
    /// Puts `$$` in place of the right side. Rules without actions that finish alike share code.
    fn finish(&self, rule: RuleId) -> String;
    /// `symbol` leads to the state `target`: the token, or what the unit rules that are skipped make of it.
    fn shift(&self, target: &str, symbol: SymbolId) -> String;

    /// What `YYLLOC_DEFAULT` takes for a rule that starts with the topmost `count` symbols.
    fn location_base(&self, count: usize) -> String {
        format!("(yylsp - {count})")
    }

    /// The condition, tested before each goto, under which the driver must take it instead.
    fn leaves_goto_to_driver(&self, _: &Plan<'_>) -> Option<&'static str> {
        Some("YY_STEPWISE")
    }
}

/// The code for one rule with an action, or for all that have none and pop alike.
struct Block<'a> {
    rules: Vec<RuleId>,
    action: Option<(&'a Action, String)>,
    /// Whether it must finish by the variables `yyn` and `yylen`, as it may not have set them.
    shares_finish: bool,
}

pub fn bind_body<S: Steps>(bindings: &mut Bindings, job: Job<'_>, plan: &Plan<'_>, steps: &S) {
    let grammar = job.grammar;
    let blocks = blocks(job, plan, steps);
    let mut has_goto: IdVec<SymbolId, bool> = vec![false; grammar.symbols.len()].into();
    for block in blocks.iter().filter(|block| !block.shares_finish) {
        has_goto[grammar.rules[block.rules[0]].lhs] = true;
    }
    let labels = Labels::new(grammar, plan, |nonterminal| has_goto[nonterminal]);

    let mut rules = Code::new();
    blocks.iter().for_each(|block| write_block(&mut rules, job, plan, &labels, block, steps));

    let mut gotos = Code::new();
    for nonterminal in grammar.nonterminals().filter(|&nonterminal| has_goto[nonterminal]) {
        emit!(gotos, "yyafter_{nonterminal}: /* {} */", comment_text(grammar.name(nonterminal)));
        if let Some(condition) = steps.leaves_goto_to_driver(plan) {
            emit!(gotos, "  YY_LEAVE_GOTO_IF ({condition});");
        }
        states::write_goto(&mut gotos, grammar, plan, nonterminal);
    }

    let mut states = Code::new();
    states::write_states(&mut states, grammar, plan, &labels, S::HAS_CODES, |target, symbol| {
        steps.shift(target, symbol)
    });
    let start_cases = (0..grammar.starts().count()).map(|rule| format!("case {rule}:"));
    bindings
        .text("start_cases", Vec::from_iter(start_cases).join(" "))
        .flag("coded", matches!(plan.stepping, Stepping::Code(_)))
        .flag("shares_steps", plan.stepping.program().is_none())
        .flag("shares_copy", plan.stepping.shares_copy())
        .flag("uses_driver_names", plan.survey.uses_driver_names)
        .flag("has_shared_finish", blocks.iter().any(|block| block.shares_finish))
        .code("rules", rules)
        .code("gotos", gotos)
        .code("states", states);
}

/// In the order of the rules, since one action may define a macro for the next.
fn blocks<'a>(job: Job<'a>, plan: &Plan<'_>, steps: &impl Steps) -> Vec<Block<'a>> {
    let grammar = job.grammar;
    let mut blocks: Vec<Block<'_>> = Vec::new();
    let mut plain: FxHashMap<(SymbolId, String), usize> = FxHashMap::default();
    for (id, rule) in grammar.rules.enumerate().skip(grammar.starts().count()) {
        match rule.action.as_ref().filter(|_| !plan.values.passes_first[id]) {
            Some(action) => {
                let text = actions::with_last_semicolon(steps.translate(id, action));
                let mut inlined = rule.inlined.iter().flat_map(|own| &own.action);
                let shares_finish = plan.survey.uses_driver_names
                    || may_have_label(&text)
                    || inlined.any(|own| may_have_label(&steps.translate(id, own)));
                blocks.push(Block { rules: vec![id], action: Some((action, text)), shares_finish });
            }
            None => {
                let place = *plain.entry((rule.lhs, steps.finish(id))).or_insert(blocks.len());
                if place == blocks.len() {
                    blocks.push(Block { rules: Vec::new(), action: None, shares_finish: false });
                }
                blocks[place].rules.push(id);
            }
        }
    }
    blocks
}

pub struct CSteps<'a>(pub Job<'a>);

impl CSteps<'_> {
    fn length(&self, rule: RuleId) -> i64 {
        self.0.grammar.rules[rule].rhs.len() as i64
    }
}

impl Steps for CSteps<'_> {
    const HAS_CODES: bool = true;

    fn pass(&self, rule: RuleId) -> String {
        format!("YY_PASS_RULE ({}, {});", rule.raw() + 1, self.length(rule))
    }

    fn start(&self, rule: RuleId) -> String {
        match self.length(rule) {
            0 => format!("YY_OPEN_RULE ({}, 0, yyno_value);", rule.raw() + 1),
            length => {
                format!("YY_OPEN_RULE ({}, {length}, yyvsp[{}]);", rule.raw() + 1, 1 - length)
            }
        }
    }

    fn translate(&self, rule: RuleId, action: &Action) -> String {
        let job = self.0;
        let place = |slot, result: &str, stack: &str| match slot {
            Slot::Result => result.to_owned(),
            Slot::Operand(position) => {
                format!("{stack}[{}]", actions::stack_offset(job.grammar, rule, position))
            }
        };
        let value = |reference: &ValueReference| {
            let value = actions::select(job, &place(reference.slot, "yyval", "yyvsp"), reference);
            actions::moved(job, reference, value)
        };
        actions::translate(action, value, |slot| format!("({})", place(slot, "yyloc", "yylsp")))
    }

    fn finish(&self, rule: RuleId) -> String {
        format!("YY_CLOSE_RULE ({});", self.length(rule))
    }

    fn shift(&self, target: &str, _: SymbolId) -> String {
        format!("YY_SHIFT_TO ({target});")
    }

    /// With shared steps, every goto passes through the driver anyway.
    fn leaves_goto_to_driver(&self, plan: &Plan<'_>) -> Option<&'static str> {
        plan.stepping.program().and(Some(match plan.splits {
            // A replay needs to see the result of each reduction.
            Some(_) => "YY_STEPWISE || YY_RARELY (yyglr.yyphase)",
            None => "YY_STEPWISE",
        }))
    }
}

fn write_block<S: Steps>(
    out: &mut Code,
    job: Job<'_>,
    plan: &Plan<'_>,
    labels: &Labels,
    block: &Block<'_>,
    steps: &S,
) {
    for &rule in &block.rules {
        out.push("  case ");
        out.number(rule.raw().into());
        out.push(":");
        if labels.rules[rule] {
            out.put(format_args!(" yyrule_{rule}:"));
        }
        emit!(out, " /* {} */", describe(job, rule));
    }
    let (id, rule) = (block.rules[0], &job.grammar.rules[block.rules[0]]);
    if block.action.is_none() && plan.values.passes_first[id] {
        emit!(out, "    {}", steps.pass(id));
    } else {
        emit!(out, "    {}", steps.start(id));
        let around =
            S::AROUND_ACTION.filter(|_| block.action.is_some() || !rule.inlined.is_empty());
        around.inspect(|[before, _]| emit!(out, "    {before}"));
        if !rule.inlined.is_empty() {
            inlined::write(out, job, id, steps);
        } else if let Some((action, text)) = &block.action {
            // The loop is there for a `break` to leave.
            emit!(out, "    do");
            out.user(action.span, text);
            emit!(out, "    while (0);");
        }
        around.inspect(|[_, after]| emit!(out, "    {after}"));
        if block.shares_finish {
            return emit!(out, "    goto yyfinish;");
        }
        emit!(out, "    {}", steps.finish(id));
    }
    emit!(out, "    goto yyafter_{};", rule.lhs);
}

fn describe(job: Job<'_>, rule: RuleId) -> String {
    let rule = &job.grammar.rules[rule];
    let mut text = format!("{}:", job.grammar.name(rule.lhs));
    rule.rhs.iter().for_each(|&symbol| text.extend([" ", job.grammar.name(symbol)]));
    comment_text(&text)
}
