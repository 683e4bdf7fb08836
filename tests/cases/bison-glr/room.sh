# Long and deep splits parse, six operands have 42 parses, and running out of room is an error return.
cat > g.y <<'EOF'
%glr-parser
%define api.value.type {unsigned long}
%code {
#include <stdio.h>
#include <stdlib.h>
int yylex(void);
void yyerror(const char *);
static unsigned long add(unsigned long a, unsigned long b) { return a + b; }
static long allocations, held;
static void *take(size_t size) { return allocations-- == 0 ? NULL : (held++, malloc(size)); }
static void give(void *block) { held--; free(block); }
#define YYMALLOC take
#define YYFREE give
}
%%
s    : one long '1' | two long '2' { printf("%lu", $2); } | one deep '1' | two deep '2' { printf("%lu", $2); }
     | sum { printf("%lu", $1); } ;
one  : 'x' ;
two  : 'x' ;
long : 'l' | long 'l' { $$ = $1 + 1; } ;
deep : 'd' | 'd' deep { $$ = $2 + 1; } ;
sum  : 'n' | sum '+' sum %merge <add> { $$ = $1 * $3; } ;
%%
static long at, count;
static int kind;
int yylex(void)
{
    yylval = 1;
    at++;
    if (kind == 'n') return at >= 2 * count ? 0 : at % 2 ? 'n' : '+';
    return at == 1 ? 'x' : at <= count + 1 ? kind : at == count + 2 ? '2' : 0;
}
void yyerror(const char *msg) { printf("<%s>", msg); }
int main(int argc, char **argv)
{
    int status;
    kind = argv[1][0];
    count = atol(argv[2]);
    allocations = argc > 3 ? atol(argv[3]) : -1;
    status = yyparse();
    printf(" => %d, %ld blocks held\n", status, held);
    return 0;
}
EOF
bison -Wnone -o g.c g.y
cc -o g g.c
./g n 6
./g n 30
./g l 200000
./g d 5000
./g d 50000
./g n 30 0
./g n 30 3
cc -DYYMAXDEPTH=300 -o g g.c
./g n 6
./g n 30
