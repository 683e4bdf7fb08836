//! The body of the parse function: a block for each rule, then the gotos and the states.

use rustc_hash::FxHashMap;
use ryacc_common::code::Code;
use ryacc_common::emit;
use ryacc_common::id::IdVec;
use ryacc_common::template::Bindings;

use super::actions;
use super::kinds::comment_text;
use super::states::{self, Labels};
use super::survey::{self, Survey};
use crate::grammar::{Action, RuleId, Slot, SymbolId, ValueReference};
use crate::pipeline::Job;
use crate::plan::Plan;

/// The code for one rule with an action, or for all that have none and pop alike.
struct Block<'a> {
    rules: Vec<RuleId>,
    action: Option<(&'a Action, String)>,
    /// Whether it must finish by the variables `yyn` and `yylen`, as it may not have set them.
    shares_finish: bool,
}

pub fn bind_body(bindings: &mut Bindings, job: Job<'_>, plan: &Plan<'_>, survey: Survey) {
    let grammar = job.grammar;
    let blocks = blocks(job, survey);
    let mut has_goto: IdVec<SymbolId, bool> = vec![false; grammar.symbols.len()].into();
    for block in blocks.iter().filter(|block| !block.shares_finish) {
        has_goto[grammar.rules[block.rules[0]].lhs] = true;
    }
    let labels = Labels::new(grammar, plan, |nonterminal| has_goto[nonterminal]);

    let mut rules = Code::new();
    states::write_dispatch(&mut rules, &labels);
    blocks.iter().for_each(|block| write_block(&mut rules, job, plan, &labels, block));

    let mut gotos = Code::new();
    for nonterminal in grammar.nonterminals().filter(|&nonterminal| has_goto[nonterminal]) {
        emit!(gotos, "yyafter_{nonterminal}: /* {} */", comment_text(grammar.name(nonterminal)));
        emit!(gotos, "  if (YY_STEPWISE) goto yyreduced;");
        states::write_goto(&mut gotos, grammar, plan, nonterminal);
    }

    let mut states = Code::new();
    states::write_states(&mut states, grammar, plan, &labels, true);
    bindings
        .flag("coded", plan.program.is_some())
        .flag("has_shared_finish", blocks.iter().any(|block| block.shares_finish))
        .code("rules", rules)
        .code("gotos", gotos)
        .code("states", states);
}

/// In the order of the rules, since one action may define a macro for the next.
fn blocks<'a>(job: Job<'a>, survey: Survey) -> Vec<Block<'a>> {
    let grammar = job.grammar;
    let mut blocks: Vec<Block<'_>> = Vec::new();
    let mut plain: FxHashMap<(SymbolId, usize), usize> = FxHashMap::default();
    for (id, rule) in grammar.rules.enumerate().skip(grammar.starts().count()) {
        match rule.action.as_ref().filter(|_| !actions::passes_first_value(grammar, id)) {
            Some(action) => {
                let text = translate(job, id, action);
                let shares_finish = survey.uses_driver_names || survey::may_have_label(&text);
                blocks.push(Block { rules: vec![id], action: Some((action, text)), shares_finish });
            }
            None => {
                let place = *plain.entry((rule.lhs, rule.rhs.len())).or_insert(blocks.len());
                if place == blocks.len() {
                    blocks.push(Block { rules: Vec::new(), action: None, shares_finish: false });
                }
                blocks[place].rules.push(id);
            }
        }
    }
    blocks
}

fn translate(job: Job<'_>, rule: RuleId, action: &Action) -> String {
    let place = |slot, result: &str, stack: &str| match slot {
        Slot::Result => result.to_owned(),
        Slot::Operand(position) => {
            format!("{stack}[{}]", actions::stack_offset(job.grammar, rule, position))
        }
    };
    let value = |reference: &ValueReference| {
        actions::select(job, &place(reference.slot, "yyval", "yyvsp"), reference)
    };
    actions::translate(action, value, |slot| format!("({})", place(slot, "yyloc", "yylsp")))
}

fn write_block(out: &mut Code, job: Job<'_>, plan: &Plan<'_>, labels: &Labels, block: &Block<'_>) {
    let is_coded = plan.program.is_some();
    for &rule in &block.rules {
        out.push("  case ");
        out.number(i64::from(rule.0 + if is_coded { plan.tables.first_rule_code } else { 1 }));
        out.push(":");
        if labels.rules[rule] {
            out.put(format_args!(" yyrule_{rule}:"));
        }
        emit!(out, " /* {} */", describe(job, rule));
    }
    let rule = &job.grammar.rules[block.rules[0]];
    let (number, length) = (block.rules[0].0 + 1, rule.rhs.len());
    if block.action.is_none() && length > 0 {
        emit!(out, "    YY_PASS ({number}, {length});");
    } else {
        match length {
            0 => emit!(out, "    YY_START ({number}, 0, yyno_value);"),
            _ => emit!(out, "    YY_START ({number}, {length}, yyvsp[{}]);", 1 - length as i64),
        }
        if let Some((action, text)) = &block.action {
            // The loop is there for a `break` to leave.
            emit!(out, "    do");
            out.user(action.span, text);
            emit!(out, "    while (0);");
        }
        if block.shares_finish {
            return emit!(out, "    goto yyfinish;");
        }
        emit!(out, "    YY_FINISH ({length});");
        if length == 0 && is_coded {
            emit!(out, "    YY_CHECK_ROOM ();");
        }
    }
    emit!(out, "    goto yyafter_{};", rule.lhs);
}

fn describe(job: Job<'_>, rule: RuleId) -> String {
    let rule = &job.grammar.rules[rule];
    let mut text = format!("{}:", job.grammar.name(rule.lhs));
    rule.rhs.iter().for_each(|&symbol| text.extend([" ", job.grammar.name(symbol)]));
    comment_text(&text)
}
