# A push parser keeps its place between tokens, grows, says what it expects, and can be used again.
cat > g.y <<'EOF'
%define api.push-pull push
%define api.prefix {q}
%define parse.error detailed
%parse-param {int *total}
%locations
%code {
#include <stdio.h>
#define YYINITDEPTH 2
#if YYPURE
static void yyerror(YYLTYPE *at, int *total, const char *msg) { printf(" <%d: %s>", at->last_column, msg); }
#else
static void yyerror(int *total, const char *msg) { printf(" <%d: %s>", yylloc.last_column, msg); }
#endif
}
%%
top     : sum ';' { *total = $1; printf(" %d-%d errors=%d", @$.first_column, @$.last_column, yynerrs); } ;
sum     : product | sum '+' product { $$ = $1 + $3; } ;
product : atom | product '*' atom { $$ = $1 * $3; } ;
atom    : 'n' | 'n' '!' | '(' sum ')' { $$ = $2; } | '(' error ')' { $$ = 0; } ;
%%
int main(int argc, char **argv)
{
    qpstate *state = qpstate_new(), *second = qpstate_new();
    printf("second instance: %s\n", second ? "yes" : "no");
    qpstate_delete(second);
    while (*++argv) {
        int status = YYPUSH_MORE, total = -1, column;
        printf("%s:", *argv);
        for (column = 0; status == YYPUSH_MORE; column++) {
            QLTYPE at = { 1, column, 1, column + 1 };
            printf(" [%d]", column ? yypstate_expected_tokens(state, NULL, 0) : 0);
#if YYPURE
            status = qpush_parse(state, (*argv)[column], &column, &at, &total);
#else
            qchar = (*argv)[column], qlval = column, qlloc = at;
            status = qpush_parse(state, &total);
#endif
        }
        printf(" => %d total=%d\n", status, total);
    }
    qpstate_delete(state);
    return 0;
}
EOF
for pure in full false; do
    bison -Dapi.pure=$pure -o g.c g.y
    cc -o g g.c
    ./g '((n+n))*n;' '(+)+n;' 'n+;' 'n;'
done
