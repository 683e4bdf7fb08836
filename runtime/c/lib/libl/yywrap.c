/* For a scanner with only one input. */
int yywrap(void) { return 1; }
