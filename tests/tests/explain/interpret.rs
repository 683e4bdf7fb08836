//! `--interpret` as a user meets it.

use crate::interpreted;
use crate::textbook::AMBIGUOUS;

const STATEMENTS: &str = r#"
%token NUM "number" EOL "end of line" ARROW "->"
%nonassoc '<'
%%
lines: %empty | lines exp EOL | lines error EOL;
exp: NUM | exp '<' exp | '(' exp ARROW ' ' ')';
"#;

#[test]
fn each_line_gets_one_answer() {
    let input = "\nNUM EOL\r\nnumber < \"number\" \"end of line\"\n( NUM -> ' ' ')' EOL\n\
                 NUM < NUM < NUM EOL\nNUM\nNUN\nexp\nerror EOL\nNUM EOL $end NUM";
    insta::assert_snapshot!(interpreted(STATEMENTS, "", input));
}

#[test]
fn all_parses_ignore_precedence() {
    let input = "NUM < NUM < NUM EOL\nNUM NUM\nNUM\n\nerror EOL\n";
    insta::assert_snapshot!(interpreted(STATEMENTS, "=all", input));
}

#[test]
fn a_cyclic_grammar_hangs_neither_method() {
    let cyclic = "%start s\n%%\na: a | 'x';\ns: a;";
    assert!(interpreted(cyclic, "", "x\n").contains("for ever"));
    let all = interpreted(cyclic, "=all", "x\n");
    assert!(all.starts_with("infinitely many parses\n  (s (a 'x'))\n  (s (a (a 'x')))\n"), "{all}");
}

#[test]
fn counts_are_exact_until_they_overflow() {
    let sum = |operands| vec!["num"; operands].join(" + ") + "\n";
    assert!(interpreted(AMBIGUOUS, "=all", &sum(41)).starts_with("2622127042276492108820 parses"));
    assert!(interpreted(AMBIGUOUS, "=all", &sum(75)).starts_with("more than 3402823"));
}

#[test]
fn deep_input_needs_no_deep_stack() {
    let input = format!("{}x{}\n", "( ".repeat(20_000), " )".repeat(20_000));
    for (mode, start) in [("", "accept (s '(' (s"), ("=all", "1 parses\n  (s '(' (s")] {
        assert!(interpreted("%%\ns: '(' s ')' | 'x';", mode, &input).starts_with(start));
    }
}

#[test]
fn the_first_start_symbol_is_the_default() {
    let grammar = "%start a b\n%%\na: 'x';\nb: 'y';";
    let answers = interpreted(grammar, "", "x\ny\nYY_PARSE_b y\n");
    assert_eq!(answers, "accept (a 'x')\nreject at token 1, 'y': expected 'x'\naccept (b 'y')\n");
    assert_eq!(interpreted(grammar, "=all", "YY_PARSE_b y\n"), "1 parses\n  (b 'y')\n");
}
