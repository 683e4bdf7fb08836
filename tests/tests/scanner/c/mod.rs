//! Generated C and C++ scanners, compiled and run. `SCANNER_SWEEP=N` makes these tests try N times
//! as much, and every conformance case.

mod model;
mod random;
mod strict;

use std::path::PathBuf;
use std::sync::LazyLock;

use ryacc_tests::{Sandbox, project_root};

fn sweep() -> Option<usize> {
    std::env::var("SCANNER_SWEEP").ok().map(|factor| factor.parse().unwrap())
}

fn programs() -> PathBuf {
    project_root().join("tests/tests/scanner/programs/c")
}

/// The flags for ASan and UBSan; none where their libraries are missing or cannot run.
static SANITIZERS: LazyLock<&str> = LazyLock::new(|| {
    const FLAGS: &str = "-fsanitize=address,undefined -fno-sanitize-recover=all";
    let probe = format!("echo 'int main(void) {{ return 0; }}' > a.c; cc {FLAGS} a.c; ./a.out");
    if Sandbox::new().run(&probe).status == Some(0) { FLAGS } else { "" }
});
