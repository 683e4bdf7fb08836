/* Tokens may have the names that the generated code would otherwise rely on. */
%option token-type="Token"
%top{
use Token::*;

#[derive(Debug, PartialEq)]
#[allow(dead_code, non_camel_case_types)]
pub enum Token { Some, None, Ok, Err, Option, Result, Default, Clone, Eq, Hash, Iterator, Span, Error, text, at, rule }
}
%%
a           return Some;
b+/b+c      { yylloc.end += 1; yypush_buffer_state("a"); return None; }
<<EOF>>     ;
