# An action that jumps into another still reduces by its own rule, whatever its length and left side.
cat > g.y <<'EOF'
%code {
#include <stdio.h>
int yylex(void);
void yyerror(const char *);
}
%%
list  : %empty | list long { printf(" long=%c", $2); } | list short { printf(" short=%c", $2); } ;
long  : 'a' 'b' 'c' { $$ = 'L'; goto shared; } ;
short : 's' { $$ = 'S'; shared: printf(" shared"); } ;
%%
static const char *in = "abcsabc";
int yylex(void) { return *in ? *in++ : 0; }
void yyerror(const char *msg) { printf(" <%s>", msg); }
int main(void) { printf(" => %d\n", yyparse()); return 0; }
EOF
bison -o g.c g.y
cc -o g g.c
./g
