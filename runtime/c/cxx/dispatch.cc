@# Part of the parse function: the one indirect jump of a step, the rules, and the gotos after them.
  // The state needs no token, and yyrow names its rule.
yyunprompted:
  yyaction_code = static_cast<int> (yyrow - YY_NO_ROW + YY_FIRST_RULE);
yyreduce:
@if shares_steps
  if (YY_RARELY (yyaction_code >= YY_ERROR_ACTION))
    goto yystop;
  yyn = yyaction_code - YY_FIRST_RULE + 1;
  YY_REDUCE_PRINT (yyn);
@if locations
  yylen = yyr2[yyn];
  YY_LOCATE ();
@if recovers
  yyerror_range[1].location = yylhs.location;
@end
@end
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

  // yystate is where the left side leads, unless its row of gotos lists the uncovered state.
yyfollow:
  if (yy_goto_check[yygoto_row + YY_UNCOVERED] == YY_UNCOVERED) {
    yystate = yy_goto_next[yygoto_row + YY_UNCOVERED];
    yyrow = yy_action_row[yystate];
  }
  goto yyarrive;
