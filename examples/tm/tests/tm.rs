//! The simulator, as a user meets it.

use ryacc_common::diagnostic::{Diagnostics, Renderer};
use ryacc_common::source::Sources;
use ryacc_tests::{Random, Run, Sandbox, assert_flags_documented, rounds};
use tm::{Console, Listing, Machine, Precision, Real, Settings};

const GCD: &str = include_str!("../programs/gcd.tm");

/// Runs `tm FLAGS p`, with `program` in `p.tm`.
fn tm(flags: &str, program: impl AsRef<[u8]>, input: &str) -> Run {
    let sandbox = Sandbox::without_tools().env("TM", env!("CARGO_BIN_EXE_tm"));
    sandbox.write("p.tm", program).write("input", input).run(&format!(r#""$TM" {flags} p <input"#))
}

#[test]
fn it_reads_prints_and_counts() {
    let run = tm("--run --count", GCD, "\u{FEFF} +84\r\n\n 18");
    assert_eq!((run.status, &*run.stdout, &*run.stderr), (Some(0), "6\n", "26 steps\n"));
}

#[test]
fn arithmetic_wraps_and_division_rounds_towards_zero() {
    for (opcode, operands, result) in [
        ("ADD", "2147483647 1", "-2147483648"),
        ("SUB", "-2147483648 1", "2147483647"),
        ("MUL", "65536 65537", "65536"),
        ("DIV", "-7 2", "-3"),
        ("DIV", "-2147483648 -1", "-2147483648"),
    ] {
        let program = format!("0: IN 1,0,0\n1: IN 2,0,0\n2: {opcode} 0,1,2\n3: OUT 0,0,0");
        assert_eq!(tm("--run", program, operands).stdout.trim(), result, "{opcode}");
    }
}

#[test]
fn each_jump_compares_with_zero() {
    for (opcode, falls_through) in [
        ("JLT", "0 1"),
        ("JLE", "1"),
        ("JGT", "-1 0"),
        ("JGE", "-1"),
        ("JEQ", "-1 1"),
        ("JNE", "0"),
    ] {
        let program = format!("0: IN 0,0,0\n1: {opcode} 0,-2(7)\n2: OUT 0,0,0\n3: LDC 7,0(0)");
        assert_eq!(tm("--run", program, "-1 0 1").stdout.replace('\n', " ").trim(), falls_through);
    }
}

#[test]
fn it_loads_every_spelling_however_the_file_was_saved() {
    let program = "  * café\n\n3 : out 2 , 0 , 0;sum\n0:\tLD  1,0(0)\ttop\n2: LDA 2, +1 ( 2 ) 7\n1: LDA 2,-4,1\n";
    let windows = format!("\u{FEFF}{}\x1a", program.replace('\n', " \x0c\r\n"));
    let utf16: Vec<u8> = windows.encode_utf16().flat_map(u16::to_be_bytes).collect();
    let latin1: Vec<u8> = program.trim_end().chars().map(|character| character as u8).collect();
    for saved in [program.into(), windows.into_bytes(), utf16, latin1] {
        let run = tm("--run --dmem 100", saved, "");
        assert_eq!((run.status, &*run.stdout, &*run.stderr), (Some(0), "96\n", ""));
    }
}

#[test]
fn every_bad_line_is_reported_and_nothing_runs() {
    let lines = [
        ("OUT 0,0,0", "expected an address"),
        ("1 OUT 0,0,0", "expected `:`"),
        ("2: MOV 0,0,0", "there is no instruction `MOV`"),
        ("3: ADD 0,8,0", "there is no register 8"),
        ("4: HALT", "expected a register"),
        ("5: LD 0,1(2", "expected `)`"),
        ("6: LDC 0,2147483648(0)", "does not fit"),
        ("-1: HALT 0,0,0", "outside instruction memory"),
        ("50: HALT 0,0,0", "outside instruction memory, 0..49"),
    ];
    let run =
        tm("--run --imem 50", format!("0: OUT 0,0,0\n{}", lines.map(|it| it.0).join("\n")), "");
    let messages: Vec<&str> = run.stderr.lines().filter(|line| line.starts_with("p.tm:")).collect();
    assert_eq!((run.status, &*run.stdout, messages.len()), (Some(1), "", lines.len()));
    for (number, (message, (_, wanted))) in (2..).zip(messages.into_iter().zip(lines)) {
        assert!(
            message.starts_with(&format!("p.tm:{number}:")) && message.contains(wanted),
            "{message}"
        );
    }
}

#[test]
fn an_empty_program_halts_with_a_warning() {
    let run = tm("--run", "* nothing\n", "");
    assert_eq!(
        (run.status, &*run.stderr),
        (Some(0), "tm: warning: the file has no instructions\n")
    );
}

#[test]
fn a_fault_gives_its_address_and_a_failing_status() {
    for (flags, line, input, message) in [
        ("", "LDC 7,-5(0)", "", "IMEM_ERR at address -5"),
        ("", "LDC 7,1024(0)", "", "IMEM_ERR at address 1024"),
        ("--imem 2", "LDC 0,0(0)", "", "IMEM_ERR at address 2"),
        ("--dmem 10", "ST 0,10(0)", "", "DMEM_ERR at address 1: 10 is outside data memory, 0..9"),
        ("", "LD 0,-1(0) fault: too far", "", "DMEM_ERR at address 1: too far"),
        ("", "DIV 0,0,0", "", "p.tm:2:1: error: ZERO_DIV at address 1"),
        ("--max-steps 9", "LDC 7,1(0)", "", "the step limit of 9"),
        ("", "FDIV 0,0,0", "", "ZERO_DIV at address 1"),
        ("--dmem 2", "FADD 0,0,0", "", "2 is outside data memory"),
        ("", "IN 0,0,0", "", "the input has ended"),
        ("", "IN 0,0,0", "1.5", "found `1.5`"),
    ] {
        let run = tm(&format!("--run {flags}"), format!("0: OUT 0,0,0\n1: {line}"), input);
        assert_eq!((run.status, &*run.stdout), (Some(1), "0\n"), "{line}");
        assert!(run.stderr.contains(message), "{}", run.stderr);
    }
}

#[test]
fn the_dialogue_steps_shows_and_resets() {
    let program = "0: IN 1,0,0\n1: ST 1,2(0) keep\n2: OUT 1,0,0\n";
    let commands = "s\n5\nr\nt\nG\ng\nd 2\ni 1 2\nreset\nd 2\np\ns x\nfly\nq\ng\n";
    let expected = "\
Tiny machine: g runs, h helps, q quits
tm> s
IN> 5
next     1: ST   1,2(0)      keep
tm> r
r0 = 0  r1 = 5  r2 = 0  r3 = 0  r4 = 0  r5 = 0  r6 = 0  r7 = 1
tm> t
tracing is on
tm> G
    1: ST   1,2(0)      keep
    2: OUT  1,0,0
5
    3: HALT 0,0,0
HALT after 4 steps
tm> g
the program has ended; `reset` makes it ready to run again
tm> d 2
    2: 5
tm> i 1 2
    1: ST   1,2(0)      keep
    2: OUT  1,0,0
tm> reset
the machine is reset
tm> d 2
    2: 0
tm> p
0 steps
tm> s x
`step` takes a count
tm> fly
there is no command `fly`; `h` lists them
tm> q
";
    let run = tm("", program, commands);
    assert_eq!((run.status, &*run.stdout), (Some(0), expected));
    assert_eq!(tm("", "0: DIV 0,0,0", "g").status, Some(1));
}

#[test]
fn damaged_programs_run_or_get_a_message_with_a_place() {
    let fragments = ["\n", ":", ",", "(", ")", "-", "*", "7", "2147483647", "LD", "ST", "é", "\r"];
    let settings = Settings {
        instruction_words: Some(99),
        data_words: Some(9),
        max_steps: Some(99),
        count_steps: false,
    };
    let (mut ran, mut refused) = (0, 0);
    for seed in 0..rounds(500) {
        let (mut sources, mut diagnostics) = (Sources::default(), Diagnostics::default());
        if sources
            .add_reader("p", &Random::new(seed).mutate(GCD.as_bytes(), &fragments)[..])
            .is_err()
        {
            continue;
        }
        let Ok(listing) = Listing::load(sources.text(), settings, &mut diagnostics) else {
            let shown = Renderer::plain("tm", &sources).render_all(diagnostics.as_slice());
            assert!(shown.starts_with("p:"), "seed {seed}: {shown}");
            refused += 1;
            continue;
        };
        let mut console = Console::new(&b"84 18"[..], std::io::sink());
        ran += usize::from(Machine::new(&listing.code, settings).run(&mut console).is_ok());
    }
    assert!(ran > 0 && refused > 0);
}

#[test]
fn characters_go_in_and_out_as_bytes() {
    let copy =
        "0: GETC 1,0,0\n1: JLT 1,2(7)\n2: PUTC 1,0,0\n3: LDC 7,0(0)\n4: HOST 0,0,0\n5: OUT 0,0,0";
    assert_eq!(tm("--run", copy, " é\r\n1").stdout, " é\r\n10\n");
}

#[test]
fn a_fault_in_a_library_names_the_place_of_the_call() {
    let program = "0: LDC 7,3(0)\n2: HALT 0,0,0 called from: p.pas:7\n3: LD 0,-2(0) fault: too far";
    assert!(tm("--run", program, "").stderr.contains("address 3: too far (p.pas:7)"));
}

#[test]
fn floating_point_agrees_with_the_hardware() {
    let real = |value: f64| {
        let (field, fraction) = (value.abs().to_bits() >> 52, value.to_bits() & ((1 << 52) - 1));
        let magnitude = Real::new(fraction | field.min(1) << 52, field.max(1) as i64 - 1075);
        Real::from_words(if value.is_sign_negative() { -magnitude } else { magnitude }.words())
    };
    let mut random = Random::new(1);
    for round in 0..rounds(20_000) {
        // Short mantissas make ties, and the extreme scales underflow and overflow.
        let (bits, scale) = (random.between(1, 53), [0, -1020, 1020, -140][round as usize % 4]);
        let [a, b] = [scale, 0].map(|scale| {
            let digits = (0..bits).fold(0.0, |sum, _| (sum + random.below(2) as f64) / 2.0);
            let power = scale.min(980) + random.below(80) as i32 - 40;
            digits * 2f64.powi(power / 2) * 2f64.powi(power / 2) * *random.pick(&[1.0, -1.0])
        });
        let (x, y) = (a as f32, b as f32);
        let singles = [x + y, x * y, x / y, x.abs().sqrt().copysign(x)].map(f64::from);
        let doubles = [a + b, a * b, a / b, a.abs().sqrt().copysign(a)];
        for (precision, wanted) in [(Precision::Single, singles), (Precision::Double, doubles)] {
            let [a, b] = [a, b].map(|value| real(value).rounded(precision));
            let (sum, product) = (a.plus(b, precision), a.times(b, precision));
            let found = [Some(sum), Some(product), a.over(b, precision), Some(a.root(precision))];
            for (found, wanted) in found.into_iter().zip(wanted).filter(|_| !a.overflows(precision))
            {
                let found = found.filter(|found| !found.overflows(precision));
                assert_eq!(found, wanted.is_finite().then(|| real(wanted)), "{a:?} {b:?}");
            }
        }
    }
}

#[test]
fn help_and_the_man_page_name_every_flag() {
    let sources = ["examples/tm/src/main.rs", "examples/tm/src/settings.rs"];
    assert_flags_documented(&sources, &tm("--help", "", "").stdout, "tm.1");
}
