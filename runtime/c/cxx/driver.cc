@# The parse function. Its loop over the tables can run the whole parse. States written as code
@# take over where they can, and come back to it for all that is rare: errors, growth and traces.
int
@class@::parse ()
{
  using namespace @automaton_namespace@;

  symbol_type yyla;
  yysession_type yysession = { &yystack_, &yyla, false };
  // The rule being reduced: its left side, its number plus 1 and its length, which is -1
  // while no action runs.
  yyresult_type yylhs;
  int yyn = 0;
  int yylen = -1;

  int yystate = 0;
  int yyaction_code = 0;
  std::ptrdiff_t yyrow = 0, yygoto_row = 0, yyahead;
  int yyresult = 0;
  int yynerrs_ = 0;
  // The number of tokens to shift before errors are reported again.
  int yyerrstatus_ = 0;
@if locations && recovers
  // What lies before the error token, and where that starts and ends.
  yyresult_type yyerror_range[3];
@end
@if lac
  symbol_kind_type yychecked = symbol_kind::@S@YYEMPTY;
@end
@if notes_tokens
  yyhistory_t yyrecent;
@end
@forget_tokens@
@if repairs
  yyrepair_session yyrepairs;
  yyheld_t* yyitem;
  int yyorder = 0, yyread_kind = 0;
@end
@if repairs && !simple_errors
  yyreported_states_.clear ();
@end
@if repairs && !only_reports
  bool yyis_giving_up = false;
@end
  YY_USE (yynerrs_);

#if YY_EXCEPTIONS
  try
#endif
  {
    YYCDEBUG << "Starting parse\n";
    yystack_.yymake_room (false);
    yystack_.yytake (yylhs);
@initial_action@
@if !variant
    yystack_[0].value = yyla.value;
@end
@if locations
    yystack_[0].location = yyla.location;
@end
@if repairs
    YY_BEGIN_LOG (yyla.location);
@end
@if recovers || repairs

  yyresume:
@end
#if YY_EXCEPTIONS
    try
#endif
    {
@loop@
    }
#if YY_EXCEPTIONS
    catch (const syntax_error& yyexception) {
      const bool yyis_from_scanner = yysession.yyis_reading;
      if (!yyis_from_scanner && yylen < 0)
        throw;
      yysession.yysettle ();
      YYCDEBUG << "Caught exception: " << yyexception.what () << '\n';
      error (yyexception);
      if (!yyis_from_scanner)
        YYERROR;
@if locations && token_constructor
      yyla.location = yyexception.location;
@end
@if locations && recovers
      yyerror_range[1].location = yyexception.location;
@end
@if repairs
      yyla.clear ();
@undefined_value@
      yyla.kind_ = symbol_kind::@S@YYUNDEF;
      YY_LOG_TOKEN (symbol_kind::@S@YYerror);
      if (!yyerrstatus_)
        goto yyrepair_lab;
@end
      goto yyerrlab1;
    }
#endif

@recovery@
  }
#if YY_EXCEPTIONS
  catch (...) {
@if variant
    yylhs.clear ();
@end
    YYCDEBUG << "Exception caught: cleaning lookahead and stack\n";
@if !variant
    if (!yyla.empty ())
      yy_destroy_ (YY_NULLPTR, yyla);
    for (; yystack_.size () > 1; yystack_.yypop ())
      yy_destroy_ (YY_NULLPTR, yystack_[0]);
@end
@if repairs
    YY_SHOW_SCANNER ();
    yydoom_all (&yyrepairs);
    YY_DESTROY_DOOMED ();
@end
    throw;
  }
#endif
}
