use std::io::Write;
use std::process::{Command, Stdio};

/// The tree, or the errors.
fn run(program: &str) -> Result<String, String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_statements"));
    let piped = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = piped.spawn().unwrap();
    child.stdin.take().unwrap().write_all(program.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
}

#[test]
fn a_right_program_gives_its_tree() {
    let tree = "\
Program
  declarations:
    Declaration
      type: Int
      names:
        Name \"n\"
  block:
    If
      test: Truth true
      then:
        Write
          value: Binary
            left: Name \"n\"
            operator: Char '+'
            right: Number 1
      otherwise: []
";
    assert_eq!(run("int n; if true then write (n + 1); end").unwrap(), tree);
    assert!(run(include_str!("../programs/factorial.txt")).unwrap().contains("Repeat"));
}

#[test]
fn every_type_error_is_found() {
    let program = "\
int n, n; bool b;
read b;
if n then m := 1 else repeat b := n + b until not 3 end;
write b = 1";
    let errors = "\
1:8: n is declared twice
2:6: expected int, found bool
3:4: expected bool, found int
3:11: m is not declared
3:35: expected bool, found int
3:39: expected int, found bool
3:51: expected bool, found int
4:7: expected int, found bool
4:11: expected bool, found int
";
    assert_eq!(run(program).unwrap_err(), errors);
}

#[test]
fn a_syntax_error_names_what_was_expected() {
    assert_eq!(
        run("read 1").unwrap_err(),
        "1:6: syntax error, unexpected number, expecting name\n"
    );
}
