# The user's YYLLOC_DEFAULT runs for rules without actions too, even when a header defines it.
cat > macro.h <<'EOF'
#define YYLLOC_DEFAULT(here, rhs, n) ((here) = YYRHSLOC(rhs, n), printf(" %d", n))
EOF
for definition in '#include "macro.h"' "$(cat macro.h)"; do
    cat > g.y <<EOF
%locations
%code {
#include <stdio.h>
$definition
static const char *in = "n*n+n";
static int yylex(void) { return *in ? *in++ : 0; }
static void yyerror(const char *msg) { puts(msg); }
}
%%
sum     : product | sum '+' product ;
product : atom | product '*' atom ;
atom    : 'n' ;
%%
int main(void) { printf(" => %d\n", yyparse()); return 0; }
EOF
    bison -o g.c g.y
    cc -o g g.c
    ./g
done
