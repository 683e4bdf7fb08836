/* The grammar of Pascal. Its actions build the tree of ast.rs. */

%language "rust"
%expect 0

/* At a syntax error the parser first looks for a small edit after which it can go on, such as a
   missing `;`. If there is none, the `error` rules skip to the next statement or declaration. */
%define parse.repair

/* Lent in turn to `yyerror` and to the lexer, which gives up when the list grows too long. */
%param {errors: &mut Vec<Error>}

%code {
use ryacc_runtime::Error;

use super::ast::{BinaryOperator::*, *};
use crate::operators::{Arithmetic::*, Relation::*};
}

%token <&'input str> NAME "name"
%token <i64> NUMBER "number"
%token <Vec<u8>> TEXT "quoted text"
%token REAL "real number"
%token <&'input str> FOREIGN_TYPE "file, set or string"

%token ';' ')' ']' ASSIGN "':='" DOTS "'..'"
%token NOT_EQUAL "'<>'" LESS_OR_EQUAL "'<='" GREATER_OR_EQUAL "'>='"
%token BEGIN_BLOCK "'begin'" END "'end'" IF "'if'" THEN "'then'" ELSE "'else'"
%token WHILE "'while'" DO "'do'" REPEAT "'repeat'" UNTIL "'until'"
%token FOR "'for'" TO "'to'" DOWNTO "'downto'" CASE "'case'" OF "'of'"
%token PROGRAM "'program'" VAR "'var'" CONST "'const'" TYPE "'type'"
%token PROCEDURE "'procedure'" FUNCTION "'function'" ARRAY "'array'" RECORD "'record'"
%token AND "'and'" OR "'or'" NOT "'not'" DIV "'div'" MOD "'mod'"

/* A repair may stand an empty name in for whatever is missing. The checker says no more of it.
   An operator is seldom what is missing, and would join two statements into one. */
%insert-value { "" } NAME
%avoid-insert REAL AND OR NOT DIV MOD '+' '-' '*' '/' '<' '>' NOT_EQUAL LESS_OR_EQUAL GREATER_OR_EQUAL

/* After `if a then if b then s`, an `else` could be shifted, or the inner `if` reduced first.
   `else` binds tighter than the rule that ends in `then s`, so it goes to the nearest `if`. */
%precedence THEN
%precedence ELSE

%left '=' NOT_EQUAL '<' LESS_OR_EQUAL '>' GREATER_OR_EQUAL
%left '+' '-' OR
%left '*' '/' DIV MOD AND
%precedence NOT

%type <Program<'input>> program
%type <Option<Name<'input>>> heading
%type <Block<'input>> block
%type <Vec<Declaration<'input>>> declarations constants types variables
%type <Declaration<'input>> constant type_definition variable routine
%type <Heading<'input>> routine_heading
%type <Vec<Parameters<'input>>> parameter_list parameters
%type <Parameters<'input>> parameter_group
%type <Type<'input>> type
%type <TypeKind<'input>> type_kind
%type <Vec<Type<'input>>> index_types
%type <Vec<Group<'input>>> fields
%type <Group<'input>> group
%type <Vec<Statement<'input>>> compound statements otherwise
%type <Box<Statement<'input>>> statement
%type <StatementKind<'input>> statement_kind
%type <Direction> direction
%type <Vec<Arm<'input>>> arms
%type <Arm<'input>> arm
%type <Vec<CaseLabel<'input>>> case_labels
%type <CaseLabel<'input>> case_label
%type <Vec<Expr<'input>>> arguments expressions
%type <Expr<'input>> argument expr designator
%type <Vec<Name<'input>>> names
%type <Name<'input>> name

%%

program
    : heading block '.'                 { YYACCEPT(Program { name: $heading, block: $block }) }
    ;

heading
    : %empty                            { None }
    | PROGRAM name ';'                  { Some($name) }
    | PROGRAM name '(' names ')' ';'    { Some($name) }
    | PROGRAM error ';'                 { None }
    ;

block
    : declarations compound             { Block { declarations: $1, body: $2, body_span: @2 } }
    ;

/* ---- Declarations ---- */

declarations
    : %empty                            { Vec::new() }
    | declarations CONST constants      { joined($1, $3) }
    | declarations TYPE types           { joined($1, $3) }
    | declarations VAR variables        { joined($1, $3) }
    | declarations routine              { with($1, $2) }
    ;

