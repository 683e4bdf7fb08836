/* A tree in an arena, generic in the type of its numbers. */
%code { use super::Expr; use std::str::FromStr; use typed_arena::Arena; }
%define api.generics {<'ast, N: FromStr<Err: std::error::Error + Send + Sync + 'static>>}
%parse-param {arena: &'ast Arena<Expr<'ast, 'input, N>>}
%token <&'input str> NUMBER NAME
%type <&'ast Expr<'ast, 'input, N>> expr
%left '+' '-'
%left '*'
%%
expr : NUMBER           { arena.alloc(Expr::Number($1.parse()?)) }
     | NAME             { arena.alloc(Expr::Name($1, @1)) }
     | expr '+' expr    { arena.alloc(Expr::Binary($1, $2, $3)) }
     | expr '-' expr    { arena.alloc(Expr::Binary($1, $2, $3)) }
     | expr '*' expr    { arena.alloc(Expr::Binary($1, $2, $3)) }
     | '(' expr ')'     { $2 }
     ;
