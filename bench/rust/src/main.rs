//! Times generated Rust beside logos, LALRPOP and grmtools, and holds each ratio against its target.
//!
//! `cargo run --release [PART]...` runs the named parts, or all of them.

mod building;
mod parsing;
mod repairing;
mod scanning;

// The inputs are those of the C benchmark, whose modules look for `ryacc_tests::Random`.
extern crate self as ryacc_tests;
#[allow(dead_code)]
#[path = "../../../tests/src/random.rs"]
mod random;
#[allow(dead_code)]
#[path = "../../../tests/benches/speed/specs.rs"]
mod specs;
#[path = "../../../tests/benches/speed/texts.rs"]
mod texts;

use std::process::ExitCode;
use std::time::Instant;

use random::Random;

type Part = fn(&mut Scores);

const PARTS: [(&str, Part); 4] = [
    ("scan", scanning::run),
    ("parse", parsing::run),
    ("repair", repairing::run),
    ("build", building::run),
];
const ROUNDS: usize = 200;
/// A contestant runs no further round once it has taken this many seconds in all.
const SECONDS_EACH: f64 = 3.0;

/// The best time of each contestant, in seconds. They take turns, and must all give one result.
fn race<T: PartialEq, const N: usize>(contestants: [&dyn Fn() -> T; N]) -> [f64; N] {
    let expected = contestants[0]();
    let (mut best, mut spent) = ([f64::INFINITY; N], [0.0; N]);
    for index in (0..N).cycle().take(N * ROUNDS) {
        if spent[index] < SECONDS_EACH {
            let start = Instant::now();
            let result = contestants[index]();
            let seconds = start.elapsed().as_secs_f64();
            assert!(result == expected, "contestant {index} gives another result");
            (best[index], spent[index]) = (best[index].min(seconds), spent[index] + seconds);
        }
    }
    best
}

#[derive(Default)]
struct Scores {
    missed: usize,
}

impl Scores {
    fn speedup(&mut self, title: &str, ours: f64, (peer, theirs): (&str, f64), target: f64) {
        let details = format!("{:.1} ms, {peer} {:.1} ms", ours * 1e3, theirs * 1e3);
        let ratio = theirs / ours;
        self.report(
            title,
            &format!("{ratio:.2}x"),
            &format!(">= {target}"),
            ratio >= target,
            &details,
        );
    }

    fn report(&mut self, title: &str, figure: &str, target: &str, is_met: bool, details: &str) {
        self.missed += usize::from(!is_met);
        let verdict = if is_met { "ok" } else { "MISSED" };
        println!("{title:<40}{figure:>8}  {target:<8}{verdict:<8}{details}");
    }
}

fn main() -> ExitCode {
    let wanted: Vec<String> = std::env::args().skip(1).collect();
    if let Some(unknown) = wanted.iter().find(|name| PARTS.iter().all(|part| part.0 != *name)) {
        eprintln!(
            "no part is called `{unknown}`; the parts are {}",
            PARTS.map(|part| part.0).join(", ")
        );
        return ExitCode::FAILURE;
    }
    let mut scores = Scores::default();
    for (name, run) in PARTS {
        if wanted.is_empty() || wanted.iter().any(|part| part == name) {
            run(&mut scores);
        }
    }
    println!("{} targets missed", scores.missed);
    if scores.missed == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
