%define api.push-pull both
%define api.location.type {super::Line}
%parse-param {out: &mut impl std::fmt::Write}
%token <String> WORD
%type <usize> lines
%%
lines : %empty              { 0 }
      | lines WORD ';'      { write!(out, "{}@{} ", $2, @3.0)?; $1 + 1 }
      | lines '.'           { YYACCEPT($1) }
      | lines error ';'     { yyerrok; $1 }
      ;
%%
fn yyerror(error: super::Error, out: &mut impl std::fmt::Write) {
    write!(out, "<{error}> ").unwrap();
}
