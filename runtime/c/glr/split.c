@# Part of the parse function: does what the graph and the replay ask for. While the parse is split
@# the fence lies at the bottom of the stack, so each push and reduction comes back to yyresume.
@if locations
#define YY_SHOW_STACKS() (yyglr.yyss = yyss, yyglr.yyvs = yyvs, yyglr.yyls = yyls)
#define YY_LOAD(Value, Location) (yylval = (Value), yylloc = (Location))
#define YY_SAVE() (yysaved_char = yychar, YY_TAKE_VALUE (yysaved_value, yylval), yysaved_location = yylloc)
#define YY_RESTORE() (yychar = yysaved_char, YY_TAKE_VALUE (yylval, yysaved_value), yylloc = yysaved_location)
@else
#define YY_SHOW_STACKS() (yyglr.yyss = yyss, yyglr.yyvs = yyvs)
#define YY_LOAD(Value, Location) (yylval = (Value))
#define YY_SAVE() (yysaved_char = yychar, YY_TAKE_VALUE (yysaved_value, yylval))
#define YY_RESTORE() (yychar = yysaved_char, YY_TAKE_VALUE (yylval, yysaved_value))
@end

/* Reads a token unless there is one, and sets yytoken. */
#define YY_LOOK_AHEAD() \
  do { \
    if (yychar == YY_NO_TOKEN) { \
      YYDPRINTF ((stderr, "Reading a token\n")); \
      YY_READ_TOKEN (); \
    } \
    if (yychar < 0) \
      yychar = 0; \
    yytoken = YYTRANSLATE (yychar); \
    if (yychar == 0) \
      YYDPRINTF ((stderr, "Now at end of input.\n")); \
    else \
      YY_SYMBOL_PRINT ("Next token is", yytoken, &yylval, &yylloc); \
  } while (0)

/* For whatever ends a split before its time. */
#define YY_ABANDON_SPLIT() \
  do { \
    YYPTRDIFF_T yycopies; \
    if (yyglr.yyphase == YY_DETERMINISTIC) \
      break; \
    if (yyglr.yyphase == YY_REPLAYING) { \
      YY_RESTORE (); \
      YYPOPSTACK (yylen); \
    } \
    yylen = 0; \
    yycopies = yyabandon (&yyglr@more_args@); \
    YYPOPSTACK (yycopies); \
  } while (0)

yysplitlab:
  YYDPRINTF ((stderr, "Splitting the parse in state %d\n", *yyssp));
  YY_SHOW_STACKS ();
  if (!yysplit (&yyglr, yyssp - yyss))
    YYNOMEM;
  yyfence = yyss;

yyexplorelab:
  yylen = 0;
  YY_SHOW_STACKS ();
  switch (yyexplore (&yyglr)) {
  case YY_WANTS_TOKEN:
    YY_LOOK_AHEAD ();
    if (yytoken == @S@YYerror)
      yytoken = @S@YYUNDEF;
@if locations
    yyglr.yyahead = yynew_leaf (&yyglr, yytoken, &yylval, &yylloc);
@else
    yyglr.yyahead = yynew_leaf (&yyglr, yytoken, &yylval);
@end
    yyglr.yyahead->yycode = yychar;
    goto yyexplorelab;

  case YY_WANTS_VERDICT:
    yyglr.yyphase = YY_TESTING;
    yyglr.yyis_reducing = 0;
    goto yyresume;

  case YY_CAN_SHIFT:
    YY_SYMBOL_PRINT ("Shifting on every stack", yyglr.yyahead->yykind, &yylval, &yylloc);
    yychar = YY_NO_TOKEN;
    if (!yyshift_all (&yyglr))
      YYNOMEM;
    if (!yyis_single (&yyglr))
      goto yyexplorelab;
    yyglr.yyends_in_error = 0;
    break;

  case YY_IS_STUCK:
    yyglr.yyends_in_error = 1;
    break;

  default:
    YYNOMEM;
  }
  YYDPRINTF ((stderr, "Running the deferred actions\n"));
  YY_SAVE ();
  yychoose_stack (&yyglr, yyglr.yystuck ? yyglr.yystuck : yyglr.yyfrontier_end);
  {
    YYPTRDIFF_T yyreplaced = yyssp - yyss - yyglr.yyfloor;
    YYPOPSTACK (yyreplaced);
  }

