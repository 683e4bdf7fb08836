//! A random scanner and grammar, each written once with C actions and once with Rust ones.

use std::fmt::Write;

use ryacc_tests::Random;

const TOKENS: [&str; 5] = ["A", "B", "C", "D", "E"];
/// `A` to `C` and the even nonterminals have values.
const TOKENS_WITH_VALUES: usize = 3;

#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    C,
    Rust,
}

#[derive(Clone, Copy, PartialEq)]
enum Symbol {
    Token(usize),
    Nonterminal(usize),
    Error,
    MidRule,
}

impl Symbol {
    fn has_value(self) -> bool {
        match self {
            Self::Token(token) => token < TOKENS_WITH_VALUES,
            Self::Nonterminal(nonterminal) => nonterminal.is_multiple_of(2),
            Self::Error | Self::MidRule => false,
        }
    }
}

struct Rule {
    lhs: usize,
    rhs: Vec<Symbol>,
    /// What the action says after it has logged the reduction; `None` if there is no action.
    control: Option<&'static str>,
}

pub struct Spec {
    declarations: String,
    rules: Vec<Rule>,
    /// Each with its action, in which `RETURN(n)` returns a token.
    patterns: Vec<(String, String)>,
}

fn rule(random: &mut Random, lhs: usize, count: usize, is_first: bool) -> Rule {
    let mut rhs = Vec::new();
    for _ in 0..*random.pick(&[0, 1, 1, 1, 2, 2, 3, 3, 4]) {
        rhs.push(match random.below(100) {
            // The first rule leads only to later nonterminals, so that each derives something.
            0..45 if is_first && lhs + 1 < count => {
                Symbol::Nonterminal(random.between(lhs + 1, count - 1))
            }
            0..40 if !is_first => Symbol::Nonterminal(random.below(count)),
            40..54 if !is_first => Symbol::Error,
            54..58 => Symbol::MidRule,
            _ => Symbol::Token(random.below(TOKENS.len())),
        });
    }
    // With a token in every cycle, no parser reduces for ever.
    let mut leading =
        rhs.iter().take_while(|symbol| !matches!(symbol, Symbol::Token(_) | Symbol::Error));
    if let Some(back) =
        leading.position(|&symbol| matches!(symbol, Symbol::Nonterminal(n) if n <= lhs))
    {
        let is_left_recursive = rhs[0] == Symbol::Nonterminal(lhs);
        rhs.insert(
            back + usize::from(is_left_recursive),
            Symbol::Token(random.below(TOKENS.len())),
        );
    }
    let has_default_value = rhs.first().is_some_and(|first| first.has_value());
    let may_be_silent = (has_default_value || !Symbol::Nonterminal(lhs).has_value())
        && rhs.last().is_some_and(|&last| last != Symbol::MidRule);
    let control = match random.below(100) {
        0..50 if may_be_silent => None,
        0..40 if rhs.contains(&Symbol::Error) => Some("yyerrok;"),
        50..54 => Some("yyclearin;"),
        54..57 => Some("yyerrok; yyclearin;"),
        57..65 => Some("if (one_in(3)) { YYERROR; }"),
        65..70 => Some("if (one_in(3)) { COMPLAIN; }"),
        70..72 => Some("if (one_in(5)) { YYABORT; }"),
        72..74 => Some("if (one_in(5)) { YYACCEPT; }"),
        _ => Some(""),
    };
    Rule { lhs, rhs, control }
}

fn pattern(random: &mut Random, depth: usize) -> String {
    match random.below(if depth == 0 { 3 } else { 8 }) {
        0 | 1 => (*random.pick(&["x", "y", "z"])).to_owned(),
        2 => (*random.pick(&["[xy]", "[yz]", "[^a-ex!]", "\"xy\""])).to_owned(),
        3 => format!("({}|{})", pattern(random, depth - 1), pattern(random, depth - 1)),
        4 => format!("({})+", pattern(random, depth - 1)),
        5 => format!(
            "{}({}){}",
            pattern(random, 0),
            pattern(random, depth - 1),
            random.pick(&["*", "?", "{2}"])
        ),
        _ => pattern(random, depth - 1) + &pattern(random, depth - 1),
    }
}

fn scanner_rule(random: &mut Random) -> (String, String) {
    let start = *random.pick(&["", "", "", "", "^", "<S>", "<INITIAL>"]);
    let context = *random.pick(&["", "", "", "", "/x", "/[a-c]", "$"]);
    let first =
        *random.pick(&["", "", "", "BEGIN(S);", "BEGIN(INITIAL);", "yyless(1);", "yymore();"]);
    let token = format!("RETURN({})", random.below(TOKENS.len()));
    let last = if first != "yymore();" && random.percent(70) { &token } else { "" };
    (format!("{start}{}{context}", pattern(random, 2)), format!("{first} {last}"))
}

