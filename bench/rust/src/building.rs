//! Clean release builds of the three JSON parsers, generators and all.

use std::process::Command;
use std::time::Instant;

use crate::Scores;

fn clean_build(package: &str) -> f64 {
    let root = env!("CARGO_MANIFEST_DIR");
    let target = format!("{root}/target/clean");
    let _ = std::fs::remove_dir_all(&target);
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args([
        "build",
        "--release",
        "--quiet",
        "--offline",
        "-p",
        package,
        "--target-dir",
        &target,
    ]);
    let start = Instant::now();
    assert!(cargo.current_dir(root).status().unwrap().success(), "{package} does not build");
    let seconds = start.elapsed().as_secs_f64();
    std::fs::remove_dir_all(&target).unwrap();
    seconds
}

pub fn run(scores: &mut Scores) {
    let [ours, lalrpop, grmtools] =
        ["with-ryacc", "with-lalrpop", "with-grmtools"].map(clean_build);
    scores.speedup("a clean release build", ours, ("LALRPOP", lalrpop), 1.0);
    scores.speedup("a clean release build", ours, ("grmtools", grmtools), 1.0);
}
