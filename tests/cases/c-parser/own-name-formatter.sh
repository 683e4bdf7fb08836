# A yytnamerr macro replaces the formatting of token names, and may call the string helpers.
cat > g.y <<'EOF'
%define parse.error verbose
%code top {
#include <stdio.h>
#define YYSIZE_T size_t
#define yytnamerr bracketed
static YYSIZE_T bracketed(char *, const char *);
static int yylex(void) { return '?'; }
static void yyerror(const char *msg) { puts(msg); }
}
%token WORD "a word"
%%
s : WORD | 'x' ;
%%
static YYSIZE_T bracketed(char *to, const char *name)
{
    if (to)
        yystpcpy(yystpcpy(yystpcpy(to, "["), name), "]");
    return yystrlen(name) + 2;
}
int main(void) { return yyparse() != 1; }
EOF
bison -o g.c g.y
cc -o g g.c
./g
