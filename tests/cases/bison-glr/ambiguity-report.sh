# Compiled for tracing, the parser shows both trees of an ambiguity; yyerror gets the phrase's location.
cat > g.y <<'EOF'
%glr-parser
%expect-rr 1
%debug
%locations
%define api.pure
%code {
#include <stdio.h>
int yylex(YYSTYPE *, YYLTYPE *);
void yyerror(YYLTYPE *, const char *);
}
%%
list : %empty | list stmt ;
stmt : head call ';' | head decl ';' | ';' ;
head : 'k' 'k' ;
call : function '(' 'x' none ')' ;
decl : type '(' 'x' ')' ;
function : 't' ;
type : 't' ;
none : %empty ;
%%
static const char *const text = ";;kkt(x);;";
static int at;
int yylex(YYSTYPE *value, YYLTYPE *place)
{
    *value = 0;
    place->first_column = place->last_column = at + 1;
    return text[at] ? text[at++] : 0;
}
void yyerror(YYLTYPE *place, const char *msg) { fprintf(stderr, "%d-%d: %s\n", place->first_column, place->last_column, msg); }
int main(void) { return yyparse() != 1; }
EOF
bison -o g.c g.y
cc -o g g.c
./g 2>&1
