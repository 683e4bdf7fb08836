/* The tokens of Pascal. `Token` is made by ryacc from the %token lines of parser.y. */

%option emit="rust" token-type="Token<'input>" case-insensitive stack

%top{
use super::literals::{integer, unquote};
use super::parser::Token::{self, *};
}

%x BRACE_COMMENT STAR_COMMENT

digits      [0-9]+
exponent    e[-+]?{digits}
quoted      '([^'\n]|'')*'

%%

and         { return AND; }
array       { return ARRAY; }
begin       { return BEGIN_BLOCK; }
case        { return CASE; }
const       { return CONST; }
div         { return DIV; }
do          { return DO; }
downto      { return DOWNTO; }
else        { return ELSE; }
end         { return END; }
for         { return FOR; }
function    { return FUNCTION; }
if          { return IF; }
mod         { return MOD; }
not         { return NOT; }
of          { return OF; }
or          { return OR; }
procedure   { return PROCEDURE; }
program     { return PROGRAM; }
record      { return RECORD; }
repeat      { return REPEAT; }
then        { return THEN; }
to          { return TO; }
type        { return TYPE; }
until       { return UNTIL; }
var         { return VAR; }
while       { return WHILE; }

    /* Every value takes a whole word, so packing changes nothing. */
packed      ;

    /* The rest of Pascal is refused by name: here, or by the checker where it is a type or value. */
file|set|string                             { return FOREIGN_TYPE(yytext); }
goto|in|label|nil|shl|shr|uses|with|xor     { YYERROR(format!("`{yytext}` is not supported")); }
[\^@]                                       { YYERROR("pointers are not supported"); }
{digits}("."{digits}{exponent}?|{exponent}) { return REAL; }

[a-z_][a-z0-9_]*            { return NAME(yytext); }
{digits}|"$"[0-9a-f]+       { match integer(yytext) { Ok(value) => return NUMBER(value), Err(e) => YYERROR(e) } }
({quoted}|#{digits})+       { match unquote(yytext) { Ok(text) => return TEXT(text), Err(e) => YYERROR(e) } }
'([^'\n]|'')*               { YYERROR("this quotation is not closed on its line"); }
\"[^"\n]*\"                 { YYERROR("strings are not supported, and characters take single quotes"); }

":="                        { return ASSIGN; }
".."                        { return DOTS; }
"<>"                        { return NOT_EQUAL; }
"<="                        { return LESS_OR_EQUAL; }
">="                        { return GREATER_OR_EQUAL; }
[-+*/=<>()\[\].,:;]         { return Char(yytext.parse()?); }

[ \t\r\n\f\v\xA0]+          ;
"//".*                      ;

    /* As in Free Pascal, a comment nests within one of its own kind. `yymore` keeps its start. */
<INITIAL,BRACE_COMMENT>"{"  { yy_push_state(BRACE_COMMENT); yymore(); }
<INITIAL,STAR_COMMENT>"(*"  { yy_push_state(STAR_COMMENT); yymore(); }
<BRACE_COMMENT>"}"          |
<STAR_COMMENT>"*)"          { yy_pop_state(); if YY_START != INITIAL { yymore(); } }
<BRACE_COMMENT>[^{}]+       |
<STAR_COMMENT>[^(*]+|[(*]   { yymore(); }
<BRACE_COMMENT,STAR_COMMENT><<EOF>>  { BEGIN(INITIAL); YYERROR("this comment is not closed"); }
