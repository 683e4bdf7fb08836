//! Checks that the example commands' help and manual pages keep up with their flags.

use crate::project_root;

/// Every `Long("name")`, `Short('c')` and shared setting in `sources` must be in `help` and in the
/// manual page `page`.
#[track_caller]
pub fn assert_flags_documented(sources: &[&str], help: &str, page: &str) {
    let read = |path: &str| std::fs::read_to_string(project_root().join(path)).expect(path);
    let (source, manual) = (sources.iter().map(|path| read(path)).collect::<String>(), read(page));
    let after = |lead| source.split(lead).skip(1).filter_map(|it| it.split(['"', '\'']).next());
    let settings = source.lines().filter_map(|line| line.trim().split_once("\" => self."));
    let long = after("Long(\"").chain(settings.map(|(name, _)| &name[1..]));
    let short = after("Short('").map(String::from);
    let flags: Vec<String> = long.map(|name| format!("-{name}")).chain(short).collect();
    assert!(flags.contains(&"-help".into()) && flags.contains(&"-dmem".into()), "{flags:?}");
    for flag in flags {
        assert!(help.contains(&format!(" -{flag}")), "--help lacks -{flag}");
        let mut items = manual.lines().filter(|line| line.starts_with(".It"));
        assert!(items.any(|item| item.contains(&format!("Fl {flag}"))), "{page} lacks -{flag}");
    }
}
