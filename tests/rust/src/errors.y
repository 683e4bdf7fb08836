/* Which errors go where, and what they say. */
%code { use super::Problem; }
%define api.error.type {Problem}
%parse-param {errors: &mut Vec<ryacc_runtime::Error<Problem>>}
%token <u32> DIGIT "digit"
%type <u32> sum term
%type <Vec<u32>> block list
%nonassoc '<'
%left '+'
%start block sum pair
%%
block : '{' list '}'            { $2 } ;
list  : %empty                  { Vec::new() }
      | list sum ';'            { $1.push($2); $1 }
      | list error ';'
      ;
sum   : term
      | sum '+' sum             { $1 + $3 }
      | sum '<' sum             { ($1 < $3).into() }
      ;
term  : DIGIT
      | DIGIT '!'               { u8::try_from((1..=$1).product::<u32>())?.into() }
      | '-' DIGIT               { if $2 == 0 { YYERROR } YYERROR(Problem::Negative) }
      | '(' sum ')'             { $2 }
      ;
pair  : left right '.' ;
left  : 'l' word ;
right : %empty | word 'r' ;
word  : 'w' | 'w' 's' ;
%%
fn yyerror(error: ryacc_runtime::Error<Problem>, errors: &mut Vec<ryacc_runtime::Error<Problem>>) {
    errors.push(error);
}
