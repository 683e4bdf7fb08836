//! What each optimisation does to the three-address code, and what it must leave alone.

use ryacc_common::diagnostic::Diagnostics;
use tinypas::Optimiser;

/// The optimised instructions of the program's last routine, joined by `; `, with `%` for any temp
/// that has no name and `L` for any label.
fn optimised(declarations: &str, body: &str) -> String {
    let text = format!(
        "var a, b, c: integer; v: array [1..9] of integer; {declarations} begin {body} end."
    );
    let program = tinypas::three_address_code(&text, Optimiser::On, &mut Diagnostics::default());
    let listing = program.unwrap().to_string();
    let lines: Vec<&str> =
        listing.rsplit("\n\n").next().unwrap().lines().skip(1).map(str::trim).collect();
    let mut code = String::new();
    for character in lines.join("; ").chars() {
        if !(character.is_ascii_digit() && code.ends_with(['%', 'L'])) {
            code.push(character);
        }
    }
    code
}

#[test]
fn constants_are_folded_and_propagated() {
    assert_eq!(optimised("", "a := 6; b := a * 7; writeln(b - c)"), "write 42; return");
}

#[test]
fn copies_are_propagated() {
    assert_eq!(optimised("", "read(a); b := a; c := b; writeln(c)"), "a = read; write a; return");
}

#[test]
fn a_subexpression_is_calculated_once() {
    assert_eq!(
        optimised("", "read(a, b); writeln(a * b); if a = 0 then writeln(b * a)"),
        "a = read; b = read; % = a * b; write %; if a <> 0 goto L; write %; L:; return"
    );
}

#[test]
fn dead_and_unreachable_code_goes() {
    let body = "read(a); b := a * a; while c > 0 do unused; if c = 0 then exit; writeln(b)";
    assert_eq!(optimised("procedure unused; begin writeln(1) end;", body), "a = read; return");
}

#[test]
fn faults_stay_when_their_values_are_dead() {
    assert_eq!(
        optimised("", "read(a); b := 1 div a; c := v[a]"),
        "a = read; b = 1 div a; check a >= 1; check a <= 9; return"
    );
}

#[test]
fn a_counter_within_the_bounds_needs_no_tests() {
    assert_eq!(
        optimised("", "for a := 1 to 9 do v[a] := (a * a) mod 7"),
        "a = 0; L:; a = a + 1; % = a * a; % = % mod 7; v@[a] = %; if a <> 9 goto L; return"
    );
}

#[test]
fn a_load_is_repeated_only_after_a_store_that_may_reach_it() {
    let procedure =
        "procedure p(var x: integer); begin a := 1; b := 2; write(a); x := 3; write(a) end;";
    assert_eq!(
        optimised(procedure, "p(c)"),
        "a@[1] = 1; b@[2] = 2; write 1; [x] = 3; % = a@[1]; write %; return"
    );
}
