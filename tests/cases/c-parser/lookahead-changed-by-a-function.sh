# The parser acts on whatever yychar holds after an action, whoever put it there.
cat > g.y <<'EOF'
%code {
#include <stdio.h>
static const char *in = "a-a-b";
static int yylex(void) { printf(" lex(%c)", *in ? *in : '$'); return *in ? *in++ : 0; }
static void yyerror(const char *msg) { printf(" <%s>", msg); }
void meddle(void);
}
%initial-action { yychar = '>'; }
%%
top  : '>' list ;
list : %empty | list item ;
item : word '+' { printf(" plus"); } | word 'b' { printf(" b"); } ;
word : 'a' { meddle(); } | 'a' 'a' ;
%%
int main(void) { printf(" => %d\n", yyparse()); return 0; }
EOF
cat > other.c <<'EOF'
extern int yychar;
void meddle(void) { static int calls; yychar = calls++ ? -2 : '+'; }
EOF
bison -o g.c g.y
cc -O1 -o g g.c other.c
./g
