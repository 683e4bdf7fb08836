mod parser {
    ryacc_runtime::include_spec!("src/shorthands.y");
}
use parser::Token;

fn parse(text: &str) -> Option<String> {
    let token = |character: char| {
        Some(match character.to_digit(10) {
            Some(digit) => Token::DIGIT(digit),
            None if character == 'E' => Token::END,
            None if character.is_lowercase() => Token::LETTER(Box::new(character)),
            None => Token::Char(character),
        })
    };
    parser::parse(crate::characters(text, token)).ok()
}

#[track_caller]
fn check(text: &str, expected: &str) {
    assert_eq!(parse(text).as_deref(), Some(expected));
}

#[test]
fn repetitions_give_options_and_vectors() {
    check("?", "(None, None, None)");
    check("? 1 E !", "(Some(1), Some(()), Some('!'))");
    check("* a", "[] ['a']");
    check("* 1 2 a b", "[1, 2] ['a', 'b']");
    assert_eq!(parse("* 1"), None);
}

#[test]
fn a_group_gives_its_values_or_its_labelled_ones() {
    check("( a=1; b=2", "[('a', 1), ('b', 2)]");
    check("| 1 <2> - x 3", "[1, 2] ('-', 3)");
    check("{ 4 z", "[40, 0]");
}

#[test]
fn separators_and_delimiters_are_dropped() {
    check(",", "[]");
    check(", 1 a 2 b 3", "[1, 2, 3]");
    assert_eq!(parse(", 1 a"), None);
    check("; 1.2, 3,", "[[1, 2], [3]]");
    check("[ 0 a 1 0 0 b", "(('a', 1), Some('b'))");
}

#[test]
fn each_instance_has_the_types_of_its_arguments() {
    check("^ 1 2 3 a E", "[3, 2, 1] [Err(()), Ok('a')]");
}
