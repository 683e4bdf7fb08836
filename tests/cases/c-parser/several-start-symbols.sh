# Each start symbol has a function that returns its value, the status and the number of errors.
cat > g.y <<'EOF'
%define api.value.type union
%parse-param {const char *name}
%code {
#include <stdio.h>
int yylex(void);
void yyerror(const char *name, const char *msg) { printf("<%s: %s> ", name, msg); }
}
%token <int> NUM
%type <int> sum
%start list sum
%%
list : %empty | list sum ';' { printf("%d; ", $2); } ;
sum  : NUM | sum '+' NUM { $$ = $1 + $3; } ;
%%
static const char *in;
int yylex(void)
{
    if (*in < '0' || *in > '9')
        return *in ? *in++ : 0;
    yylval.NUM = *in++ - '0';
    return NUM;
}
int main(void)
{
    yyparse_sum_t sum;
    yyparse_list_t list;
    in = "1+2+4", sum = yyparse_sum("sum");
    printf("%d %d %d\n", sum.yystatus, sum.yynerrs, sum.yyvalue);
    in = "1;2+3;", printf("%d\n", yyparse("first"));
    in = "1+2", list = yyparse_list("list");
    printf("%d %d\n", list.yystatus, list.yynerrs);
    return 0;
}
EOF
bison -o g.c g.y
cc -o g g.c
./g
