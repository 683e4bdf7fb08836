%option emit="rust" token-type="Token<'input>"
%top{
use crate::parser::Token::{self, *};
}
%%
int                     { return INT; }
bool                    { return BOOL; }
if                      { return IF; }
then                    { return THEN; }
else                    { return ELSE; }
end                     { return END; }
repeat                  { return REPEAT; }
until                   { return UNTIL; }
read                    { return READ; }
write                   { return WRITE; }
not                     { return NOT; }
true|false              { return TRUTH(yytext == "true"); }
[A-Za-z][A-Za-z0-9_]*   { return NAME(yytext); }
[0-9]+                  { return NUMBER(yytext.parse()?); }
":="                    { return ASSIGN; }
[-+*/<=(),;]            { return Char(yytext.parse()?); }
"{"[^}]*"}"             ;
[ \t\r\n]+              ;
