#define YYNTOKENS @token_count@
#define YYNNTS @nonterminal_count@
#define YYNRULES @rule_count@
#define YYNSTATES @state_count@
#define YYFINAL @final_state@
#define YYLAST @last_slot@

@token_map@
#define YY_KIND_OF(Code) YY_CAST (yysymbol_kind_t, YY_SYMBOL_OF (Code))
@if !berkeley
#define YYTRANSLATE(Code) YY_KIND_OF (Code)
@end

@actions@

/* The symbol that leads to each state, and by rule number plus 1, its left side and length. */
@rule_tables@
#define YY_ACCESSING_SYMBOL(State) YY_CAST (yysymbol_kind_t, yystos[State])

#if @API@DEBUG
@if glr
# define YY_TRACES 1
@else
# define YY_TRACES YY_RARELY (yydebug)
@end
#else
# define YY_TRACES 0
#endif

/* Whether the parser must take every step of the automaton, by the tables. */
#ifdef YY_FOREIGN_LOCATIONS
# define YY_STEPWISE 1
#else
# define YY_STEPWISE YY_TRACES
#endif

/* The state that follows yyfrom on the left side of a rule, given as its number plus 1. */
@if has_exact_gotos
@if !glr
#if @API@DEBUG || defined YY_FOREIGN_LOCATIONS
@end
@exact_goto_tables@

static int
yygoto_exactly (int yyfrom, int yyrule)
{
  int yylhs = yyr1[yyrule] - YYNTOKENS;
  int yyslot = yy_step_row[yylhs] + yyfrom;
  return yy_step_check[yyslot] == yyfrom ? yy_step_next[yyslot] : yy_step_default[yylhs];
}
@if !glr
#endif
@end

@elif glr
#define yygoto_exactly yygoto_after
@end
static int
yygoto_after (int yyfrom, int yyrule)
{
  int yylhs = yyr1[yyrule] - YYNTOKENS;
  int yyslot = yy_goto_row[yylhs] + yyfrom;
@if has_exact_gotos
#if @API@DEBUG || defined YY_FOREIGN_LOCATIONS
  if (YY_STEPWISE)
    return yygoto_exactly (yyfrom, yyrule);
#endif
@end
  return yy_slot_check[yyslot] == yyfrom ? yy_slot_next[yyslot] : yy_goto_default[yylhs];
}
