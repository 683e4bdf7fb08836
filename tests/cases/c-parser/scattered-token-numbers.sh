# Tokens may have huge and scattered numbers, and one of them may take the error token's 256.
cat > g.y <<'EOF'
%define parse.error detailed
%code {
#include <stdio.h>
#include <stdlib.h>
static char *in;
static int yylex(void) { return (int) strtol(in, &in, 0); }
static void yyerror(const char *msg) { printf(" <%s>", msg); }
}
%token A 256 B 0x10000 C 0x20000 D 0x7ffffff0 E F
%%
list : %empty | list item ;
item : A { printf(" A"); } | A A { printf(" AA"); } | B { printf(" B"); } | C { printf(" C"); }
     | D { printf(" D"); } | E { printf(" E"); } | error F { printf(" skipped"); yyerrok; } ;
%%
int main(void)
{
    char text[200];
    sprintf(in = text, "256 0x10000 0x20000 0x7ffffff0 %d 0x30000 %d 256 %d %d 0x7fffffff", E, F, YYerror, F);
    printf(" => %d\n", yyparse());
    return 0;
}
EOF
bison -Wno-conflicts-sr -o g.c g.y
cc -o g g.c
./g
