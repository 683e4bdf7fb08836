@# What an error report may ask about the parser.
typedef struct {
  const yy_state_t *yyssp;
  yysymbol_kind_t yytoken;
@if locations
  YYLTYPE *yylloc;
@end
@if explains
  const yyexplanation_t *yyfacts;
@end
} yypcontext_t;

/* Stores the tokens that may come next, and returns their number, or 0 if there are more than
   yyroom. With a null yykinds it only counts. */
static int
yyexpected_tokens (const yy_state_t *yyssp, yysymbol_kind_t yykinds[], int yyroom)
{
  int yycount = 0;
  int yyi;
  for (yyi = 0; yyi < YYNTOKENS; yyi++) {
    yysymbol_kind_t yykind = YY_CAST (yysymbol_kind_t, yyi);
@if lac
    int yyfits = yyi == 1 || yyi == 2 ? 0 : yy_lac (yyssp, yykind);
    if (yyfits == YYENOMEM)
      return YYENOMEM;
@else
    int yyfits = yyi != 1 && yylists (*yyssp, yyi) && yyaction_of (*yyssp, yyi) != YY_ERROR_ACTION;
@if glr
    yyfits |= yyconflict (*yyssp, yyi) != 0;
@end
@end
    if (!yyfits)
      continue;
@store_expected@
    yycount++;
  }
  if (yykinds && yycount == 0 && yyroom > 0)
    yykinds[0] = @S@YYEMPTY;
  return yycount;
}

YY_ATTRIBUTE_UNUSED static int
yypcontext_expected_tokens (const yypcontext_t *yyctx, yysymbol_kind_t yykinds[], int yyroom)
{
  return yyexpected_tokens (yyctx->yyssp, yykinds, yyroom);
}
@if push

YY_ATTRIBUTE_UNUSED static int
yypstate_expected_tokens (const yypstate *yyps, yysymbol_kind_t yykinds[], int yyroom)
{
  return yyexpected_tokens (yyps->yyssp, yykinds, yyroom);
}
@end

YY_ATTRIBUTE_UNUSED static yysymbol_kind_t
yypcontext_token (const yypcontext_t *yyctx)
{
  return yyctx->yytoken;
}
@if locations

YY_ATTRIBUTE_UNUSED static YYLTYPE *
yypcontext_location (const yypcontext_t *yyctx)
{
  return yyctx->yylloc;
}
@end
@if custom_errors && explains

YY_ATTRIBUTE_UNUSED static const yyexplanation_t *
yypcontext_explanation (const yypcontext_t *yyctx)
{
  return yyctx->yyfacts;
}

/* What messages call a symbol, without quotes or an article. */
YY_ATTRIBUTE_UNUSED static const char *
yysymbol_phrase (int yysymbol)
{
  return yy_words[yysymbol];
}
@end
@if custom_errors && !glr2

/* Written by the user. */
static int yyreport_syntax_error (const yypcontext_t *yyctx@more_params@);
@end