impl Spec {
    pub fn new(random: &mut Random) -> Self {
        let count = random.between(2, 6);
        let mut rules = Vec::new();
        for lhs in 0..count {
            for alternative in 0..random.between(2, 4) {
                rules.push(rule(random, lhs, count, alternative == 0));
            }
        }
        let mut declarations = String::from(*random.pick(&[
            "",
            "",
            "",
            "%define lr.type ielr\n",
            "%define lr.type canonical-lr\n",
            "%define lr.default-reduction consistent\n",
        ]));
        for token in TOKENS {
            if random.percent(40) {
                let _ = writeln!(
                    declarations,
                    "{} {token}",
                    random.pick(&["%left", "%right", "%nonassoc"])
                );
            }
        }
        let mut patterns: Vec<_> =
            (0..random.between(2, 6)).map(|_| scanner_rule(random)).collect();
        patterns.extend(
            ('a'..='e').zip(0..).map(|(letter, n)| (letter.into(), format!("RETURN({n})"))),
        );
        Self { declarations, rules, patterns }
    }

    pub fn scanner(&self, language: Language) -> String {
        let mut text = String::from(match language {
            Language::C => "%option noyywrap nounput noinput\n%s S\n%%\n",
            Language::Rust => "%option emit=\"rust\" token-type=\"(char, usize)\"\n%s S\n%%\n",
        });
        let others =
            [("!", "RETURN(7)"), (".|\\n", "RETURN(6)")].map(|(a, b)| (a.to_owned(), b.to_owned()));
        for (pattern, action) in self.patterns.iter().chain(&others) {
            let action = (0..8).fold(action.clone(), |action, token| {
                let letter = char::from(b'A' + token);
                let code = match language {
                    Language::C => format!("return '{letter}';"),
                    Language::Rust => format!("return ('{letter}', yytext.len());"),
                };
                action.replace(&format!("RETURN({token})"), &code)
            });
            let _ = writeln!(text, "{pattern} {{ {action} }}");
        }
        text
    }

    pub fn grammar(&self, language: Language) -> String {
        let mut text = String::from(match language {
            Language::C => include_str!("head.y"),
            Language::Rust => "%language \"rust\"\n%code { use crate::*; }\n",
        });
        let kind = if language == Language::C { "long" } else { "usize" };
        let _ = write!(text, "%token <{kind}> A B C\n%token D E\n{}", self.declarations);
        for nonterminal in (0..=self.rules[self.rules.len() - 1].lhs).step_by(2) {
            let _ = writeln!(text, "%type <{kind}> n{nonterminal}");
        }
        text.push_str("%%\ntop: n0 { result($1); };\n");
        for (number, rule) in self.rules.iter().enumerate() {
            let _ = write!(text, "n{}:", rule.lhs);
            let mut value = number.to_string();
            let log = |value: &str| {
                format!("if (reduced({number}, {value}, @$, YYRECOVERING())) {{ YYABORT; }}")
            };
            for (symbol, position) in rule.rhs.iter().zip(1..) {
                let _ = match *symbol {
                    Symbol::Token(token) => write!(text, " {}", TOKENS[token]),
                    Symbol::Nonterminal(nonterminal) => write!(text, " n{nonterminal}"),
                    Symbol::Error => write!(text, " error"),
                    Symbol::MidRule => write!(text, " {{ {} }}", log(&value)),
                };
                if symbol.has_value() {
                    value = format!("({value} * 31 + ${position}) % 9973");
                }
            }
            if let Some(control) = rule.control {
                let complain = match language {
                    Language::C => "puts(\"complaint\"); YYERROR",
                    Language::Rust => "YYERROR(\"complaint\")",
                };
                let control = control.replace("COMPLAIN", complain);
                let steered = if control.is_empty() { "" } else { "steered();" };
                let keep = if Symbol::Nonterminal(rule.lhs).has_value() {
                    format!("$$ = {value};")
                } else {
                    String::new()
                };
                let _ = write!(text, " {{ {} {steered} {control} {keep} }}", log(&value));
            }
            text.push_str(";\n");
        }
        text
    }

    /// A line that is mostly a sentence of the grammar; `/` stands for a newline.
    pub fn input(&self, random: &mut Random) -> String {
        let (mut text, mut open) = (String::new(), vec![(Symbol::Nonterminal(0), 0)]);
        while let Some((symbol, depth)) = open.pop() {
            match symbol {
                Symbol::Token(token) => text.push(char::from(b'a' + token as u8)),
                Symbol::Error => (0..random.below(3))
                    .for_each(|_| text.push(*random.pick(&['a', 'c', 'e', '?']))),
                Symbol::MidRule => {}
                Symbol::Nonterminal(lhs) => {
                    let rules: Vec<_> = self.rules.iter().filter(|rule| rule.lhs == lhs).collect();
                    let rule = if depth < 5 { random.pick(&rules) } else { rules[0] };
                    open.extend(rule.rhs.iter().rev().map(|&symbol| (symbol, depth + 1)));
                }
            }
        }
        for _ in 0..random.below(3) {
            let start = random.below(text.len() + 1);
            let end = text.len().min(start + random.below(2));
            let letters = *random.pick(&["abcde", "abcde", "xyz", "xyz/", "!"]);
            let noise = (0..random.below(letters.len() + 1))
                .map(|_| char::from(*random.pick(letters.as_bytes())));
            text.replace_range(start..end, &String::from_iter(noise));
        }
        text
    }
}
