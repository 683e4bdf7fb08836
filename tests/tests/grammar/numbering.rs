//! Symbols and rules have the numbers that Bison 3.8.2 gives them.

use crate::read;

/// The symbols in order, a token with its code.
fn symbols(grammar: &str) -> String {
    let grammar = read(grammar).unwrap().grammar;
    let shown = grammar.symbols.iter().map(|symbol| match symbol.code {
        Some(code) => format!("{}={code}", symbol.name),
        None => symbol.name.clone(),
    });
    shown.collect::<Vec<_>>().join(" ")
}

#[test]
fn a_declaration_or_first_rule_places_a_symbol() {
    let grammar = r#"
        %type <a> z T y
        %left B A "s"
        %token C A
        %token B T
        %token D "s"
        %nterm y
        %%
        s: x y z {} C "lit" 'c' w %prec Q;
        w: {} u {$<a>$;} v {$<a>3;};
        z: A {}; x: B D; y: T {}; v: ; u: LATE "q";
        %token LATE; %token Q2 "q";"#;
    assert_eq!(
        symbols(grammar),
        "$end=0 error=256 $undefined=257 \"s\"=258 C=259 A=260 B=261 T=262 \"lit\"=263 'c'=99 \
         Q=264 \"q\"=265 LATE=266 $accept s $@1 w $@2 @3 z x y v u"
    );
}

#[test]
fn line_directives_move_symbols_too() {
    let grammar =
        "#line 50 \"z.y\"\n%token A\n#line 10 \"a.y\"\n%token B\n#line 5\n%token C\n%%\ns: A;";
    assert!(symbols(grammar).contains("C=258 B=259 A=260"));
}

#[test]
fn the_special_tokens_give_way_to_the_users_numbers() {
    assert!(symbols("%token YYEOF 0 %% s: ;").starts_with("YYEOF=0 "));
    assert_eq!(
        symbols("%token A B 256 %% s: A;"),
        "$end=0 error=257 $undefined=258 A=259 B=256 $accept s"
    );
    assert_eq!(
        symbols("%token A B 300 END 0 %% s: A;"),
        "END=0 error=256 $undefined=301 A=302 B=300 $accept s"
    );
    assert_eq!(
        symbols("%define api.token.raw %token A %% s: A;"),
        "$end=0 error=1 $undefined=2 A=3 $accept s"
    );
}

#[test]
fn several_start_symbols_get_a_token_each() {
    assert_eq!(
        symbols("%start b a %token A %% a: A; b: \"x\" a;"),
        "$end=0 error=256 $undefined=257 A=258 YY_PARSE_a=259 YY_PARSE_b=260 \"x\"=261 $accept a b"
    );
}

#[test]
fn a_mid_rule_action_finds_its_rule_after_others_are_dropped() {
    let grammar = read("%% s: t; dead: {} 'x' dead; t: 'a' 'b' {} 'c';").unwrap().grammar;
    let (rule, _) = grammar.rules.enumerate().find(|(_, rule)| rule.mid_rule.is_some()).unwrap();
    let operands: Vec<&str> =
        grammar.operands(rule).iter().map(|&symbol| grammar.name(symbol)).collect();
    assert_eq!((operands, grammar.useless_rules.len()), (vec!["'a'", "'b'"], 2));
}

#[test]
fn shorthands_are_named_as_written_and_shared() {
    let grammar =
        "%token A %% s: A? 'x' A? (A | ',' A)+ 'y' (A | ',' A) two(A, A*); two(X, Y): X Y;";
    assert!(symbols(grammar).ends_with("s A? (A | ',' A) (A | ',' A)+ two(A, A*) A+ A*"));
}
