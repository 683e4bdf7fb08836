@# The local variables of the parse function. Actions use many of them by name.
@if pure
  int yychar = YY_NO_TOKEN;
  YYSTYPE yylval;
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
  void *yystack_block = yyps->yystack_block;
  yy_state_t *yyss = yyps->yyss, *yyssp = yyps->yyssp;
  yy_value_t *yyvs = yyps->yyvs, *yyvsp = yyvs + (yyssp - yyss);
@if locations
  yy_location_t *yyls = yyps->yyls, *yylsp = yyls + (yyssp - yyss);
@end
  int yystate = *yyssp;
  /* The number of tokens to shift before errors are reported again. */
  int yyerrstatus = yyps->yyerrstatus;
@else
  YYPTRDIFF_T YY_COLD yystacksize = YYINITDEPTH;
  void *YY_COLD yystack_block = YY_NULLPTR;
  yy_state_t yyssa[YYINITDEPTH], *YY_COLD yyss = yyssa, *yyssp = yyssa;
  yy_value_t yyvsa[YYINITDEPTH], *YY_COLD yyvs = yyvsa, *yyvsp = yyvsa;
@if locations
  yy_location_t yylsa[YYINITDEPTH], *YY_COLD yyls = yylsa, *yylsp = yylsa;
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
  YYPTRDIFF_T yytable_slot;
  YYPTRDIFF_T yygoto_row = 0;
  int yygoto_default = 0;
  int yyaction_code = 0;
  int yyresult;
@if glr
  yyglr_t yyglr;
  yyedge *yyentry = YY_NULLPTR;
@end
@if verbose_errors || detailed_errors
  yymessage_room_t yymessage_room;
@end

  /* The rule being reduced: its number plus 1, its length, $$ and @$. */
  int yyn = 0;
  int yylen = 0;
  YYSTYPE yyval;
@if locations
  YYLTYPE yyloc = yyloc_default;
  /* @$ as it was before the action, and where the error token starts and ends. */
  YYLTYPE yyrule_location = yyloc_default;
  YYLTYPE yyerror_range[3];
@end

  yyval = yyno_value;
@if pure
  yylval = yyno_value;
@end
  YY_USE (yyval);
  YY_USE (yynerrs);
@if glr
  yyglr_init (&yyglr);
@end
@if verbose_errors || detailed_errors
  yymessage_room.yyblock = YY_NULLPTR;
@end
