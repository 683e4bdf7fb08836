//! JSON with logos and LALRPOP.

use logos::Logos;

#[derive(Clone, Debug, Logos)]
#[logos(skip r"[ \t\r\n]+")]
pub enum Token<'input> {
    #[regex("true|false|null")]
    Word(&'input str),
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")]
    Number(&'input str),
    #[regex(r#""([^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)]
    String(&'input str),
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token(":")]
    Colon,
    #[token(",")]
    Comma,
}

macro_rules! parser_for {
    ($model:ident) => {
        pub mod $model {
            use model::$model as model;

            lalrpop_util::lalrpop_mod!(json);

            pub fn parse(text: &str) -> Option<model::Value<'_>> {
                let tokens = <crate::Token as logos::Logos>::lexer(text).spanned();
                let tokens =
                    tokens.map(|(token, span)| Ok::<_, ()>((span.start, token?, span.end)));
                json::ValueParser::new().parse(tokens).ok()
            }
        }
    };
}
parser_for!(checksum);
parser_for!(tree);
