//! Seeded specs as large as the largest real ones.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::ops::Range;

use ryacc_tests::Random;

/// The kinds of statement that give [`sql_like`] some 6,000 states.
pub const LARGE_GRAMMAR: usize = 220;
/// The codes of keywords that may also serve as names.
pub const SOFT_KEYWORDS: Range<u16> = 400..780;
const RESERVED_KEYWORDS: Range<u16> = 800..920;

#[derive(Clone, Copy)]
pub enum Part {
    Keyword(u16),
    Name,
    Names,
    Value,
}

/// Six right sides for each kind of statement.
pub fn sql_forms(kinds: usize) -> Vec<Vec<Vec<Part>>> {
    let mut random = Random::new(1);
    let reserved: Vec<u16> = RESERVED_KEYWORDS.collect();
    let slots = [Some(Part::Name), Some(Part::Names), Some(Part::Value), None, None, None, None];
    let mut forms = |kind: u16| {
        let offset = random.below(reserved.len());
        let form = |index: usize| {
            // The third keyword tells a kind's forms apart, so the grammar has no conflict.
            let mut form =
                [kind, SOFT_KEYWORDS.start, reserved[(offset + 17 * index) % reserved.len()]]
                    .map(Part::Keyword)
                    .to_vec();
            for _ in 0..2 {
                form.extend(*random.pick(&slots));
                form.push(Part::Keyword(*random.pick(&reserved)));
            }
            form
        };
        (0..6).map(form).collect()
    };
    SOFT_KEYWORDS.take(kinds).map(&mut forms).collect()
}

/// A grammar of a database's shape: 500 keywords, most usable as names.
pub fn sql_like(kinds: usize) -> String {
    let alternatives =
        |items: &mut dyn Iterator<Item = String>| items.collect::<Vec<_>>().join("\n  | ");
    let keywords: String =
        SOFT_KEYWORDS.chain(RESERVED_KEYWORDS).map(|code| format!(" K{code} {code}")).collect();
    let soft = alternatives(&mut SOFT_KEYWORDS.map(|code| format!("K{code}")));
    let operations = alternatives(
        &mut "<=+-*/".chars().map(|sign| format!("value '{sign}' value {{ $$ = $1 + $3; }}")),
    );
    let statements = alternatives(&mut (0..kinds).map(|kind| format!("s{kind}")));
    let mut text = format!(
        "%code {{ int yylex(void); void yyerror(const char *); unsigned long checksum; }}
%define api.value.type {{unsigned long}}
%token IDENT 300 CONSTANT 301{keywords}
%left '<' '='
%left '+' '-'
%left '*' '/'
%%
script: statement ';' {{ checksum = $1; }} | script statement ';' {{ checksum = checksum * 31 + $2; }};
name: IDENT | keyword;
keyword: {soft};
names: name | names ',' name {{ $$ = $1 + $3; }};
values: value | values ',' value {{ $$ = $1 + $3; }};
value: name | CONSTANT | name '(' values ')' | '(' value ')' | {operations};
statement: {statements};
"
    );
    let word = |part: &Part| match part {
        Part::Keyword(code) => format!("K{code} "),
        Part::Name => "name ".to_owned(),
        Part::Names => "names ".to_owned(),
        Part::Value => "value ".to_owned(),
    };
    for (kind, forms) in sql_forms(kinds).iter().enumerate() {
        let side = |form: &Vec<Part>| {
            format!("{}{{ $$ = $4 + {kind}; }}", String::from_iter(form.iter().map(word)))
        };
        writeln!(text, "s{kind}: {};", alternatives(&mut forms.iter().map(side))).unwrap();
    }
    text
}

/// Letters drawn about as often as English has them.
pub fn word(random: &mut Random, shortest: usize, longest: usize) -> String {
    let length = random.between(shortest, longest);
    (0..length).map(|_| char::from(*random.pick(b"eeettaaooiinnsshrdlcumwfgypbvk_"))).collect()
}

/// A case-insensitive scanner with one rule a keyword, as SQL and COBOL scanners have.
pub fn keyword_scanner(keywords: usize) -> String {
    let mut random = Random::new(1);
    let words: BTreeSet<String> = (0..keywords).map(|_| word(&mut random, 3, 12)).collect();
    let rules: String =
        words.iter().zip(3..).map(|(word, number)| format!("{word} return {number};\n")).collect();
    format!(
        "%option noyywrap nounput noinput caseless\n%%\n{rules}[a-z_][a-z0-9_]* return 1;\n[ \\t\\n]+ ;\n. return 2;\n"
    )
}
