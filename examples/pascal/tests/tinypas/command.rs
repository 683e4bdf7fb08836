//! The command, as a user meets it.

use ryacc_tests::{Sandbox, assert_flags_documented, project_root};

const PROGRAM: &str = "program p; { café }
var v: array [1..3] of integer; i: integer;
procedure down; begin down end;
begin
  read(i); writeln(i);
  if i = 0 then down;
  v[i] := 6 div (i - 1);
  writeln(v[i])
end.
";

fn sandbox() -> Sandbox {
    let sandbox = Sandbox::without_tools().env("TINYPAS", env!("CARGO_BIN_EXE_tinypas"));
    sandbox.write("p.pas", PROGRAM);
    sandbox
}

#[test]
fn it_writes_a_commented_file_or_runs() {
    let sandbox = sandbox();
    assert_eq!(sandbox.ok(r#"echo 3 | "$TINYPAS" --run p.pas; ls"#), "3\n3\np.pas\n");
    sandbox.ok(r#""$TINYPAS" p.pas; "$TINYPAS" -O0 -o plain.tm p.pas"#);
    assert!(sandbox.read("p.tm").contains("\n* 8| writeln(v[i])\n"));
    assert!(sandbox.read("plain.tm").len() > sandbox.read("p.tm").len());
}

#[test]
fn it_shows_each_phase() {
    let sandbox = sandbox();
    for (phase, line) in [
        ("tokens", "\n2:5      name     v\n"),
        ("ast", "\n    assign ([] v i) (div 6 (- i 1))\n"),
        ("tac", "\n    check i <= 3\n"),
        ("tm", ": HALT "),
    ] {
        assert!(
            sandbox.ok(&format!(r#""$TINYPAS" --emit {phase} p.pas"#)).contains(line),
            "{phase}"
        );
    }
    assert_eq!(sandbox.ok("ls"), "p.pas\n");
}

#[test]
fn a_fault_gives_its_place_and_a_failing_status() {
    let sandbox = sandbox();
    for (input, flags, message) in [
        ("4", "", "p.pas:7:5: error: index out of bounds 1..3"),
        ("-2147483648", "-O0", "p.pas:7:5: error: index out of bounds 1..3"),
        ("1", "", "p.pas:7:11: error: division by zero"),
        ("0", "--dmem 1000", "p.pas:3:11: error: stack overflow in `down`"),
        ("0", "--max-steps 99", "error: the step limit of 99 is reached"),
    ] {
        let run = sandbox.run(&format!(r#"echo {input} | "$TINYPAS" --run {flags} p.pas"#));
        assert_eq!((run.status, run.stdout.trim()), (Some(1), input));
        assert!(run.stderr.contains(message), "{}", run.stderr);
    }
    sandbox.ok(r#""$TINYPAS" p.pas"#);
    assert!(sandbox.read("p.tm").contains("fault: index out of bounds 1..3 (p.pas:7)\n"));
}

#[test]
fn a_failed_run_writes_nothing() {
    let sandbox = sandbox();
    sandbox.write("bad.pas", "begin\n  x := 1\nend.").write("old.tm", "kept");
    for (arguments, status, message) in [
        ("bad.pas", 1, "bad.pas:2:3: error: `x` is not declared\n 2 |   x := 1\n"),
        ("bad.pas -o old.tm", 1, "is not declared"),
        ("p.pas -o p.pas", 1, "would replace the input"),
        ("none.pas", 1, "cannot open none.pas"),
        ("p.pas --emit code", 2, "--emit takes"),
        ("p.pas --count", 2, "need --run"),
    ] {
        let run = sandbox.run(&format!(r#""$TINYPAS" {arguments}"#));
        assert!(run.status == Some(status) && run.stderr.contains(message), "{run:?}");
    }
    assert_eq!(sandbox.ok("ls; cat old.tm"), "bad.pas\nold.tm\np.pas\nkept");
}

#[test]
fn every_way_of_saving_runs_alike() {
    let sandbox = sandbox();
    let windows = format!("\u{FEFF}{}\x1a", PROGRAM.replace('\n', " \t\x0c\r\n"));
    let utf16: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let latin1: Vec<u8> = PROGRAM.trim_end().chars().map(|character| character as u8).collect();
    for saved in [windows.into_bytes(), utf16, latin1] {
        assert_eq!(sandbox.write("s.pas", saved).ok(r#"echo 2 | "$TINYPAS" -r s.pas"#), "2\n6\n");
    }
}

#[test]
fn help_and_the_man_page_name_every_flag() {
    let sources = ["examples/pascal/src/options.rs", "examples/tm/src/settings.rs"];
    assert_flags_documented(&sources, &sandbox().ok(r#""$TINYPAS" --help"#), "tinypas.1");
}

#[test]
fn the_messages_in_the_manual_are_real() {
    let manual = std::fs::read_to_string(project_root().join("docs/pascal.md")).unwrap();
    let block = |fence| manual.split_once(fence).unwrap().1.split_once("```").unwrap().0;
    let run = sandbox().write("sum.pas", block("```pascal\n")).run(r#""$TINYPAS" sum.pas"#);
    assert_eq!(run.stderr, block("```console\n$ tinypas sum.pas\n"));
}
