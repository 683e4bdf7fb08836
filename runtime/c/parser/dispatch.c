@# Part of the parse function: the one indirect jump of a step, the rules, and the gotos after them.
@unshifted@

  /* yyrow is a rule, or error, or accept. */
yyreduce:
@if shares_steps
@if locations || shares_copy
  if (YY_RARELY (yyrow >= YYNRULES))
@else
  if (YY_TRACES && yyrow >= YYNRULES)
@end
    goto yystop;
  yyn = YY_CAST (int, yyrow) + 1;
  YY_REDUCE_PRINT (yyn);
@if locations || shares_copy
  yylen = yyr2[yyn];
@end
@if shares_copy
  YY_DEFAULT_RESULT (*(yylen ? yyvsp + 1 - yylen : &yyno_value));
@end
  YY_LOCATE_RULE (yylen);
@else
  if (YY_STEPWISE && yyrow < YYNRULES)
    YY_REDUCE_PRINT (YY_CAST (int, yyrow) + 1);
@end
  switch (yyrow) {
  default:
    YY_NEVER_GOTO (yystop);
  @start_cases@
  case YYNRULES:
  case YYNRULES + 1:
    goto yystop;
@rules@
  }

@gotos@

  /* yystate is where the left side leads, unless its row of gotos lists the uncovered state. */
yyfollow:
  YY_HIDE (yygoto_row);
@if shares_steps
  YY_HIDE (yymove);
@end
  if (yy_slot_check[yygoto_row + YY_UNCOVERED] == YY_UNCOVERED) {
    yystate = yy_slot_next[yygoto_row + YY_UNCOVERED];
    yyrow = yy_slot_then[yygoto_row + YY_UNCOVERED];
  }
@if shares_steps
yyfollowed:
  YY_HIDE (yymove);
  if (!YY_STEPWISE) {
    yyssp += yymove;
    YY_POP_VALUES (-yymove);
    YY_TAKE_VALUE (*yyvsp, yyval);
@if locations
    yylsp += yymove;
    YY_KEEP_LOCATION ();
@end
    goto yyarrive;
  }
  yylen = YY_CAST (int, 1 - yymove);
@else
  goto yyarrive;
@end
