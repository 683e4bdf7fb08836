//! What `programs/c/scripted.h` must print, worked out with the plain automaton.

use std::fmt::Write as _;

use rlex::ids::{ConditionId, RuleId};
use rlex::interpret;
use rlex::options::Yytext;
use rlex::scanner::Scanner;
use rlex::spec::Body;

/// A line and a column, both as the scanner keeps them.
#[derive(Clone, Copy)]
struct Place(i32, i32);

pub struct Model<'a> {
    scanner: &'a Scanner,
    script: std::iter::Cycle<std::str::Chars<'a>>,
    input: Vec<u8>,
    cursor: usize,
    /// Where `yytext` starts, if `yymore` has been called.
    kept: Option<usize>,
    condition: usize,
    at_line_start: bool,
    first: Place,
    place: Place,
    printed: String,
}

impl<'a> Model<'a> {
    pub fn run(scanner: &'a Scanner, script: &'a str, input: &[u8]) -> String {
        let mut model = Self {
            scanner,
            script: script.chars().cycle(),
            input: input.to_vec(),
            cursor: 0,
            kept: None,
            condition: 0,
            at_line_start: true,
            first: Place(1, 0),
            place: Place(1, 0),
            printed: String::new(),
        };
        while model.cursor < model.input.len() {
            model.scan();
        }
        model.printed
    }

    /// Every (rule, length of its token) at the cursor, best first.
    fn candidates(&self) -> Vec<(RuleId, usize)> {
        let Scanner { spec, automaton } = self.scanner;
        let (condition, rest) = (ConditionId::new(self.condition), &self.input[self.cursor..]);
        if !spec.uses.reject {
            return Vec::from_iter(interpret::longest_match(
                automaton,
                condition,
                self.at_line_start,
                rest,
            ));
        }
        let mut state = automaton.dfa.start(condition, self.at_line_start);
        let mut found = Vec::new();
        for end in 1..=rest.len() {
            state = automaton.dfa.next(state, rest[end - 1]);
            let rules = automaton.dfa.accepts(state).iter().rev();
            found.extend(
                rules.map(|&it| (it, automaton.rules[it].trailing.token_length(&rest[..end]))),
            );
            if automaton.dfa.is_final(state) {
                break;
            }
        }
        found.reverse();
        found
    }

    fn scan(&mut self) {
        let spec = &self.scanner.spec;
        let is_array = spec.options.interface.yytext == Yytext::Array;
        let (begin, before) = (self.cursor, self.place);
        let token = self.kept.take().unwrap_or(begin);
        if token == begin {
            self.first = before;
        }
        for (rule, length) in self.candidates() {
            (self.cursor, self.place) = (begin, before);
            self.advance(length);
            if self.cursor > token {
                self.at_line_start = self.input[self.cursor - 1] == b'\n';
            }
            match &spec.actions[spec.rules[rule].action].body {
                Body::Empty => return,
                Body::Code(code) if code.text.contains("return") => {
                    let digits = code.text.trim_matches(|each: char| !each.is_ascii_digit());
                    return self.show(digits.parse().unwrap(), token);
                }
                _ => self.show(rule.number(), token),
            }
            match if length == 0 { 'i' } else { self.script.next().unwrap() } {
                'r' if rule != spec.default_rule() => continue,
                'l' => {
                    (self.cursor, self.place) = (begin, before);
                    self.advance(length.div_ceil(2));
                    self.show(rule.number(), token);
                }
                'm' if is_array && self.input[token..self.cursor].contains(&0) => {}
                'm' => self.kept = Some(token),
                'b' => self.condition = 1 - self.condition,
                'i' => self.input(),
                'p' => {
                    let back = (self.cursor, self.place);
                    self.input();
                    (self.cursor, self.place) = back;
                }
                'u' => {
                    self.cursor -= 1;
                    self.input[self.cursor] = b'b';
                    self.place.1 -= 1;
                }
                _ => {}
            }
            return;
        }
    }

    fn advance(&mut self, length: usize) {
        let unicode = self.scanner.spec.options.patterns.unicode;
        for &byte in &self.input[self.cursor..self.cursor + length] {
            match byte {
                b'\n' => self.place = Place(self.place.0 + 1, 0),
                0x80..0xC0 if unicode => {}
                _ => self.place.1 += 1,
            }
        }
        self.cursor += length;
    }

    fn input(&mut self) {
        let Some(&byte) = self.input.get(self.cursor) else { return };
        writeln!(self.printed, "input {byte}").unwrap();
        self.at_line_start = byte == b'\n';
        self.advance(1);
    }

    fn show(&mut self, rule: u32, token: usize) {
        let options = &self.scanner.spec.options;
        let text = &self.input[token..self.cursor];
        let sum = text.iter().fold(0, |sum, &byte| (sum * 31 + u32::from(byte)) % 65521);
        let line =
            if options.features.yylineno || options.features.locations { self.place.0 } else { 1 };
        write!(self.printed, "rule {rule} length {} sum {sum} line {line}", text.len()).unwrap();
        if options.features.locations {
            for Place(line, column) in [self.first, self.place] {
                write!(self.printed, " {line}.{}", column.max(0) + 1).unwrap();
            }
        }
        self.printed.push('\n');
    }
}
