# YYSTYPE may be a macro that ends in a star, and the memory macros may name a %parse-param.
cat > g.y <<'EOF'
%define parse.error verbose
%parse-param {int *blocks}
%{
#include <stdio.h>
#include <stdlib.h>
#define YYSTYPE const char *
#define YYINITDEPTH 2
#define YYMALLOC(size) (++*blocks, malloc(size))
#define YYFREE(block) (--*blocks, free(block))
static const char *in = "abbbbbc";
int yylex(void);
static void yyerror(int *blocks, const char *msg) { printf("%s, with %d block\n", msg, *blocks); }
%}
%%
s    : 'a' list { printf("%s %s\n", $1, $2); } ;
list : 'b' | 'b' list { $$ = $2; } ;
%%
int yylex(void) { yylval = in; return *in ? *in++ : 0; }
int main(void)
{
    int blocks = 0, status = yyparse(&blocks);
    printf("status %d, %d blocks\n", status, blocks);
    return 0;
}
EOF
bison -o g.c g.y
cc -Wall -Werror -o g g.c
./g
