//! No damage to a spec makes rlex panic, or fail without saying where.

use rlex::options::Options;
use rlex::{pipeline, report};
use ryacc_common::diagnostic::{Diagnostics, Renderer};
use ryacc_common::source::Sources;
use ryacc_tests::Random;

const C_SPEC: &str = r#"%top{
#include <stdio.h>
}
%option noyywrap yylineno prefix="a"
%x TEXT
%s LOOSE
%{
static int depth; /* é */
%}
D   [[:digit:]]
N   {D}+("."{D}{1,3})?
%%
    int seen = 0;
^{N}/[ \t]*"(" |
(?ix: a | [b-d]{-}[c] (?# none))$   { REJECT; }
<TEXT,LOOSE>{
    \\[^\0-\x1f]    %{ yymore(); %}
    /* comment */
    <<EOF>>         return '}';
}
<*>"é"|\101         puts("{");
%%
int main(void) { return yylex(); }
"#;

const RUST_SPEC: &str = include_str!("programs/actions/tokens.l");

const FRAGMENTS: &[&str] = &[
    "%%\n",
    "%{",
    "%}",
    "{",
    "}",
    "(",
    ")",
    "[",
    "]",
    "\"",
    "'",
    "\\",
    "/*",
    "*/",
    "//",
    "\n",
    " ",
    "|",
    "/",
    "$",
    "^",
    "<",
    ">",
    "<<EOF>>",
    "{N}",
    "{2,}",
    "{-}",
    "(?x:",
    "(?u:",
    "(?-u:",
    "(?#",
    "[:",
    "\\p{",
    "\\u{",
    "\\x",
    "é",
    "\u{10FFE9}",
    "\n%option unicode\n",
    "\n%option lex-compat\n",
    "\n%option stream\n",
    "\n#line 1\n",
    "BEGIN",
    "yyless(",
    "return",
    "r#\"",
];

#[test]
fn damaged_specs_give_a_scanner_or_a_placed_error() {
    let rounds = ryacc_tests::rounds(600);
    let rust_spec = format!("%option emit=\"rust\"\n{}", RUST_SPEC.replace("\\p{L}", "\\p{Ogham}"));
    let mut generated = 0;
    for seed in 0..rounds {
        let original = if seed % 3 == 0 { &rust_spec } else { C_SPEC };
        let spec = Random::new(seed).mutate(original.as_bytes(), FRAGMENTS);
        let survives = std::panic::catch_unwind(|| {
            let (mut sources, mut diagnostics) = (Sources::default(), Diagnostics::default());
            sources.add_reader("s.l", spec.as_slice()).ok()?;
            let result = pipeline::analyse(&mut sources, Options::default(), &mut diagnostics)
                .and_then(|scanner| {
                    assert!(!report::backing_up(&sources, &scanner).is_empty());
                    pipeline::generate(&sources, &scanner, &mut diagnostics)
                });
            let said = Renderer::plain("rlex", &sources).render_all(diagnostics.as_slice());
            assert_eq!(result.is_err(), diagnostics.error_count() > 0, "{said}");
            assert!(diagnostics.as_slice().iter().all(|it| it.span.is_some()), "{said}");
            result.ok()
        });
        let result =
            survives.unwrap_or_else(|_| panic!("seed {seed}:\n{}", String::from_utf8_lossy(&spec)));
        generated += u64::from(result.is_some());
    }
    assert!((rounds / 10..rounds * 9 / 10).contains(&generated), "{generated} specs were accepted");
}
