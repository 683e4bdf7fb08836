@# Part of the parse function: syntax errors, and the ways out.
yystop:
  yylen = 0;
  yyaction_code = YY_FIRST_RULE + YY_CAST (int, yyrow);
@if glr
  if (yyaction_code == YY_ERROR_ACTION && yychar != YY_NO_TOKEN
      && yyconflict (*yyssp, YY_KIND_OF (yychar)))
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
@if berkeley
  /* The program may look at these afterwards, and to it the end of the input was not shifted. */
  yychar = 0;
  YYPOPSTACK (1);
  yyval = *yyvsp;
@end
  YYACCEPT;

yyerrlab:
  yylen = 0;
@if berkeley
  if (yychar == YY_NO_TOKEN)
    YY_READ_TOKEN ();
@end
  yytoken = yychar == YY_NO_TOKEN ? @S@YYEMPTY : YY_KIND_OF (yychar);
@if repairs
  if (!yyerrstatus)
    goto yyrepair_lab;
@else
  if (!yyerrstatus) {
@report_error@
  }
@end
@discard@

@resynchronise@

@if repairs
@repair_steps@

@end
yyacceptlab:
@if only_reports
  yyresult = @repairs_variable@.yyphase != YY_PARSING;
@else
  yyresult = 0;
@end
  goto yyreturnlab;

yyabortlab:
  yyresult = 1;
  goto yyreturnlab;

yyexhaustedlab:
@if berkeley
  YYERROR_CALL ("yacc stack overflow");
@else
  yyerror (@error_args@YY_("memory exhausted"));
@end
  yyresult = 2;

yyreturnlab:
@cleanup@
  return yyresult;
