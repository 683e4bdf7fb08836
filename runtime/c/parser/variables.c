@# The local variables of the parse function. Actions use many of them by name.
@if pure
  int yychar = YY_NO_TOKEN;
  YYSTYPE yylval = yyno_value;
@if locations
  YYLTYPE yylloc = yyloc_default;
@end
@if !push
  int yynerrs = 0;
@end
@elif push
  int yypushed_char = yychar;
  YYSTYPE yypushed_val = yylval;
@if locations
  YYLTYPE yypushed_loc = yylloc;
@end
@end

  /* The stacks of states, values and locations: the bottom and the top of each. */
@if push
  int yyhas_pushed = 1;
  YYPTRDIFF_T yystacksize = yyps->yystacksize;
  void *yyblock = yyps->yyblock;
  yy_state_t *yyss = yyps->yyss, *yyssp = yyps->yyssp;
  YYSTYPE *yyvs = yyps->yyvs, *yyvsp = yyvs + (yyssp - yyss);
@if locations
  YYLTYPE *yyls = yyps->yyls, *yylsp = yyls + (yyssp - yyss);
@end
  int yystate = *yyssp;
  /* The number of tokens to shift before errors are reported again. */
  int yyerrstatus = yyps->yyerrstatus;
@else
  YYPTRDIFF_T YY_COLD yystacksize = YYINITDEPTH;
  void *YY_COLD yyblock = YY_NULLPTR;
  yy_state_t yyssa[YYINITDEPTH], *YY_COLD yyss = yyssa, *yyssp = yyssa;
  YYSTYPE yyvsa[YYINITDEPTH], *YY_COLD yyvs = yyvsa, *yyvsp = yyvsa;
@if locations
  YYLTYPE yylsa[YYINITDEPTH], *YY_COLD yyls = yylsa, *yylsp = yylsa;
@end
  int yystate = 0;
  /* The number of tokens to shift before errors are reported again. */
  int YY_COLD yyerrstatus = 0;
@end
  /* A push that reaches this state needs attention. */
  yy_state_t *yyfence = yyss + yystacksize - 1;

  yysymbol_kind_t yytoken = @S@YYEMPTY;
@if lac
  yysymbol_kind_t yychecked = @S@YYEMPTY;
@end
  YYPTRDIFF_T yyslot;
  int yyaction = 0;
  int yyresult;
@if glr
  yyglr_t yyglr;
  yyedge *yyentry = YY_NULLPTR;
@end
@if verbose_errors || detailed_errors
  yymessage_t yymessage;
@end

  /* The rule being reduced: its number plus 1, its length, $$ and @$. */
  int yyn = 0;
  int yylen = 0;
  YYSTYPE yyval = yyno_value;
@if locations
  YYLTYPE yyloc = yyloc_default;
  /* @$ as it was before the action, and where the error token starts and ends. */
  YYLTYPE yyrule_location = yyloc_default;
  YYLTYPE yyerror_range[3];
@end

  YY_USE (yyval);
  YY_USE (yynerrs);
@if glr
  yyglr_init (&yyglr);
@end
@if verbose_errors || detailed_errors
  yymessage.yyblock = YY_NULLPTR;
@end
