# A predicate runs at once, also while the parser is split, and sees the tokens before it.
cat > g.y <<'EOF'
%glr-parser
%expect-rr 1
%{
#include <stdio.h>
int yylex(void);
void yyerror(const char *);
%}
%%
list : %empty | list item ;
item : 'n' %?{ $1 % 2 == 0 } ';' { printf(" even(%d)", $1); }
     | 'n' %?{ $1 % 3 == 1 } ';' { printf(" third(%d)", $1); }
     | 'p' %?{ $1 > 0 } ';' { printf(" positive"); }
     | error ';' { printf(" skipped"); }
     ;
%%
static const char *in;
int yylex(void)
{
    if (*in == 'n' || *in == 'p') { yylval = in[1] - '0'; in += 2; return in[-2]; }
    return *in ? *in++ : 0;
}
void yyerror(const char *msg) { printf(" <%s>", msg); }
int main(int argc, char **argv)
{
    int i;
    for (i = 1; i < argc; i++) {
        printf("%s:", in = argv[i]);
        printf(" => %d\n", yyparse());
    }
    return 0;
}
EOF
bison -o g.c g.y
cc -o g g.c
./g 'n2;n7;' 'n3;n8;' 'n4;' 'p1;p0;n1;'
