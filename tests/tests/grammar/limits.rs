//! Past a limit, the front end names it and the place.

use crate::read;

#[test]
fn each_limit_is_a_message() {
    let each =
        |count: usize, line: &dyn Fn(usize) -> String| (0..count).map(line).collect::<String>();
    let rust = "%language \"rust\" %token <u8> A\n";
    let doubling = |argument: &str| {
        let rules = each(60, &|n| format!("f{n}(X): f{}({argument});\n", n + 1));
        format!("{rust}%%\ns: f0(A);\n{rules}f60(X): X; twice(X) <(X, X)>: X {{ ($1, $1) }};")
    };
    let tokens = each(31_000, &|n| format!(" T{n}"));
    for (grammar, expected) in [
        (
            format!("%%\ns: {}", "(".repeat(100_000)),
            "g.y:2:37: error: this rule nests deeper than the limit of 32",
        ),
        (format!("%%\ns: 'a'{}", "*".repeat(100_000)), "nests deeper than the limit of 32"),
        (format!("%%\ns: {}", "'a' ".repeat(2_001)), "longer than the limit of 2000 symbols"),
        (format!("%%\ns: {{ {} }}", "$$ ".repeat(200_001)), "the limit of 200000 references"),
        (
            format!("%token{tokens}\n%%\ns: T1;"),
            "g.y:3:4: error: by this rule the grammar has passed the limit of 30000 symbols",
        ),
        (format!("%start{tokens}\n%%\ns: ;"), "the limit of 1000 start symbols"),
        (format!("%%\ns:{}", "|".repeat(60_001)), "the limit of 60000 rules"),
        (format!("%%\ns:{}", ";".repeat(1_000_000)), "the limit of 1000000 words and signs"),
        (
            format!("{rust}%%\ns: f(A); f(X): X | f(X?);"),
            "g.y:3:20: error: the arguments of `f` grow without end",
        ),
        (doubling("(X X)"), "grow without end"),
        (doubling("twice(X)"), "the limit of 16 MiB"),
        (
            format!(
                "{rust}%tree\n%%\n{}n60: A;",
                each(60, &|n| format!("n{n}: n{0} n{0};\n", n + 1))
            ),
            "this rule of `n53` needs a `%node` mark",
        ),
    ] {
        let messages = read(&grammar).map(drop).unwrap_err();
        assert!(messages.contains(expected), "no `{expected}` in\n{messages}");
    }
}

#[test]
fn deep_braces_and_long_chains_need_no_deep_stack() {
    let braces = ["{".repeat(100_000), "}".repeat(100_000)].concat();
    let chain: String = (0..20_000).map(|n| format!("n{n}: n{};\n", n + 1)).collect();
    let spec = read(&format!("%%\n{chain}n20000: {braces};")).unwrap();
    assert_eq!(spec.grammar.rules.len(), 20_002);
}
