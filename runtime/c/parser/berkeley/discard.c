@# Follows the report of a syntax error, and takes YYERROR too. Unlike Bison's parsers, this one
@# pops nothing to discard a token, and YYERROR leaves the rule's right side on the stack.
@if locations
  yyerror_range[1] = yylloc;
@end
  goto yyrecover;

yyerrorlab:
  ++yynerrs;
  yylen = 0;
@if locations
  yyerror_range[1] = yyrule_location;
@end

yyrecover:
  if (yyerrstatus < 3)
    goto yyerrlab1;
  if (yychar == 0)
    YYABORT;
  if (yychar > 0)
    YY_DISCARD_SYMBOL ("Error: discarding", YY_KIND_OF (yychar), &yylval, &yylloc);
  yychar = YY_NO_TOKEN;
  yystate = *yyssp;
  if (yyneeds_token (yystate)) {
    YY_READ_TOKEN ();
    /* Only the token that comes straight after the start symbol may end the parse well. */
    if (yychar == 0 && yyaction_of (yystate, 0) == YYFINAL)
      YYABORT;
  }
  goto yybackup;
