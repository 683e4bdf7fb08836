//! The `Token` enum, and how the driver reads it.

use rustc_hash::FxHashMap;
use ryacc_common::code::Code;
use ryacc_common::diagnostic::{Diagnostic, Diagnostics};
use ryacc_common::emit;
use ryacc_common::rust::{identifier, one_line};
use ryacc_common::template::Bindings;
use ryacc_common::text;

use super::generics::Generics;
use super::{Context, user_code};
use crate::grammar::{Symbol, SymbolId};
use crate::pipeline::Job;

const CHARACTER_VARIANT: &str = "Char";

struct Variant {
    token: SymbolId,
    name: String,
    stack: Option<usize>,
}

/// The tokens that a lexer can return.
pub fn lexical(context: Context<'_>) -> impl Iterator<Item = SymbolId> {
    let grammar = context.grammar;
    grammar.tokens().filter(move |&token| match token {
        SymbolId::END => {
            grammar.symbols[token].identifier.as_deref().is_some_and(|id| id != "YYEOF")
        }
        SymbolId::ERROR | SymbolId::UNDEFINED => false,
        _ => grammar.starts().all(|start| start.token != Some(token)),
    })
}

/// The name of the token's variant, if it can have one.
pub fn variant_name(context: Context<'_>, symbol: &Symbol) -> Option<String> {
    let name = symbol.identifier.as_ref().unwrap_or(&symbol.name);
    let prefix = &context.settings.prefixes.token;
    identifier(&format!("{prefix}{name}")).filter(|_| !name.starts_with('"'))
}

/// The generic parameters of `Token`: those that its payloads use.
pub fn generics(context: Context<'_>) -> Generics {
    let types = context.types;
    let payloads = lexical(context).filter_map(|token| types.stack(token));
    let payloads: Vec<_> = payloads.map(|stack| types.stacks[stack].text.as_str()).collect();
    types.generics.used_by(&payloads.join(","))
}

fn variants(context: Context<'_>, diagnostics: &mut Diagnostics) -> Vec<Variant> {
    let mut variants = Vec::new();
    let mut taken: FxHashMap<String, SymbolId> = FxHashMap::default();
    for token in lexical(context) {
        let symbol = &context.grammar.symbols[token];
        let shown = &symbol.name;
        let mut refuse = |span, message: String, help: &str| {
            diagnostics.push(Diagnostic::error(message).at(span).help(help));
        };
        if symbol.character.is_some() {
            if symbol.tag.as_deref().is_some_and(|tag| one_line(tag) != "char") {
                let message = format!("the value of {shown} can only be its `char`");
                refuse(symbol.tag_span, message, "give the token a name to give it a payload");
            }
            continue;
        }
        let Some(name) = variant_name(context, symbol) else {
            let message = format!("the token {shown} needs a name that Rust can use");
            refuse(symbol.span, message, "declare it as in `%token NAME \"alias\"`");
            continue;
        };
        let stack = context.types.stack(token);
        if name == CHARACTER_VARIANT {
            let message = format!("`Token::{name}` is the variant for character literals");
            refuse(symbol.span, message, "rename the token");
        } else if let Some(other) = taken.insert(name.clone(), token) {
            let other = context.grammar.name(other);
            let message = format!("{other} and {shown} would both be `Token::{name}`");
            refuse(symbol.span, message, "rename one of them");
        } else if token == SymbolId::END && stack.is_some() {
            let message = "the end of the input has no value".to_owned();
            refuse(symbol.tag_span, message, "declare this token without a type");
        }
        variants.push(Variant { token, name, stack });
    }
    variants
}

pub fn bind(
    context: Context<'_>,
    job: Job<'_>,
    bindings: &mut Bindings,
    diagnostics: &mut Diagnostics,
) {
    let Context { grammar, types, .. } = context;
    let [mut declared, mut symbols, mut shifts, mut shown, mut cloned, mut compared] =
        std::array::from_fn(|_| Code::new());
    let variants = variants(context, diagnostics);
    for Variant { token, name, stack } in &variants {
        let (number, label) = (token.index(), name.trim_start_matches("r#"));
        let written = text::readable(grammar.name(*token));
        emit!(declared, "    #[doc = {:?}]", format!("`` {written} ``"));
        let Some(stack) = stack else {
            emit!(declared, "    {name},");
            emit!(symbols, "            Token::{name} => {number},");
            emit!(shown, "            Self::{name} => yyf.write_str({label:?}),");
            emit!(cloned, "            Self::{name} => Self::{name},");
            continue;
        };
        emit!(declared, "    {name}({}),", types.stacks[*stack].name);
        emit!(symbols, "            Token::{name}(_) => {number},");
        emit!(shifts, "            Token::{name}(yy) => self.s{stack}.push(yy),");
        let payload = format!("yyr::DebugPayload::<{stack}>::shown(yy)");
        emit!(
            shown,
            "            Self::{name}(yy) => yyf.debug_tuple({label:?}).field({payload}).finish(),"
        );
        emit!(
            cloned,
            "            Self::{name}(yy) => Self::{name}(yyr::ClonePayload::<{stack}>::copy(yy)),"
        );
        let equals = format!("yyr::EqPayload::<{stack}>::equals(yy1, yy2)");
        emit!(compared, "            (Self::{name}(yy1), Self::{name}(yy2)) => {equals},");
    }
    let characters =
        lexical(context).filter_map(|token| Some((grammar.symbols[token].character?, token)));
    bind_characters(characters.collect(), bindings);

    let mut stacks: Vec<usize> = variants.iter().filter_map(|variant| variant.stack).collect();
    stacks.sort_unstable();
    stacks.dedup();
    let bounds = |helper: &str| -> String {
        let bound = |&stack: &usize| {
            format!(" for<'yy> {}: yyr::{helper}<{stack}>,", types.stacks[stack].name)
        };
        stacks.iter().map(bound).collect()
    };
    let own_code: Vec<_> =
        user_code::blocks(job).map(|span| one_line(job.sources.slice(span))).collect();
    let is_left_to_us = |name: &str| {
        let heads = [" ", "<", "{"].map(|next| format!("{name} for Token{next}"));
        !own_code.iter().any(|code| heads.iter().any(|head| code.contains(head)))
    };
    let generics = generics(context);
    bindings
        .text("token_generics", generics.declared())
        .text("token", format!("Token{}", generics.arguments()))
        .code("variants", declared)
        .code("token_symbols", symbols)
        .code("token_shifts", shifts)
        .flag("token_debug", is_left_to_us("Debug"))
        .text("debug_bounds", bounds("DebugPayload"))
        .code("debug_arms", shown)
        .flag("token_clone", is_left_to_us("Clone"))
        .text("clone_bounds", bounds("ClonePayload"))
        .code("clone_arms", cloned)
        .flag("token_eq", is_left_to_us("PartialEq"))
        .text("eq_bounds", bounds("EqPayload"))
        .code("eq_arms", compared);
}

/// ASCII goes through a table, where a `match` would be a branch that is hard to predict.
fn bind_characters(characters: Vec<(char, SymbolId)>, bindings: &mut Bindings) {
    let (mut ascii, mut others) = (Vec::new(), Code::new());
    for (character, token) in characters {
        if character.is_ascii() {
            ascii.resize(ascii.len().max(character as usize + 1), SymbolId::UNDEFINED.0);
            ascii[character as usize] = token.0;
        } else {
            emit!(others, "            Token::Char({character:?}) => {},", token.index());
        }
    }
    let mut table = Code::new();
    table.numbers(ascii.iter().copied());
    bindings.text("ascii_count", ascii.len()).code("ascii", table).code("other_characters", others);
}