constants : constant                    { vec![$1] }
          | constants constant          { with($1, $2) } ;
types     : type_definition             { vec![$1] }
          | types type_definition       { with($1, $2) } ;
variables : variable                    { vec![$1] }
          | variables variable          { with($1, $2) } ;

constant
    : name '=' expr ';'                 { Declaration::Constant($name, $expr) }
    | error ';'                         { yyerrok; Declaration::Skipped }
    ;

type_definition
    : name '=' type ';'                 { Declaration::Type($name, $type) }
    | error ';'                         { yyerrok; Declaration::Skipped }
    ;

variable
    : group ';'                         { Declaration::Variables($group) }
    | error ';'                         { yyerrok; Declaration::Skipped }
    ;

routine
    : routine_heading ';' block ';'     { Declaration::Routine($1, Body::Block($block)) }
    | routine_heading ';' name ';'      { Declaration::Routine($1, Body::Directive($name)) }
    /* If the `)` is missing, skipping stops at the body. */
    | PROCEDURE name '(' error compound ';'     { Declaration::Skipped }
    | FUNCTION name '(' error compound ';'      { Declaration::Skipped }
    ;

routine_heading
    : PROCEDURE name parameter_list             { Heading::procedure($name, $3) }
    | FUNCTION name parameter_list ':' type     { Heading::function($name, $3, Some($type)) }
    | FUNCTION name                             { Heading::function($name, Vec::new(), None) }
    ;

parameter_list
    : %empty                            { Vec::new() }
    | '(' ')'                           { Vec::new() }
    | '(' parameters ')'                { $2 }
    | '(' error ')'                     { Vec::new() }
    ;

parameters
    : parameter_group                   { vec![$1] }
    | parameters ';' parameter_group    { with($1, $3) }
    ;

parameter_group
    : group                             { Parameters { by_reference: false, group: $group } }
    | VAR group                         { Parameters { by_reference: true, group: $group } }
    ;

group
    : names ':' type                    { Group { names: $names, ty: $type } }
    ;

type
    : type_kind                         { Type { kind: $1, span: @$ } }
    ;

type_kind
    : name                              { TypeKind::Named($name) }
    | expr DOTS expr                    { TypeKind::Range($1, $3) }
    | '(' name ',' names ')'            { TypeKind::Enumeration(joined(vec![$name], $names)) }
    | ARRAY '[' index_types ']' OF type { TypeKind::Array($index_types, Box::new($type)) }
    | RECORD fields END                 { TypeKind::Record($fields) }
    | RECORD fields group END           { TypeKind::Record(with($fields, $group)) }
    | FOREIGN_TYPE foreign_details      { TypeKind::Named(Name { text: $1, span: @1 }) }
    ;

foreign_details : %empty | OF type | '[' expr ']' ;

index_types
    : type                              { vec![$1] }
    | index_types ',' type              { with($1, $3) }
    ;

fields
    : %empty                            { Vec::new() }
    | fields group ';'                  { with($1, $2) }
    | fields error ';'                  { yyerrok; $1 }
    ;

/* ---- Statements ---- */

compound
    : BEGIN_BLOCK statements END        { $statements }
    ;

statements
    : statement                         { vec![*$1] }
    | statements ';' statement          { with($1, *$3) }
    ;

statement
    : statement_kind                    { Box::new(Statement { kind: $1, span: @$ }) }
    ;

statement_kind
    : %empty                                    { StatementKind::Empty }
    | designator                                { StatementKind::Call($1) }
    | designator ASSIGN expr                    { StatementKind::Assign($1, $3) }
    | compound                                  { StatementKind::Compound($1) }
    | IF expr THEN statement                    { StatementKind::If($2, $4, None) }
    | IF expr THEN statement ELSE statement     { StatementKind::If($2, $4, Some($6)) }
    | WHILE expr DO statement                   { StatementKind::While($2, $4) }
    | REPEAT statements UNTIL expr              { StatementKind::Repeat($2, $4) }
    | CASE expr OF arms otherwise END           { StatementKind::Case($2, $arms, $otherwise) }
    | CASE expr OF arms ';' otherwise END       { StatementKind::Case($2, $arms, $otherwise) }
    | FOR name ASSIGN expr[first] direction expr[last] DO statement[body] {
        StatementKind::For { counter: $name, first: $first, direction: $direction, last: $last, body: $body }
      }
    /* Skipping also stops at `begin`, or else its `end` would seem to close the enclosing block. */
    | error                                     { StatementKind::Empty }
    | error compound                            { StatementKind::Compound($2) }
    ;

