# Autoconf's probes pass, and Automake's ylwrap renames the outputs and their include guards.
# needs: autoreconf automake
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
#include "parse.h"
%}
%%
[0-9]+  { yylval = atoi(yytext); return NUMBER; }
" "     ;
.|\n    return yytext[0];
EOF
cat >configure.ac <<'EOF'
AC_INIT([calc], [1])
AM_INIT_AUTOMAKE([foreign])
AC_PROG_CC
AC_PROG_LEX([noyywrap])
AC_PROG_YACC
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
EOF
cat >Makefile.am <<'EOF'
AM_YFLAGS = -d
BUILT_SOURCES = parse.h
bin_PROGRAMS = calc
calc_SOURCES = parse.y scan.l
EOF
autoreconf -i >&2
./configure >log
grep -e 'lex output file root' -e 'yytext is a pointer' log
make >&2
echo '2 + 3 * 4' | ./calc
grep -c 'y\.tab\.[ch]' parse.c parse.h || true
