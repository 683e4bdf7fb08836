/* Scans a file, one yylex() call a token; prints the best of three times and a checksum.
   The file is held in memory unless STREAM is defined. RE2C and REENTRANT select those interfaces. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#if defined RE2C
int yylex(void);
const unsigned char *cursor;
int yyleng;
#define START(text, size) (cursor = (const unsigned char *)(text))
#define NEXT() yylex()
#define LENGTH yyleng
#elif defined REENTRANT
/* The benchmark includes a reentrant scanner ahead of this file, so that the accessor costs no call. */
static yyscan_t scanner;
#define START(text, size) (yylex_init(&scanner), yy_scan_buffer(text, (size) + 2, scanner))
static int (*volatile next_token)(yyscan_t) = yylex;
#define NEXT() next_token(scanner)
#define LENGTH yyget_leng(scanner)
#else
int yylex(void);
extern int yyleng;
struct yy_buffer_state *yy_scan_buffer(char *, size_t);
void yyrestart(FILE *);
#ifdef STREAM
#define START(text, size) (rewind(file), yyrestart(file))
#else
#define START(text, size) yy_scan_buffer(text, (size) + 2)
#endif
#define NEXT() yylex()
#define LENGTH yyleng
#endif

int main(int argc, char **argv) {
    FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
    if (!file || fseek(file, 0, SEEK_END)) return 2;
#ifndef STREAM
    size_t size = (size_t)ftell(file);
    char *text = calloc(size + 2, 1);
    rewind(file);
    if (!text || fread(text, 1, size, file) != size) return 2;
#endif
    double best = 1e9;
    unsigned long sum = 0;
    for (int round = 0; round < 3; round++) {
        clock_t begin = clock();
        START(text, size);
        sum = 0;
        for (int kind; (kind = NEXT()) != 0;) sum = sum * 31 + (unsigned long)(kind + LENGTH);
        double seconds = (double)(clock() - begin) / CLOCKS_PER_SEC;
        if (seconds < best) best = seconds;
    }
    printf("%f %lx\n", best, sum);
    return 0;
}
