@# Destroys what the parse still holds.
@if glr
  YY_ABANDON_SPLIT ();
  yyglr_release (&yyglr);
@end
  if (yychar != YY_NO_TOKEN)
    YY_DISCARD_SYMBOL ("Cleanup: discarding lookahead", YYTRANSLATE (yychar), &yylval, &yylloc);
  /* An action that ends the parse has taken charge of its rule's right side. */
  YYPOPSTACK (yylen);
  YY_STACK_PRINT (yyss, yyssp);
  {
@# Read once, so that a compiler can drop the loop if it does nothing.
    const yy_state_t *yybottom = yyss;
    while (yyssp != yybottom) {
      YY_DISCARD_SYMBOL ("Cleanup: popping", YY_ACCESSING_SYMBOL (*yyssp), yyvsp, yylsp);
      YYPOPSTACK (1);
    }
  }
@if repairs
  YY_SHOW_SCANNER ();
  yydoom_all (&@repairs_variable@);
  YY_DESTROY_DOOMED ();
  yyrelease_repair (&@repairs_variable@);
@end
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
