@# Part of the parse function: all that a parse without errors runs.
  YY_USE_LABEL (yyreduced);
  YY_USE_LABEL (yyerrorlab);
  YY_USE_LABEL (yyfollow);
  YY_USE_LABEL (yybackup);
@if !shares_steps
  YY_USE_LABEL (yyconsult);
@end
  goto yysetstate;

  // yystate needs a token, and there is none.
yyread:
  YYCDEBUG << "Reading a token\n";
  YY_READ_TOKEN ();
@lookup@

yyshift:
  if (yyerrstatus_)
    --yyerrstatus_;
  YY_SYMBOL_PRINT ("Shifting", yyla);
  yystack_.yypush (yyla.kind_, yyla);
  YY_LAC_DISCARD ("shift");
  yystate = yyaction_code;

  // The symbol that leads to yystate is on top of the stack.
yysetstate:
  yyrow = yy_action_row[yystate];
yyarrive:
  yystack_[0].state = static_cast<state_type> (yystate);
  YYCDEBUG << "Entering state " << yystate << '\n';
  YY_STACK_PRINT ();
  if (YY_RARELY (yystack_.yyis_at_fence ()))
    goto yyfenced;

yydecide:
  if (yyrow < YY_FIRST_ROW)
    goto yyreduce;
@if !shares_steps
yyconsult:
  YY_HIDE (yyrow);
@end
  if (yyla.empty ())
    goto yyread;
@lookup@

  // The same for any lookahead.
yylookup:
  yystate = yystack_[0].state;
  YY_SYMBOL_PRINT ("Next token is", yyla);
  if (YY_RARELY (yyla.kind_ <= symbol_kind::@S@YYerror) && yyla.kind_ != symbol_kind::@S@YYEOF) {
    // The scanner has reported an error, which would be shifted as it is, or gave an empty symbol.
    const bool yyis_reported = !yyla.empty ();
    yyla.clear ();
@undefined_value@
    yyla.kind_ = symbol_kind::@S@YYUNDEF;
    if (yyis_reported) {
@if repairs
      if (!yyerrstatus_)
        goto yyrepair_lab;
@end
@if locations && recovers
      yyerror_range[1].location = yyla.location;
@end
      goto yyerrlab1;
    }
  }
  yyaction_code = yyaction_of (yystate, yyla.kind_);
  if (yyaction_code < YY_FIRST_RULE)
    goto yyshift;
@if lac
  if (yychecked != yyla.kind_) {
    yychecked = yyla.kind_;
#if @API@DEBUG
    YYCDEBUG << "LAC: initial context established for " << symbol_name (yychecked) << '\n';
#endif
    if (!yy_lac_check_ (yychecked))
      goto yyerrlab;
  }
@end
  yyrow = yyaction_code - YY_FIRST_RULE;
  goto yyreduce;

@dispatch@
@if has_shared_finish

  // For an action that another may have jumped into.
yyfinish:
  YY_RESULT_PRINT (yylhs);
  yystack_.yypop (yylen);
  yylen = -1;
  yystack_.yypush (static_cast<symbol_kind_type> (yyr1[yyn]), yylhs);
@end

yyreduced:
  yystate = yygoto_after (YY_UNCOVERED, yyn, YY_STEPWISE);
  goto yysetstate;
@if !shares_steps

@states@
@end

  // Quick shifts do not count the tokens that follow an error. While that matters, the fence lies
  // at the bottom of the stack, and each of them comes here.
yyshifted:
  if (yyerrstatus_)
    --yyerrstatus_;
yyfenced:
  yystack_.yymake_room (yyerrstatus_ != 0);
  yystate = yystack_[0].state;
yybackup:
  yyrow = yy_action_row[yystate];
  goto yydecide;
