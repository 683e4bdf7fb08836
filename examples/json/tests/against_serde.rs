//! serde_json is the oracle, on generated documents and on damaged ones.

use json::Value;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use ryacc_runtime::ErrorKind;

fn blank() -> impl Strategy<Value = &'static str> + Clone {
    prop::sample::select(&["", "", " ", "\n", "\t \r\n"][..])
}

fn string() -> impl Strategy<Value = String> {
    let escapes = ["\\\"", "\\\\", "\\/", "\\b", "\\f", "\\n", "\\r", "\\t", "\\u0000"];
    let part = prop_oneof![
        any::<char>().prop_map(|c| if c < ' ' || "\"\\".contains(c) {
            "x".into()
        } else {
            c.into()
        }),
        prop::sample::select(escapes.to_vec()).prop_map(String::from),
        any::<char>().prop_map(|c| {
            c.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("\\u{unit:04X}")).collect()
        }),
        Just("a run of plain text, longer than a vector".to_owned()),
    ];
    prop::collection::vec(part, 0..6).prop_map(|parts| format!("\"{}\"", parts.concat()))
}

fn document() -> impl Strategy<Value = String> {
    let leaf = prop_oneof![
        prop::sample::select(&["null", "true", "false", "-0", "0e0", "1E+2"][..])
            .prop_map(String::from),
        any::<i64>().prop_map(|number| number.to_string()),
        prop::num::f64::NORMAL.prop_map(|number| format!("{number:e}")),
        (-1e6..1e6).prop_map(|number: f64| number.to_string()),
        string(),
    ];
    leaf.prop_recursive(5, 60, 6, |value| {
        let value = (blank(), value, blank()).prop_map(|(a, value, b)| format!("{a}{value}{b}"));
        let member = (string(), blank(), value.clone())
            .prop_map(|(name, a, value)| format!("{name}{a}:{value}"));
        prop_oneof![
            prop::collection::vec(value, 0..6).prop_map(|all| format!("[{}]", all.join(","))),
            prop::collection::vec(member, 0..6).prop_map(|all| format!("{{{}}}", all.join(","))),
        ]
    })
}

fn same(ours: &Value<'_>, theirs: &serde_json::Value) -> bool {
    use serde_json::Value as Theirs;
    match (ours, theirs) {
        (Value::Null, Theirs::Null) => true,
        (Value::Boolean(ours), Theirs::Bool(theirs)) => ours == theirs,
        (Value::Number(ours), Theirs::Number(theirs)) => Some(*ours) == theirs.as_f64(),
        (Value::String(ours), Theirs::String(theirs)) => ours == theirs,
        (Value::Array(ours), Theirs::Array(theirs)) => {
            ours.len() == theirs.len() && ours.iter().zip(theirs).all(|(a, b)| same(a, b))
        }
        (Value::Object(ours), Theirs::Object(theirs)) => {
            // Of repeated names serde_json keeps the last.
            let ours: std::collections::BTreeMap<_, _> =
                ours.iter().map(|(k, v)| (&**k, v)).collect();
            ours.len() == theirs.len()
                && ours.iter().all(|(&name, a)| theirs.get(name).is_some_and(|b| same(a, b)))
        }
        _ => false,
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(8259),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn documents_give_the_same_values(text in document()) {
        let theirs = serde_json::from_str(&text).unwrap();
        prop_assert!(same(&json::parse(&text).unwrap(), &theirs));
    }

    #[test]
    fn damaged_documents_get_the_same_verdict(
        text in document(),
        place: prop::sample::Index,
        cut in 0..3_usize,
        added in prop::sample::select(&["", ",", "\"", "\\", "0", "-", ".", "]", "{", "\n", "é"][..]),
    ) {
        let mut characters: Vec<char> = text.chars().collect();
        let start = place.index(characters.len());
        characters.splice(start..characters.len().min(start + cut), added.chars());
        let text = String::from_iter(characters);
        match (json::parse(&text), serde_json::from_str(&text)) {
            (Ok(ours), Ok(theirs)) => prop_assert!(same(&ours, &theirs)),
            // Here a number too large for an f64 is infinite.
            (Ok(_), Err(error)) => prop_assert!(error.to_string().starts_with("number out of range")),
            (Err(_), theirs) => prop_assert!(theirs.is_err()),
        }
    }
}

#[test]
fn deep_nesting_is_an_error() {
    let error = json::parse(&"[".repeat(1_000_000)).unwrap_err();
    assert_eq!((error.kind(), error.location().start), (ErrorKind::TooDeep, 2000));
}
