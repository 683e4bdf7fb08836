//! Seeded input for the scanners.

use std::fmt::Write;

use ryacc_tests::Random;

use crate::specs::word;

const SIZE: usize = 24_000_000;

fn prose(random: &mut Random, most_words: usize) -> String {
    let words: Vec<String> =
        (0..random.between(1, most_words)).map(|_| word(random, 1, 8)).collect();
    words.join(" ")
}

/// Lines shaped like C's; in the patterns `N` is a name, `D` a number and `P` prose.
pub fn c() -> String {
    const LINES: [&str; 14] = [
        "N = N (N, N->N, D);",
        "if (N != N && (N->N & N) == D)",
        "for (N = D; N < N; N++)",
        "static const struct N *N;",
        "unsigned int N = sizeof (N);",
        "N->N[D] += N << D;",
        "N (N, \"P\\n\", N);",
        "return N;",
        "case N:",
        "else",
        "{",
        "}",
        "/* P.  */",
        "/* P\n     P.  */",
    ];
    let mut random = Random::new(1);
    let names: Vec<String> = (0..3000).map(|_| word(&mut random, 1, 16)).collect();
    let mut text = String::new();
    while text.len() < SIZE {
        text.push_str(&"  ".repeat(random.below(5)));
        for character in random.pick(&LINES).chars() {
            match character {
                'N' => text.push_str(random.pick::<String>(&names)),
                'D' => write!(text, "{}", random.below(300)).unwrap(),
                'P' => text.push_str(&prose(&mut random, 12)),
                other => text.push(other),
            }
        }
        text.push('\n');
    }
    text
}

/// An indented array of nested records.
pub fn json() -> String {
    let mut random = Random::new(1);
    let mut text = String::from("[");
    while text.len() < SIZE {
        json_value(&mut random, 0, &mut text);
        text.push_str(",\n");
    }
    text + "null]\n"
}

fn json_value(random: &mut Random, depth: usize, text: &mut String) {
    match if depth < 5 { random.below(100) } else { random.between(35, 99) } {
        roll @ 0..35 => {
            let is_object = roll < 28;
            text.push(if is_object { '{' } else { '[' });
            for index in 0..random.between(1, 5) {
                write!(text, "{}\n{}", if index > 0 { "," } else { "" }, "  ".repeat(depth + 1))
                    .unwrap();
                if is_object {
                    write!(text, "\"{}\": ", word(random, 3, 14)).unwrap();
                }
                json_value(random, depth + 1, text);
            }
            write!(text, "\n{}{}", "  ".repeat(depth), if is_object { '}' } else { ']' }).unwrap();
        }
        35..70 => write!(text, "\"{}\"", prose(random, 3)).unwrap(),
        70..82 => write!(text, "\"{}\\n{}\"", prose(random, 20), prose(random, 20)).unwrap(),
        82..90 => write!(text, "{}", random.below(100_000)).unwrap(),
        90..93 => write!(text, "-{}.{}", random.below(100), random.below(1000)).unwrap(),
        _ => text.push_str(random.pick::<&str>(&["true", "false", "null"])),
    }
}
