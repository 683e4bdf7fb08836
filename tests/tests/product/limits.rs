//! The limits that the reference states are the constants in the code.

use std::path::Path;

use crate::sources::read;

/// For each page, a line for each row of its table of limits: words of the row, and the constant.
const PAGES: [(&str, &str); 4] = [
    (
        "rlex.5",
        "input files: common/src/source.rs MAX_SOURCE_BYTES
        parentheses: rlex/src/limits.rs NESTING
        operators: OPERATOR_NESTING
        count: REPETITION
        Rules: RULES
        Start conditions: CONDITIONS
        Pairs: ACTIVE_RULES
        patterns: PATTERN_BYTES
        NFA states: NFA_STATES
        DFA states: DFA_STATES
        Words: DFA_WORDS
        Steps: DFA_STEPS",
    ),
    (
        "ryacc.5",
        "Size: common/src/source.rs MAX_SOURCE_BYTES
        Names: ryacc/src/spec/limits.rs MAX_LEXEMES
        Symbols: MAX_SYMBOLS
        Rules: MAX_RULES
        Start symbols: MAX_STARTS
        one alternative: MAX_RULE_LENGTH
        Uses: MAX_REFERENCES
        Depth: MAX_NESTING
        Parameters: MAX_PARAMETERS
        Characters: MAX_INSTANCE_NAME
        %inline: MAX_COPIES
        copied: MAX_COPIED_BYTES
        Operands: MAX_OPERANDS
        tag: ryacc/src/spec/reader/words.rs LONGEST_TAG
        States: ryacc/src/automaton/budget.rs MAX_STATES
        Steps: MAX_UNITS",
    ),
    (
        "tinypas.1",
        "Size: examples/pascal/src/limits.rs MAX_SOURCE_BYTES
        instructions: MAX_TAC_INSTRUCTIONS
        operators: MAX_EXPRESSION_DEPTH
        loops: MAX_LOOP_DEPTH
        routines: MAX_ROUTINE_DEPTH
        Parameters: MAX_PARAMETERS
        one name: MAX_OVERLOADS
        Words: MAX_WORDS
        ansistring: MAX_STRING_LENGTH
        Labels: MAX_STRING_LABELS
        stack: ryacc/src/emit/rust/mod.rs DEFAULT_MAX_DEPTH",
    ),
    (
        "tm.1",
        "Size: common/src/source.rs MAX_SOURCE_BYTES
        instruction memory: examples/tm/src/settings.rs MAX_INSTRUCTIONS
        data memory: MAX_DATA_WORDS",
    ),
];

/// The value of a constant that is written as `10_000` or `64 << 20`. Most are private.
fn constant(file: &str, name: &str) -> u64 {
    let code = read(Path::new(file));
    let (_, rest) = code.split_once(&format!("const {name}:")).expect(name);
    let value = rest.split(['=', ';']).nth(1).unwrap().replace(['_', ' '], "");
    let (number, shift) = value.split_once("<<").unwrap_or((&value, "0"));
    number.parse::<u64>().expect(name) << shift.parse::<u32>().expect(name)
}

fn figure(cell: &str) -> u64 {
    let (number, unit) = cell.split_once(' ').unwrap_or((cell, ""));
    let scale = match unit {
        "" => 1,
        "MB" => 1_000_000,
        "MiB" => 1 << 20,
        _ => panic!("{cell} has an unknown unit"),
    };
    number.replace(',', "").parse::<u64>().expect(cell) * scale
}

#[test]
fn stated_limits_are_those_in_the_code() {
    for (page, sources) in PAGES {
        let text = read(Path::new(&format!("docs/reference/{page}.md")));
        let (_, table) = text.split_once("| What | At most |\n|---|---|\n").unwrap();
        let rows = Vec::from_iter(table.lines().map_while(|line| line.strip_suffix(" |")));
        assert_eq!(rows.len(), sources.lines().count(), "{page} has other rows than this test");
        // A line without a file has that of the line above.
        let mut file = "";
        for (row, source) in rows.iter().zip(sources.lines()) {
            let (words, source) = source.trim().split_once(": ").unwrap();
            let name;
            (file, name) = source.split_once(' ').unwrap_or((file, source));
            let (what, most) = row.split_once(" | ").unwrap();
            assert!(what.contains(words), "{page}: {what} is not the row of {name}");
            assert_eq!(figure(most), constant(file, name), "{page}: {what}");
        }
    }
}
