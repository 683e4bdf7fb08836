
struct yyguts_t {
  YY_EXTRA_TYPE yyextra_r;
  FILE *yyin_r, *yyout_r;
@variables@
@if !array
  char *yytext_r;
@end
  int yyleng_r;
  int yy_flex_debug_r;
@if bridge
  YYSTYPE *yylval_r;
@end
@if bridge_locations
  YYLTYPE *yylloc_r;
@end
@if array
  char yytext_r[YYLMAX];
@end
};
@if bridge
#define yylval yyg->yylval_r
@end
@if bridge_locations
#define yylloc yyg->yylloc_r
@end
