use std::cell::RefCell;

use ryacc_runtime::{Error, ErrorKind, Span};

mod parser {
    ryacc_runtime::include_spec!("src/values.y");
}
use parser::Token;

#[derive(Default)]
pub struct Log(RefCell<Vec<String>>);

impl Log {
    fn note(&self, event: impl ToString) {
        self.0.borrow_mut().push(event.to_string());
    }
}

/// Neither `Clone` nor `Debug`, and tells when it is dropped.
pub struct Tracked<'log> {
    name: char,
    log: &'log Log,
}

impl Drop for Tracked<'_> {
    fn drop(&mut self) {
        self.log.note(self.name);
    }
}

/// The result, and the events in order.
fn parse(text: &str) -> (Result<String, Error>, String) {
    let log = Log::default();
    let token = |name: char| match name.is_uppercase() {
        true => Some(Token::ITEM(Tracked { name, log: &log })),
        false => Some(Token::Char(name)),
    };
    let result = parser::parse(crate::characters(text, token), &log);
    (result, log.0.take().join(" "))
}

fn value(text: &str) -> String {
    parse(text).0.unwrap()
}

#[test]
fn values_are_owned_by_name_and_number() {
    assert_eq!(value("mAB"), "BA");
    assert_eq!(value("s-+"), "-+");
}

#[test]
fn an_unused_value_lives_until_its_action_ends() {
    assert_eq!(parse("uAB").1, "action A B");
}

#[test]
fn the_default_action_moves_the_first_value_and_drops_the_rest() {
    let (result, events) = parse("dAB");
    assert_eq!((&*result.unwrap(), &*events), ("A", "B A"));
}

#[test]
fn mid_rule_actions_change_earlier_values_in_place() {
    assert_eq!(value("bA+BCx"), "+AC 7");
}

#[test]
fn locations_follow_the_rules_of_c() {
    assert_eq!(value("l  A"), "1..1 3..4 4..4 0..4");
    assert_eq!(value("wA"), "1..12");
    assert_eq!(value("r A B + C ;"), "2..9 1");
}

#[test]
fn recovery_drops_what_it_pops_and_skips() {
    assert_eq!(parse("rAB+C;").1, "yyerror B A C");
}

#[test]
fn an_action_can_end_the_parse_and_nothing_leaks() {
    let (result, events) = parse("aA!Z");
    assert_eq!((&*result.unwrap(), &*events), ("early", "A"));
    for (text, kind) in [("aA.", ErrorKind::Aborted), ("aA?", ErrorKind::Failed)] {
        let (result, events) = parse(text);
        let error = result.unwrap_err();
        assert_eq!((error.kind(), error.location(), &*events), (kind, Span::new(2, 3), "A"));
    }
}
