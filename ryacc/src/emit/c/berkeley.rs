//! The interface of a parser of Berkeley yacc's, and the further files that its flags ask for.

use ryacc_common::code::Code;
use ryacc_common::embedded::{Language, words};
use ryacc_common::files::Output;
use ryacc_common::packing::PackedRows;
use ryacc_common::template::Bindings;
use ryacc_common::{emit, text};
use ryacc_runtime::c_drivers::berkeley as templates;

use super::{arrays, interface};
use crate::grammar::{Action, Grammar, SymbolId, TokenId};
use crate::job::Job;
use crate::plan::Plan;
use crate::settings::{BYACC_PATCH, Berkeley, ValueType};
use crate::table::Action as Move;

/// `yyname` is indexed by code, and has no entry for a token whose code is larger.
const LARGEST_NAMED_CODE: i32 = 1 << 16;

/// The holes that hold the driver's tables.
const TABLES: [&str; 3] = ["token_map_tables", "packed_tables", "rule_tables"];

/// Does nothing unless the parser is Berkeley's. Returns the files of `-i` and `-r`.
pub fn bind(bindings: &mut Bindings, job: Job<'_>, plan: &Plan<'_>) -> Vec<Output> {
    let Job { grammar, settings, .. } = job;
    let Some(berkeley) = &settings.berkeley else { return Vec::new() };
    let mut idents = Code::new();
    berkeley.idents.iter().for_each(|string| emit!(idents, "#ident {string}"));
    let (names, largest_code, unknown_code) = names(grammar);
    let files = &settings.files;
    let externs = files.externs.as_deref().unwrap_or_default();
    bindings
        .parts(templates::PARTS)
        .text("always_has_names", 0)
        .text("patch", BYACC_PATCH)
        .code("idents", idents)
        .flag("backtracks", berkeley.flags.backtracks)
        .flag("has_union", settings.value_type == ValueType::UnionDirective)
        .flag("has_externs", files.externs.is_some())
        .text("externs_name", externs.strip_prefix(&files.folder).unwrap_or(externs))
        .flag("lacks_yylex", !may_declare(job, &["lex", "YYLEX_DECL"]))
        .flag("lacks_yyerror", !may_declare(job, &["error", "YYERROR_DECL", "YYERROR_CALL"]))
        .code("token_macros", token_macros(grammar, berkeley))
        .code("berkeley_names", names)
        .text("largest_token", largest_code)
        .text("unknown_token", unknown_code)
        .flag("shows_tables", plan.survey.reads_berkeley_tables)
        .code(
            "berkeley_tables",
            if plan.survey.reads_berkeley_tables {
                shown_tables(job, largest_code)
            } else {
                Code::new()
            },
        )
        .code("berkeley_rules", rules(grammar));
    let mut outputs = Vec::new();
    if let Some(name) = &files.externs {
        outputs.push(interface::finish(job, name, bindings.render(templates::EXTERNS)));
    }
    if let Some(name) = &files.tables {
        let tables = separate_tables(bindings, &settings.prefixes.external);
        outputs.push(interface::finish(job, name, tables));
    }
    outputs
}

/// Whether the user's code names the function, or includes a header of its own that might.
fn may_declare(job: Job<'_>, names: &[&str]) -> bool {
    let prefixes = ["", "yy", &job.settings.prefixes.external];
    let is_named = |word: &str| {
        let stems = prefixes.iter().filter_map(|prefix| word.strip_prefix(prefix));
        stems.into_iter().any(|stem| names.contains(&stem))
    };
    let includes_own = |line: &str| line.contains("include") && line.contains('"');
    let actions = job.grammar.rules.iter().flat_map(|rule| rule.actions());
    let blocks = job.blocks.before_parser().map(|span| job.sources.slice(span));
    (blocks.chain(actions.flat_map(Action::texts)))
        .any(|code| words(code, Language::C).any(is_named) || code.lines().any(includes_own))
}

/// A string that could be a name in C has a macro too.
fn token_macros(grammar: &Grammar, berkeley: &Berkeley) -> Code {
    let is_name = |text: &&str| {
        text.starts_with(|first: char| !first.is_ascii_digit())
            && text.chars().all(|each| each.is_ascii_alphanumeric() || "_$".contains(each))
    };
    let mut tokens: Vec<_> = (grammar.tokens().map(|token| (token, &grammar.symbols[token])))
        .filter(|(token, symbol)| match *token {
            TokenId::END => symbol.name != "$end",
            token => token > TokenId::UNDEFINED,
        })
        .map(|(_, symbol)| symbol)
        .collect();
    tokens.sort_by_key(|symbol| symbol.span.start);
    let mut out = Code::new();
    for symbol in tokens {
        let string = symbol.alias.as_deref().filter(|_| !berkeley.flags.omits_string_macros);
        if let Some(name) = symbol.identifier.as_deref().or(string.filter(is_name)) {
            emit!(out, "#define {name} {}", symbol.code.unwrap_or_default());
        }
    }
    out
}

