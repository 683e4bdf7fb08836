/* Parses a file of 16-bit token codes; prints the best of three times and a checksum.
   PURE selects the interface of a pure parser with locations. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

int yyparse(void);
extern unsigned long checksum;
static const unsigned short *next;
static unsigned long count;

#ifdef PURE
struct location {
    int first_line, first_column, last_line, last_column;
};

int yylex(unsigned long *value, struct location *place) {
    *value = ++count;
    place->first_column = place->last_column = (int)count;
    return *next++;
}

void yyerror(struct location *place, const char *message) {
#else
extern unsigned long yylval;

int yylex(void) {
    yylval = ++count;
    return *next++;
}

void yyerror(const char *message) {
#endif
    fprintf(stderr, "token %lu: %s\n", count, message);
    exit(1);
}

int main(int argc, char **argv) {
    FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
    if (!file || fseek(file, 0, SEEK_END)) return 2;
    size_t size = (size_t)ftell(file);
    unsigned short *tokens = calloc(size + 2, 1);
    rewind(file);
    if (!tokens || fread(tokens, 1, size, file) != size) return 2;
    double best = 1e9;
    for (int round = 0; round < 3; round++) {
        clock_t begin = clock();
        next = tokens;
        count = 0;
        if (yyparse()) return 1;
        double seconds = (double)(clock() - begin) / CLOCKS_PER_SEC;
        if (seconds < best) best = seconds;
    }
    printf("%f %lx\n", best, checksum);
    return 0;
}