direction
    : TO                                { Direction::Up }
    | DOWNTO                            { Direction::Down }
    ;

arms
    : arm                               { vec![$1] }
    | arms ';' arm                      { with($1, $3) }
    ;

arm
    : case_labels ':' statement         { Arm { labels: $1, body: *$3 } }
    ;

case_labels
    : case_label                        { vec![$1] }
    | case_labels ',' case_label        { with($1, $3) }
    ;

case_label
    : expr                              { CaseLabel { first: $1, last: None } }
    | expr DOTS expr                    { CaseLabel { first: $1, last: Some($3) } }
    ;

otherwise
    : %empty                            { Vec::new() }
    | ELSE statements                   { $2 }
    ;

/* ---- Expressions. A `?` ends the parse if one is nested too deeply. ---- */

expr
    : expr '=' expr                     { Expr::binary($1, Compare(Equal), $3)? }
    | expr NOT_EQUAL expr               { Expr::binary($1, Compare(NotEqual), $3)? }
    | expr '<' expr                     { Expr::binary($1, Compare(Less), $3)? }
    | expr LESS_OR_EQUAL expr           { Expr::binary($1, Compare(LessOrEqual), $3)? }
    | expr '>' expr                     { Expr::binary($1, Compare(Greater), $3)? }
    | expr GREATER_OR_EQUAL expr        { Expr::binary($1, Compare(GreaterOrEqual), $3)? }
    | expr '+' expr                     { Expr::binary($1, Calculate(Add), $3)? }
    | expr '-' expr                     { Expr::binary($1, Calculate(Sub), $3)? }
    | expr OR expr                      { Expr::binary($1, Or, $3)? }
    | expr '*' expr                     { Expr::binary($1, Calculate(Mul), $3)? }
    | expr '/' expr                     { Expr::binary($1, RealDivide, $3)? }
    | expr DIV expr                     { Expr::binary($1, Calculate(Div), $3)? }
    | expr MOD expr                     { Expr::binary($1, Calculate(Mod), $3)? }
    | expr AND expr                     { Expr::binary($1, And, $3)? }
    | NOT expr                          { Expr::new(ExprKind::Not(Box::new($2)), @$)? }
    | '+' expr %prec NOT                { Expr::new(ExprKind::Sign(Add, Box::new($2)), @$)? }
    | '-' expr %prec NOT                { Expr::new(ExprKind::Sign(Sub, Box::new($2)), @$)? }
    | '(' expr ')'                      { Expr { span: @$, ..$2 } }
    | NUMBER                            { Expr::new(ExprKind::Number($1), @$)? }
    | TEXT                              { Expr::new(ExprKind::Text($1), @$)? }
    | REAL                              { Expr::new(ExprKind::Real, @$)? }
    | designator
    ;

designator
    : name                              { Expr::new(ExprKind::Name($name), @$)? }
    | name '(' ')'                      { Expr::new(ExprKind::Call($name, Vec::new()), @$)? }
    | name '(' arguments ')'            { Expr::new(ExprKind::Call($name, $arguments), @$)? }
    | designator '.' name               { Expr::new(ExprKind::Field(Box::new($1), $name), @$)? }
    | designator '[' expressions ']'    { Expr::element($1, $expressions, @$)? }
    ;

arguments
    : argument                          { vec![$1] }
    | arguments ',' argument            { with($1, $3) }
    ;

argument
    : expr
    | argument ':' expr                 { Expr::binary($1, Width, $3)? }
    ;

expressions
    : expr                              { vec![$1] }
    | expressions ',' expr              { with($1, $3) }
    ;

names
    : name                              { vec![$1] }
    | names ',' name                    { with($1, $3) }
    ;

name
    : NAME                              { Name { text: $1, span: @1 } }
    ;

%%

fn yyerror(error: Error, errors: &mut Vec<Error>) {
    errors.push(error);
}

fn with<T>(mut list: Vec<T>, item: T) -> Vec<T> {
    list.push(item);
    list
}

fn joined<T>(mut list: Vec<T>, more: Vec<T>) -> Vec<T> {
    list.extend(more);
    list
}
