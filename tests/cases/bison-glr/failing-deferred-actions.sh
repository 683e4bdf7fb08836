# However a deferred action or a merge ends the replay, each value is used or destroyed exactly once.
cat > g.y <<'EOF'
%glr-parser
%define api.value.type {int}
%code {
#include <stdio.h>
int yylex(void);
void yyerror(const char *);
static int owned[100], made, steps, failing, manner;
static int make(void) { owned[++made] = 1; return made; }
static void use(int value) { owned[value] = 0; }
static int join(int a, int b) { use(a); use(b); return make(); }
#define STEP if (++steps == failing) { if (manner == 0) YYABORT; if (manner == 1) YYACCEPT; YYERROR; }
}
%destructor { if (!owned[$$]) printf("destroyed twice: %d\n", $$); owned[$$] = 0; } <>
%%
s    : 'k' body 'z' { use($1); use($2); use($3); $$ = make(); } | 'k' error { use($1); $$ = make(); } ;
body : one tail %merge <join> { use($1); use($2); STEP; $$ = make(); }
     | two tail %merge <join> { use($1); use($2); STEP; $$ = make(); } ;
one  : 'x' { use($1); STEP; $$ = make(); } ;
two  : 'x' { use($1); STEP; $$ = make(); } ;
tail : 'y' { use($1); STEP; $$ = make(); } | 'y' tail { use($1); use($2); STEP; $$ = make(); } ;
%%
static const char *in;
int yylex(void) { if (*in) yylval = make(); return *in ? *in++ : 0; }
void yyerror(const char *msg) { (void)msg; }
int main(void)
{
    int i;
    for (manner = 0; manner < 3; manner++, puts(""))
        for (failing = 1; failing <= 9; failing++) {
            in = "kxyyz";
            made = steps = 0;
            printf("%d", yyparse());
            for (i = 1; i <= made; i++)
                if (owned[i]) printf(" leaked %d\n", i), owned[i] = 0;
        }
    return 0;
}
EOF
bison -Wnone -o g.c g.y
cc -o g g.c
./g
