//! A spec past a limit is refused with the rule at fault; one just within it is not.

use crate::{analyse, scanner_of};

/// The first line of the error about a spec with `pattern` between two harmless rules.
#[track_caller]
fn refusal(definitions: &str, pattern: &str) -> String {
    let (scanner, messages) = analyse(format!("{definitions}%%\nx ;\n{pattern} ;\n[a-z]+ ;\n"));
    assert!(scanner.is_none());
    let place = format!("scan.l:{}:1: error: ", definitions.lines().count() + 3);
    let first = messages.lines().next().and_then(|line| line.strip_prefix(&place));
    first.unwrap_or_else(|| panic!("{messages}")).to_owned()
}

#[test]
fn automata_that_explode() {
    for pattern in ["(a|b)*a(a|b){40}", "a{99999}{99999}"] {
        assert_eq!(refusal("", pattern), "this rule makes the automaton too large");
    }
}

#[test]
fn a_text_that_is_no_spec_is_given_up_on() {
    for nonsense in ["?\n".repeat(50_000), format!("%%\n{}", "(\n".repeat(50_000))] {
        assert!(analyse(nonsense).1.ends_with("900 more errors are not shown\n"));
    }
}

#[test]
fn nesting() {
    let nested =
        |depth: usize, closer: &str| format!("{}a{}", "(".repeat(depth), closer.repeat(depth));
    assert!(refusal("", &nested(100_000, ")")).contains("more than 10000 deep"));
    assert!(refusal("", &nested(300, "b)*")).contains("more than 500 deep"));
    assert!(refusal("", &format!("a{}", "?".repeat(100_000))).contains("more than 500 deep"));
    // On a test's small stack, and with frames at their largest.
    scanner_of(&format!("%%\n{0} ;\n{1}/{1} ;\n", nested(10_000, ")"), nested(249, "b)?")));
}

#[test]
fn definitions() {
    let chain = |length, uses| -> String {
        let link = |n| format!("D{} {}\n", n + 1, format!("{{D{n}}}").repeat(uses));
        (0..length).map(link).chain([format!("D0 {}\n", "[ab]".repeat(20))]).collect()
    };
    assert!(refusal(&chain(60, 2), "{D60}").contains("too large once the definitions"));
    scanner_of(&format!("{}%%\n{{D2000}} ;\n", chain(2000, 1)));
}
