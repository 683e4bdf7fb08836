@# Part of the parse function: acts on the lookahead in yystate, whose row is yyrow.
@#
@# Real grammars spend their time on mispredicted jumps, and on the loads that lead from one to the
@# next. So a run of shifts is a loop with one load a step, a shift goes straight on to a rule that
@# needs no token, and only rules are reached by an indirect jump. Each outcome has a plain branch of
@# its own: choosing without branches, or by computed gotos, measures slower or no faster.
  yytable_slot = YY_LOOKAHEAD_SYMBOL;
  if (YY_RARELY (YY_LOOKAHEAD_IS_ODD (yytable_slot)) || YY_STEPWISE)
    goto yylookup;
  if (YY_RARELY (yy_action_check[yyrow + yytable_slot] != yytable_slot)) {
@if lac
    if (yychecked != yytable_slot)
      goto yylookup;
@end
    yyaction_code = yy_action_default[yystate];
    goto yyreduce;
  }
  yyaction_code = yy_action_next[yyrow + yytable_slot];
  yyrow = yy_action_then[yyrow + yytable_slot];
  if (yyrow < YY_NO_ROW)
    goto yyadvance;
  if (yyaction_code >= YY_FIRST_RULE)
@if lac
    goto yylookup;
@else
    goto yyreduce;
@end
  YY_SHIFT_BY_TABLES ();
  goto yyunprompted;
