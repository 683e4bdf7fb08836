@# Part of the parse function: the one indirect jump of a step, the rules, and the gotos after them.
@unshifted@

  // yyrow is a rule, or error, or accept.
yyreduce:
@if shares_steps
  if (YY_RARELY (yyrow >= @rule_count@))
    goto yystop;
  yyn = static_cast<int> (yyrow) + 1;
  YY_REDUCE_PRINT (yyn);
@if locations
  yylen = yyr2[yyn];
  YY_LOCATE ();
@if recovers
  yyerror_range[1].location = yylhs.location;
@end
@end
@else
  if (YY_STEPWISE && yyrow < @rule_count@)
    YY_REDUCE_PRINT (static_cast<int> (yyrow) + 1);
@end
  switch (yyrow) {
  default:
    goto yystop;
@rules@
  }

@gotos@

  // yystate is where the left side leads, unless its row of gotos lists the uncovered state.
yyfollow:
  if (yy_slot_check[yygoto_row + YY_UNCOVERED] == YY_UNCOVERED) {
    yystate = yy_slot_next[yygoto_row + YY_UNCOVERED];
    yyrow = yy_slot_then[yygoto_row + YY_UNCOVERED];
  }
  goto yyarrive;
