@# Part of the parse function: what happens when a push reaches the fence.
  /* Quick shifts do not count the tokens that follow an error. While that matters, the fence lies
     at the bottom of the stack, and each of them comes here. */
yyshifted:
  if (yyerrstatus)
    yyerrstatus = yyerrstatus - 1;
yyfenced:
  YY_HIDE (yyssp);
  YY_HIDE (yyvsp);
  yylen = 0;
  if (yyssp - yyss + 1 >= yystacksize) {
    YYPTRDIFF_T yysize = yyssp - yyss + 1;
#ifdef yyoverflow
    YYPTRDIFF_T yydepth = yystacksize;
    yy_state_t *yyss1 = yyss;
    YYSTYPE *yyvs1 = yyvs;
@if locations
    YYLTYPE *yyls1 = yyls;
@end
    yyoverflow (YY_("memory exhausted"),
                &yyss1, yysize * YYSIZEOF (*yyssp),
                &yyvs1, yysize * YYSIZEOF (*yyvsp),
@if locations
                &yyls1, yysize * YYSIZEOF (*yylsp),
@end
                &yydepth);
#else
@if berkeley
    YYSIZE_T yylimit = (YYMAXDEPTH) + 1;
@else
    YYSIZE_T yylimit = YYMAXDEPTH;
@end
    YYPTRDIFF_T yyi, yydepth = yynext_depth (yystacksize, yylimit);
    void *yylarger = yyno_block;
    yy_state_t *yyss1, *yyss0 = yyss;
    yy_value_t *yyvs1, *yyvs0 = yyvs;
@if locations
    yy_location_t *yyls1, *yyls0 = yyls;
@end
    if (yydepth)
      yylarger = YYSTACK_ALLOC (YY_CAST (YYSIZE_T, YYSTACK_BYTES (yydepth)));
    if (!yylarger)
      YYNOMEM;
    yyprepare_block (yylarger, yydepth);
@if in_class
    yyfilling = yylarger;
    yyfilling_depth = yydepth;
@end
    yyss1 = YY_BLOCK_PART (yy_state_t, yylarger, YY_STATES_AT (yydepth));
    yyvs1 = YY_BLOCK_PART (yy_value_t, yylarger, 0);
@if locations
    yyls1 = YY_BLOCK_PART (yy_location_t, yylarger, YY_LOCATIONS_AT (yydepth));
@end
    for (yyi = 0; yyi < yysize; yyi++) {
      yyss1[yyi] = yyss0[yyi];
      yyvs1[yyi] = yyvs0[yyi];
@if locations
      yyls1[yyi] = yyls0[yyi];
@end
    }
    YY_RELEASE_BLOCK (yystack_block, yystacksize);
    yystack_block = yylarger;
@if in_class
    yyfilling = YY_NULLPTR;
@end
#endif
    yystacksize = yydepth;
    yyss = yyss1;
    yyssp = yyss + yysize - 1;
    yyvs = yyvs1;
    yyvsp = yyvs + yysize - 1;
@if locations
    yyls = yyls1;
    yylsp = yyls + yysize - 1;
@end
@if push
    yyps->yystacksize = yystacksize;
    yyps->yystack_block = yystack_block;
    yyps->yyss = yyss;
    yyps->yyssp = yyssp;
    yyps->yyvs = yyvs;
@if locations
    yyps->yyls = yyls;
@end
@end
@if !glr
    YY_IGNORE_USELESS_CAST_BEGIN
    YYDPRINTF ((stderr, "Stack size increased to %ld\n", YY_CAST (long, yystacksize)));
    YY_IGNORE_USELESS_CAST_END
@end
    if (yysize >= yystacksize)
      YYABORT;
  }
@if glr
  if (yyglr.yyphase != YY_DETERMINISTIC) {
    yyfence = yyss;
    goto yyresume;
  }
@end
  yyfence = yyerrstatus ? yyss : yyss + yystacksize - 1;
  yystate = *yyssp;
  goto yybackup;
