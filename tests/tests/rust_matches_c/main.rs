//! The C and the Rust outputs of the same random specs give the same tokens, reductions, values,
//! locations and recovery.

mod specs;

use std::ops::Range;

use ryacc_tests::{Random, Sandbox, rounds};
use specs::{Language, Spec};

const INPUTS_PER_SPEC: usize = 150;
const LAC: &str = "%define parse.lac full\n";

fn seeds() -> Range<u64> {
    0..rounds(10)
}

/// Leaves the specs, the inputs, the Rust output and the logs of two C parsers in the folder `seed`.
fn prepare(sandbox: &Sandbox, seed: u64) -> Vec<String> {
    let mut random = Random::new(seed);
    let spec = Spec::new(&mut random);
    let inputs: Vec<_> = (0..INPUTS_PER_SPEC).map(|_| spec.input(&mut random)).collect();
    let lac = if random.percent(25) { LAC } else { "" };
    let c_grammar = spec.grammar(Language::C) + include_str!("tail.c");
    for (name, text) in [
        ("inputs", inputs.join("\n") + "\n"),
        ("c.l", spec.scanner(Language::C)),
        ("c.y", format!("{lac}{c_grammar}")),
        ("exact.y", format!("{LAC}{c_grammar}")),
        ("rust.l", spec.scanner(Language::Rust)),
        ("rust.y", format!("{lac}{}", spec.grammar(Language::Rust))),
    ] {
        sandbox.write(&format!("{seed}/{name}"), text);
    }
    sandbox.ok(&format!(
        "ulimit -t 20; cd {seed}; rlex c.l; rlex -o scanner.rs rust.l; ryacc -Wnone -o parser.rs rust.y
         for name in c exact; do
             ryacc -Wnone -o $name.c $name.y; cc -w -o $name $name.c; ./$name <inputs >$name.log
         done"
    ));
    inputs
}

/// Without the expected tokens, which C knows exactly only with LAC.
fn events(log: &str) -> Vec<&str> {
    log.lines().map(|line| line.split(':').next().unwrap()).collect()
}

/// The first syntax error, unless an action may have changed the course of the parse before it.
fn first_error(log: &str) -> Option<&str> {
    let mut lines = log.lines().take_while(|line| !["steered", "complaint"].contains(line));
    lines.find(|line| line.starts_with("error"))
}

#[test]
fn random_specs_behave_alike_in_c_and_rust() {
    let sandbox = Sandbox::new().with_runtime();
    let inputs: Vec<_> = seeds().map(|seed| prepare(&sandbox, seed)).collect();
    let arms: String = seeds().map(|seed| format!("\"{seed}\" => spec!(\"{seed}\"),\n")).collect();
    let main = format!(
        "fn main() {{ match &*std::env::args().nth(1).unwrap() {{ {arms} _ => panic!() }} }}"
    );
    sandbox.write("main.rs", format!("{}{main}", include_str!("program.rs.in")));
    sandbox.ok("rustc @runtime --edition 2024 -Awarnings main.rs");

    let (mut clean, mut recovered, mut exact_lists) = (0, 0, 0);
    for (seed, inputs) in seeds().zip(inputs) {
        let rust = sandbox.ok(&format!("ulimit -t 20; ./main {seed} <{seed}/inputs"));
        let [c, exact] = ["c", "exact"].map(|name| sandbox.read(&format!("{seed}/{name}.log")));
        let [rust, c, exact] =
            [&rust, &c, &exact].map(|log| Vec::from_iter(log.split_terminator("\n\n")));
        assert_eq!([rust.len(), c.len(), exact.len()], [inputs.len(); 3]);
        for (index, input) in inputs.iter().enumerate() {
            let place = || {
                format!("seed {seed}, input {input:?}\n{}", sandbox.read(&format!("{seed}/rust.y")))
            };
            // An error that no rule can catch is returned, even where C is still keeping quiet.
            let reported = rust[index].replace("returned ", "");
            let mut quiet = events(rust[index]);
            quiet.retain(|event| !event.starts_with("returned"));
            if quiet != events(c[index]) {
                assert_eq!(events(&reported), events(c[index]), "{}", place());
            }
            if let (Some(ours), Some(theirs)) = (first_error(&reported), first_error(exact[index]))
            {
                assert_eq!(ours, theirs, "{}", place());
                exact_lists += 1;
            }
            if reported.ends_with("accepted") {
                *if reported.contains("error at") { &mut recovered } else { &mut clean } += 1;
            }
        }
    }
    assert!(
        clean > 100 && recovered > 50 && exact_lists > 100,
        "{clean} {recovered} {exact_lists}"
    );
}
