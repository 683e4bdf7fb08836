//! Type-checks the program on standard input, and prints its tree if it is right.

mod check;
mod parser {
    ryacc_runtime::include_spec!("src/statements.y");
}
mod scanner {
    ryacc_runtime::include_spec!("src/statements.l");
}

use std::io::{self, Write};
use std::process::ExitCode;

fn main() -> io::Result<ExitCode> {
    let text = io::read_to_string(io::stdin())?;
    let errors = match parser::parse(scanner::Scanner::new(&text)) {
        Ok(program) => {
            let errors = check::check(&program);
            if errors.is_empty() {
                writeln!(io::stdout(), "{}", program.dump())?;
            }
            errors
        }
        Err(error) => vec![(error.location(), error.to_string())],
    };
    for (span, message) in &errors {
        eprintln!("{}: {message}", span.line_col(&text));
    }
    Ok(ExitCode::from(u8::from(!errors.is_empty())))
}
