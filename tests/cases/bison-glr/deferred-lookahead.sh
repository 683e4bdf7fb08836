# A deferred action sees the lookahead of its own time, $0, and its own locations.
cat > g.y <<'EOF'
%glr-parser
%expect-rr 1
%locations
%{
#include <stdio.h>
int yylex(void);
void yyerror(const char *);
#define SHOW(name, value, place) \
    printf("%s %d at %d-%d, ahead %c\n", name, value, place.first_column, place.last_column, yychar > 0 ? yychar : '-')
%}
%%
s    : 'k' one pad '1' { SHOW("first", $3, @$); } | 'k' two pad '2' { SHOW("second", $3, @$); } ;
one  : 'x' { SHOW("one", $0, @$); } ;
two  : 'x' { SHOW("two", yylval, yylloc); $$ = 50; } ;
pad  : '.' { $$ = $0 + $1; SHOW("dot", $$, @$); } | pad { SHOW("mid", $1, @$); } '.' { $$ = $1 + $3; } ;
%%
static const char *in;
static int at;
int yylex(void) { yylval = yylloc.first_column = yylloc.last_column = ++at; return *in ? *in++ : 0; }
void yyerror(const char *msg) { puts(msg); }
int main(int argc, char **argv) { in = argv[argc - 1]; return yyparse(); }
EOF
bison -o g.c g.y
cc -o g g.c
./g kx..1
./g kx...2