/// Mid-rule actions are `$$1`, `$$2`...
fn name(grammar: &Grammar, symbol: SymbolId) -> String {
    let name = grammar.name(symbol);
    let number = name.strip_prefix("$@").or(name.strip_prefix('@'));
    number.map_or(name.to_owned(), |number| format!("$${number}"))
}

/// The array `yyname`: the tokens by code, the nonterminals, and a name for unknown codes. With it
/// come the largest code of a token, and the index of that last name.
fn names(grammar: &Grammar) -> (Code, usize, usize) {
    let mut names: Vec<Option<String>> = Vec::new();
    for token in grammar.tokens().filter(|&token| token != TokenId::UNDEFINED) {
        if let Some(code @ 0..=LARGEST_NAMED_CODE) = grammar.symbols[token].code {
            names.resize(names.len().max(code as usize + 1), None);
            names[code as usize] = Some(name(grammar, token.symbol()));
        }
    }
    let largest = names.len() - 1;
    names.extend(grammar.nonterminals().map(|symbol| Some(name(grammar, symbol))));
    names.push(Some("illegal-symbol".to_owned()));
    let mut out = Code::new();
    let literals = names.iter().map(|name| name.as_deref().map_or("0".to_owned(), text::c_string));
    arrays::strings(&mut out, "yyname", literals);
    (out, largest, names.len() - 1)
}

/// The array `yyrule`.
fn rules(grammar: &Grammar) -> Code {
    let spelled = grammar.rules.iter().map(|rule| {
        let is_accept = rule.lhs == grammar.accept_symbol();
        let mut spelling = format!("{} :", name(grammar, rule.lhs));
        for &symbol in &rule.rhs[..rule.rhs.len() - usize::from(is_accept)] {
            spelling.extend([" ", &name(grammar, symbol)]);
        }
        text::c_string(&spelling)
    });
    let mut out = Code::new();
    arrays::strings(&mut out, "yyrule", spelled);
    out
}

/// The actions in the form of Berkeley's tables, for the user's code alone. A state's shifts and
/// its reductions are each a row by token code, and an index of 0 means that the row is empty.
fn shown_tables(Job { grammar, table, .. }: Job<'_>, largest_code: usize) -> Code {
    let mut rows: Vec<Vec<(u32, u32)>> = Vec::new();
    for row in &table.rows {
        let (mut shifts, mut reductions) = (Vec::new(), Vec::new());
        for &(token, action) in &row.actions {
            let code = grammar.symbols[token].code.unwrap_or_default().unsigned_abs();
            match action {
                _ if code as usize > largest_code => {}
                Move::Shift(to) if table.rows[to].default != Move::Accept => {
                    shifts.push((code, to.raw()))
                }
                Move::Reduce(rule) => reductions.push((code, rule.raw())),
                _ => {}
            }
        }
        rows.extend([shifts, reductions]);
    }
    rows.iter_mut().for_each(|row| row.sort_unstable());
    let packed = PackedRows::new(&rows, largest_code + 1);
    let indices = (rows.iter().zip(&packed.bases))
        .map(|(row, base)| if row.is_empty() { 0 } else { base + 1 });
    // The free slot at the end serves loops that stop before `YYTABLESIZE`.
    let slots = [None].into_iter().chain(packed.slots.iter().copied()).chain([None]);
    let defaults = table.rows.iter().map(|row| match row.default {
        Move::Reduce(rule) => rule.raw(),
        _ => 0,
    });
    let tables: [(&str, Vec<i64>); 5] = [
        ("yydefred", defaults.map(i64::from).collect()),
        ("yysindex", indices.clone().step_by(2).map(i64::from).collect()),
        ("yyrindex", indices.skip(1).step_by(2).map(i64::from).collect()),
        ("yycheck", slots.clone().map(|slot| slot.map_or(-1, |(code, _)| code.into())).collect()),
        ("yytable", slots.map(|slot| slot.map_or(0, |(_, value)| value.into())).collect()),
    ];
    let mut out = Code::new();
    emit!(out, "#define YYTABLESIZE {}", packed.slots.len() + 1);
    for (name, values) in tables {
        emit!(out, "YY_ATTRIBUTE_UNUSED static const YYINT {name}[] = {{");
        out.numbers(values);
        emit!(out, "}};");
    }
    out
}

/// The file of the tables. In `bindings`, their declarations take their place.
fn separate_tables(bindings: &mut Bindings, prefix: &str) -> Code {
    let mut file = bindings.render(templates::TABLES);
    for hole in TABLES {
        let mut declarations = Code::new();
        for line in bindings.render(&format!("@{hole}@\n")).as_str().lines() {
            let head = line.strip_prefix("static ").and_then(|head| head.split_once("[]"));
            let Some((kind, name)) = head.and_then(|(head, _)| head.rsplit_once(' ')) else {
                file.line(line);
                continue;
            };
            let external = format!("{prefix}table{}", name.trim_start_matches("yy"));
            emit!(declarations, "extern {kind} {external}[];\n#define {name} {external}");
            emit!(file, "extern {kind} {external}[];\n{kind} {external}[] = {{");
        }
        bindings.code(hole, declarations);
    }
    file
}
