%option emit="rust" token-type="Token<'input>" extra-type="Scopes<'input>"
%top{
use super::{Scopes, parser::Token::{self, *}};
}
%%
typedef                 { return TYPEDEF; }
int                     { return INT; }
[A-Za-z_][A-Za-z_0-9]*  { return if yyextra.is_type(yytext) { TYPE_NAME(yytext) } else { NAME(yytext) }; }
[*;,(){}]               { return Char(yytext.parse()?); }
[ \n]+                  ;
