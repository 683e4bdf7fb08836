@# Part of the parse function: shifts the lookahead in yystate, whose row is yyrow, if it can.
@#
@# Real grammars spend their time on mispredicted jumps, and on the loads that lead from one to the
@# next. So a run of shifts is a loop with one load a step, a shift goes straight on to a rule that
@# needs no token, and only rules are reached by an indirect jump. Each outcome has a plain branch of
@# its own: choosing without branches, or by computed gotos, measures slower or no faster.
  yyahead = YY_LOOKAHEAD_COLUMN;
  if (YY_RARELY (YY_LOOKAHEAD_IS_ODD (yyahead)) || YY_TRACES)
    goto yylookup;
  yyrow += yyahead;
  if (YY_RARELY (yy_slot_check[yyrow - YY_FIRST_ROW] != YY_CAST (@check_type@, yyahead)))
    goto yyunshifted;
@if has_exact_actions && locations
#ifdef YY_FOREIGN_LOCATIONS
  yystate = yy_slot_exact[yyrow - YY_FIRST_ROW];
  yyrow = yy_action_row[yystate];
#else
@end
  yystate = yy_slot_next[yyrow - YY_FIRST_ROW];
  yyrow = yy_slot_then[yyrow - YY_FIRST_ROW];
@if has_exact_actions && locations
#endif
@end
  YY_SHIFT_BY_TABLES ();
  if (yyrow >= YY_FIRST_ROW)
    goto yyread;
  goto yyreduce;
