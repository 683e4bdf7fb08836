//! A grammar, after an optional line `#!bison FLAGS`, through all of ryacc.

use ryacc::settings::variables;
use ryacc::spec::{self, LIBRARY_RULES};
use ryacc::{pipeline, report};
use ryacc_common::diagnostic::Diagnostics;
use ryacc_common::source::Sources;

use crate::files::own_texts;
use crate::{Call, Target, messages, with_calls, words};

pub const GRAMMAR: Target =
    Target { name: "grammar", run, seeds: || with_calls(specs(), &CALLS), words: dictionary };

/// Larger automata are within ryacc's limits, but would take up the fuzzer's time.
const MOST_STATES: usize = 120;

const CALLS: [&str; 12] = [
    "bison -d -Wall -Dparse.form=code",
    "ryacc -L c++ -d -Dapi.value.type=variant",
    "ryacc -L rust",
    "ryacc -L rust -Dparse.error=friendly -Dparse.repair",
    "bison -S glr.c -t",
    "bison -S glr.cc --locations",
    "byacc -d -v -i -r",
    "ryacc -Wcounterexamples --report=all,sets,table,ll1,ast -g -x --html",
    "ryacc -Dparse.error=friendly -Dparse.repair",
    "ryacc -Dparse.method=descent",
    "ryacc -L rust -Dparse.method=descent",
    "yacc -Wyacc -Dlr.type=ielr -Dparse.lac=full -Dparse.form=tables",
];

pub fn specs() -> Vec<String> {
    own_texts(".y", "%language \"rust\"")
}

pub fn dictionary() -> Vec<String> {
    const SIGNS: &str = r#"¶%%¶ %{ %} { } < > ( ) [ ] ' " \ /* */ | ; : $$ $1 $9 $0 $-1 @$ @1 $< $[ * ? + , é
        ~error~ ~'a'~ ~"a"~ ~0~ <n> <*> <> %?{ _(" ¶#line~1¶ ~e~ ~|~e~e~ ~|~%empty~ ¶e:~ yyerrok;
        YYERROR; ~ielr ~canonical-lr ~full ~variant ~union ~friendly ~detailed ~custom ~descent ~both"#;
    let directives = spec::directive_names().map(|name| format!("{name} "));
    let defines = variables().map(|variable| format!("%define {} ", variable.name));
    let library = LIBRARY_RULES.iter().map(|rule| format!(" {}(", rule.0));
    let calls = CALLS.iter().map(|call| format!("#!{call}\n"));
    words(SIGNS).chain(directives).chain(defines).chain(library).chain(calls).collect()
}

fn run(input: &[u8]) -> bool {
    let (call, grammar) = Call::split(input);
    let has_flags = call.is_some();
    let Call { program, flags } = call.unwrap_or_else(|| Call::of("ryacc"));
    let Ok(options) = ryacc::cli::options_for(&program, flags) else { return false };
    let (mut sources, mut diagnostics) = (Sources::default(), Diagnostics::default());
    if sources.add_reader("g.y", grammar).is_err() {
        return false;
    }
    let analysis = pipeline::analyse(&mut sources, &options, &mut diagnostics);
    assert_eq!(analysis.is_err(), diagnostics.check().is_err());
    let analysis = analysis.ok().filter(|analysis| analysis.table.rows.len() <= MOST_STATES);
    let is_finished = analysis.is_some_and(|analysis| {
        let job = analysis.job(&sources);
        if job.settings.reports.ll1 {
            report::classify(job.grammar).map_err(|error| diagnostics.push(error)).ok();
        }
        let files = pipeline::outputs(job, &mut diagnostics);
        assert!(!files.is_empty() || diagnostics.check().is_err(), "neither a file nor an error");
        diagnostics.check().is_ok()
    });
    messages::check(&sources, &diagnostics, has_flags);
    is_finished
}
