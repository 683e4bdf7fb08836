%option token-type="String"
%x SECOND
%%
"-"             yymore();
[a-z]+"é!"      { yyless(yyleng - 2); return format!("less({yytext})"); }
[a-z]+          return format!("word({yytext})");
"%"             { while input().is_some_and(|next| next != '\n') {} }
^"+"            return "first".into();
"+"|"é!"        return format!("{yytext}{}", YY_AT_BOL());
"&"             yy_set_bol(true);
ABC             { if YY_START != SECOND { REJECT } }
AB/C            REJECT;
[A-Z]           return yytext.to_lowercase();
" "             ;
<INITIAL><<EOF>> { BEGIN(SECOND); return "end".into(); }
<SECOND><<EOF>> { yyset_lineno(yylineno + 10); YYERROR(yylineno.to_string()); }
