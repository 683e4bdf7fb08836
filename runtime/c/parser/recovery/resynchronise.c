@# The rest of recovery. Without an error rule, it pops every state and gives up.
  /* Pops states until one can shift the error token. */
yyerrlab1:
  yylen = 0;
  yyerrstatus = 3;
@forget_tokens@
  for (;;) {
@if recovers
    yyaction_code = yyaction_of (*yyssp, @S@YYerror);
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
@if variant
  YYPOPSTACK (-1);
  yybuild_value (@S@YYerror, *yyvsp);
@else
  YY_PUSH_TOKEN ();
@end
@if variant && locations
  *yylsp = yylloc;
@end
@if locations
  yyerror_range[0] = yylsp[-1];
  yyerror_range[2] = yylloc;
  YYLLOC_DEFAULT (*yylsp, yyerror_range, 2);
@end
  YY_SYMBOL_PRINT ("Shifting", @S@YYerror, yyvsp, yylsp);
  yyfence = yyss;
  yystate = yyaction_code;
  goto yysetstate;
@elif locations
  YY_USE (yyerror_range);
@end
