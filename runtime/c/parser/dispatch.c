@# Part of the parse function: the one indirect jump of a step, the rules, and the gotos after them.
  /* The state needs no token, and yyrow names its rule. */
yyunprompted:
  yyaction_code = YY_CAST (int, yyrow - YY_NO_ROW + YY_FIRST_RULE);
yyreduce:
@if shares_steps
  if (YY_RARELY (yyaction_code >= YY_ERROR_ACTION))
    goto yystop;
  yyn = yyaction_code - YY_FIRST_RULE + 1;
  YY_REDUCE_PRINT (yyn);
  yylen = yyr2[yyn];
@if shares_copy
  YY_DEFAULT_RESULT (*(yylen ? yyvsp + 1 - yylen : &yyno_value));
@end
  YY_LOCATE_RULE (yylen);
@else
  if (YY_STEPWISE && yyaction_code < YY_ERROR_ACTION)
    YY_REDUCE_PRINT (yyaction_code - YY_FIRST_RULE + 1);
@end
  switch (yyaction_code) {
  default:
    goto yystop;
@rules@
  }

@gotos@

  /* yystate is where the left side leads, unless its row of gotos lists the uncovered state. */
yyfollow:
  if (yy_goto_check[yygoto_row + YY_UNCOVERED] == YY_UNCOVERED) {
    yystate = yy_goto_next[yygoto_row + YY_UNCOVERED];
    yyrow = yy_action_row[yystate];
  }
@if shares_steps
yyfollowed:
  if (!YY_STEPWISE) {
@# Given the constant yylen here too, a compiler copies these moves into every rule, and is slow.
    YYPTRDIFF_T yyfreed = yyr2[yyn] - 1;
    yyssp -= yylen - 1;
    YY_POP_VALUES (yyfreed);
    YY_TAKE_VALUE (*yyvsp, yyval);
@if locations
    yylsp -= yyfreed;
    YY_KEEP_LOCATION ();
@end
    goto yyarrive;
  }
@else
  goto yyarrive;
@end
