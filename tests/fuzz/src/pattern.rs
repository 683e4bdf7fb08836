//! A pattern on the first line, after an optional line `#!flex FLAGS`. The second line is the
//! definition `D`, and the rest is text to scan.

use std::collections::BTreeSet;

use rlex::ids::ConditionId;
use rlex::report;
use rlex::syntax::{self, Item, Trigger};

use crate::{Call, Target, scanner, with_calls, words};

pub const PATTERN: Target = Target {
    name: "pattern",
    run,
    seeds: || with_calls(patterns(), &CALLS),
    words: || words(SIGNS).chain(CALLS.iter().map(|call| format!("#!{call}\n"))).collect(),
};

const CALLS: [&str; 6] =
    ["rlex --unicode", "rlex -i", "flex -l", "flex -X", "flex -7", "rlex --emit=rust -i"];

pub const SIGNS: &str = r#"( ) [ [^ ] { } " \ | / $ ^ * + ? . - {D} {2} {2,} {0,3} {-} {+} (?i: (?s:
    (?x: (?u: (?-u: (?# [:alpha:] [:^digit:] \p{Ogham} \P{ \u{ \x7f \xff \377 \0 \n é ß 😀"#;

/// Those of the project's specs.
fn patterns() -> Vec<String> {
    let mut patterns = BTreeSet::new();
    for spec in scanner::specs() {
        let file = syntax::read(&spec, &Default::default(), &mut Default::default());
        let rules = file.items().iter().filter_map(|item| match item {
            Item::Rule(syntax::Rule { trigger: Trigger::Pattern(outline), .. }) => Some(outline),
            _ => None,
        });
        for outline in file.definitions().map(|definition| &definition.body).chain(rules) {
            patterns.insert(format!("{}\n[0-9]\nab 12\n", &spec[outline.span.range()]));
        }
    }
    patterns.into_iter().collect()
}

fn run(input: &[u8]) -> bool {
    let (call, input) = Call::split(input);
    let mut lines = input.splitn(3, |&byte| byte == b'\n');
    let [pattern, definition, text] = [b"a"; 3].map(|absent| lines.next().unwrap_or(absent));
    let spec = [b"D ", definition, b"\n%%\n", pattern, b" ;\n"].concat();
    scanner::examine(call, &spec, |sources, scanner, _| {
        for pattern in scanner.spec.rules.iter().map(|rule| &rule.pattern) {
            for facts in pattern.tail.iter().chain([&pattern.head]).map(|tree| tree.properties()) {
                assert!(facts.look_set().is_empty() && facts.explicit_captures_len() == 0);
            }
        }
        let tokens = report::token_lines(sources, scanner, ConditionId::new(0), text);
        assert!(tokens.take(text.len() + 3).count() <= text.len() + 2, "the scanner stands still");
        true
    })
}
