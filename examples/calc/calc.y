/* A desk calculator: one expression or assignment a line, with the variables a to z. */
%{
#include <math.h>
#include <stdio.h>

int yylex(void);
void yyerror(const char *message);

static double variables['z' - 'a' + 1];
static int mistakes;
%}

%union {
    double number;
    int variable;
}

%token <number> NUMBER
%token <variable> VARIABLE
%type <number> expression

%left '+' '-'
%left '*' '/'
%right NEGATION
%right '^'

%%

lines
    : /* empty */
    | lines line
    ;

line
    : '\n'
    | expression '\n'               { printf("%g\n", $1); }
    | VARIABLE '=' expression '\n'  { variables[$1] = $3; }
    | error '\n'                    { yyerrok; }
    ;

expression
    : NUMBER
    | VARIABLE                      { $$ = variables[$1]; }
    | '(' expression ')'            { $$ = $2; }
    | '-' expression %prec NEGATION { $$ = -$2; }
    | expression '+' expression     { $$ = $1 + $3; }
    | expression '-' expression     { $$ = $1 - $3; }
    | expression '*' expression     { $$ = $1 * $3; }
    | expression '^' expression     { $$ = pow($1, $3); }
    | expression '/' expression     {
                                        if ($3 == 0) {
                                            yyerror("division by zero");
                                            YYERROR;
                                        }
                                        $$ = $1 / $3;
                                    }
    ;

%%

void yyerror(const char *message) {
    fprintf(stderr, "calc: %s\n", message);
    mistakes++;
}

int main(void) { return yyparse() != 0 || mistakes > 0; }
