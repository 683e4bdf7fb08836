# Codes in the gaps between tokens, beyond them and below zero, and the scanner's own error.
cat > g.y <<'EOF'
%code {
#include <stdio.h>
#include <stdlib.h>
extern int yychar;
static char *in;
static int yylex(void) { return (int) strtol(in, &in, 0); }
static void yyerror(const char *msg) { printf(" <%s at %d>", msg, yychar); }
}
%token A 258 B 300
%nonassoc '<'
%%
list : %empty | list item ';' | list error ';' { printf(" skipped"); yyerrok; } ;
item : one { printf(" one"); } | two B { printf(" two"); } | item '<' item ;
one : A { printf(" A"); } ;
two : A { printf(" A-before-B"); } ;
%%
int main(int argc, char **argv)
{
    in = argv[argc - 1];
    printf(" => %d\n", yyparse());
    return 0;
}
EOF
bison -o g.c g.y
cc -o g g.c
for odd in 1 2 255 256 257 259 300 301 302 303 65795 0x7fffffff -1 -258; do
    printf '%s:' $odd
    ./g "258 $odd 59 $odd 59 258 60 258 60 59"
done
