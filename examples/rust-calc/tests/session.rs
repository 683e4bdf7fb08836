use std::io::Write;
use std::process::{Command, Stdio};

#[test]
fn good_lines_give_values_and_bad_ones_errors() {
    let mut calc = Command::new(env!("CARGO_BIN_EXE_rust-calc"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let input = "x = 4\nx * (1 + /* é */ 2)\n1 +\n1 / 0\n2 # 3\n10 - 4 - 3\n";
    calc.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = calc.wait_with_output().unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stdout), "[12.0, 3.0]\n");
    assert_eq!(
        String::from_utf8_lossy(&output.stderr),
        "3:4: syntax error, unexpected '\\n', expecting number or '('\n\
         4:1: division by zero\n\
         5:3: unexpected character '#'\n"
    );
}
