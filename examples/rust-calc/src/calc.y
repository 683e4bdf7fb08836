%language "rust"
%code { use crate::Names; }
%param {names: &mut Names<'input>}
%parse-param {errors: &mut Vec<ryacc_runtime::Error>}
%token <f64> NUM "number"
%token <&'input str> NAME "name"
%type <f64> expr
%type <Vec<f64>> lines
%left '+' '-'
%left '*' '/'
%%
lines : %empty                    { $$ = Vec::new(); }
      | lines expr '\n'           { $$ = $1; $$.push($2); }
      | lines NAME '=' expr '\n'  { names.insert($2, $4); $$ = $1; }
      | lines error '\n'          { yyerrok; $$ = $1; } ;
expr  : NUM | '(' expr ')' { $2 }
      | expr '+' expr { $1 + $3 } | expr '-' expr { $1 - $3 } | expr '*' expr { $1 * $3 }
      | expr '/' expr { if $3 == 0.0 { YYERROR("division by zero"); } $$ = $1 / $3; } ;
%%
fn yyerror(e: ryacc_runtime::Error, _: &mut Names, errors: &mut Vec<ryacc_runtime::Error>) { errors.push(e); }
