//! Builds libl, libfl and liby for the cases to link with.

use std::process::Command;

const SOURCES: &str = "../runtime/c/lib";

fn main() {
    // The C compiler prefers a folder of `LIBRARY_PATH` to the system's only if it is called `lib`.
    let script = format!(
        r#"mkdir -p "$OUT_DIR/lib" && cp -R {SOURCES}/. "$OUT_DIR/lib" && make -sC "$OUT_DIR/lib""#
    );
    let status = Command::new("sh").args(["-c", &script]).status();
    assert!(status.is_ok_and(|status| status.success()), "the tests need make and a C compiler");
    println!("cargo::rerun-if-changed={SOURCES}");
}
