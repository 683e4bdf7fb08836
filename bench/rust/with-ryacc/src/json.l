%option emit="rust" token-type="Token<'input>"
%top{
use super::parser::Token::{self, *};
}
%%
[ \t\r\n]+                                              ;
true|false|null                                         { return WORD(yytext); }
-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?          { return NUMBER(yytext); }
\"([^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*\"    { return STRING(yytext); }
[{}\[\]:,]                                              { return Char(yytext.as_bytes()[0].into()); }
