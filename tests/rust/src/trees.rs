use ryacc_runtime::Span;
use ryacc_runtime::tree::Leaf;

mod textbook {
    ryacc_runtime::include_spec!("src/textbook.y");
}
mod shapes {
    ryacc_runtime::include_spec!("src/shapes.y");
}

use textbook::tree::{Add, E, Subtr, Visitor};

fn expression(text: &str) -> E {
    use textbook::Token::{Char, Identifier};
    let token = |c: char| Some(if c.is_alphabetic() { Identifier(c) } else { Char(c) });
    textbook::parse(crate::characters(text, token)).unwrap()
}

/// Parses with one start symbol of `shapes.y`.
macro_rules! parsed {
    ($function:ident, $text:expr) => {
        parsed!($function, $text, &mut Vec::new())
    };
    ($function:ident, $text:expr, $notes:expr) => {
        shapes::$function(crate::characters($text, token), $notes).unwrap()
    };
}

fn token(character: char) -> Option<shapes::Token<'static, u32>> {
    const LETTERS: &str = "abcdefgh";
    Some(match (LETTERS.find(character), character.to_digit(10)) {
        (Some(at), _) => shapes::Token::WORD(&LETTERS[at..=at]),
        (_, Some(digit)) => shapes::Token::NUMBER(digit),
        _ if character.is_uppercase() => shapes::Token::STRING(character.into()),
        _ => shapes::Token::Char(character),
    })
}

#[test]
fn the_textbook_example_gives_its_tree() {
    let E::Subtr(root) = expression("a - (b + c)") else { panic!("not a subtraction") };
    let Subtr { left: E::Identifier(a), right: E::Add(sum), span } = root.into_inner() else {
        panic!("not a - sum")
    };
    let Add { left: E::Identifier(b), right: E::Identifier(c), .. } = &*sum else {
        panic!("not b + c")
    };
    assert_eq!([a.value, b.value, c.value], ['a', 'b', 'c']);
    assert_eq!([span, sum.span, c.span], [Span::new(0, 11), Span::new(5, 10), Span::new(9, 10)]);
}

#[test]
fn a_tree_prints_on_one_line_or_indented() {
    let tree = expression("a - (b + c)");
    assert_eq!(
        format!("{tree:?}"),
        "Subtr { left: Identifier('a'), right: Add { left: Identifier('b'), right: Identifier('c') } }"
    );
    let dump = "\
Subtr
  left: Identifier 'a'
  right: Add
    left: Identifier 'b'
    right: Identifier 'c'";
    assert_eq!([tree.dump().to_string(), format!("{tree:#?}")], [dump, dump]);
}

#[test]
fn a_visitor_walks_what_it_does_not_take_over() {
    struct Postfix(String);
    impl Visitor<'_> for Postfix {
        fn visit_subtr(&mut self, node: &Subtr) {
            node.walk(self);
            self.0.push('-');
        }
        fn visit_identifier(&mut self, leaf: &Leaf<char>) {
            self.0.push(leaf.value);
        }
    }
    let mut postfix = Postfix(String::new());
    postfix.visit_e(&expression("a + (b - c) - d"));
    assert_eq!(postfix.0, "abc-d-");
}

#[test]
fn deep_trees_are_printed_and_dropped_on_a_small_stack() {
    const DEPTH: usize = 30_000;
    let work = || {
        let sum = expression(&format!("a{}", "+a".repeat(DEPTH)));
        assert_eq!(format!("{sum:?}").matches("Add").count(), DEPTH);
        assert!(sum.dump().to_string().contains(&format!(" [{DEPTH}] left: Identifier 'a'\n")));
        let nested = ["(".repeat(DEPTH), ")".repeat(DEPTH)].concat();
        assert_eq!(parsed!(parse_chain, &nested).dump().to_string().matches("Nest").count(), DEPTH);
        // What an error leaves on the parser's stack is dropped in the same way.
        let unfinished = format!("a{}+", "+a".repeat(DEPTH));
        assert!(
            shapes::parse_layers(crate::characters(&unfinished, token), &mut Vec::new()).is_err()
        );
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(work).unwrap().join().unwrap();
}

#[test]
fn every_way_of_writing_a_list_gives_a_vec() {
    let lists = parsed!(parse_lists, "a 1, b; c, d, e; f, (2 3):, !; g, h");
    assert_eq!(
        format!("{:?} {:?}", lists.left, lists.mixed),
        r#"[Word("a"), Number(1), Word("b")] [Word("f"), Numbers { numbers: [Number(2), Number(3)] }, Bang]"#
    );
    let words = |leaves: Vec<Leaf<&str>>| leaves.iter().map(|leaf| leaf.value).collect::<String>();
    assert_eq!([words(lists.right), words(lists.last)], ["cde", "gh"]);
    assert_eq!(
        parsed!(parse_lists, "; a; b;").dump().to_string(),
        "Lists\n  left: []\n  right:\n    Word \"a\"\n  mixed:\n    Word \"b\"\n  last: []"
    );
}

#[test]
fn a_node_starts_at_its_first_token() {
    assert_eq!(parsed!(parse_lists, "  a 1; b; c;").span, Span::new(2, 12));
    assert_eq!(parsed!(parse_lists, "  ; b; c; ").span, Span::new(2, 9));
}

#[test]
fn what_only_some_rules_give_is_optional() {
    let nodes = parsed!(parse_optionals, "?a ?b:c #d=1 #e=2:3 &!+fg &-*ha");
    let shown: Vec<String> = nodes.iter().map(|node| format!("{node:?}")).collect();
    assert_eq!(
        shown,
        [
            r#"If { type: Word("a"), else_part: None }"#,
            r#"If { type: Word("b"), else_part: Word("c") }"#,
            r#"Pair { key: Word("d"), value: Number(1), extra: None }"#,
            r#"Pair { key: Word("e"), value: Number(2), extra: Number(3) }"#,
            r#"Borrow { is_unique: Flag(true), op: Char('+'), word: Word("f"), word2: Word("g") }"#,
            r#"Borrow { is_unique: Flag(false), op: Char('-'), word: Word("h"), word2: Word("a") }"#,
        ]
    );
}

#[test]
fn a_field_admits_only_what_can_stand_there() {
    use shapes::tree::{Atom, Product, Sum};
    let Sum::Add(add) = parsed!(parse_layers, "a + 2 * S") else { panic!("not a sum") };
    let Product::Mul(mul) = &add.product else { panic!("not a product") };
    match &mul.atom {
        Atom::String(node) => assert_eq!(node.string.value, "S"),
        Atom::Word(_) | Atom::Number(_) => panic!("not a string"),
    }
    assert_eq!(add.sum.span(), Span::new(0, 1));
}

#[test]
fn actions_and_rules_with_parameters_mix_with_marks() {
    let mut notes = Vec::new();
    let signed = parsed!(parse_extras, "- 7", &mut notes);
    assert_eq!(
        format!("{signed:?} {notes:?}"),
        r#"Signed { is_negative: Sign(true), number: Number(7) } ["at 2"]"#
    );
    let words = parsed!(parse_extras, "[<a><b>]");
    assert_eq!(format!("{words:?}"), r#"Words { words: [Word("a"), Word("b")] }"#);
}
