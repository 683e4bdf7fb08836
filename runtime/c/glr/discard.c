@# What parser/recovery/discard.c is to a deterministic parser.

  /* An error that has been reported, perhaps by the scanner. If no token has been shifted since
     the last one, the parser stays where it is until a token fits. */
yyskip:
  yylen = 0;
@if locations
  yyerror_range[1] = yylloc;
@end
  while (yyerrstatus == 3) {
    if (yychar == 0)
      YYABORT;
    if (yychar != YY_NO_TOKEN) {
@if locations
      yyerror_range[0] = yyerror_range[1] = *yylsp;
      yyerror_range[2] = yylloc;
      YYLLOC_DEFAULT (*yylsp, yyerror_range, 2);
@end
      YY_DISCARD_SYMBOL ("Error: discarding", YYTRANSLATE (yychar), &yylval, &yylloc);
      yychar = YY_NO_TOKEN;
    }
    YY_LOOK_AHEAD ();
    yystate = *yyssp;
    if (yyaction_of (yystate, yytoken) != YY_ERROR_ACTION || yyconflict (yystate, yytoken))
      goto yysetstate;
  }
  goto yyerrlab1;

  /* YYERROR: the action has taken charge of the rule's right side. Recovery starts afresh. */
yyerrorlab:
@if in_class
  yythrower = YY_IN_PARSER;
@end
@if variant
  yyval.yyreset ();
@end
  yyerrstatus = 0;
  if (yyglr.yyphase == YY_TESTING)
    goto yyrefuted;
  YY_ABANDON_SPLIT ();
@drop_rule@
