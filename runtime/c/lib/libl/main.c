/* The main of a scanner that has none: scans until the input ends. */
int yylex(void);

int main(void) {
    while (yylex() != 0) {}
    return 0;
}
