//! From text to the syntax tree, by the scanner and parser that build.rs makes with rlex and ryacc.

pub mod ast;
mod errors;
mod literals;
mod outline;
mod tokens;
mod wording;

mod scanner {
    ryacc_runtime::include_spec!("src/syntax/scanner.l");
}
mod parser {
    ryacc_runtime::include_spec!("src/syntax/parser.y");
}

use ryacc_runtime::{BoxError, Error, Lexer, Span};

pub use errors::SyntaxErrors;
pub use outline::outline;
pub use tokens::token_table;

use crate::limits::MAX_MESSAGES;
use parser::Token;
use scanner::Scanner;

/// There is a tree whenever the parser could recover from every error.
pub fn parse(text: &str) -> (Option<ast::Program<'_>>, SyntaxErrors) {
    let mut errors = Vec::new();
    let program = parser::parse(UntilHopeless(Scanner::new(text)), &mut errors);
    let program = program.map_err(|fatal| errors.push(fatal)).ok();
    let errors = SyntaxErrors::new(text, &errors, program.as_ref());
    (program, errors)
}

/// The scanner, but the input ends once there are too many errors: each repair takes time.
struct UntilHopeless<'a>(Scanner<'a>);

impl<'a> Lexer<Vec<Error>> for UntilHopeless<'a> {
    type Token = Token<'a>;
    type Error = BoxError;
    type Location = Span;

    fn next_token(&mut self, errors: &mut Vec<Error>) -> Result<(Option<Token<'a>>, Span), Error> {
        let (token, span) = self.0.next_token(&mut ())?;
        Ok((token.filter(|_| errors.len() <= MAX_MESSAGES), span))
    }
}
