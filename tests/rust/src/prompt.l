%option emit="rust" token-type="Token" stream
%top{
use super::parser::Token::{self, *};
}
%%
quit        { return QUIT; }
[0-9]+      { return NUMBER(yytext.parse()?); }
[a-z]+      { return NAME(yytext.to_owned()); }
[+=\n]      { return Char(yytext.parse()?); }
" "+        ;
