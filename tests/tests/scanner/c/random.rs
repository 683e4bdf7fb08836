//! Random scanners, with random options and actions, against the model.

use std::collections::BTreeSet;
use std::fmt::Write as _;

use rlex::plan::{Plan, Target};
use ryacc_tests::{Random, Sandbox};

use super::model::Model;
use super::{SANITIZERS, programs, sweep};
use crate::random_spec::{RandomSpec, far_rules, far_text};
use crate::scanner_of;

/// The sizes of reads; 0 stands for a buffer in memory.
const READS: [usize; 4] = [0, 1, 7, 100_000];

struct Trial {
    spec: String,
    input: Vec<u8>,
    /// What the actions do in turn; `scripted.h` explains the letters.
    script: String,
    flags: String,
}

impl Trial {
    fn new(seed: usize) -> Self {
        let random = &mut Random::new(seed as u64);
        let (unicode, tables) = (seed % 7 == 6, seed % 4 == 3);
        let mut options =
            format!("noyywrap nowarn form=\"{}\"", if tables { "tables" } else { "code" });
        let mut flags = ["", "-DYY_VECTORS=0", "-DYY_VECTORS=2"][seed % 3].to_owned();
        let mut letters = vec!['l', 'b', 'i', 'p', 'u'];
        let choices = [
            ("reentrant", 40, None),
            ("array", 20, None),
            ("yylineno", 60, None),
            ("locations", 25, None),
            ("yymore", 50, Some('m')),
            ("reject", 25, Some('r')),
        ];
        for (option, chance, letter) in choices {
            if random.percent(chance) {
                write!(options, " {option}").unwrap();
                write!(flags, " -DWITH_{}", option.to_uppercase()).unwrap();
                letters.extend([letter; 2].into_iter().flatten());
            }
        }
        flags += *random.pick(&["", "", " -DYY_BUF_SIZE=3", " -DYY_USER_ACTION="]);

        let base = RandomSpec::new(random, unicode);
        // With trailing context a token can be empty, and would be skipped for ever.
        let skips =
            Vec::from_iter(base.rules.iter().map(|it| random.percent(25) && !it.has_tail()));
        let action = |rule: usize| match rule {
            _ if skips[rule] => ";".to_owned(),
            _ if seed % 5 < 2 && rule % 5 != 4 && !base.rules[rule].has_tail() => {
                format!("return {};", 100 + rule)
            }
            _ => "ACT".to_owned(),
        };
        let mut spec =
            base.written(&format!("{options}\n%{{\n#include \"scripted.h\"\n%}}"), action);
        let mut input = base.text(random, 300).into_bytes();
        if !unicode {
            add_shapes(seed, random, &mut spec, &mut input);
        }
        spec += "%%\n#include \"scripted.c\"\n";
        let script = (0..31).map(|at| if at % 2 == 0 { '.' } else { *random.pick(&letters) });
        Self { spec, input, script: script.collect(), flags }
    }

    fn check(&self, sanitizers: &str) {
        let Self { spec, input, script, flags } = self;
        let expected = Model::run(&scanner_of(spec), script, input);
        let sandbox = Sandbox::new().env("PROGRAMS", programs());
        sandbox.write("scan.l", spec).write("input", input);
        sandbox.ok(&format!(
            "rlex scan.l
             cc -std=c89 -pedantic -Wall -Wextra -Werror {sanitizers} {flags} -I\"$PROGRAMS\" lex.yy.c"
        ));
        for size in READS {
            let printed = sandbox.ok(&format!("ulimit -t 20; ./a.out {script} {size} < input"));
            let lines = printed.lines().chain(["the end"]).zip(expected.lines().chain(["the end"]));
            for (number, (printed, expected)) in lines.enumerate() {
                assert_eq!(
                    printed, expected,
                    "line {number}, reads of {size}, {script} {flags}\n{spec}"
                );
            }
        }
    }
}

