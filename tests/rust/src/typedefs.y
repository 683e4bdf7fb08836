/* C's declarations: `a * b;` declares b if a names a type, and multiplies if not. */
%code { use super::Scopes; }
%param {scopes: &mut Scopes<'input>}
%parse-param {out: &mut Vec<String>}
%token TYPEDEF INT
%token <&'input str> NAME TYPE_NAME
%type <&'input str> declarator
%type <Vec<&'input str>> declarators
%type <String> product
%%
items       : %empty | items item ;
item        : TYPEDEF type declarators ';'  { for name in $3 { scopes.declare(name, true); } }
            | type declarators ';'          { for name in $2 { scopes.declare(name, false); out.push(format!("declare {name}")); } }
            | product ';'                   { out.push($1) }
            | '{' { scopes.enter() } items '}' { scopes.leave() }
            ;
type        : INT | TYPE_NAME ;
declarators : declarator                    { vec![$1] }
            | declarators ',' declarator    { $1.push($3); $1 }
            ;
declarator  : NAME | TYPE_NAME
            | '*' declarator                { $2 }
            | '(' declarator ')'            { $2 }
            ;
product     : NAME                          { $1.to_owned() }
            | product '*' NAME              { format!("{} times {}", $1, $3) }
            ;
