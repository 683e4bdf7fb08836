//! The project's files that serve as inputs, and the one folder that a target may read.

use std::fs;
use std::path::{Path, PathBuf};

use ryacc_tests::{case_specs, project_root};
use tempfile::TempDir;

use crate::Target;

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path());
    let entries = entries.filter(|path| !path.ends_with("target"));
    let mut files = Vec::from_iter(
        entries.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }),
    );
    files.sort();
    files
}

/// The files in `kept/` for `target`.
pub fn kept_inputs(target: &Target) -> Vec<(PathBuf, Vec<u8>)> {
    let files = files_under(&project_root().join("tests/fuzz/kept").join(target.name));
    files.into_iter().map(|path| (path.clone(), fs::read(path).unwrap())).collect()
}

/// The texts in the examples, the tests and the cases whose names end with `ending`. A file that
/// does not name its language is in Rust if it lies in a crate's `src`.
pub fn own_texts(ending: &str, for_rust: &str) -> Vec<String> {
    let folders = ["bench", "examples", "tests"].map(|name| project_root().join(name));
    let files = folders.iter().flat_map(|folder| files_under(folder));
    let files = files.filter(|path| path.to_string_lossy().ends_with(ending)).map(|path| {
        let text = fs::read_to_string(&path).unwrap();
        let is_in_crate = path.strip_prefix(project_root()).unwrap().iter().any(|it| it == "src");
        if is_in_crate && !text.contains(for_rust) { format!("{for_rust}\n{text}") } else { text }
    });
    let cases = case_specs().into_iter().filter(|(name, _)| name.ends_with(ending));
    files.chain(cases.map(|(_, text)| text)).collect()
}

/// A temporary folder with a grammar `g.y`.
pub fn folder_with_grammar() -> TempDir {
    const GRAMMAR: &str =
        "%token <n> NUM\n%token IF \"if\" GE \">=\"\n%%\ne: IF e GE e | '(' NUM ')';\n";
    let folder = TempDir::new().expect("a temporary folder");
    fs::write(folder.path().join("g.y"), GRAMMAR).expect("a temporary file");
    folder
}

/// `%option literals` is the one way in which a spec makes a tool read a file.
pub fn names_no_other_file(spec: &str) -> bool {
    let spec = spec.replace(char::is_control, "").to_ascii_lowercase();
    spec.split("literals").skip(1).all(|rest| rest.starts_with("=\"g.y\""))
}
