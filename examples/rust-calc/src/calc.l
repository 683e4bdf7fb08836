%option emit="rust" token-type="Token<'input>" extra-type="Names<'input>"
%x COMMENT
%top{
use crate::{Names, parser::Token::{self, *}};
}
%%
[0-9]+("."[0-9]+)?  { return NUM(yytext.parse()?); }
[a-z]+              { return match yyextra.get(yytext) { Some(&v) => NUM(v), None => NAME(yytext) }; }
[-+*/()=\n]         { return Char(yytext.parse()?); }
[ \t]+              ;
"/*"                { BEGIN(COMMENT); }
<COMMENT>"*/"       { BEGIN(INITIAL); }
<COMMENT>.|\n       ;
