//! Compiles generated Rust with rustc alone, which takes a fraction of the time of a Cargo build.

use std::path::PathBuf;
use std::process::Command;
use std::sync::OnceLock;

use crate::{Sandbox, project_root};

/// A Cargo target folder for tests to share, inside the project's own.
pub fn shared_target() -> PathBuf {
    let program = std::env::current_exe().expect("a test knows its own path");
    program.ancestors().nth(3).expect("tests run from target/PROFILE/deps").join("tmp/shared")
}

/// rustc's arguments for linking to the runtime, one a line.
fn runtime_arguments() -> &'static str {
    static ARGUMENTS: OnceLock<String> = OnceLock::new();
    ARGUMENTS.get_or_init(|| {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["build", "--quiet", "--offline", "-p", "ryacc-runtime", "--target-dir"]);
        let status = cargo.arg(shared_target()).current_dir(project_root()).status();
        assert!(status.expect("cargo runs").success(), "the runtime does not build");
        let built = shared_target().join("debug");
        format!(
            "--extern=ryacc_runtime={0}/libryacc_runtime.rlib\n-Ldependency={0}/deps\n",
            built.display()
        )
    })
}

impl Sandbox {
    /// Lets a script say `rustc @runtime --edition 2024 main.rs`.
    pub fn with_runtime(self) -> Self {
        self.write("runtime", runtime_arguments());
        self
    }
}
