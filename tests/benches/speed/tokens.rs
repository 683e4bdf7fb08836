//! Seeded token codes for the parsers.

use ryacc_tests::Random;

use crate::specs::{self, Part};

const COUNT: usize = 3_000_000;
const NAME: u16 = 300;
const NUMBER: u16 = 301;

struct Writer {
    random: Random,
    codes: Vec<u16>,
}

impl Writer {
    fn filled(mut item: impl FnMut(&mut Self)) -> Self {
        let mut writer = Self { random: Random::new(1), codes: Vec::new() };
        while writer.codes.len() < COUNT {
            item(&mut writer);
        }
        writer
    }

    /// Writes a right side of `statements.y` or `json.y`. Capitals are tokens, small letters expand,
    /// and other characters stand for themselves.
    fn write(&mut self, side: &str, depth: usize) {
        for character in side.chars() {
            match character {
                's' => self.choose(&STATEMENTS, depth, 4),
                'x' => self.expression(0),
                'e' => self.expression(depth),
                'o' => self.choose(&OPERANDS, depth, 3),
                'v' => self.choose(&VALUES, depth, 5),
                _ => self.codes.push(
                    CAPITALS.find(character).map_or(character as u16, |index| NAME + index as u16),
                ),
            }
        }
    }

    /// Picks a side by its weight; at the `deepest` level, the first.
    fn choose(&mut self, sides: &[(usize, &str)], depth: usize, deepest: usize) {
        let mut roll = if depth < deepest { self.random.below(100) } else { 0 };
        for &(weight, side) in sides {
            match roll.checked_sub(weight) {
                Some(rest) => roll = rest,
                None => return self.write(side, depth + 1),
            }
        }
    }

    fn expression(&mut self, depth: usize) {
        self.write("o", depth);
        while self.random.percent(30) {
            let operator = *self.random.pick(&[
                "+", "+", "-", "-", "*", "<", ">", "&", "|", "/", "O", "A", "A", "Q", "Q", "U",
                "L", "G", "H", "J",
            ]);
            self.write(operator, depth);
            self.write("o", depth);
        }
    }
}

/// The named tokens, in the order of their codes. In JSON `N` is a string and `I` a word.
const CAPITALS: &str = "NDIEWROAQULGHJP";
const STATEMENTS: [(usize, &str); 5] =
    [(60, "N=x;"), (10, "Rx;"), (14, "I(x)s"), (6, "I(x)sEs"), (10, "W(x){sss}")];
const OPERANDS: [(usize, &str); 7] =
    [(55, "N"), (17, "D"), (12, "NPN"), (4, "N(e)"), (4, "N(e,e)"), (5, "(e)"), (3, "!o")];
const VALUES: [(usize, &str); 7] = [
    (55, "N"),
    (5, "D"),
    (5, "I"),
    (12, "{N:v}"),
    (12, "{N:v,N:v}"),
    (7, "{N:v,N:v,N:v,N:v,N:v}"),
    (4, "[v,v,v]"),
];

pub fn statements() -> Vec<u16> {
    Writer::filled(|writer| writer.write("s", 0)).codes
}

pub fn json() -> Vec<u16> {
    let mut writer =
        Writer::filled(|writer| writer.write(if writer.codes.is_empty() { "[v" } else { ",v" }, 0));
    writer.write("]", 0);
    writer.codes
}

/// A few kinds of statement make up most of it, as in real scripts.
pub fn sql() -> Vec<u16> {
    let forms = specs::sql_forms(specs::LARGE_GRAMMAR).concat();
    let soft = specs::SOFT_KEYWORDS.start + 9;
    let [comma, open, close, plus, times, less] =
        [b',', b'(', b')', b'+', b'*', b'<'].map(u16::from);
    let name: [&[u16]; 5] = [&[NAME], &[NAME], &[NAME], &[NAME], &[soft]];
    let names: [&[u16]; 3] = [&[NAME], &[NAME, comma, NAME], &[NAME, comma, soft, comma, NAME]];
    let value: [&[u16]; 4] = [
        &[NUMBER],
        &[NAME, less, NUMBER],
        &[NAME, open, NAME, comma, NUMBER, close],
        &[NAME, plus, NUMBER, times, NAME, less, NUMBER],
    ];
    let statement = |Writer { random, codes }: &mut Writer| {
        // The chance of a rank above r falls as the square root of r.
        let rank = (1_000_000 / random.between(1, 1000).pow(2) - 1) % forms.len();
        for part in &forms[rank] {
            match part {
                Part::Keyword(code) => codes.push(*code),
                Part::Name => codes.extend(*random.pick(&name)),
                Part::Names => codes.extend(*random.pick(&names)),
                Part::Value => codes.extend(*random.pick(&value)),
            }
        }
        codes.push(b';'.into());
    };
    Writer::filled(statement).codes
}
