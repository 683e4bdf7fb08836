//! Compiled C++ parsers of random grammars read, reduce and recover as the interpreter does, and
//! destroy each value once, whichever constructor, action or call of the scanner throws.
//!
//! `PROPERTY_ROUNDS` sets the number of programs; `CXX` may name another compiler, with flags.

mod subject;

use std::fmt::Write;

use ryacc_tests::{Random, RandomGrammar, Sandbox, rounds};
use subject::Subject;

/// All go into one translation unit, as in a unity build.
const PARSERS: usize = 12;
const INPUTS: usize = 25;

fn check_program(seed: u64, standard: &str) {
    let (mut random, sandbox) = (Random::new(seed), Sandbox::new());
    let (mut includes, mut calls) = (String::new(), String::new());
    let mut expected = Vec::new();
    for number in 0..PARSERS {
        let (subject, name) = (Subject::new(&mut random, number), format!("g{number}"));
        let mut lines = String::new();
        for _ in 0..INPUTS {
            let tokens = subject.source.input(&mut random);
            let Some(events) = subject.events(&tokens) else { continue };
            let letters: String = tokens.into_iter().map(RandomGrammar::letter).collect();
            writeln!(lines, "{letters}").unwrap();
            expected.push((format!("{name}.yy"), letters, events));
        }
        sandbox.write(&format!("{name}.yy"), subject.text(&name)).write(&name, lines);
        sandbox.ok(&format!("ryacc -Wnone -o {name}.cc {name}.yy"));
        writeln!(includes, "#include \"{name}.cc\"").unwrap();
        writeln!(calls, "    run<{name}::parser>(\"{name}\");").unwrap();
    }
    let harness = include_str!("harness.hh");
    sandbox.write("main.cc", format!("{harness}{includes}int main() {{\n{calls}}}\n"));
    let output = sandbox.ok(&format!(
        "${{CXX:-c++}} -std={standard} -pedantic -Wall -Wextra -Werror main.cc\n./a.out"
    ));
    assert!(expected.len() > PARSERS * INPUTS / 2);
    assert_eq!(output.lines().count(), expected.len());
    for (line, (file, input, events)) in output.lines().zip(&expected) {
        assert_eq!(line, events, "seed {seed}, input `{input}`:\n{}", sandbox.read(file));
    }
}

fn check(standard: &str, first_seed: u64) {
    (0..rounds(1)).for_each(|round| check_program(first_seed + 2 * round, standard));
}

#[test]
fn parsers_that_move_follow_the_interpreter() {
    check("c++17", 1);
}

#[test]
fn parsers_that_swap_follow_the_interpreter() {
    check("c++98", 2);
}
