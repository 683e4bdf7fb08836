use ryacc_runtime::{ErrorKind, Span};
use typed_arena::Arena;

mod scanner {
    ryacc_runtime::include_spec!("src/arena.l");
}
mod parser {
    ryacc_runtime::include_spec!("src/arena.y");
}
use Expr::{Binary, Name, Number};
use scanner::Scanner;

#[derive(Debug, PartialEq)]
pub enum Expr<'ast, 'input, N> {
    Number(N),
    Name(&'input str, Span),
    Binary(&'ast Self, char, &'ast Self),
}

#[test]
fn the_tree_borrows_from_the_arena_and_the_input() {
    let (text, arena) = (String::from("1.5 - (2) * x"), Arena::new());
    let tree = parser::parse(Scanner::new(&text), &arena).unwrap();
    let product = Binary(&Number(2.0), '*', &Name("x", const { Span::new(12, 13) }));
    assert_eq!(tree, &Binary(&Number(1.5), '-', &product));
    assert_eq!(arena.len(), 5);
}

#[test]
fn the_type_parameter_decides_what_a_number_is() {
    let error = parser::parse::<u8>(Scanner::new("1 + 256"), &Arena::new()).unwrap_err();
    assert_eq!((error.kind(), error.location()), (ErrorKind::Failed, Span::new(4, 7)));
}
