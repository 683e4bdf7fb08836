%locations
%define api.value.type union
%define parse.error custom
%initial-action { @$.first_column = @$.last_column = 0; }
%code {
#include <stdio.h>
#include <string.h>
#define yylex next_token
static int next_token(void), actions;
static void yyerror(const char *message) { puts(message); }
static void result(long value) { printf("result %ld\n", value); }
static void steered(void) { puts("steered"); }
static int one_in(int count) { return actions % count == 0; }
static int reduced(int rule, long value, YYLTYPE at, int recovering) {
    printf("reduce %d = %ld at %d..%d, %d\n", rule, value, at.first_column, at.last_column, recovering);
    return ++actions > 150;
}
}
