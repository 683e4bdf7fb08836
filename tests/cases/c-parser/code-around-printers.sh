# %code pre-printer and post-printer run around the printing of each value.
cat > g.y <<'EOF'
%define parse.trace
%code {
#include <stdio.h>
static int yylex(void) { static int n; yylval = 7; return n++ ? 0 : 'x'; }
static void yyerror(const char *m) { puts(m); }
}
%code pre-printer { fputs("<", yyo); }
%code post-printer { fputs(">", yyo); }
%printer { fprintf(yyo, "%d", $$); } 'x'
%%
s: 'x' ;
%%
int main(void) { yydebug = 1; return yyparse(); }
EOF
bison -o g.c g.y
cc -o g g.c
./g 2>&1 | grep Shifting
