//! The front end's messages, as snapshots. Each section of a file in `messages/` starts with a line
//! `== WHAT IT SHOWS [FLAG]...`, and is a grammar.

use std::fmt::Write as _;

use ryacc_tests::{Sandbox, project_root};

/// Explanations of conflicts have tests of their own.
fn without_explanations(stderr: &str) -> String {
    let mut is_kept = true;
    let lines = stderr.split_inclusive('\n').filter(|line| {
        if line.starts_with("g.y") {
            is_kept = !line.contains(": note: ");
        }
        is_kept
    });
    lines.collect()
}

fn transcript(topic: &str) -> String {
    let path = project_root().join(format!("tests/tests/grammar/messages/{topic}.txt"));
    let sandbox = Sandbox::new();
    let mut transcript = String::new();
    for section in format!("\n{}", std::fs::read_to_string(path).unwrap()).split("\n== ").skip(1) {
        let (heading, grammar) = section.split_once('\n').unwrap();
        let flags = heading.find(" -").map_or("", |at| &heading[at..]);
        let run = sandbox.write("g.y", grammar).run(&format!("bison -fsyntax-only{flags} g.y"));
        let (status, messages) = (run.status.unwrap(), without_explanations(&run.stderr));
        let _ = writeln!(transcript, "== {heading} (status {status})\n{messages}");
    }
    transcript
}

#[test]
fn syntax() {
    insta::assert_snapshot!(transcript("syntax"));
}

#[test]
fn settings() {
    insta::assert_snapshot!(transcript("settings"));
}

#[test]
fn rules() {
    insta::assert_snapshot!(transcript("rules"));
}

#[test]
fn trees() {
    insta::assert_snapshot!(transcript("trees"));
}

#[test]
fn abstract_grammar() {
    let sandbox = Sandbox::new().env("PROJECT", project_root());
    let script = "ryacc --report=ast \"$PROJECT/examples/statements/src/statements.y\"
        sed -n '/^Abstract/,$p' statements.output";
    insta::assert_snapshot!(sandbox.ok(script));
}
