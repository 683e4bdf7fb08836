//! The command: its names, its files and its exit status.

use ryacc_tests::Sandbox;

const PLAIN: &str = "%token A\n%%\ns: A;\n";

/// The files that `command` makes beside `g.y`.
fn made(grammar: &str, command: &str) -> String {
    let script = format!("{command} g.y 2>/dev/null || echo failed; rm g.y; echo *");
    Sandbox::new().write("g.y", grammar).ok(&script).trim().replace('\n', " ")
}

#[test]
fn the_name_and_the_target_choose_the_files() {
    let rust = format!("%language \"rust\"\n{PLAIN}");
    for (grammar, command, expected) in [
        (PLAIN, "ryacc -dv", "y.output y.tab.c y.tab.h"),
        (PLAIN, "ryacc --bison -d", "g.tab.c g.tab.h"),
        (PLAIN, "bison -gx -bp", "p.tab.c x"),
        (PLAIN, "bison -d -o a.tab.foo -v", "a.output a.tab.foo a.tab.h"),
        (PLAIN, "bison -fsyntax-only -dv", "*"),
        (&rust, "yacc -dv", "g.output g.y.rs"),
        ("%output \"own.c\" %header \"own.hh\" %%\ns:;", "bison -o p.c -Hp.h", "own.c own.hh"),
    ] {
        assert_eq!(made(grammar, command), expected, "{command}");
    }
}

#[test]
fn the_header_keeps_a_c_of_the_grammars_own_extension() {
    let sandbox = Sandbox::new();
    sandbox.write("g.yacc", PLAIN).ok("bison -d g.yacc");
    assert!(sandbox.read("g.tab.hacc").contains("A = 258"));
}

#[test]
fn ryacc_defines_token_macros_unless_the_output_is_named() {
    let sandbox = Sandbox::new();
    sandbox.write("g.y", PLAIN).ok("ryacc -d g.y; ryacc -d -o g.c g.y");
    assert!(sandbox.read("y.tab.h").contains("#define A 258"));
    assert!(!sandbox.read("g.h").contains("#define A "));
}

#[test]
fn unexpected_conflicts_leave_the_report_but_no_parser() {
    assert_eq!(made("%expect 0\n%%\ne: e e | 'a';", "bison -dv"), "failed g.output");
    assert_eq!(made("%%\ne: undefined;", "bison -dv"), "failed *");
}

#[test]
fn versions_are_what_build_systems_look_for() {
    let sandbox = Sandbox::new();
    assert!(sandbox.ok("ryacc --version").starts_with("ryacc 0."));
    for name in ["yacc", "bison"] {
        let version = sandbox.ok(&format!("{name} -V"));
        let (first, rest) = version.split_once('\n').unwrap();
        assert_eq!(first, "bison (GNU Bison) 3.8.2");
        assert!(rest.contains("ryacc") && !rest.contains(|c: char| c.is_ascii_digit()), "{rest}");
    }
}

#[test]
fn update_mends_old_spellings_and_keeps_line_ends() {
    let old = "%pure_parser\r\n%name-prefix=\"x\"\r\n%define lr.type \"ielr\"\r\n%%\r\ns: | s 'a' | 'b' t; t: { };\r\n";
    let sandbox = Sandbox::new();
    let fixes = sandbox.write("g.y", old).run("bison -ffixit g.y").stderr;
    assert!(fixes.contains("fix-it:\"g.y\":{1:1-1:13}:\"%define api.pure\"\n"), "{fixes}");
    sandbox.ok("bison -Wall -u g.y; bison -Wall -Werror g.y");
    assert_eq!(
        sandbox.read("g.y"),
        "%define api.pure\r\n%define api.prefix {x}\r\n%define lr.type ielr\r\n%%\r\n\
         s: %empty | s 'a' | 'b' t; t: %empty { };\r\n"
    );
    assert_eq!(sandbox.read("g.y~"), old);
}

#[test]
fn shorthands_and_rules_with_parameters_work_in_c() {
    let grammar = r#"
%{
#include <stdio.h>
int yylex(void);
void yyerror(const char *);
%}
%union { int n; }
%token <n> N
%%
s: '-'* ('(' N ')' | N)[first] (',' | ';')? last(N) '.'+ { printf("%d %d\n", $first, $4); };
last(X) <X>: X | last(X) X { $$ = $X; };
%%
static const char *in = "--(4);123..";
int yylex(void) { yylval.n = *in - '0'; return *in >= '0' && *in <= '9' ? in++, N : *in ? *in++ : 0; }
void yyerror(const char *message) { puts(message); }
int main(void) { return yyparse(); }
"#;
    assert_eq!(
        Sandbox::new().write("g.y", grammar).ok("ryacc -Werror g.y; cc y.tab.c; ./a.out"),
        "4 3\n"
    );
}
