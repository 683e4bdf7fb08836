@# The statements of the parse function. Its loop over the tables can run the whole parse. States
@# written as code take over where they can, and come back to it for all that is rare: errors,
@# growth and traces.
@if push
  if (!yyps->yynew) {
    yychar = YY_NO_TOKEN;
@if repairs
    if (yyps->yyrepairs.yyphase != YY_PARSING)
      goto yyrepair_wait;
    goto yybackup;
@else
    yyrow = yy_action_row[yystate];
    goto yyread;
@end
  }
  yyps->yynew = 0;
  yynerrs = 0;
@end
@if berkeley
  yynerrs = 0;
  yyerrstatus = 0;
#if YYDEBUG
  {
    const char *yylevel = getenv ("YYDEBUG");
    if (yylevel && '0' <= *yylevel && *yylevel <= '9')
      yydebug = *yylevel - '0';
  }
#endif
@end
  YYDPRINTF ((stderr, "Starting parse\n"));
  yychar = @first_token@;
  *yyssp = 0;
@forget_tokens@
@initial_action@
  *yyvsp = yylval;
@if locations && push && pure
  *yylsp = yypushed_loc ? *yypushed_loc : yylloc;
@elif locations && push
  *yylsp = yypushed_loc;
@elif locations
  *yylsp = yylloc;
@end
@if repairs
  YY_BEGIN_LOG (*yylsp);
@if several_starts
  *yyrepairs.yyvacant = *yyrepairs.yyentries;
  yyrepairs.yyvacant++->yycode = yychar;
@end
@end
  YY_USE_LABEL (yyfollow);
  YY_USE_LABEL (yyfinish);
  YY_USE_LABEL (yyreduced);
  YY_USE_LABEL (yyerrorlab);
  YY_USE_LABEL (yyexhaustedlab);
@if shares_steps
  YY_USE_LABEL (yyfollowed);
@else
  YY_USE_LABEL (yyconsult);
@end
  YY_USE_LABEL (yyarrive);
  goto yysetstate;

  /* yystate needs a token, and there is none. */
yyread:
@if push
@if repairs
  if (YY_LOG_IS_DUE ())
    goto yyattend_to_log;
@end
@take_pushed@
@if repairs
  YY_LOG_TOKEN (yychar);
@end
@if notes_tokens
  YY_NOTE_TOKEN ();
@end
@else
  YYDPRINTF ((stderr, "Reading a token\n"));
  YY_READ_TOKEN ();
@end
@lookup@

yybackup:
  yyrow = yy_action_row[yystate];
  goto yydecide;

yyshift:
  if (YY_RARELY (yyerrstatus))
    yyerrstatus = yyerrstatus - 1;
@if glr
  yyglr.yyposition++;
@end
  YY_SYMBOL_PRINT ("Shifting", yytoken, &yylval, &yylloc);
  YY_PUSH_TOKEN ();
  yychar = YY_NO_TOKEN;
  YY_LAC_DISCARD ("shift");
  yystate = yyaction_code;

  /* The symbol that leads to yystate is on top of the stacks. */
yysetstate:
  yyrow = yy_action_row[yystate];
yyarrive:
  *yyssp = YY_AS_STATE (yystate);
@if glr
  YY_NOTE_POSITION ();
@end
  YYDPRINTF ((stderr, "Entering state %d\n", yystate));
  YY_STACK_PRINT (yyss, yyssp);
  if (YY_RARELY (yyssp >= yyfence))
    goto yyfenced;

yydecide:
  if (yyrow < YY_FIRST_ROW)
    goto yyreduce;
@if !shares_steps
yyconsult:
  YY_HIDE (yyrow);
@end
@if push || repairs || notes_tokens || !shares_steps
  if (yychar == YY_NO_TOKEN)
    goto yyread;
@else
@# A copy of yyread, whose branches the processor can guess apart from those of a run of shifts.
  if (yychar == YY_NO_TOKEN) {
    YYDPRINTF ((stderr, "Reading a token\n"));
    YY_READ_TOKEN ();
    @lookup@
  }
@end
@lookup@

  /* The same for any lookahead. */
yylookup:
  yystate = YY_TOP_STATE;
  yytoken = YY_KIND_OF (yychar);
  if (yychar <= 0) {
    yychar = 0;
    yytoken = @S@YYEOF;
    YYDPRINTF ((stderr, "Now at end of input.\n"));
@if !berkeley
  } else if (yychar == @error_token_code@) {
@if glr
    YY_SYMBOL_PRINT ("Next token is", yytoken, &yylval, &yylloc);
    goto yyskip;
@else
    /* The scanner has reported this error. Left as it is, the token would be shifted. */
    yychar = @undefined_code@;
@if repairs
    if (!yyerrstatus)
      goto yyrepair_lab;
@end
@if locations
    yyerror_range[1] = yylloc;
@end
    goto yyerrlab1;
@end
@end
  } else
    YY_SYMBOL_PRINT ("Next token is", yytoken, &yylval, &yylloc);
@if by_code
  if (yychar < @near_count@ && yychar != @error_token_code@)
    yyaction_code = yyaction_at (yystate, yychar);
  else
    yyaction_code = yyaction_of (yystate, yychar == @error_token_code@ ? @S@YYerror : @S@YYUNDEF);
@else
  yyaction_code = yyaction_of (yystate, yytoken);
@end
  if (yyaction_code < YY_FIRST_RULE)
    goto yyshift;
@if lac
  if (yychecked != yytoken) {
    int yyverdict;
    yychecked = yytoken;
    YYDPRINTF ((stderr, "LAC: initial context established for %s\n", yysymbol_name (yytoken)));
    yyverdict = yy_lac (yyssp, yytoken);
    yylen = 0;
    if (yyverdict == YYENOMEM)
      YYNOMEM;
    if (!yyverdict)
      goto yyerrlab;
  }
@end
  yyrow = yyaction_code - YY_FIRST_RULE;
  goto yyreduce;

@dispatch@

  /* Finishes whichever rule yyn and yylen describe: one action may have jumped into another. */
yyfinish:
  YY_STORE_RESULT (yylen);
yyreduced:
@if lac
  if (yychar == YY_NO_TOKEN || (yychar > 0 ? YY_KIND_OF (yychar) : @S@YYEOF) != yychecked)
    YY_LAC_DISCARD ("yychar change");
@end
  YY_SYMBOL_PRINT ("-> $$ =", YY_CAST (yysymbol_kind_t, yyr1[yyn]), yyvsp, yylsp);
  yystate = yygoto_after (yyssp[-1], yyn);
  goto yysetstate;
@if !shares_steps

@states@
@end

@if glr
@split@

@end
@growth@

@recovery@
