# Meson accepts both tools' versions and runs them as generators.
# needs: meson ninja
cat >parse.y <<'EOF'
%{
#include <stdio.h>
int yylex(void);
void yyerror(const char *message) { puts(message); }
%}
%token NUMBER
%left '+'
%left '*'
%%
line: sum '\n' { printf("%d\n", $1); };
sum: NUMBER | sum '+' sum { $$ = $1 + $3; } | sum '*' sum { $$ = $1 * $3; };
%%
int main(void) { return yyparse(); }
EOF
cat >scan.l <<'EOF'
%option noyywrap
%{
#include <stdlib.h>
#include "parse.tab.h"
%}
%%
[0-9]+  { yylval = atoi(yytext); return NUMBER; }
" "     ;
.|\n    return yytext[0];
EOF
cat >meson.build <<'EOF'
project('calc', 'c')
bison = generator(find_program('bison', version: '>=3.0'), output: ['@BASENAME@.tab.c', '@BASENAME@.tab.h'],
  arguments: ['@INPUT@', '--defines=@OUTPUT1@', '--output=@OUTPUT0@'])
flex = generator(find_program('flex', version: '>=2.6'), output: '@PLAINNAME@.yy.c',
  arguments: ['-o', '@OUTPUT@', '@INPUT@'])
executable('calc', bison.process('parse.y'), flex.process('scan.l'))
EOF
meson setup build >&2
ninja -C build >&2
echo '2 + 3 * 4' | build/calc
