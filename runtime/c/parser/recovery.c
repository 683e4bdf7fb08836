@# Part of the parse function: syntax errors, and the ways out.
yystop:
  yylen = 0;
@if glr
  if (yyaction_code == YY_ERROR_ACTION && yychar != YY_NO_TOKEN
      && yyconflict (*yyssp, YYTRANSLATE (yychar)))
    goto yysplitlab;
@end
  if (yyaction_code == YY_ERROR_ACTION)
    goto yyerrlab;
@if several_starts
  if (yystart_value) {
    /* The caller owns the value now, so it is not destroyed. */
    *yystart_value = yyvsp[-1];
    yylen = 2;
  }
@end
  YYACCEPT;

yyerrlab:
  yylen = 0;
  yytoken = yychar == YY_NO_TOKEN ? @S@YYEMPTY : YYTRANSLATE (yychar);
  if (!yyerrstatus) {
@if simple_errors
    ++yynerrs;
    yyerror (@error_args@YY_("syntax error"));
@else
    yypcontext_t yyctx;
@if !custom_errors
    const char *yytext_of_error;
@end
    ++yynerrs;
    yyctx.yyssp = yyssp;
    yyctx.yytoken = yytoken;
@if locations
    yyctx.yylloc = &yylloc;
@end
@if push
    yyps->yyssp = yyssp;
@end
@if custom_errors
    if (yyreport_syntax_error (&yyctx@more_args@) == 2)
      YYNOMEM;
@else
    yytext_of_error = yycompose_message (&yymessage_room, &yyctx@more_args@);
    if (!yytext_of_error) {
      yyerror (@error_args@YY_("syntax error"));
      YYNOMEM;
    }
    yyerror (@error_args@yytext_of_error);
@end
@end
  }
@if locations
  yyerror_range[1] = yylloc;
@end
@if glr
yyskip:
@end
  /* No token has been shifted since the last error, so this one has to go. */
  if (yyerrstatus == 3 && yychar == 0)
    YYABORT;
  if (yyerrstatus == 3 && yychar > 0) {
@if glr && locations
    yyerror_range[0] = yyerror_range[1] = *yylsp;
    yyerror_range[2] = yylloc;
    YYLLOC_DEFAULT (*yylsp, yyerror_range, 2);
@end
    YY_DISCARD_SYMBOL ("Error: discarding", YYTRANSLATE (yychar), &yylval, &yylloc);
    yychar = YY_NO_TOKEN;
  }
@if glr
  /* A GLR parser stays where it is until a token fits. */
  if (yyerrstatus == 3) {
    YYDPRINTF ((stderr, "Reading a token\n"));
    YY_READ_TOKEN ();
    if (yychar < 0)
      yychar = 0;
    goto yyfenced;
  }
@end
  goto yyerrlab1;

  /* YYERROR: the action has taken charge of the rule's right side. */
yyerrorlab:
@if glr
  if (yyglr.yyphase == YY_TESTING)
    goto yyrefuted;
  YY_ABANDON_SPLIT ();
@else
  ++yynerrs;
@end
@if locations
  yyerror_range[1] = yyrule_location;
@end
  YYPOPSTACK (yylen);
  YY_STACK_PRINT (yyss, yyssp);
@if glr
  yylen = 0;
  goto yyskip;
@end

  /* Pops states until one can shift the error token. */
yyerrlab1:
  yylen = 0;
  yyerrstatus = 3;
  for (;;) {
@if recovers
    yyaction_code = yy_action_row[*yyssp] + @S@YYerror;
    yyaction_code = YY_ACTION_AT (yyaction_code, @S@YYerror, *yyssp);
    if (yyaction_code < YY_FIRST_RULE)
      break;
@end
    if (yyssp == yyss)
      YYABORT;
@if locations
    yyerror_range[1] = *yylsp;
@end
    YY_DISCARD_SYMBOL ("Error: popping", YY_ACCESSING_SYMBOL (*yyssp), yyvsp, yylsp);
    YYPOPSTACK (1);
    YY_STACK_PRINT (yyss, yyssp);
  }
@if recovers
  YY_LAC_DISCARD ("error recovery");
  YY_PUSH_TOKEN ();
@if locations
  yyerror_range[0] = yylsp[-1];
  yyerror_range[2] = yylloc;
  YYLLOC_DEFAULT (*yylsp, yyerror_range, 2);
@end
  YY_SYMBOL_PRINT ("Shifting", @S@YYerror, yyvsp, yylsp);
@if coded
  yyfence = yyss;
@end
  yystate = yyaction_code;
  goto yysetstate;
@elif locations
  YY_USE (yyerror_range);
@end

yyacceptlab:
  yyresult = 0;
  goto yyreturnlab;

yyabortlab:
  yyresult = 1;
  goto yyreturnlab;

yyexhaustedlab:
  yyerror (@error_args@YY_("memory exhausted"));
  yyresult = 2;

yyreturnlab:
@if glr
  YY_ABANDON_SPLIT ();
  yyglr_release (&yyglr);
@end
  if (yychar != YY_NO_TOKEN)
    YY_DISCARD_SYMBOL ("Cleanup: discarding lookahead", YYTRANSLATE (yychar), &yylval, &yylloc);
  /* An action that ends the parse has taken charge of its rule's right side. */
  YYPOPSTACK (yylen);
  YY_STACK_PRINT (yyss, yyssp);
  while (yyssp != yyss) {
    YY_DISCARD_SYMBOL ("Cleanup: popping", YY_ACCESSING_SYMBOL (*yyssp), yyvsp, yylsp);
    YYPOPSTACK (1);
  }
@if push
  yyps->yynew = 1;
  yyerrstatus = 0;

yypushreturn:
  yyps->yyssp = yyssp;
  yyps->yyerrstatus = yyerrstatus;
@else
  YY_RELEASE_BLOCK (yystack_block, yystacksize);
@end
@if verbose_errors || detailed_errors
  if (yymessage_room.yyblock)
    YYFREE (yymessage_room.yyblock);
@end
@if several_starts
  if (yyerror_count)
    *yyerror_count = yynerrs;
@end
  return yyresult;
