@# The local variables of the parse function. Actions use many of them by name.
@if pure
@own_lookahead@
@elif push
@pushed_token@
@end

  /* The stacks of states, values and locations: the bottom and the top of each. */
@stacks@
  /* A push that reaches this state needs attention. */
  yy_state_t *yyfence = yyss + yystacksize - 1;

  yysymbol_kind_t yytoken = @S@YYEMPTY;
@if lac
  yysymbol_kind_t yychecked = @S@YYEMPTY;
@end
  YYPTRDIFF_T yyahead;
  YYPTRDIFF_T yyrow = 0;
  YYPTRDIFF_T yygoto_row = 0;
@if shares_steps
  /* How far a reduction moves the tops of the stacks. */
  YYPTRDIFF_T yymove = 0;
@end
  int yyaction_code = 0;
  int yyresult;
@if glr
  yyglr_t yyglr;
  yyedge *yyentry = YY_NULLPTR;
  /* The scanner's variables, while deferred actions see those of an earlier time. */
  int yysaved_char = YY_NO_TOKEN;
  YYSTYPE yysaved_value = yyno_value;
@end
@if glr && locations
  YYLTYPE yysaved_location = yyloc_default;
@end
@if notes_tokens && !push
  yyhistory_t yyrecent;
@end
@if repairs && !push
  yyrepair_t yyrepairs;
@end
@if repairs
  yyheld_t *yyitem;
@end
@if repairs && !only_reports
  int YY_COLD yyis_giving_up = 0;
@end
@if verbose_errors || detailed_errors
  yymessage_room_t yymessage_room;
@end

  /* The rule being reduced: its number plus 1, its length, $$ and @$. */
  int yyn = 0;
  int yylen = 0;
@if pure || !berkeley
  YYSTYPE yyval;
@end
@if locations
  YYLTYPE yyloc = yyloc_default;
  /* @$ as it was before the action, and where the error token starts and ends. */
  YYLTYPE yyrule_location = yyloc_default;
  YYLTYPE yyerror_range[3];
@end

@setup@
