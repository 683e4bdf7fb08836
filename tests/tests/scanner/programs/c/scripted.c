/* Usage: a.out SCRIPT READ-SIZE < input. With a size of 0 the input is scanned in memory. */

int main(int argc, char **argv)
{
  static char text[1 << 16];
  int returned;
#ifdef WITH_REENTRANT
  yyscan_t yyscanner;
  yylex_init(&yyscanner);
#endif
  if (argc != 3)
    return 2;
  script = argv[1];
  read_size = strtoul(argv[2], NULL, 10);
  if (!read_size) {
    int size = (int) fread(text, 1, sizeof text, stdin);
#ifdef WITH_REENTRANT
    yy_scan_bytes(text, size, yyscanner);
#else
    yy_scan_bytes(text, size);
#endif
  }
  for (; (returned = yylex(SCANNER)) != 0; kept = 0) {
#ifdef WITH_REENTRANT
    show(returned, yyget_text(yyscanner), yyget_leng(yyscanner), yyget_lineno(yyscanner));
#else
    show(returned, yytext, yyleng, yylineno);
#endif
  }
  return yylex_destroy(SCANNER);
}
