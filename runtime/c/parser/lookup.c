@# Part of the parse function: acts on an ordinary lookahead.
  yytoken = YYTRANSLATE (yychar);
  if (YY_RARELY (yytoken <= @S@YYUNDEF) || YY_STEPWISE)
    goto yylookup;
  yyslot = YY_CAST (YYPTRDIFF_T, yy_row[yystate]) + yytoken;
  if (yy_check[yyslot] != yytoken)
@if lac
    goto yylookup;
@else
    goto yydefault;
@end
  yyaction = yy_next[yyslot];
@if !coded
  if (YY_USUALLY (yyaction < YY_FIRST_RULE))
    goto yyshift;
@end
@if lac
  goto yylookup;
@else
  goto yyreduce;
@end
