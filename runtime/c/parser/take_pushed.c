@# Part of a push parser's function: makes the pushed token the lookahead, or returns for one.
  if (!yyhas_pushed) {
    YYDPRINTF ((stderr, "Return for a new token:\n"));
    yyresult = YYPUSH_MORE;
    goto yypushreturn;
  }
  yyhas_pushed = 0;
  YYDPRINTF ((stderr, "Reading a token\n"));
  yychar = yypushed_char;
@if pure
  if (yypushed_val)
    yylval = *yypushed_val;
@if locations
  if (yypushed_loc)
    yylloc = *yypushed_loc;
@end
@else
  yylval = yypushed_val;
@if locations
  yylloc = yypushed_loc;
@end
@end
