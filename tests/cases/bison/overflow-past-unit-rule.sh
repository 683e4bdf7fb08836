# A symbol that overflows the stack is destroyed as itself, not as what a rule without an action would make of it.
cat >g.y <<'END'
%code {
#include <stdio.h>
static int left;
static int yylex(void) { return left ? (left--, 'k') : 0; }
static void yyerror(const char *message) { puts(message); }
}
%destructor { puts("token"); } 'k'
%destructor { puts("item"); } item
%destructor { puts("nothing"); } nothing
%destructor { puts("gap"); } gap
%%
list: item gap list | %empty ;
item: 'k' ;
gap: nothing ;
nothing: %empty { $$ = 0; } ;
%%
int main(void) { left = 9; return yyparse() != 2; }
END
bison -Wnone -o g.c g.y
for depth in 4 5; do
    cc -DYYINITDEPTH=2 -DYYMAXDEPTH=$depth -o g g.c
    ./g
done
