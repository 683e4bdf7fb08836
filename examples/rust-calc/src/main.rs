//! A calculator with variables: it prints the value of each line of its input.

mod scanner {
    ryacc_runtime::include_spec!("src/calc.l");
}
mod parser {
    ryacc_runtime::include_spec!("src/calc.y");
}

type Names<'a> = std::collections::HashMap<&'a str, f64>;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let text = std::io::read_to_string(std::io::stdin())?;
    let mut errors = Vec::new();
    let values = parser::parse(scanner::Scanner::new(&text), &mut Names::new(), &mut errors)?;
    for e in &errors {
        eprintln!("{}: {e}", e.location().line_col(&text));
    }
    println!("{values:?}");
    Ok(())
}
