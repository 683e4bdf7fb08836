use std::num::TryFromIntError;

use ryacc_runtime::ErrorKind::{self, *};
use ryacc_runtime::{Lexer, Span, Tokens};

mod parser {
    ryacc_runtime::include_spec!("src/errors.y");
}
use parser::{Parser, Token};

type Error = ryacc_runtime::Error<Problem>;

#[derive(Debug, PartialEq)]
pub enum Problem {
    Negative,
    TooLarge,
    Lexical,
}

impl From<TryFromIntError> for Problem {
    fn from(_: TryFromIntError) -> Self {
        Self::TooLarge
    }
}

fn lexer(text: &str) -> impl Lexer<Token = Token, Error = Problem, Location = Span> {
    Tokens::new(text.char_indices().map(|(at, c)| {
        let span = Span::new(at, at + 1);
        match c {
            '#' => Err(Error::unmatched("#", span)),
            'R' => Err(Error::rejected(Problem::Lexical, span)),
            'F' => Err(Error::failed(Problem::Lexical, span)),
            _ => Ok((c.to_digit(10).map_or(Token::Char(c), Token::DIGIT), span)),
        }
    }))
}

type Brief = (ErrorKind, usize);

/// The result, and what went to `yyerror`.
fn block(text: &str) -> (Result<Vec<u32>, Brief>, Vec<Brief>) {
    let brief = |error: Error| (error.kind(), error.location().start);
    let mut errors = Vec::new();
    let result = parser::parse_block(lexer(text), &mut errors);
    (result.map_err(brief), errors.into_iter().map(brief).collect())
}

fn sum_error(text: &str) -> Error {
    let mut errors = Vec::new();
    let error = parser::parse_sum(lexer(text), &mut errors).unwrap_err();
    assert!(errors.is_empty());
    error
}

#[test]
fn each_start_symbol_has_a_parser_and_the_first_is_the_default() {
    assert_eq!(parser::parse_sum(lexer("1+3!"), &mut Vec::new()).unwrap(), 7);
    assert_eq!(parser::parse(lexer("{1;2;}"), &mut Vec::new()).unwrap(), [1, 2]);
}

#[test]
fn expected_tokens_are_exact_despite_default_reductions_and_merged_states() {
    assert_eq!(sum_error("1)").expected(), ["end of file", "'<'", "'+'", "'!'"]);
    assert_eq!(sum_error("(1").expected(), ["'<'", "'+'", "'!'", "')'"]);
    assert_eq!(sum_error("1<2<").expected(), ["end of file", "'+'", "'!'"]);
    assert_eq!(sum_error("1+#").expected(), ["digit", "'-'", "'('"]);
}

#[test]
fn expected_tokens_survive_an_empty_rule_that_reuses_the_stack() {
    let error = parser::parse_pair(lexer("lw1"), &mut Vec::new()).unwrap_err();
    assert_eq!(error.expected(), ["'.'", "'w'", "'s'"]);
}

#[test]
fn the_token_at_fault_is_named_even_if_the_grammar_lacks_it() {
    assert_eq!(sum_error("1é").found(), Some("'é'"));
    assert_eq!(sum_error("12").found(), Some("digit"));
    assert_eq!(sum_error("1+").kind(), UnexpectedEnd);
}

#[test]
fn an_error_that_a_rule_can_catch_goes_to_yyerror() {
    assert_eq!(block("{1;+;2;}"), (Ok(vec![1, 2]), vec![(UnexpectedToken, 3)]));
    assert_eq!(block("{1;-4;2;}"), (Ok(vec![1, 2]), vec![(Rejected, 3)]));
    assert_eq!(block("{1;-0;2;}"), (Ok(vec![1, 2]), vec![]));
    assert_eq!(block("{1#;2R;3;}"), (Ok(vec![3]), vec![(Unmatched, 2), (Rejected, 5)]));
}

#[test]
fn any_other_error_is_returned() {
    assert_eq!(block("1"), (Err((UnexpectedToken, 0)), vec![]));
    assert_eq!(block("{1;}}"), (Err((UnexpectedToken, 4)), vec![]));
    assert_eq!(block("{1;9!;}"), (Err((Failed, 3)), vec![]));
    assert_eq!(block("{1;F;}"), (Err((Failed, 3)), vec![]));
    assert_eq!(sum_error("-1").into_custom().unwrap(), Problem::Negative);
    assert_eq!(sum_error("9!").custom(), Some(&Problem::TooLarge));
    assert_eq!(sum_error("-0").kind(), Aborted);
}

#[test]
fn failed_recovery_is_aborted() {
    assert_eq!(block("{1++"), (Err((Aborted, 4)), vec![(UnexpectedToken, 3)]));
}

#[test]
fn recovery_holds_back_syntax_errors_but_not_the_lexer_s() {
    assert_eq!(block("{+;+;1;}").1, [(UnexpectedToken, 1)]);
    assert_eq!(block("{+#;1;}").1, [(UnexpectedToken, 1), (Unmatched, 2)]);
}

#[test]
fn the_depth_limit_is_exact_and_can_be_set() {
    let nested = |depth| format!("{}1{}", "(".repeat(depth), ")".repeat(depth));
    let parse = |limit, depth| {
        let parser = Parser::for_sum().max_depth(limit);
        parser.parse(lexer(&nested(depth)), &mut Vec::new()).map_err(|error| error.kind())
    };
    for depth in [1, 30, 31, 200_000] {
        assert_eq!((parse(depth + 2, depth), parse(depth + 1, depth)), (Ok(1), Err(TooDeep)));
    }
    assert_eq!((parse(0, 0), parse(usize::MAX, 100)), (Err(TooDeep), Ok(1)));
    assert_eq!(sum_error(&nested(20_000)).location().start, 10_000);
}
