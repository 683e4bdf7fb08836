//! Seeded edits and renames of the conformance cases' specs.

use ryacc_common::diagnostic::Diagnostics;
use ryacc_common::source::Sources;
use ryacc_tests::{Random, case_specs, rounds};
use serde_json::{Value, json};

use crate::client::{Client, list};

const METHODS: [&str; 12] = [
    "codeAction",
    "completion",
    "definition",
    "documentHighlight",
    "documentSymbol",
    "foldingRange",
    "hover",
    "implementation",
    "inlayHint",
    "prepareRename",
    "references",
    "rename",
];
const FRAGMENTS: [&str; 30] = [
    "", "", "\n", "\r\n", "%%\n", "%{", "%}", "{", "}", "(", ")", "[", "]", "<", ">", "\"", "'",
    "/*", "$1", "$", "|", ":", ";", "é", "😀", "\\", " ", "%token ", "%", "x",
];
const REFUSED: i32 = -32803;

fn random_offset(random: &mut Random, text: &str) -> usize {
    let splits_nothing = |&at: &usize| text.is_char_boundary(at) && !text[..at].ends_with('\r');
    (0..=random.below(text.len() + 1)).rfind(splits_nothing).unwrap()
}

/// Returns how many positions the answer has.
fn assert_inside(client: &Client, uri: &str, answer: &Value) -> usize {
    match answer {
        Value::Object(fields) if fields.contains_key("character") => {
            client.offset(uri, answer);
            1
        }
        Value::Object(fields) => {
            if fields.contains_key("start") {
                let bytes = client.bytes(uri, answer);
                assert!(bytes.start <= bytes.end, "{answer}");
            }
            if let Some(line) = fields.get("endLine") {
                client.offset(uri, &json!({"line": line, "character": 0}));
            }
            fields.values().map(|field| assert_inside(client, uri, field)).sum()
        }
        _ => list(answer).iter().map(|item| assert_inside(client, uri, item)).sum(),
    }
}

#[test]
fn every_answer_lies_inside_the_file() {
    let (specs, mut positions) = (case_specs(), 0);
    let mut clients = ["utf-16", "utf-8"]
        .map(|it| Client::start(json!({"capabilities": {"general": {"positionEncodings": [it]}}})));
    for seed in 0..rounds(100) {
        let (mut random, client) = (Random::new(seed), &mut clients[seed as usize % 2]);
        let (name, text) = random.pick(&specs);
        let uri = client.uri(name);
        client.open(name, text);
        for _ in 0..random.between(1, 4) {
            let start = random_offset(&mut random, client.text(name));
            let rest: String =
                client.text(name)[start..].chars().take(12).take_while(|&c| c != '\r').collect();
            let end = start + random_offset(&mut random, &rest);
            client.replace(name, start..end, random.pick::<&str>(&FRAGMENTS));
        }
        let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
            for method in METHODS.iter().cycle().take(METHODS.len() * 3) {
                let offset = random_offset(&mut random, client.text(name));
                match client.ask_at(method, name, offset, "fresh") {
                    Ok(answer) => positions += assert_inside(client, &uri, &answer),
                    Err(error) => assert_eq!(error.code, REFUSED, "{method}: {error:?}"),
                }
            }
            let diagnostics = client.diagnostics(name);
            assert_inside(client, &uri, &diagnostics);
            assert!(!format!("{diagnostics} {:?}", client.shown).contains("has a bug"));
            assert!(client.colours(name).is_sorted_by(|one, next| one.0.end <= next.0.start));
        }));
        assert!(outcome.is_ok(), "seed {seed}:\n{}", client.text(name));
        client.notify("textDocument/didClose", json!({"textDocument": {"uri": uri}}));
        // The answer comes after all that the server has to say of the closed file.
        client.ask("foldingRange", name, "");
    }
    assert!(positions > 1_000, "only {positions} positions were checked");
}

/// The automaton, and for a grammar what each `$` means; nothing in it is a name.
fn meaning(name: &str, text: &str) -> Option<String> {
    let (mut sources, mut diagnostics) = (Sources::from_text(name, text), Diagnostics::default());
    if name.ends_with(".l") {
        let scanner =
            rlex::pipeline::analyse(&mut sources, Default::default(), &mut diagnostics).ok()?;
        return Some(format!("{:?}", scanner.automaton.dfa));
    }
    let analysis =
        ryacc::pipeline::analyse(&mut sources, &Default::default(), &mut diagnostics).ok()?;
    let references = ryacc::spec::examine(
        &mut Sources::from_text(name, text),
        &Default::default(),
        &mut diagnostics,
    )
    .references;
    Some(format!(
        "{:?} {:?}",
        analysis.table.rows,
        Vec::from_iter(references.iter().map(|it| it.slot))
    ))
}

#[test]
fn a_rename_leaves_the_automaton_as_it_was() {
    let (specs, mut client, mut renamed) = (case_specs(), Client::new(), 0);
    for seed in 0..rounds(100) {
        let mut random = Random::new(seed);
        let (name, text) = random.pick(&specs);
        let Some(before) = meaning(name, text) else { continue };
        client.open(name, text);
        for round in 0..3 {
            let is_name = |kind: &str| {
                ["function", "enumMember", "macro", "namespace", "parameter", "typeParameter"]
                    .contains(&kind)
            };
            let names = Vec::from_iter(
                client.colours(name).into_iter().filter(|it| is_name(&it.1)).map(|it| it.0),
            );
            if names.is_empty() {
                break;
            }
            // A name that is taken must be refused, or else be harmless.
            let taken = client.text(name)[random.pick(&names).clone()].to_owned();
            let new = if random.percent(25) { taken } else { format!("fresh{round}") };
            if let Ok(edit @ Value::Object(_)) =
                client.ask_at("rename", name, random.pick(&names).start, &new)
            {
                client.apply(&edit);
                renamed += 1;
                let after = client.text(name);
                assert!(
                    meaning(name, after).as_ref() == Some(&before),
                    "seed {seed}:\n{text}\nbecame\n{after}"
                );
            }
        }
        client.notify("textDocument/didClose", json!({"textDocument": {"uri": client.uri(name)}}));
    }
    assert!(renamed > 50, "only {renamed} renames were made");
}
