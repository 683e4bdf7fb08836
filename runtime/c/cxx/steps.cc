@# The macros that actions use, and those of which the rules and states are made.
@translation@
@translation_mark@

@has_exceptions@
@compiler_hints@

@exit_macros@
#define YYRECOVERING() (!!yyerrstatus_)
#define yyerrok (yyerrstatus_ = 0)
#define yyclearin (yyla.clear ())

#undef YYCDEBUG
#undef YY_KIND_PRINT
#undef YY_REDUCE_PRINT
#undef YY_STACK_PRINT
#if @API@DEBUG
# define YYCDEBUG if (YY_RARELY (yydebug_)) *yycdebug_
# define YY_KIND_PRINT(Title, Kind, Symbol) \
  do { \
    if (YY_RARELY (yydebug_)) { \
      *yycdebug_ << Title << ' '; \
      yy_print_ (*yycdebug_, static_cast<symbol_kind_type> (+(Kind)), Symbol); \
      *yycdebug_ << '\n'; \
    } \
  } while (0)
# define YY_REDUCE_PRINT(Rule) do { if (YY_RARELY (yydebug_)) yy_reduce_print_ (Rule); } while (0)
# define YY_STACK_PRINT() do { if (YY_RARELY (yydebug_)) yy_stack_print_ (); } while (0)
#else
# define YYCDEBUG if (0) std::cerr
# define YY_KIND_PRINT(Title, Kind, Symbol) YY_USE (Symbol)
# define YY_REDUCE_PRINT(Rule) YY_USE (0)
# define YY_STACK_PRINT() YY_USE (0)
#endif
#define YY_SYMBOL_PRINT(Title, Symbol) YY_KIND_PRINT (Title, (Symbol).kind (), Symbol)

#if @API@DEBUG
# define YY_TRACES YY_RARELY (yydebug_)
#else
# define YY_TRACES 0
#endif
@if locations && assumes_usual_locations
#if defined YYLLOC_DEFAULT && ! defined YY_OWN_LLOC_DEFAULT
// Defined out of the generator's sight. It may do anything, so no rule can be skipped.
# define YY_FOREIGN_LOCATIONS
#endif
@end

// Whether the parser must take every step of the automaton, by the tables.
#ifdef YY_FOREIGN_LOCATIONS
# define YY_STEPWISE 1
#else
# define YY_STEPWISE YY_TRACES
#endif

@if locations
#ifndef YYRHSLOC
# define YYRHSLOC(Rhs, K) ((Rhs)[K].location)
#endif
#ifndef YYLLOC_DEFAULT
@default_span@
# define YY_OWN_LLOC_DEFAULT
#endif

#define YY_LOCATE() \
  do { \
    stack_symbol_type* const yyrhs = &yystack_[yylen]; \
    yylhs.location = location_type (); \
    YYLLOC_DEFAULT (yylhs.location, yyrhs, yylen); \
  } while (0)
#define YY_KEEP_LOCATION(Symbol) ((Symbol).location = yylhs.location)
@else
#define YY_LOCATE() YY_USE (0)
#define YY_KEEP_LOCATION(Symbol) YY_USE (0)
@end

// A reduction begins with YY_OPEN_RULE, or with YY_PASS_RULE if $1 stays in place as $$.
// YY_CLOSE_RULE follows the action, before the right side leaves the stack.
#define YY_CLOSE_RULE() yylen = -1; YY_RESULT_PRINT (yylhs)
#define YY_RESULT_PRINT(Symbol) YY_KIND_PRINT ("-> $$ =", yyr1[yyn], Symbol)
#define YY_KEEP_FIRST(Length) \
  yylen = -1; YY_KEEP_LOCATION (yystack_[(Length) - 1]); YY_RESULT_PRINT (yystack_[(Length) - 1])
@if !shares_steps
#define YY_PASS_RULE(Rule, Length) yyn = (Rule); yylen = (Length); YY_LOCATE (); YY_KEEP_FIRST (Length)
@if locations && recovers
#define YY_OPEN_RULE(Rule, Length) \
  yyn = (Rule); yylen = (Length); YY_LOCATE (); yyerror_range[1].location = yylhs.location
