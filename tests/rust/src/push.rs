use ryacc_runtime::{BoxError, ErrorKind, Location, Tokens};

mod parser {
    ryacc_runtime::include_spec!("src/push.y");
}
use parser::Parser;
use parser::Token::{Char, WORD};

type Error = ryacc_runtime::Error<BoxError, Line>;

/// A location that is not `Copy`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Line(String);

impl Location for Line {
    fn through(&self, _: &Self) -> Self {
        self.clone()
    }

    fn after(&self) -> Self {
        self.clone()
    }
}

fn line(number: usize) -> Line {
    Line(format!("file:{number}"))
}

#[test]
fn an_action_runs_as_soon_as_its_last_token_is_pushed() {
    let (mut parser, mut out) = (Parser::new(), String::new());
    parser.push(WORD("a".into()), line(1), &mut out).unwrap();
    assert_eq!(out, "");
    parser.push(Char(';'), line(2), &mut out).unwrap();
    assert_eq!(out, "a@file:2 ");
    let finish = std::thread::spawn(move || parser.finish(line(3), &mut out).unwrap());
    assert_eq!(finish.join().unwrap(), 1);
}

#[test]
fn pushing_and_pulling_agree_on_every_short_input() {
    let item = |choice: usize, at: usize| match choice {
        0 => Ok((WORD(at.to_string()), line(at))),
        1 => Ok((Char(';'), line(at))),
        2 => Ok((Char('.'), line(at))),
        _ => Err(Error::unmatched("#", line(at))),
    };
    let brief = |error: Error| (error.kind(), error.location());
    for code in 0..4_usize.pow(6) {
        let items = || (0..6).map(|at| item(code >> (2 * at) & 3, at));
        let (mut pulled, mut pushed) = (String::new(), String::new());
        let pull = parser::parse(Tokens::new(items()), &mut pulled);
        let mut parser = Parser::new();
        let push = items().try_for_each(|item| match item {
            Ok((token, location)) => parser.push(token, location, &mut pushed),
            Err(error) => parser.push_error(error, &mut pushed),
        });
        let push = push.and_then(|()| parser.finish(line(5), &mut pushed));
        assert_eq!((pull.map_err(brief), pulled), (push.map_err(brief), pushed));
    }
}

#[test]
fn a_parser_that_has_failed_stays_failed() {
    let (mut parser, mut out) = (Parser::new(), String::new());
    let failure = parser.push_error(Error::failed("broken", line(1)), &mut out).unwrap_err();
    assert!(failure.kind() == ErrorKind::Failed && parser.is_finished());
    assert_eq!(parser.push(Char(';'), line(2), &mut out).unwrap_err().kind(), ErrorKind::Aborted);
    assert_eq!(parser.finish(line(3), &mut out).unwrap_err().kind(), ErrorKind::Aborted);
}
