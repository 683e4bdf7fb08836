//! Each crate is a stack of layers: a module uses only the modules of the layers below its own.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use crate::sources::{files_under, is_rust, read, tokens};

/// The lowest first. The modules of one layer are on one line, and know nothing of each other.
const COMMON: &str = "
    flags id packing text
    json saved suggest
    source
    code diagnostic
    embedded files template
    mend rust";

const RUNTIME: &str = "
    c_drivers location spelling version
    edit explanation tree
    error
    lexer
    parser scanner
    line_span";

const RLEX: &str = "
    ids limits options
    pattern
    syntax
    literals slips
    spec
    automaton
    interpret plan scanner
    emit report
    warnings
    pipeline
    build cli";

const RYACC: &str = "
    grammar
    automaton
    derived notation table
    derivation machine settings
    spec
    job
    conflicts interpret plan
    emit inline
    explain
    report
    pipeline
    build cli";

const LSP: &str = "
    code findings manual markdown settings text
    choice index
    grammar
    scanner
    document
    pairing workers workspace
    features
    server";

/// The names that `code` takes from the root of its crate, which is `depth` modules above it.
fn names_from_root(code: &str, depth: usize) -> BTreeSet<&str> {
    let (tokens, mut names) = (tokens(code), BTreeSet::new());
    let way_up = ["super", ":", ":"].repeat(depth);
    for rest in (0..tokens.len()).map(|at| &tokens[at..]) {
        let by_name = rest.strip_prefix(&["crate", ":", ":"]);
        names.extend(by_name.or(rest.strip_prefix(&way_up[..])).into_iter().flat_map(first_names));
    }
    names
}

/// The first name of the path that `tokens` start with, or of each path in their braces.
fn first_names<'a>(tokens: &[&'a str]) -> Vec<&'a str> {
    if tokens[0] != "{" {
        return vec![tokens[0]];
    }
    let (mut names, mut depth) = (Vec::new(), 0);
    for pair in tokens.windows(2) {
        depth += i32::from(pair[0] == "{") - i32::from(pair[0] == "}");
        match (depth, pair) {
            (0, _) => break,
            (1, ["{" | ",", name]) if *name != "}" => names.push(*name),
            _ => {}
        }
    }
    names
}

/// The module behind each name that the root passes on by `pub use module::...`.
fn reexports(root: &str) -> BTreeMap<&str, &str> {
    let (tokens, mut modules) = (tokens(root), BTreeMap::new());
    for at in 0..tokens.len() {
        if let ["pub", "use", module, ":", ":", rest @ ..] = &tokens[at..]
            && *module != "crate"
        {
            modules.extend(first_names(rest).into_iter().map(|name| (name, *module)));
        }
    }
    modules
}

fn faults(folder: &str, layers: &str) -> Vec<String> {
    let height =
        |module: &str| layers.lines().position(|line| line.split(' ').any(|it| it == module));
    let source = Path::new(folder).join("src");
    let root = read(&source.join("lib.rs"));
    let (reexports, mut faults) = (reexports(&root), Vec::new());
    for file in files_under(&source).into_iter().filter(|file| is_rust(file)) {
        let inner = file.strip_prefix(&source).unwrap().with_extension("");
        let path: Vec<&str> = inner.iter().flat_map(|name| name.to_str()).collect();
        let (module, depth) = (path[0], path.len() - usize::from(path.last() == Some(&"mod")));
        if matches!(module, "lib" | "main") {
            continue;
        }
        let Some(own) = height(module) else {
            faults.push(format!("`{module}` of {folder} needs a place in {}", file!()));
            continue;
        };
        for name in names_from_root(&read(&file), depth) {
            let used = reexports.get(name).copied().unwrap_or(name);
            if used != module && height(used).is_some_and(|other| other >= own) {
                faults.push(format!("{} uses `{used}`, which is not below it", file.display()));
            }
        }
    }
    faults.dedup();
    faults
}

#[test]
fn modules_use_only_the_layers_below() {
    let crates =
        [("common", COMMON), ("runtime", RUNTIME), ("rlex", RLEX), ("ryacc", RYACC), ("lsp", LSP)];
    let all: Vec<_> = crates.iter().flat_map(|(folder, layers)| faults(folder, layers)).collect();
    assert!(all.is_empty(), "{}", all.join("\n"));
}

#[test]
fn every_way_to_name_a_layer_is_seen() {
    let code = "use crate::{a, b::{x, y}, c::z,};\n// crate::no\nuse super::near;\n\
                fn f() { crate::d::g(\"crate::no\"); super::super::e::h(); }";
    assert_eq!(Vec::from_iter(names_from_root(code, 2)), ["a", "b", "c", "d", "e"]);
    let upside_down = COMMON.lines().rev().collect::<Vec<_>>().join("\n");
    assert!(faults("common", &upside_down).iter().any(|fault| fault.contains("uses `text`")));
}
