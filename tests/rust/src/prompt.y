/* Answers each line before the next is read. */
%code { use std::{collections::HashMap, io::Write}; }
%parse-param {out: &mut dyn Write} {variables: &mut HashMap<String, i64>}
%token QUIT "quit"
%token <i64> NUMBER "number"
%token <String> NAME "name"
%type <i64> sum term
%%
session : prompt | session line prompt ;
prompt  : %empty                { write!(out, "> ")? } ;
line    : sum '\n'              { writeln!(out, "{}", $1)? }
        | NAME '=' sum '\n'     { variables.insert($1, $3); }
        | QUIT '\n'             { YYACCEPT }
        | error '\n'            { yyerrok }
        ;
sum     : term | sum '+' term   { $1 + $3 } ;
term    : NUMBER
        | NAME                  { match variables.get(&$1) { Some(&value) => value, None => YYERROR(format!("what is {}?", $1)) } }
        ;
%%
fn yyerror(error: ryacc_runtime::Error, out: &mut dyn Write, _: &mut HashMap<String, i64>) {
    writeln!(out, "{error}").unwrap();
}
