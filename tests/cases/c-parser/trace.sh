# A trace shows every step of the automaton, also those that an untraced parser skips.
cat > g.y <<'EOF'
%define parse.trace
%locations
%code {
#include <stdio.h>
#define YYINITDEPTH 3
int yylex(void);
void yyerror(const char *);
}
%token NUM 110 "number"
%printer { fprintf(yyo, "%d", $$); } NUM sum
%%
list : %empty | list sum ';' | list error ';' ;
sum  : term | sum '+' term { $$ = $1 + $3; } ;
term : atom | term '*' atom ;
atom : NUM | '!' { YYERROR; } ;
%%
static const char *in = "n+n;nn;!;n*";
int yylex(void)
{
    yylloc.first_column = yylloc.last_column++;
    yylval = 1;
    return *in ? *in++ : 0;
}
void yyerror(const char *msg) { fprintf(stderr, "<%s>\n", msg); }
int main(void) { yydebug = 1; return yyparse() != 1; }
EOF
bison -o g.c g.y
cc -o g g.c
./g 2>&1
