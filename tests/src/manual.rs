//! Checks that the reference, and the example commands' help, keep up with the programs.

use std::collections::BTreeSet;

use crate::project_root;

fn read(path: &str) -> String {
    std::fs::read_to_string(project_root().join(path)).expect(path)
}

/// What the items under the heading `section` of a page of the reference are about. An item starts
/// as "- `-o FILE`, `--output=FILE`: ", which gives `-o` and `--output`.
#[track_caller]
pub fn documented_names(page: &str, section: &str) -> BTreeSet<String> {
    let text = read(&format!("docs/reference/{page}.md"));
    let (level, _) = section.split_once(' ').expect("a heading starts with its level");
    let (_, rest) = text.split_once(&format!("\n{section}\n")).expect(section);
    let ends_section =
        |line: &str| line.starts_with('#') && !line.starts_with(&format!("{level}#"));
    let body = Vec::from_iter(rest.lines().take_while(|line| !ends_section(line))).join("\n");
    let heads = body.split("\n- `").skip(1).filter_map(|item| Some(item.split_once("`: ")?.0));
    let forms = heads.flat_map(|head| head.split('`').step_by(2));
    forms.filter_map(|form| form.split([' ', '=', '[', '(']).next()).map(String::from).collect()
}

/// Every `Long("name")`, `Short('c')` and shared setting in `sources` must be in `help` and on the
/// reference's `page`.
#[track_caller]
pub fn assert_flags_documented(sources: &[&str], help: &str, page: &str) {
    let source: String = sources.iter().map(|path| read(path)).collect();
    let after = |lead| source.split(lead).skip(1).filter_map(|it| it.split(['"', '\'']).next());
    let settings = source.lines().filter_map(|line| line.trim().split_once("\" => self."));
    let long = after("Long(\"").chain(settings.map(|(name, _)| &name[1..]));
    let short = after("Short('").map(String::from);
    let flags: Vec<String> = long.map(|name| format!("-{name}")).chain(short).collect();
    assert!(flags.contains(&"-help".into()) && flags.contains(&"-dmem".into()), "{flags:?}");
    let documented = documented_names(page, "## Flags");
    for flag in flags.iter().map(|flag| format!("-{flag}")) {
        assert!(help.contains(&format!(" {flag}")), "--help lacks {flag}");
        assert!(documented.iter().any(|name| name.starts_with(&flag)), "{page} lacks {flag}");
    }
}