@else
#define YY_OPEN_RULE(Rule, Length) yyn = (Rule); yylen = (Length); YY_LOCATE ()
@end
@else
#define YY_PASS_RULE(Rule, Length) YY_KEEP_FIRST (Length)
#define YY_OPEN_RULE(Rule, Length) yylen = (Length)
@end

@if notes_tokens
#define YY_NOTE_TOKEN() \
  YY_NOTE_KIND (yyrecent, &yystack_[0], yystack_.size (), yyla.empty () ? 2 : +yyla.kind_)
@end
@if token_constructor
// The scanner builds its token where the empty lookahead was.
#define @scanner_macro@() \
  do { \
@if locations
    yyla.location.~location_type (); \
@end
    yysession.yyis_reading = true; \
    ::new (static_cast<void*> (&yyla)) symbol_type (yylex (@lex_args@)); \
    yysession.yyis_reading = false;@then_note_token@ \
  } while (0)
@else
#define @scanner_macro@() \
  do { \
@if variant
    yyla.value.yyreset (); \
@end
    yysession.yyis_reading = true; \
    yyla.kind_ = yytranslate_ (yylex (@lex_args@)); \
    yysession.yyis_reading = false;@then_note_token@ \
  } while (0)
@end

@if repairs
#define YY_READ_TOKEN() \
  do { \
    if (YY_LOG_IS_DUE ()) \
      goto yyattend_to_log; \
    YY_CALL_SCANNER (); \
    YY_LOG_TOKEN (yyla.empty () ? 2 : +yyla.kind_); \
  } while (0)

@end
@if lac
// yychecked is the token that has been tried since the last shift, if any.
#define YY_LAC_DISCARD(Event) \
  do { \
    if (yychecked != symbol_kind::@S@YYEMPTY) { \
      YYCDEBUG << "LAC: initial context discarded due to " Event "\n"; \
    } \
    yychecked = symbol_kind::@S@YYEMPTY; \
  } while (0)
@else
#define YY_LAC_DISCARD(Event) YY_USE (0)
@end

#define YY_TOP_STATE yystate
#define YY_UNCOVERED (yystack_[1].state)
#define YY_LEAVE_GOTO_IF(Condition) if (Condition) goto yyreduced
#define YY_ENTER_BY_GOTO(Gotos, State, Row) \
  yygoto_row = (Gotos); yystate = (State); yyrow = (Row); goto yyfollow
#define YY_ENTER_BY_TABLES(State, Row) yystate = (State); yyrow = (Row); goto yyarrive
#define YY_ENTER_STATE(State) yystack_[0].state = static_cast<state_type> (State)
#define YY_LOOKAHEAD_SYMBOL (+yyla.kind_)
#define YY_LOOKAHEAD_COLUMN YY_LOOKAHEAD_SYMBOL
// The error token, and an empty symbol from the scanner.
#define YY_LOOKAHEAD_IS_ODD(Symbol) ((Symbol) == symbol_kind::@S@YYerror || (Symbol) < 0)
@if uses_driver_names
#define YY_SHIFT_NEEDS_CARE (yystack_.yyis_at_fence () || yyerrstatus_)
@else
#define YY_SHIFT_NEEDS_CARE yystack_.yyis_at_fence ()
@end
#define YY_SHIFTED(State) \
  YY_ENTER_STATE (State); YY_LAC_DISCARD ("shift"); if (YY_RARELY (YY_SHIFT_NEEDS_CARE)) goto yyshifted
#define YY_SHIFT_BY_TABLES() yystack_.yypush (yyla.kind_, yyla); YY_SHIFTED (yystate)
@if !shares_steps
#define YY_DECIDE_BY_TABLES(State, Row) yystate = (State); yyrow = (Row); goto yyconsult
#define YY_CHECK_ROOM() if (YY_RARELY (yystack_.yyis_at_fence ())) goto yyfenced
@end
@if coded
#define YY_NEED_TOKEN() if (yyla.empty ()) YY_READ_TOKEN ()
// The end of the input and the scanner's own errors are left to the tables.
#define YY_LOOKAHEAD_IS_SPECIAL YY_RARELY (yyla.kind_ <= symbol_kind::@S@YYerror)
@end
