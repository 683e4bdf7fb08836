%%
#undef yylex
#include "lex.yy.c"

static int tokens;

static int next_token(void) {
    static const int kinds[] = {A, B, C, D, E, 0, YYUNDEF, YYerror};
    int letter = yylex();
    yylloc.first_column = 2 * tokens++;
    yylloc.last_column = yylloc.first_column + 1;
    printf("token %c %d\n", letter ? letter : '$', letter ? (int)yyleng : 0);
    yylval.A = yyleng;
    if (letter == 'H')
        puts("complaint");
    return letter ? kinds[letter - 'A'] : 0;
}

static int yyreport_syntax_error(const yypcontext_t *context) {
    yysymbol_kind_t expected[YYNTOKENS];
    int count = yypcontext_expected_tokens(context, expected, YYNTOKENS);
    printf("error at %d:", yypcontext_location(context)->first_column);
    for (int index = 0; index < count; index++)
        printf(" %s", yysymbol_name(expected[index]));
    puts("");
    return 0;
}

int main(void) {
    char line[4096];
    while (fgets(line, sizeof line, stdin)) {
        line[strcspn(line, "\n")] = 0;
        for (char *slash; (slash = strchr(line, '/'));)
            *slash = '\n';
        tokens = actions = 0;
        yy_scan_string(line);
        printf("%s\n\n", yyparse() ? "failed" : "accepted");
        yylex_destroy();
    }
}
