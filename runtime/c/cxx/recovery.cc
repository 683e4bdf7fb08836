@# Part of the parse function: syntax errors, and the ways out. A syntax_error that is thrown here,
@# as by the user's error function, leaves the parse.
  yystop:
    if (YY_FIRST_RULE + yyrow != YY_ERROR_ACTION)
      YYACCEPT;
    YY_USE_LABEL (yyerrlab);

  yyerrlab:
    if (!yyerrstatus_) {
@if repairs
      goto yyrepair_lab;
@else
@report_in_cxx@
@end
    }
@if locations && recovers
    yyerror_range[1].location = yyla.location;
@end
    // No token has been shifted since the last error, so this one has to go.
    if (yyerrstatus_ == 3 && yyla.kind_ == symbol_kind::@S@YYEOF)
      YYABORT;
    if (yyerrstatus_ == 3 && !yyla.empty ()) {
      yy_destroy_ ("Error: discarding", yyla);
      yyla.clear ();
    }
    goto yyerrlab1;

    // YYERROR: the action has taken charge of the rule's right side.
  yyerrorlab:
@if variant
    yylhs.clear ();
@end
    yystack_.yypop (yylen);
    yylen = -1;
    YY_STACK_PRINT ();
@if only_reports
    goto yyrepair_refused;
@end

    // Pops states until one can shift the error token.
  yyerrlab1:
    yyerrstatus_ = 3;
@forget_tokens@
    for (;;) {
@if recovers
      yystate = yyaction_of (yystack_[0].state, symbol_kind::@S@YYerror);
      if (yystate < YY_FIRST_RULE)
        break;
@end
      if (yystack_.size () == 1)
        YYABORT;
@if locations && recovers
      yyerror_range[1].location = yystack_[0].location;
@end
      yy_destroy_ ("Error: popping", yystack_[0]);
      yystack_.yypop ();
      YY_STACK_PRINT ();
    }
@if recovers
    YY_LAC_DISCARD ("error recovery");
@if locations
    yyerror_range[0].location = yystack_[0].location;
    yyerror_range[2].location = yyla.location;
    yylhs.location = location_type ();
    YYLLOC_DEFAULT (yylhs.location, yyerror_range, 2);
@end
@error_value@
    yylhs.kind_ = symbol_kind::@S@YYerror;
    YY_SYMBOL_PRINT ("Shifting", yylhs);
    yystack_.yypush (yylhs.kind_, yylhs);
    yystack_[0].state = static_cast<state_type> (yystate);
    yystack_.yymake_room (true);
    goto yyresume;
@end

@if repairs
@repair_steps@

@end
  yyabortlab:
    yyresult = 1;
  yyacceptlab:
@if only_reports
    yyresult |= yyrepairs.yyphase != YY_PARSING;
@end
@if variant
    yylhs.clear ();
@end
    if (!yyla.empty ())
      yy_destroy_ ("Cleanup: discarding lookahead", yyla);
@if !variant
    yyla.clear ();
@end
    // An action that ends the parse has taken charge of its rule's right side.
    yystack_.yypop (yylen);
    YY_STACK_PRINT ();
    for (; yystack_.size () > 1; yystack_.yypop ())
      yy_destroy_ ("Cleanup: popping", yystack_[0]);
@if repairs
    YY_SHOW_SCANNER ();
    yydoom_all (&yyrepairs);
    YY_DESTROY_DOOMED ();
@end
    return yyresult;
