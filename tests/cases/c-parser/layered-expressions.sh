# Layers of unit rules are skipped, and states that await an operand share their code. Values,
# locations, messages and destructors must come out as if every step were taken.
cat > g.y <<'EOF'
%define parse.error verbose
%locations
%code {
#include <stdio.h>
#define YYINITDEPTH 2
#define SHOW(name, value, at) printf(" %s=%d@%d-%d", name, value, (at).first_column, (at).last_column)
int yylex(void);
void yyerror(const char *);
}
%destructor { printf(" ~%d", $$); } <>
%destructor { printf(" ~~%d", $$); } either
%%
list    : %empty { $$ = 0; } | list either ';' { SHOW("line", $2, @2); } | list error ';' { SHOW("skip", 0, @2); } ;
either  : both | either '|' both { SHOW("or", $$ = $1 | $3, @$); } ;
both    : compare { $$ = $1; } | both '&' compare { SHOW("and", $$ = $1 & $3, @$); } ;
compare : sum | sum '<' sum { SHOW("less", $$ = $1 < $3, @$); } ;
sum     : product | sum sign product { SHOW("add", $$ = $1 + $2 * $3, @$); } ;
sign    : '+' { $$ = 1; } | '-' { $$ = -1; } ;
product : unary | product '*' unary { SHOW("times", $$ = $1 * $3, @$); } ;
unary   : atom | '-' unary { SHOW("minus", $$ = -$2, @$); } ;
atom    : 'a' | 'b' | 'c' | '(' either ')' { $$ = $2; } ;
%%
static const char *in;
int yylex(void)
{
    yylval = yylloc.first_column = ++yylloc.last_column;
    return *in == 'E' ? in++, YYerror : *in ? *in++ : 0;
}
void yyerror(const char *msg) { printf(" <%s>", msg); }
int main(int argc, char **argv)
{
    while (*++argv) {
        yylloc.last_column = 0;
        printf("%s:", in = *argv);
        printf(" => %d\n", yyparse());
    }
    return 0;
}
EOF
bison -Wno-other -o g.c g.y
cc -o g g.c
./g 'a;' 'a+b*-c<(a|b)&c;' '((a-b))*c|a;' 'a+;b;' 'a*bc;c;' 'a|b&c?;' '(a+bE);a;' 'a<b<c;' 'a+b'
