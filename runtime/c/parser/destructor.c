/* Gives up a symbol that no action will receive. */
static void
yydestruct (const char *yymsg, yysymbol_kind_t yykind,
            YYSTYPE *yyvaluep@location_param@@more_params@)
{
  YY_USE (yymsg);
  YY_USE (yykind);
  YY_USE (yyvaluep);
@if locations
  YY_USE (yylocationp);
@end
  @use_params@
  YY_SYMBOL_PRINT (yymsg ? yymsg : "Deleting", yykind, yyvaluep, yylocationp);
@destructors@
}
@if locations
#define YY_DISCARD_SYMBOL(Why, Kind, Value, Location) \
  yydestruct (Why, Kind, Value, Location@more_args@)
@else
#define YY_DISCARD_SYMBOL(Why, Kind, Value, Location) yydestruct (Why, Kind, Value@more_args@)
@end
