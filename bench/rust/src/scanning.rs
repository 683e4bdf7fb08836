//! rlex beside logos. Each sums the kind and length of every token.

use logos::Logos;
use ryacc_runtime::{Error, Span};

use crate::Scores;

mod c {
    ryacc_runtime::include_spec!("src/c.l");
}
mod json {
    ryacc_runtime::include_spec!("src/json.l");
}

#[derive(Logos)]
#[logos(skip r"[ \t\r\n]+")]
enum Json {
    #[regex(r"[{}\[\]:,]")]
    Punctuation,
    #[token("true")]
    True,
    #[token("false")]
    False,
    #[token("null")]
    Null,
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")]
    Number,
    #[regex(r#""([^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)]
    String,
}

#[derive(Logos)]
#[logos(skip r"[ \t\r\n\f\v]+")]
#[logos(skip r"/\*([^*]|\*+[^*/])*\*+/")]
#[logos(skip(r"//[^\n]*", allow_greedy = true))]
enum C {
    #[regex(r"[-+*/%&^|!~<>=?:;,.(){}\[\]#]")]
    Punctuation,
    #[regex("auto|break|case|char|const|continue")]
    Keyword1,
    #[regex("default|do|double|else|enum|extern")]
    Keyword2,
    #[regex("float|for|goto|if|inline|int|long")]
    Keyword3,
    #[regex("register|restrict|return|short")]
    Keyword4,
    #[regex("signed|sizeof|static|struct|switch")]
    Keyword5,
    #[regex("typedef|union|unsigned|void")]
    Keyword6,
    #[regex("volatile|while")]
    Keyword7,
    #[regex("[A-Za-z_][A-Za-z_0-9]*")]
    Name,
    #[regex("(0[xX][0-9A-Fa-f]+|[0-9]+)[uUlL]*")]
    Integer,
    #[regex(r"([0-9]+[Ee][+-]?[0-9]+|([0-9]*\.[0-9]+|[0-9]+\.)([Ee][+-]?[0-9]+)?)[fFlL]?")]
    Float,
    #[regex(r#"L?"([^"\\\n]|\\(.|\n))*""#)]
    String,
    #[regex(r"L?'([^'\\\n]|\\.)+'")]
    Character,
    #[regex(">>=|<<=|[-+*/%&^|]=")]
    Assignment,
    #[regex(r"==|!=|<=|>=|&&|\|\|")]
    Comparison,
    #[regex(r">>|<<|\+\+|--|->|\.\.\.")]
    Operator,
}

fn sum(tokens: impl Iterator<Item = (u32, usize)>) -> usize {
    tokens.fold(0, |sum, (kind, length)| sum.wrapping_mul(31).wrapping_add(kind as usize + length))
}

fn ours(scanner: impl Iterator<Item = Result<(u32, Span), Error>>) -> usize {
    sum(scanner.map(Result::unwrap).map(|(kind, span)| (kind, span.len())))
}

macro_rules! theirs {
    ($tokens:ty, $text:expr) => {
        sum(<$tokens>::lexer($text)
            .spanned()
            .map(|(kind, span)| (kind.unwrap() as u32, span.len())))
    };
}

pub fn run(scores: &mut Scores) {
    let text = crate::texts::json();
    let [rlex, logos] =
        crate::race([&|| ours(json::Scanner::new(&text)), &|| theirs!(Json, &text)]);
    scores.speedup("scanning JSON", rlex, ("logos", logos), 1.5);
    let text = crate::texts::c();
    let [rlex, logos] = crate::race([&|| ours(c::Scanner::new(&text)), &|| theirs!(C, &text)]);
    scores.speedup("scanning C", rlex, ("logos", logos), 1.0);
}
