/* The user's names may hide the prelude's and ryacc's own. */
%code {
use super::Parser;
#[allow(unused_imports)]
use Token::*;
#[allow(dead_code)]
mod shadows { pub struct Vec; pub struct Box; pub trait Into {} pub trait Clone {} pub trait Default {} }
#[allow(unused_imports)]
use shadows::*;
type Result = u8; // on the last line of its block
}
%param {parser: &mut Parser<'_>}
%token Ok Err Some None if a.b END 0
%token <Result> error_code
%token <&'input str> lexer
%token <&'static str> token
%type <Result> self-start
%%
self-start : Ok Err Some None if a.b lexer token error_code END
             { let yy = $error_code; let parser = parser.0.len(); yy + u8::try_from(parser + $7.len() + $8.len())? } ;
