# A scanner may be included before or after the parser, whose actions can then use its macros.
cat > s.l <<'EOF'
%option noyywrap nounput noinput
%s QUIET
%%
<QUIET>[0-9] ;
[0-9]        { yylval = *yytext - '0'; return NUM; }
.|\n         { return *yytext; }
EOF
cat > g.y <<'EOF'
%token NUM
%code {
#include <stdio.h>
#ifdef BEFORE
#include "lex.yy.c"
#define HUSH BEGIN(YY_START == INITIAL ? QUIET : INITIAL)
#else
#define HUSH
#endif
int yylex(void);
static void yyerror(const char *msg) { puts(msg); }
}
%%
list : %empty | list NUM { printf("%d", $2); } | list '!' { HUSH; } | list '\n' { puts(""); } ;
%%
#ifndef BEFORE
#include "lex.yy.c"
#endif
int main(void) { return yyparse(); }
EOF
flex s.l
bison -o g.c g.y
for place in BEFORE AFTER; do
    cc -Wall -Werror -D$place -o g g.c
    echo '12!34!5' | ./g
done