yyresume:
  yylen = 0;
  if (yyglr.yyphase == YY_TESTING) {
    int yyhidden;
    if (yyglr.yyis_reducing) {
      /* The predicate holds. Its result has replaced its right side, and is not needed. */
      YYPOPSTACK (yyglr.yyshown + 1 - yyr2[yyglr.yytasks->yyrule]);
      yydefer (&yyglr);
      goto yytested;
    }
    yyhidden = yy_predicate[yyglr.yytasks->yyrule] - 1 - yyglr.yyshown;
    if (yyhidden == 0) {
      yyglr.yyis_reducing = 1;
      yyrow = yyglr.yytasks->yyrule - 1;
      goto yyreduce;
    }
    YY_SHOW_STACKS ();
    yyglr.yyshown++;
    yyentry = yyoperand (&yyglr, yyhidden - 1);
    goto yypush_entry;
  }

  if (yyglr.yyis_reducing) {
@if locations
    yykeep_result (&yyglr, yyvsp, yylsp);
@else
    yykeep_result (&yyglr, yyvsp);
@end
    YYPOPSTACK (1);
  }
  switch (yyreplay (&yyglr, &yyentry)) {
  case YY_WANTS_PUSH:
    goto yypush_entry;

  case YY_WANTS_REDUCTION: {
    const yyphrase *yyseen = yyglr.yyopen->yycurrent->yylookahead;
    yychar = yyseen ? yyseen->yycode : YY_NO_TOKEN;
    if (yyseen)
      YY_LOAD (yyseen->yyvalue, yyseen->yylocation);
    yyn = yyglr.yyopen->yycurrent->yyrule;
    yyrow = yyn - 1;
    if (!yy_predicate[yyn])
      goto yyreduce;
    /* A predicate has run already. */
    yylen = yyr2[yyn];
@if variant
    yybuild_value (yyr1[yyn], yyval);
@else
    yyval = yylen ? yyvsp[1 - yylen] : yyno_value;
@end
    YY_LOCATE_RULE (yylen);
    YY_STORE_RESULT (yylen);
    goto yyreduced;
  }

  case YY_IS_AMBIGUOUS:
    yyprint_ambiguity (yyentry);
@if locations && pure
    if (yyentry->yyphrase_of->yyfirst) {
      yyerror_range[0] = *yylsp;
      yyerror_range[1] = yyentry->yyphrase_of->yyfirst->yylocation;
      if (yyentry->yyphrase_of->yystarts_empty) {
        YYLLOC_DEFAULT (yyerror_range[1], yylsp, 0);
      }
      yyerror_range[2] = yyentry->yyphrase_of->yylast->yylocation;
      YYLLOC_DEFAULT (yylloc, yyerror_range, 2);
    } else
      YYLLOC_DEFAULT (yylloc, yylsp, 0);
@else
    YY_RESTORE ();
@end
    yyerror (@error_args@YY_("syntax is ambiguous"));
    YYABORT;

  default:
    break;
  }
  YY_RESTORE ();
  yyjoin (&yyglr);
  YYDPRINTF ((stderr, "Returning to deterministic operation\n"));
  if (!yyglr.yyends_in_error)
    goto yyfenced;
  if (yychar != @error_token_code@)
    goto yyerrlab;
  goto yyskip;

yypush_entry:
  YYPOPSTACK (-1);
@if variant
  /* An empty phrase can stand in two places of one parse. */
  if (yyglr.yyphase == YY_REPLAYING && !(yyglr.yyopen && yyglr.yyopen->yyis_shared)
      && yyentry->yyupper->yylevel != yyentry->yylower->yylevel)
    YY_TAKE_VALUE (*yyvsp, yyentry->yyphrase_of->yyvalue);
  else
@end
  *yyvsp = yyentry->yyphrase_of->yyvalue;
@if locations
  *yylsp = yyentry->yyphrase_of->yylocation;
@end
  yystate = yyentry->yyupper->yystate;
  goto yysetstate;

yyrefuted:
  YYPOPSTACK (yyglr.yyshown);
  yyglr.yystuck = yyglr.yytasks->yytop;
yytested:
  yyglr.yyshown = 0;
  yyglr.yyphase = YY_EXPLORING;
  goto yyexplorelab;
