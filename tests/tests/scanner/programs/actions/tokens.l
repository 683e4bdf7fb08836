/* The usual things: payloads that borrow, `?`, conditions, shared state, the end of the input. */
%option token-type="Token<'input>" extra-type="Names<'_>"
%x COMMENT STRING
%top{
use crate::{Names, Token::{self, *}};
}
%%
    if let Some(count) = yyextra.pending.take() {
        return NUMBER(count);
    }
    let mut opening = 0;
[0-9]+          { return NUMBER(yytext.parse()?); }
[0-9]+/".."     return NUMBER(yytext.parse()?);
\p{L}+          {
                    let is_known = |name: &str| {
                        if name.is_empty() { return false; }
                        yyextra.known.contains(&name)
                    };
                    return if is_known(yytext) { TYPE } else { NAME(yytext) };
                }
"#"             yyextra.pending = Some(yylineno as u8); return TYPE;
"@"             YYERROR(format!("no {yytext} on line {yylineno}"));
"!"             yyterminate();
\"              { opening = yylloc.start; BEGIN STRING; }
<STRING>{
    [^"]*\"     { BEGIN(0); yylloc.start = opening; return STRING(&yytext[..yyleng - 1]); }
}
<INITIAL,COMMENT>"/*"   yy_push_state(COMMENT);
<COMMENT>{
    /* Comments nest. */
    "*/"        { yy_pop_state(); if YY_START == INITIAL { return COMMENT; } }
    .|\n        ;
    <<EOF>>     YYERROR("open comment");
}
[ \n]+ |
".."            // nothing
