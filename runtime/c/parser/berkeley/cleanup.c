@# Destroys what the parse still holds: from the bottom up, and the right side of a rule too.
  if (yychar > 0)
    YY_DISCARD_SYMBOL ("Cleanup: discarding lookahead", YY_KIND_OF (yychar), &yylval, &yylloc);
  for (yyrow = 1; yyrow <= yyssp - yyss; yyrow++)
    YY_DISCARD_SYMBOL ("Cleanup: popping", YY_ACCESSING_SYMBOL (yyss[yyrow]),
                       yyvs + yyrow, yyls + yyrow);
  YY_RELEASE_BLOCK (yystack_block, yystacksize);
