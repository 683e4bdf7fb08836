//! A lex spec, after an optional line `#!flex FLAGS`, through all of rlex.

use regex_syntax::hir::{Class, Hir, HirKind};
use rlex::ids::ConditionId;
use rlex::options::{self, Options};
use rlex::scanner::Scanner;
use rlex::spec::{self, Spec};
use rlex::{pipeline, report};
use ryacc_common::diagnostic::Diagnostics;
use ryacc_common::source::Sources;

use crate::files::{folder_with_grammar, names_no_other_file, own_texts};
use crate::{Call, Target, messages, pattern, with_calls, words};

pub const SCANNER: Target =
    Target { name: "scanner", run, seeds: || with_calls(specs(), &CALLS), words: dictionary };

/// Larger automata are within rlex's limits, but would take up the fuzzer's time.
const MOST_POSITIONS: usize = 3_000;
const MOST_STATES: usize = 500;

const CALLS: [&str; 8] = [
    "rlex --form=code --header-file -b",
    "rlex --form=tables --tables-file --depfile",
    "flex++",
    "rlex --emit=rust",
    "rlex --emit=rust --bytes --stream --form=tables",
    "flex -l -T",
    "flex -X -i -Cf",
    "rlex --unicode -R --locations -pp",
];

pub fn specs() -> Vec<String> {
    let mut specs = own_texts(".l", "%option emit=\"rust\"");
    specs.push("%option literals=\"g.y\"\n%%\n[0-9]+ return NUM;\n".to_owned());
    specs
}

pub fn dictionary() -> Vec<String> {
    const SIGNS: &str = r##"¶%%¶ ¶%{¶ ¶%}¶ ¶%top{¶ ¶%x~A¶ ¶%s~B¶ ¶%array¶ <A> <A,B>{¶ <*> <<EOF>> ~|¶ ' /* */ //
        r#" ¶#line~1¶ ¶#line~9~"f"¶ BEGIN(A); REJECT; ECHO; yyless(1); yymore(); unput( return
        yyterminate() ="a" emit="rust" literals="g.y" token-type="T""##;
    let settings = options::spellings().into_iter().map(|name| format!("%option {name}"));
    let calls = CALLS.iter().map(|call| format!("#!{call}\n"));
    words(SIGNS).chain(words(pattern::SIGNS)).chain(settings).chain(calls).collect()
}

/// `None` if the flags are wrong or name a file to read.
pub fn options(call: &Call) -> Option<Options> {
    let options = rlex::cli::options_for(&call.program, call.flags.clone()).ok()?;
    options.literals.is_none().then_some(options)
}

fn run(input: &[u8]) -> bool {
    let (call, spec) = Call::split(input);
    examine(call, spec, |sources, scanner, diagnostics| {
        let files = pipeline::generate(sources, scanner, diagnostics);
        assert_eq!(files.is_err(), diagnostics.check().is_err());
        let reports = &scanner.spec.options.reports;
        if reports.perf_report > 0 {
            report::performance(scanner).into_iter().for_each(|note| diagnostics.push(note));
            report::statistics(scanner);
        }
        if reports.trace {
            report::trace(sources, scanner);
            report::dfa_graph(sources, scanner);
            report::nfa_graph(sources, scanner);
            report::token_lines(sources, scanner, ConditionId::new(0), spec).for_each(drop);
        }
        files.is_ok()
    })
}

/// Reads `spec`, calls `finish` if it has a small automaton, and checks the messages.
pub fn examine(
    call: Option<Call>,
    spec: &[u8],
    finish: impl FnOnce(&Sources, &Scanner, &mut Diagnostics) -> bool,
) -> bool {
    let has_flags = call.is_some();
    let Some(options) = options(&call.unwrap_or_else(|| Call::of("rlex"))) else { return false };
    let (mut sources, mut diagnostics) = (Sources::default(), Diagnostics::default());
    let folder = folder_with_grammar();
    let name = folder.path().join("s.l");
    if sources.add_reader(&name.to_string_lossy(), spec).is_err()
        || !names_no_other_file(sources.text())
    {
        return false;
    }
    let spec = spec::read(&mut sources, options, &mut diagnostics).ok().filter(is_small);
    let scanner = spec.and_then(|spec| {
        let automaton = pipeline::automaton(&spec, &mut diagnostics).ok()?;
        (automaton.states_before_minimising <= MOST_STATES).then_some(Scanner { spec, automaton })
    });
    let is_finished = scanner.is_some_and(|scanner| finish(&sources, &scanner, &mut diagnostics));
    messages::check(&sources, &diagnostics, has_flags);
    is_finished
}

fn is_small(spec: &Spec) -> bool {
    let patterns = spec.rules.iter().map(|rule| &rule.pattern);
    let trees = patterns.flat_map(|pattern| [&pattern.head].into_iter().chain(&pattern.tail));
    trees.map(positions).fold(0, usize::saturating_add) <= MOST_POSITIONS
}

/// About how many NFA states `tree` has.
fn positions(tree: &Hir) -> usize {
    let parts = tree.kind().subs().iter().map(positions).fold(1, usize::saturating_add);
    match tree.kind() {
        HirKind::Literal(literal) => literal.0.len(),
        HirKind::Class(Class::Unicode(class)) => 4 * class.ranges().len(),
        HirKind::Repetition(times) => {
            parts.saturating_mul(times.max.unwrap_or(times.min).max(1) as usize)
        }
        _ => parts,
    }
}
