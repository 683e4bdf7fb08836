/* Writes the parser's message on a line of standard error. */
#include <stdio.h>

int yyerror(const char *message) {
    fprintf(stderr, "%s\n", message);
    return 0;
}
