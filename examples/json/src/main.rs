//! Reads JSON from standard input, and prints its tree or says what is wrong with it.

use std::io::{self, Write};
use std::process::ExitCode;

fn main() -> io::Result<ExitCode> {
    let text = io::read_to_string(io::stdin())?;
    match json::parse(&text) {
        Ok(value) => writeln!(io::stdout().lock(), "{value:?}").map(|()| ExitCode::SUCCESS),
        Err(error) => {
            eprintln!("{}: {error}", error.location().line_col(&text));
            Ok(ExitCode::FAILURE)
        }
    }
}
