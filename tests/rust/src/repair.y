/* Gives the tree as text, with every operation in brackets. */
%define parse.repair
%define api.push-pull both
%parse-param {errors: &mut Vec<ryacc_runtime::Error>}
%token <char> DIGIT "digit" NAME "name"
%insert-value { '0' } DIGIT
%avoid-insert '!' '<'
%type <String> program statements statement sum product factor
%%
program    : '{' statements '}'         { $2 } ;
statements : %empty                     { String::new() }
           | statements statement       { $1 + &$2 }
           ;
statement  : NAME '=' sum ';'           { format!("{}={};", $1, $3) }
           | '!' sum ';'                { format!("!{};", $2) }
           | '{' statements '}'         { format!("{{{}}}", $2) }
           | '<' sum '>'                { format!("<{}>", $2) }
           | '<' error '>'              { "<error>".to_owned() }
           | '?' NAME ';'               { format!("?{};", $2) }
           ;
sum        : product
           | sum '+' product            { format!("[{}+{}]", $1, $3) }
           ;
product    : factor
           | product '*' factor         { format!("[{}*{}]", $1, $3) }
           ;
factor     : DIGIT                      { $1.into() }
           | '(' sum ')'                { $2 }
           ;
%%
fn yyerror(error: ryacc_runtime::Error, errors: &mut Vec<ryacc_runtime::Error>) {
    errors.push(error);
}
