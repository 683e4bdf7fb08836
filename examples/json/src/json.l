%option emit="rust" token-type="Token<'input>"
%top{
use crate::parser::Token::{self, *};
use crate::unescape;
use std::borrow::Cow;
}

PLAIN   [^"\\\x00-\x1f]
ESCAPE  \\["\\/bfnrt]|\\u[0-9a-fA-F]{4}
NUMBER  -?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?

%%
[ \t\r\n]+                  ;
[{}\[\]:,]                  { return Char(yytext.as_bytes()[0].into()); }
\"{PLAIN}*\"                { return STRING(Cow::Borrowed(&yytext[1..yytext.len() - 1])); }
\"({PLAIN}|{ESCAPE})*\"     { return STRING(Cow::Owned(unescape(&yytext[1..yytext.len() - 1])?)); }
{NUMBER}                    { return NUMBER(yytext.parse()?); }
true                        { return BOOLEAN(true); }
false                       { return BOOLEAN(false); }
null                        { return NULL; }
\"                          { YYERROR("string with a bad escape, a control character or no end"); }
