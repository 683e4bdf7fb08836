//! Snapshots of what rlex says. Each spec has many faults, since one run reports them all.

use insta::assert_snapshot;
use ryacc_tests::Sandbox;

fn messages(spec: &str) -> String {
    crate::analyse(spec).1
}

#[test]
fn declarations() {
    assert_snapshot!(messages(
        r#"%optoin yylineno
%noyywrap
%option noyywarp prefix=calc
%option emit="go" yylineno="1" yyclass="Lexer"
%option c++ reentrant, stack
%x A, B
%s A
%top
%{ int lost;
%}
%}
#include <stdio.h>
D [0-9]
D [a-z]
EMPTY
*/
%%
"#
    ));
}

#[test]
fn characters_that_only_look_like_ascii_are_named() {
    let said = messages("D\u{A0}[0-9]\n%option prefix=“a”\n%%\n{D} ;\n");
    assert!(said.contains("no-break space") && said.contains("curly quote"), "{said}");
}

#[test]
fn patterns() {
    assert_snapshot!(messages(
        r#"DIGIT [0-9]
OPEN  (a
LOOP  x{LOOP}
%%
{DIGTI}+     ;
{OPEN}       ;
{OPEN}again  ;
{LOOP}       ;
(a b)        { first();
               second(); }
a)           ;
+a           ;
a|           ;
[z-a]        ;
[a-c-e]      ;
[[:alfa:]]   ;
[ab          ;
"ab          ;
a{3,2}       ;
a{,2}        ;
a/b$         ;
(a/b)        ;
(?q:a)       ;
\p{L}        ;
(?u:\p{Nope}) ;
(?u:\u{D800}) ;
"#
    ));
}

#[test]
fn rules() {
    assert_snapshot!(messages(
        r#"%x COMMENT
%%
<COMENT>a         ;
<COMMENT,GONE>b   ;
<=                ;
<COMMENT> c       ;
<<EOF>>           ;
<COMMENT><<EOF>>  ;
}
d                 { if (open) {
e                 }
%%
"#
    ));
}

#[test]
fn rules_that_never_match() {
    assert_snapshot!(messages(
        r#"%option nodefault
%x STRING
%%
[a-z]+        ;
"while"       ;
[0-4]         ;
[5-9]         ;
[0-9]         ;
[a]{-}[a]     ;
<STRING>.|\n  ;
<STRING>\"    ;
"#
    ));
}

#[test]
fn places_follow_line_directives() {
    let said = messages("#line 40 \"made.in\"\n%%\n( ;\n");
    assert!(said.starts_with("made.in:41:1: error"), "{said}");
}

#[test]
fn nowarn_silences_warnings_wherever_it_stands() {
    let spec = "%x A A\n%%\na ;\na ;\n";
    assert_eq!(messages(spec).matches("warning:").count(), 2);
    assert_eq!(messages(&spec.replace("%%", "%option nowarn\n%%")), "");
}

#[test]
fn only_bytes_can_be_invalid_and_so_reach_the_default_rule() {
    let said = |options| messages(&format!("%option nodefault {options}\n%%\n.|\\n ;\n"));
    assert!(said("unicode").contains(r#"no rule matches "\x80""#));
    assert_eq!(said("emit=\"rust\""), "");
}

#[test]
fn rust_actions() {
    let spec = r#"%option emit="rust" header-file="a.h" prefix="a" error-type="&'input str"
%x self
%%
    let n = yyleng;
a   return 1;
b   unput('a'); yyextra.clear(); yylineno += 1;
%{ let between = 1; %}
"#;
    let run = Sandbox::new()
        .write("a.l", spec)
        .write("b.l", "%option emit=\"rust\"\n%%\n(?-u:.) ;\n")
        .write("c.l", "%option emit=\"rust\" stream token-type=\"T<'input>\"\n%%\n")
        .run("for spec in a b c; do ! rlex $spec.l; done; ls");
    assert_eq!(run.stdout, "a.l\nb.l\nc.l\n");
    assert_snapshot!(run.stderr);
}
