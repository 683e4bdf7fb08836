%option emit="rust" token-type="Token<'input>"
%top{
use super::parser::Token::{self, *};
}
%%
[0-9.]+     { return NUMBER(yytext); }
[a-z]+      { return NAME(yytext); }
[-+*()]     { return Char(yytext.parse()?); }
" "+        ;
