@# Part of the parse function: finds the rule for a lookahead that is not shifted.
yyunshifted:
@if by_code
  if (YY_RARELY (yyahead == @error_token_code@))
    goto yylookup;
@elif lac
  if (yychecked != yyahead)
    goto yylookup;
@end
  if (YY_RARELY (yy_slot_check[yyrow - YY_FIRST_ROW] == ~yyahead))
    yyrow = yy_slot_then[yyrow - YY_FIRST_ROW];
  else
    yyrow = yy_action_default[YY_TOP_STATE];
