namespace @automaton_namespace@ {
YY_TABLES_BEGIN

@actions@

// The symbol that leads to each state, and by rule number plus 1, its left side and length.
@rule_tables@
@if has_exact_gotos

@exact_goto_tables@
@end

// The state that follows yyfrom on the left side of a rule, given as its number plus 1.
static inline int
yygoto_after (int yyfrom, int yyrule, bool yyis_stepwise)
{
  const int yylhs = yyr1[yyrule] - @token_count@;
@if has_exact_gotos
  if (yyis_stepwise) {
    const int yyslot = yy_step_row[yylhs] + yyfrom;
    return yy_step_check[yyslot] == yyfrom ? yy_step_next[yyslot] : yy_step_default[yylhs];
  }
@else
  YY_USE (yyis_stepwise);
@end
  const int yyslot = yy_goto_row[yylhs] + yyfrom;
  return yy_slot_check[yyslot] == yyfrom ? yy_slot_next[yyslot] : yy_goto_default[yylhs];
}

#if @API@DEBUG
@rule_lines@
#endif
#if @API@DEBUG || @always_has_names@
@spelled_names@
#endif
@shown_names@
@if explains || repairs

@friendly@
@end
@if repairs

@repair_support@
@end

YY_TABLES_END
}
