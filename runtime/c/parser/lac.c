@# Lookahead correction: before any reduction on a token, make sure that the token will be shifted.
/* Runs the automaton on yytoken without touching the stack at yytop. Returns 1 if the token would
   be shifted, 0 if it is an error, or YYENOMEM. */
static int
yy_lac (const yy_state_t *yytop, yysymbol_kind_t yytoken)
{
  /* The states that the trial has pushed on what is left of the real stack. */
  yy_state_t yyfirst[@lac_capacity@];
  yy_state_t *yytrial = yyfirst;
  void *yyblock = YY_NULLPTR;
  YYSIZE_T yyroom = @lac_capacity@, yyused = 0;
  int yystate = *yytop;
  /* Reductions since the trial last reached into the real stack. */
  int yyidle = 0;
  int yyverdict;

  YYDPRINTF ((stderr, "LAC: checking lookahead %s:", yysymbol_name (yytoken)));
  if (yytoken == @S@YYUNDEF) {
    YYDPRINTF ((stderr, " Always Err\n"));
    return 0;
  }
  for (;;) {
    int yyaction_code = yyaction_of (yystate, yytoken);
    int yyrule = yyaction_code - YY_FIRST_RULE + 1;
    YYSIZE_T yypopped;
    if (yyaction_code < YY_FIRST_RULE) {
      YYDPRINTF ((stderr, " S%d\n", yyaction_code));
      yyverdict = 1;
      break;
    }
    /* Only a cyclic grammar gets to the limit, and would never shift the token. */
    if (yyaction_code >= YY_ERROR_ACTION || ++yyidle > @most_idle_reductions@) {
      YYDPRINTF ((stderr, " Err\n"));
      yyverdict = 0;
      break;
    }

    YYDPRINTF ((stderr, " R%d", yyrule - 1));
    yypopped = yyr2[yyrule];
    if (yypopped > yyused) {
      yytop -= yypopped - yyused;
      yypopped = yyused;
      yyidle = 0;
    }
    yyused -= yypopped;
    yystate = yygoto_after (yyused ? yytrial[yyused - 1] : *yytop, yyrule);

    if (yyused == yyroom) {
      YYSIZE_T yyi, yylimit = YYMAXDEPTH;
      void *yylarger = YY_NULLPTR;
      yyroom = 2 * yyroom < yylimit ? 2 * yyroom : yylimit;
      if (yyroom > yyused)
        yylarger = YYMALLOC (yyroom * sizeof *yytrial);
      if (!yylarger) {
        YYDPRINTF ((stderr, " (%s)\n", yyroom > yyused ? "realloc failed" : "max size exceeded"));
        yyverdict = YYENOMEM;
        break;
      }
@if lac_memory_trace
      YYDPRINTF ((stderr, " (realloc to %lu)", YY_CAST (unsigned long, yyroom)));
@end
      for (yyi = 0; yyi < yyused; yyi++)
        YY_CAST (yy_state_t *, yylarger)[yyi] = yytrial[yyi];
      if (yyblock)
        YYFREE (yyblock);
      yyblock = yylarger;
      yytrial = YY_CAST (yy_state_t *, yyblock);
    }
    yytrial[yyused++] = YY_AS_STATE (yystate);
    YYDPRINTF ((stderr, " G%d", yystate));
  }
  if (yyblock)
    YYFREE (yyblock);
  return yyverdict;
}

/* yychecked is the token that has been tried since the last shift, if any. */
#define YY_LAC_DISCARD(Event) \
  do { \
    if (yychecked != @S@YYEMPTY) \
      YYDPRINTF ((stderr, "LAC: initial context discarded due to " Event "\n")); \
    yychecked = @S@YYEMPTY; \
  } while (0)
