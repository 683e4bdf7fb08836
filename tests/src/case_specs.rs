//! The specs inside the conformance cases.

use std::collections::BTreeSet;

use crate::project_root;

/// Each here-document that a case saves as a spec, with a name of its kind: `s.l` or `g.y`.
pub fn case_specs() -> Vec<(&'static str, String)> {
    let entries = |folder: std::path::PathBuf| {
        folder.read_dir().into_iter().flatten().map(|it| it.unwrap().path())
    };
    let mut specs = BTreeSet::new();
    for case in entries(project_root().join("tests/cases")).flat_map(entries) {
        let script = std::fs::read_to_string(case).unwrap_or_default();
        for (before, after) in script
            .match_indices("<<'EOF'\n")
            .map(|(at, mark)| (&script[..at], &script[at + mark.len()..]))
        {
            let name = match before.trim_end().rsplit('.').next() {
                Some("l" | "ll") => "s.l",
                Some("y" | "yy") => "g.y",
                _ => continue,
            };
            specs.extend(after.split_once("\nEOF\n").map(|it| (name, format!("{}\n", it.0))));
        }
    }
    assert!(specs.len() > 200, "only {} specs were found", specs.len());
    specs.into_iter().collect()
}
