//! Repairing seeded mistakes in the Pascal examples, beside grmtools on the same grammar and tokens.

use std::time::Instant;

use cfgrammar::yacc::{YaccGrammar, YaccKind, YaccOriginalActionKind};
use lrlex::{DefaultLexeme, DefaultLexerTypes, LRNonStreamingLexer};
use lrpar::{Lexeme, RTParserBuilder};
use ryacc_runtime::{Error, Span, Tokens};

use crate::{Random, Scores};

const MISTAKES: usize = 2000;

macro_rules! pascal {
    ($name:ident, $file:literal) => {
        mod $name {
            pub mod literals {
                pub use crate::repairing::literals::*;
            }
            pub mod scanner {
                ryacc_runtime::include_spec!("../../examples/pascal/src/syntax/scanner.l");
            }
            #[allow(dead_code)]
            pub mod parser {
                include!(concat!(env!("OUT_DIR"), $file));
            }

            pub fn accepts(text: &str) -> bool {
                let mut errors = Vec::new();
                parser::parse(scanner::Scanner::new(text), &mut errors).is_ok() && errors.is_empty()
            }
        }
    };
}
pascal!(repairing, "/repair-true.rs");
pascal!(plain, "/repair-false.rs");
#[path = "../../../examples/pascal/src/syntax/literals.rs"]
mod literals;

use repairing::parser::Token;

/// What became of one damaged file.
struct Verdict {
    errors: usize,
    has_result: bool,
    /// Whether the search found a repair for every error. Skipping input does not count.
    is_repaired: bool,
}

fn programs() -> Vec<String> {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../examples/pascal/programs");
    let mut paths: Vec<_> =
        std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "pas"));
    paths.sort();
    paths.iter().map(|path| std::fs::read_to_string(path).unwrap()).collect()
}

/// `tokens` with one or two in a row deleted, inserted or replaced, or with two swapped.
fn damaged<'a>(random: &mut Random, tokens: &[Token<'a>], kinds: &[Token<'a>]) -> Vec<Token<'a>> {
    let mut tokens = tokens.to_vec();
    let (at, count) = (random.below(tokens.len() - 1), random.between(1, 2));
    let (removed, added) = match random.below(7) {
        0 | 1 => (count, 0),
        2 | 3 => (0, count),
        4 | 5 => (count, count),
        _ => {
            tokens.swap(at, at + 1);
            (0, 0)
        }
    };
    tokens.splice(at..at + removed, (0..added).map(|_| random.pick(kinds).clone()));
    tokens
}

fn ours(tokens: &[Token<'_>]) -> Verdict {
    let mut errors = Vec::new();
    let lexer = Tokens::new(tokens.iter().map(|token| (token.clone(), Span::default())));
    let result = repairing::parser::parse(lexer, &mut errors);
    let is_repaired = result.is_ok() && errors.iter().all(Error::has_least_cost_repair);
    let errors = errors.len() + usize::from(result.is_err());
    Verdict { errors, has_result: result.is_ok(), is_repaired }
}

fn theirs(parser: &RTParserBuilder<'_, u32, DefaultLexerTypes>, kinds: &[u32]) -> Verdict {
    let text = " ".repeat(kinds.len());
    let lexemes = kinds.iter().enumerate().map(|(at, &kind)| Ok(DefaultLexeme::new(kind, at, 1)));
    let lexer = LRNonStreamingLexer::new(&text, lexemes.collect(), text.parse().unwrap());
    let (result, errors) = parser.parse_map(&lexer, &|_| (), &|_, _| ());
    Verdict { errors: errors.len(), has_result: result.is_some(), is_repaired: result.is_some() }
}

/// The name that the token has in grmtools' grammar.
fn name(token: &Token<'_>) -> String {
    match token {
        Token::Char(character) => character.to_string(),
        _ => format!("{token:?}").split('(').next().unwrap().to_owned(),
    }
}

/// The percentage of files repaired, and the other figures in words.
fn measure<T>(files: &[T], parse: impl Fn(&T) -> Verdict) -> (f64, String) {
    let (mut repaired, mut finished, mut errors, mut times) = (0, 0, 0, Vec::new());
    for file in files {
        let start = Instant::now();
        let verdict = parse(file);
        times.push(start.elapsed().as_secs_f64() * 1e3);
        finished += usize::from(verdict.has_result);
        repaired += usize::from(verdict.is_repaired);
        errors += verdict.errors;
    }
    times.sort_by(f64::total_cmp);
    let per_file = |total: f64| total / files.len() as f64;
    let details = format!(
        "{:.2}% give a result, {:.3} errors a mistake; a file takes {:.3} ms (median {:.3}, most {:.1})",
        per_file(100.0 * finished as f64),
        per_file(errors as f64),
        per_file(times.iter().sum()),
        times[times.len() / 2],
        times[times.len() - 1],
    );
    (per_file(100.0 * repaired as f64), details)
}

pub fn run(scores: &mut Scores) {
    let programs = programs();
    let scan =
        |text| Vec::from_iter(repairing::scanner::Scanner::new(text).map(|token| token.unwrap().0));
    let originals: Vec<_> = programs.iter().map(|text| scan(text.as_str())).collect();
    let mut kinds = originals.concat();
    kinds.sort_by_cached_key(name);
    kinds.dedup_by_key(|token| name(token));
    let mut random = Random::new(1);
    let files = originals.iter().cycle().map(|tokens| damaged(&mut random, tokens, &kinds));
    let files: Vec<_> = files.filter(|tokens| ours(tokens).errors > 0).take(MISTAKES).collect();

    let (share, details) = measure(&files, |tokens| ours(tokens));
    scores.report(
        "damaged Pascal files repaired",
        &format!("{share:.2}%"),
        ">= 98",
        share >= 98.0,
        &details,
    );

    let text = include_str!(concat!(env!("OUT_DIR"), "/grmtools.y"));
    let grammar =
        YaccGrammar::new(YaccKind::Original(YaccOriginalActionKind::NoAction), text).unwrap();
    let (_, table) = lrtable::from_yacc(&grammar, lrtable::Minimiser::Pager).unwrap();
    let parser = RTParserBuilder::new(&grammar, &table);
    let kind = |token: &Token<'_>| grammar.token_idx(&name(token)).unwrap().0;
    let files: Vec<Vec<u32>> =
        files.iter().map(|tokens| tokens.iter().map(kind).collect()).collect();
    let (share, details) = measure(&files, |kinds| theirs(&parser, kinds));
    println!("{:<40}{:>8}{:18}{details}", "  the same by grmtools", format!("{share:.2}%"), "");

    let all = |accepts: fn(&str) -> bool| {
        assert!((0..50).all(|_| programs.iter().all(|text| accepts(text))))
    };
    let [with, without] = crate::race([&|| all(repairing::accepts), &|| all(plain::accepts)]);
    let (ratio, details) =
        (with / without, format!("{:.1} ms, without {:.1} ms", with * 1e3, without * 1e3));
    scores.report(
        "clean input with repair on",
        &format!("{ratio:.2}x"),
        "<= 1.05",
        ratio <= 1.05,
        &details,
    );
}
