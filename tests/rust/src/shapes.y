/* Each start symbol tries other ways of handing operands up. */
%language "rust"
%define api.generics {<N: Copy>}
%define parse.max-depth 1000000
%parse-param {notes: &mut Vec<String>}
%tree
%token <&'input str> WORD
%token <N> NUMBER
%token <String> STRING
%type <bool> sign
%start lists optionals layers extras chain
%%
lists : left ';' right ';' mixed ';' separated_list(',', WORD)[last] %node Lists ;
left  : %empty | left WORD | left NUMBER | left ',' ;
right : WORD | WORD ',' right ;
mixed : item (',' item)* ;
item  : WORD | '(' NUMBER* ')' ':' %node Numbers | '!' %node Bang ;

optionals : optional+ ;
optional  : '?' WORD[type] else_part %node If
          | '#' pair %node Pair
          | '#' pair ':' NUMBER[extra] %node Pair
          | '&' '!'?[is_unique] ('+' | '-')[op] '*'? WORD WORD %node Borrow ;
else_part : %empty | ':' WORD ;
pair      : WORD[key] '=' NUMBER[value] ;

layers  : sum ;
sum     : sum '+' product %node Add | product ;
product : product '*' atom %node Mul | atom ;
atom    : prefix | NUMBER ;
prefix  : WORD | STRING %node String ;

extras : sign[is_negative] NUMBER { notes.push(format!("at {}", @2.start)); } %node Signed
       | '[' bracketed('<', WORD, '>')* ']' %node Words ;
sign   : '+' { false } | '-' { true } ;
bracketed(Open, X, Close) : Open X Close ;

chain : '(' chain* ')' %node Nest ;
