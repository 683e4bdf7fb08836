@# How every part of a C or C++ parser reads the tables, but for the steps of the parse function.
/* An action is a number. Below YY_FIRST_RULE it shifts to that state; from there on it reduces by
   a rule; the two after the rules are error and accept.

   The action of state S on token T is next[row[S] + T] if check holds T there, and default[S]
   otherwise. A state that needs no token has no row: row[S] is then YY_NO_ROW plus the number of
   its rule. Beside each action, `then` repeats row[] of the state that it shifts to, or holds the
   rule in that way, so that one step need not wait for a second load to begin the next. */
enum { YY_FIRST_RULE = @first_rule_code@, YY_ERROR_ACTION = @error_code@, YY_NO_ROW = @no_row@ };
@action_tables@
@if has_exact_actions

/* Shifts in `next` lead past unit rules without actions. These do not. */
#if @API@DEBUG || defined @foreign_locations@
@exact_action_table@
#endif
@end

static @inline@int
yyneeds_token (int yystate)
{
  return yy_action_row[yystate] < YY_NO_ROW;
}

/* If not, the state takes its default. */
static @inline@int
yylists (int yystate, int yykind)
{
  return yyneeds_token (yystate) && yy_action_check[yy_action_row[yystate] + yykind] == yykind;
}

static @inline@int
yyaction_of (int yystate, int yykind)
{
  if (!yylists (yystate, yykind))
    return yy_action_default[yystate];
@if has_exact_actions
#if @API@DEBUG || defined @foreign_locations@
  return yy_action_exact[yy_action_row[yystate] + yykind];
#else
@end
  return yy_action_next[yy_action_row[yystate] + yykind];
@if has_exact_actions
#endif
@end
}
