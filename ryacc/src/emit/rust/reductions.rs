//! The `match` that moves values between the stacks and the functions of the actions.

use std::fmt::Write as _;

use ryacc_common::code::Code;
use ryacc_common::diagnostic::{Diagnostic, Diagnostics};
use ryacc_common::emit;
use ryacc_common::template::Bindings;

use super::{Context, UserCode, calls, tables};
use crate::grammar::{Action, RuleId, Slot};

/// Up to this many rules are inlined in the driver's loop. With more, each is a function of its
/// own, since rustc's time grows faster than the size of a function.
const RULES_INLINED: usize = 256;

pub fn bind(
    context: Context<'_>,
    user_code: &mut UserCode,
    bindings: &mut Bindings,
    diagnostics: &mut Diagnostics,
) {
    let Context { grammar, types, parameters, .. } = context;
    let mut arms = Vec::new();
    for (rule, written) in grammar.rules.enumerate().filter(|_| context.plan.descent.is_none()) {
        if written.lhs != grammar.accept_symbol() && !context.plan.values.passes_first[rule] {
            match arm(context, rule, user_code) {
                Ok(body) => arms.push((rule, body)),
                Err(error) => diagnostics.push(error),
            }
        }
    }

    let lifetimes = super::generics::bracketed(parameters.lifetimes());
    let signature = format!(
        "{lifetimes}(&mut self, yystep: {}{}) -> bool",
        types.step(),
        parameters.declarations()
    );
    let (mut functions, mut apart) = (Code::new(), Code::new());
    emit!(
        functions,
        "    #[inline(always)]\n    fn yy_reduce{signature} {{\n        match yystep.rule {{"
    );
    for (rule, body) in &arms {
        let shape = shape(context, *rule);
        if arms.len() <= RULES_INLINED {
            emit!(functions, "            {rule} => {{ {shape}; {body} }}");
        } else {
            let call = format!("self.yy_reduce_{rule}(yystep{})", parameters.arguments());
            emit!(functions, "            {rule} => {{ let yyok = {call}; {shape}; yyok }}");
            emit!(apart, "    #[inline(never)] fn yy_reduce_{rule}{signature} {body}");
        }
    }
    emit!(functions, "            _ => true,\n        }}\n    }}");
    functions.append(&apart);

    let (mut fields, mut empty, mut discards) = (Code::new(), String::new(), Code::new());
    let mut holders = vec![Vec::new(); types.stacks.len()];
    for symbol in grammar.symbols.ids() {
        types.stack(symbol).inspect(|&stack| holders[stack].push(symbol.index().to_string()));
    }
    for (stack, alias) in types.stacks.iter().enumerate() {
        emit!(fields, "    s{stack}: yyr::Vec<{}>,", alias.name);
        let _ = write!(empty, "s{stack}: yyr::Vec::new(), ");
        emit!(discards, "            {} => {{ self.s{stack}.pop(); }}", holders[stack].join(" | "));
    }
    bindings
        .code("reduce", functions)
        .code("stacks", fields)
        .text("empty_stacks", empty)
        .code("discards", discards);
}

/// The call that tells the driver, in constants, how the stack goes on after `rule`.
fn shape(Context { grammar, plan, .. }: Context<'_>, rule: RuleId) -> String {
    let written = &grammar.rules[rule];
    let lhs = grammar.nonterminal(written.lhs);
    let (exceptions, usual) = (tables::goto_base(&plan.tables, lhs), plan.tables.usual_gotos[lhs]);
    let row = tables::base(&plan.tables, usual.raw());
    format!("yystep.shape({}, {exceptions}, {usual}, {row})", written.rhs.len())
}

/// The code that reduces by `rule`.
fn arm(context: Context<'_>, rule: RuleId, user_code: &mut UserCode) -> Result<String, Diagnostic> {
    let Context { grammar, types, .. } = context;
    let written = &grammar.rules[rule];
    let lhs_stack = types.stack(written.lhs);
    let keeps_first = written.rhs.first().and_then(|&first| types.stack(first)) == lhs_stack;
    if written.action.is_none() && (keeps_first || lhs_stack.is_none()) {
        let dropped = written.rhs.iter().skip(usize::from(keeps_first));
        let pops = dropped.rev().filter_map(|&symbol| types.stack(symbol));
        let pops: String = pops.map(|stack| format!("self.s{stack}.pop(); ")).collect();
        return Ok(format!("{{ {pops}true }}"));
    }
    let call = calls::all(context, rule, user_code)?;

    let mut body = String::from("{ ");
    if let (Some(_), Some(action)) = (written.mid_rule, &written.action) {
        borrow_operands(context, rule, action, &mut body);
    }
    for (index, &symbol) in written.rhs.iter().enumerate().rev() {
        if let Some(stack) = types.stack(symbol) {
            let _ = write!(body, "let yy{} = yyr::pop(&mut self.s{stack}); ", index + 1);
        }
    }
    let _ = match lhs_stack {
        Some(stack) => write!(body, "{call} yystep.keep(yyout, &mut self.s{stack}) }}"),
        None => write!(body, "{call} yystep.check(yyout) }}"),
    };
    Ok(body)
}

/// Lends a mid-rule action the values that it names, where they lie.
fn borrow_operands(context: Context<'_>, rule: RuleId, action: &Action, body: &mut String) {
    let mut patterns = vec![Vec::new(); context.types.stacks.len()];
    for (&symbol, number) in context.grammar.operands(rule).iter().zip(1..) {
        let Some(stack) = context.types.stack(symbol) else { continue };
        if action.uses_value(Slot::Operand(number)) {
            patterns[stack].push(format!("yy{number}"));
        } else if !patterns[stack].is_empty() {
            patterns[stack].push("_".to_owned());
        }
    }
    for (stack, names) in patterns.iter().enumerate().filter(|(_, names)| !names.is_empty()) {
        let (count, names) = (names.len(), names.join(", "));
        let _ = write!(body, "let [{names}] = yyr::top::<_, {count}>(&mut self.s{stack}); ");
    }
}
