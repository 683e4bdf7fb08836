%option stream token-type="(String, usize)" error-type="std::num::ParseIntError"
%%
twice[0-9]+     { for digit in yytext[5..].repeat(2).chars().rev() { unput(digit); } }
"?"             { let next = input().unwrap_or('$'); unput(next); return (format!("peek {next}"), 0); }
[0-9]+          return (yytext.parse::<u16>()?.to_string(), yylineno);
"<"             yymore();
\p{L}+ |
\n              return (yytext.to_owned(), yylineno);
" "             ;
