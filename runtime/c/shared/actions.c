@# How every part of a C or C++ parser reads the tables, but for the steps of the parse function.
/* An action is a number. Below YY_FIRST_RULE it shifts to that state; from there on it reduces by
   a rule; the two after the rules are error and accept.

   The rows of all states are overlaid in one array of slots. A state's row[] is YY_FIRST_ROW plus
   where its row starts, or less than that if it needs no token: then it is the action, counted
   from YY_FIRST_RULE. If a token's slot has the token's column in check[], it shifts to next[],
   and then[] repeats that state's row[], so that one step need not wait for a second load to begin
   the next. If the slot has the complement of the column, then[] is the action. Otherwise that is
   the state's default[].

   A nonterminal has a row too, with a column for each state from which it does not lead to its
   default. Gotos lead past unit rules without actions: states after the automaton's own each stand
   for a chain of states that only such rules separate. */
enum { YY_FIRST_RULE = @first_rule_code@, YY_ERROR_ACTION = @error_code@, YY_FIRST_ROW = @first_row@ };
@packed_tables@
@if has_exact_actions

/* Shifts in next[] lead past unit rules too. These do not. */
#if @API@DEBUG || defined YY_FOREIGN_LOCATIONS
@exact_action_table@
#endif
@end

static @inline@int
yyneeds_token (int yystate)
{
  return yy_action_row[yystate] >= YY_FIRST_ROW;
}

/* Or 0 if the state takes its default. No action shifts to the first state. */
static @inline@int
yylisted_action (int yystate, int yyplace)
{
  int yyslot = yy_action_row[yystate] - YY_FIRST_ROW + yyplace;
  if (!yyneeds_token (yystate))
    return 0;
  if (yy_slot_check[yyslot] != yyplace)
    return yy_slot_check[yyslot] == ~yyplace ? YY_FIRST_RULE + yy_slot_then[yyslot] : 0;
@if has_exact_actions
#if @API@DEBUG || defined YY_FOREIGN_LOCATIONS
  return yy_slot_exact[yyslot];
#else
@end
  return yy_slot_next[yyslot];
@if has_exact_actions
#endif
@end
}

static @inline@int
yyaction_at (int yystate, int yyplace)
{
  int yylisted = yylisted_action (yystate, yyplace);
  return yylisted ? yylisted : YY_FIRST_RULE + yy_action_default[yystate];
}

static @inline@int
yytoken_column (int yykind)
{
@if by_code
  return yy_token_column[yykind];
@else
  return yykind;
@end
}

static @inline@int
yylists (int yystate, int yykind)
{
  return yylisted_action (yystate, yytoken_column (yykind)) != 0;
}

static @inline@int
yyaction_of (int yystate, int yykind)
{
  return yyaction_at (yystate, yytoken_column (yykind));
}
