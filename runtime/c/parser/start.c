@# The function for one of several start symbols.
@p@parse_@start@_t
@p@parse_@start@ (@parse_params@)
{
  @p@parse_@start@_t yyoutcome;
@if start_has_value
  YYSTYPE yyvalue = yyno_value;
  yyoutcome.yystatus = yyparse_from (@start_code@, &yyvalue, &yyoutcome.yynerrs@more_args@);
  yyoutcome.yyvalue = @start_value@;
@else
  yyoutcome.yystatus = yyparse_from (@start_code@, YY_NULLPTR, &yyoutcome.yynerrs@more_args@);
@end
  return yyoutcome;
}

@if is_first_start
int
yyparse (@parse_params@)
{
  return yyparse_from (@start_code@, YY_NULLPTR, YY_NULLPTR@more_args@);
}

@end
