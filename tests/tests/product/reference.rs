//! The reference lists what the commands take, and nothing else. The language server, which shows
//! the entries of directives, variables and options, tests that each of those has one.

use std::collections::BTreeSet;

use rlex::options::find_setting;
use ryacc::cli::REPORT_PARTS;
use ryacc::settings::{Category, Manner, variable_names};
use ryacc_common::flags::Flag;
use ryacc_tests::documented_names;

fn set<'a>(names: impl IntoIterator<Item = &'a str>) -> BTreeSet<String> {
    names.into_iter().map(String::from).collect()
}

fn spellings<'a>(flags: impl Iterator<Item = &'a Flag>) -> BTreeSet<String> {
    let spell = |flag: &'a Flag| {
        let short = flag.short.map(|letter| format!("-{letter}"));
        flag.long.iter().map(|name| format!("--{name}")).chain(short)
    };
    flags.flat_map(spell).collect()
}

#[test]
fn rlex_has_the_flags_and_options_that_are_listed() {
    let is_option = |word: &str| find_setting(word).is_some();
    let (flags, listed) =
        (spellings(rlex::cli::flags::all()), documented_names("rlex.1", "## Flags"));
    // Every option is a long flag too, and may be on the other page alone. `-?` is not in the table.
    for flag in flags.symmetric_difference(&listed).filter(|&flag| flag != "-?") {
        assert!(flag.strip_prefix("--").is_some_and(is_option), "rlex and rlex.1 differ in {flag}");
    }
    for option in documented_names("rlex.5", "## Options") {
        assert!(is_option(&option), "rlex has no option {option}");
    }
}

#[test]
fn ryacc_has_the_flags_and_words_that_are_listed() {
    let parts = documented_names("ryacc.1", "### Parts of the report");
    assert_eq!(parts, set(REPORT_PARTS));
    let categories = documented_names("ryacc.1", "### Categories of warnings");
    let groups = ["cex", "all", "everything", "none"];
    assert_eq!(categories, set(Category::ALL.map(Category::name).into_iter().chain(groups)));

    let flags = spellings(ryacc::cli::flags::all().chain(ryacc::cli::flags::of(Manner::Byacc)));
    let mut listed = documented_names("ryacc.1", "## Flags");
    listed.retain(|name| name.starts_with('-') && name != "-Werror");
    assert_eq!(listed, flags);
    assert_eq!(documented_names("ryacc.5", "## Variables"), set(variable_names()));
}
