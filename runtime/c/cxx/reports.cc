@# The names of the symbols, and what is said about a syntax error.
#if @API@DEBUG || @always_has_names@
const char* const* const @class@::yytname_ = @automaton_namespace@::yytname;
#endif

@if verbose_errors
// A string loses its quotes unless it has an apostrophe, a comma, or an escape other than \\.
std::string
@class@::yytnamerr_ (const char* yyname)
{
  std::string yyplain;
  if (*yyname == '"')
    for (const char* yyat = yyname + 1; *yyat && *yyat != '\'' && *yyat != ','; ++yyat) {
      if (*yyat == '"')
        return yyplain;
      if (*yyat == '\\' && *++yyat != '\\')
        break;
      yyplain += *yyat;
    }
  return yyname;
}

@end
#if @has_names@
@name_type@
@class@::symbol_name (symbol_kind_type yykind)
{
  if (yykind == symbol_kind::@S@YYEMPTY)
    return "empty symbol";
@if verbose_errors
  return yytnamerr_ (yytname_[yykind]);
@elif simple_errors
  return yytname_[yykind];
@else
  using namespace @automaton_namespace@;
@if translatable_names
  if (yykind < YYNTOKENS && yy_is_translatable[yykind])
    return _(yy_shown_name[yykind]);
@end
  return yy_shown_name[yykind];
@end
}
#endif
@if !simple_errors

int
@class@::context::expected_tokens (symbol_kind_type yykinds[], int yyroom) const
{
@if !lac
  using namespace @automaton_namespace@;
  const int yystate = yyparser_.@top_state@;
@end
  int yycount = 0;
  for (int yyi = 0; yyi < YYNTOKENS; ++yyi) {
    const symbol_kind_type yykind = static_cast<symbol_kind_type> (yyi);
    if (yykind == symbol_kind::@S@YYerror)
      continue;
@if lac
    if (yykind == symbol_kind::@S@YYUNDEF || !yyparser_.yy_lac_check_ (yykind))
@else
    if (!yylists (yystate, yyi) || yyaction_of (yystate, yyi) == YY_ERROR_ACTION)
@end
      continue;
@store_expected@
    ++yycount;
  }
  if (yykinds && yycount == 0 && yyroom > 0)
    yykinds[0] = symbol_kind::@S@YYEMPTY;
  return yycount;
}
@end
@if custom_errors && explains

const char*
@class@::symbol_phrase (symbol_kind_type yykind)
{
  return @automaton_namespace@::yy_words[yykind];
}
@end
@if verbose_errors || detailed_errors

std::string
@class@::yysyntax_error_ (const context& yyctx) const
{
  symbol_kind_type yykinds[5] = { yyctx.token () };
  const int yycount = yyctx.lookahead ().empty () ? 0 : 1 + yyctx.expected_tokens (yykinds + 1, 4);
  const char* yyformat =
@message_format@
  std::string yymessage;
  for (int yyi = 0; *yyformat; ++yyformat)
    if (yyformat[0] == '%' && yyformat[1] == 's' && yyi < yycount) {
      yymessage += symbol_name (yykinds[yyi++]);
      ++yyformat;
    } else
      yymessage += *yyformat;
  return yymessage;
}
@end