/// Adds rules and text for what the alphabet of random specs does not bring about: loops over any
/// set of bytes, single bytes that are returned, more states than can be code, backing up far, and
/// bytes that are skipped one by one.
fn add_shapes(seed: usize, random: &mut Random, spec: &mut String, input: &mut Vec<u8>) {
    for lead in [1, 2] {
        let range = |_| {
            let low = random.below(256);
            low as u8..=(low + *random.pick(&[0, 1, 9, 25, 100])).min(255) as u8
        };
        let ranges: Vec<_> = (0..[1, 2, 3, 6, 20][(seed + lead) % 5]).map(range).collect();
        let class = ranges.iter().map(|it| format!("\\{:03o}-\\{:03o}", it.start(), it.end()));
        let negated = random.percent(30);
        let class = format!("[{}{}]", if negated { "^" } else { "" }, class.collect::<String>());
        writeln!(spec, "<*>\\{lead}(?i:{class})+  ACT").unwrap();
        let is_member = |byte: &u8| ranges.iter().any(|range| range.contains(byte)) != negated;
        let members: Vec<_> = (0..=u8::MAX).filter(is_member).chain([b'a']).collect();
        for _ in 0..40 {
            input.push(lead as u8);
            input.extend((0..random.below(40)).map(|_| *random.pick(&members)));
            input.push(random.below(256) as u8);
        }
    }
    for (number, pattern) in (200..).zip(["\\4", "\\5", "\\5\\4", "\\6", "\\n", "\\7\\n?"]) {
        writeln!(spec, "<*>{pattern}  return {number};").unwrap();
    }
    input.extend((0..60).map(|at| b"\x04\x05\x06\n\x07a\x05"[at * at % 11 % 7]));
    if seed.is_multiple_of(4) {
        *spec += "<*>\\3[ab]*a[ab]{8}  ACT\n";
        for _ in 0..40 {
            input.push(3);
            input.extend((0..random.below(16)).map(|_| *random.pick(b"ab")));
        }
    }
    if seed % 3 == 1 {
        *spec += &far_rules("ACT");
        input.extend(far_text(random).bytes());
    }
    if seed.is_multiple_of(5) {
        *spec = spec.replacen("%%\n", "%%\n<*>[0-9\\t]  ;\n", 1);
        input.extend(b"ab0123456789\t0123456789\nab 12 a");
    }
}

fn count() -> usize {
    24 * sweep().unwrap_or(1)
}

fn check_half(half: usize) {
    for seed in (0..count()).filter(|seed| seed / 2 % 2 == half) {
        Trial::new(seed).check(if seed % 2 == 0 || sweep().is_some() { SANITIZERS } else { "" });
    }
}

#[test]
fn random_scanners_behave_as_the_model_first_half() {
    check_half(0);
}

#[test]
fn random_scanners_behave_as_the_model_second_half() {
    check_half(1);
}

#[test]
fn the_random_scanners_use_every_technique() {
    let mut used = BTreeSet::new();
    for seed in 0..count() {
        let scanner = scanner_of(&Trial::new(seed).spec);
        let plan = Plan::new(&scanner.spec, &scanner.automaton);
        let (keywords, runs) = (plan.keywords.as_ref(), &plan.blocks.runs);
        let techniques = [
            ("folded keywords", keywords.is_some_and(|it| it.hash.fold != 0)),
            ("keywords by condition", keywords.is_some_and(|it| it.groups.len() > 1)),
            ("long keywords", keywords.is_some_and(|it| it.longest() > 16)),
            ("negated loops", runs.iter().any(|run| run.negated)),
            ("loops in rows", plan.rows.as_ref().is_some_and(|rows| !rows.spans.is_empty())),
            (
                "shared first steps",
                plan.openings.iter().flat_map(|it| it.cases()).any(|it| it.numbers.len() > 1),
            ),
            ("backing up far", plan.far_backing.is_possible()),
            ("overlaid tables", plan.tables.exceptions.is_some()),
            ("skipping loops", plan.blocks.arms().any(|it| matches!(it.target, Target::Skip(..)))),
            (
                "tables after code",
                plan.blocks.arms().any(|it| matches!(it.target, Target::Tables(_))),
            ),
        ];
        used.extend(techniques.iter().filter(|it| it.1).map(|it| it.0));
    }
    assert_eq!(used.len(), 10, "{used:?}");
}
