@# Lookahead correction: before any reduction on a token, make sure that the token will be shifted.
// Runs the automaton on yytoken without touching the stack, and says whether it would be shifted.
bool
@class@::yy_lac_check_ (symbol_kind_type yytoken) const
{
  using namespace @automaton_namespace@;
  // The trial has popped yydepth real states, and pushed those of yylac_stack_ on the rest.
  std::ptrdiff_t yydepth = 0;
  int yystate = @top_state@;
  // Reductions since the trial last reached into the real stack.
  int yyidle = 0;
  yylac_stack_.clear ();
#if @API@DEBUG
  YYCDEBUG << "LAC: checking lookahead " << symbol_name (yytoken) << ':';
#endif
  for (;;) {
    const int yyaction_code = yyaction_of (yystate, yytoken);
    if (yyaction_code < YY_FIRST_RULE) {
      YYCDEBUG << " S" << yyaction_code << '\n';
      return true;
    }
    // Only a cyclic grammar gets to the limit, and would never shift the token.
    if (yyaction_code >= YY_ERROR_ACTION || ++yyidle > @most_idle_reductions@) {
      YYCDEBUG << " Err\n";
      return false;
    }
    const int yyrule = yyaction_code - YY_FIRST_RULE + 1;
    int yylength = yyr2[yyrule];
    for (; yylength > 0 && !yylac_stack_.empty (); --yylength)
      yylac_stack_.pop_back ();
    yydepth += yylength;
    if (yylength)
      yyidle = 0;
    yystate = yylac_stack_.empty () ? @deep_state@ : yylac_stack_.back ();
    yystate = yygoto_after (yystate, yyrule, YY_STEPWISE);
    yylac_stack_.push_back (static_cast<state_type> (yystate));
    YYCDEBUG << " R" << yyrule - 1 << " G" << yystate;
  }
}
