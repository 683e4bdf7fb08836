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

pub use errors::SyntaxErrors;
pub use outline::outline;
pub use tokens::token_table;

/// There is a tree whenever the parser could recover from every error.
pub fn parse(text: &str) -> (Option<ast::Program<'_>>, SyntaxErrors) {
    let mut errors = Vec::new();
    let program = parser::parse(scanner::Scanner::new(text), &mut errors);
    let program = program.map_err(|fatal| errors.push(fatal)).ok();
    let errors = SyntaxErrors::new(text, &errors, program.as_ref());
    (program, errors)
}
