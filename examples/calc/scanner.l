%option noyywrap nounput noinput
%{
#include <stdlib.h>
#include "y.tab.h"
%}

DIGITS      [0-9]+
EXPONENT    [eE][-+]?{DIGITS}

%%

({DIGITS}"."?|{DIGITS}?"."{DIGITS}){EXPONENT}?  { yylval.number = strtod(yytext, NULL); return NUMBER; }
[a-z]       { yylval.variable = yytext[0] - 'a'; return VARIABLE; }
[ \t\r]+    ;
.|\n        { return (unsigned char)yytext[0]; }
