//! The scanner asks the parser's symbol table whether a name is a type.

use std::collections::HashMap;

mod scanner {
    ryacc_runtime::include_spec!("src/typedefs.l");
}
mod parser {
    ryacc_runtime::include_spec!("src/typedefs.y");
}

/// For each open scope, whether each of its names is a type.
pub struct Scopes<'input>(Vec<HashMap<&'input str, bool>>);

impl<'input> Scopes<'input> {
    fn enter(&mut self) {
        self.0.push(HashMap::new());
    }

    fn leave(&mut self) {
        self.0.pop();
    }

    fn declare(&mut self, name: &'input str, is_type: bool) {
        self.0.last_mut().unwrap().insert(name, is_type);
    }

    fn is_type(&self, name: &str) -> bool {
        self.0.iter().rev().find_map(|scope| scope.get(name)) == Some(&true)
    }
}

#[test]
fn a_name_changes_its_class_from_the_very_next_token() {
    let text = "a * b; typedef int a;a * b; { int a;a * b; }a * c;";
    let mut out = Vec::new();
    parser::parse(scanner::Scanner::new(text), &mut Scopes(vec![HashMap::new()]), &mut out)
        .unwrap();
    assert_eq!(out, ["a times b", "declare b", "declare a", "a times b", "declare c"]);
}
