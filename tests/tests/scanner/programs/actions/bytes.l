%option bytes token-type="&'input [u8]"
%%
\xff[^\0]*\0    return yytext;
"."             { if input() == Some(0x80) { YYERROR; } }
