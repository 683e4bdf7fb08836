@# The macros that actions use, and those of which the rules and states below are made.
@if berkeley
#define YY_NO_TOKEN YYEMPTY
#define YYREJECT YYABORT
#define yyerrstatus yyerrflag
@else
#define YY_NO_TOKEN (-2)
#define YYERRCODE @undefined_code@
#define YYRECOVERING() (!!yyerrstatus)
#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = YY_NO_TOKEN)
@end

/* Marks a variable that the steps do not use. In a web of jumps a compiler cannot tell, and would
   keep it in a register at the cost of the stack pointers. */
@if uses_driver_names
#define YY_COLD
@else
#define YY_COLD volatile
@end

@exit_macros@
#define YYNOMEM goto yyexhaustedlab
@if !lac
#define YY_LAC_DISCARD(Event) YY_USE (0)
@end

#define YYBACKUP(Token, Value) \
  do { \
@if glr
    { \
@else
    if (yychar != YY_NO_TOKEN) { \
@end
      yyerror (@error_args@YY_("syntax error: cannot back up")); \
      YYERROR; \
    } \
    yychar = (Token); \
    yylval = (Value); \
    YYPOPSTACK (yylen); \
    yystate = *yyssp; \
    YY_LAC_DISCARD ("YYBACKUP"); \
    goto yybackup; \
  } while (0)

@if locations
#define YYPOPSTACK(N) (yyssp -= (N), YY_POP_VALUES (N), yylsp -= (N))
#define YY_PUSH_TOKEN() (++yyssp, ++yyvsp, YY_TAKE_VALUE (*yyvsp, yylval), *++yylsp = yylloc)
#define YY_LOCATE_RULE(Length) \
  do { YYLLOC_DEFAULT (yyloc, (yylsp - (Length)), (Length)); yyrule_location = yyloc; } while (0)
#define YY_KEEP_LOCATION() (*yylsp = yyloc)
@else
#define YYPOPSTACK(N) (yyssp -= (N), YY_POP_VALUES (N))
#define YY_PUSH_TOKEN() (++yyssp, ++yyvsp, YY_TAKE_VALUE (*yyvsp, yylval))
#define YY_LOCATE_RULE(Length) YY_USE (0)
#define YY_KEEP_LOCATION() YY_USE (0)
@end

#define YY_STORE_RESULT(Length) \
  YYPOPSTACK ((Length) - 1); YY_TAKE_VALUE (*yyvsp, yyval); YY_KEEP_LOCATION ()

/* A reduction is YY_OPEN_RULE, the action and YY_CLOSE_RULE, or YY_PASS_RULE if there is no action
   and $$ is $1. Its left side then leads to a known state, or to one in a row of the gotos. */
@if !shares_steps
#define YY_OPEN_RULE(Rule, Length, Value) \
  yyn = (Rule); yylen = (Length); YY_DEFAULT_RESULT (Value); YY_LOCATE_RULE (yylen)
#define YY_CLOSE_RULE(Length) YY_STORE_RESULT (Length)
#define YY_PASS_RULE(Rule, Length) \
  yyn = (Rule); yylen = (Length); YY_LOCATE_RULE (yylen); \
  YYPOPSTACK ((Length) - 1); YY_KEEP_LOCATION ()
#define YY_UNCOVERED YY_CAST (YYPTRDIFF_T, yyssp[-1])
#define YY_ENTER_BY_TABLES(State, Row) yystate = (State); yyrow = (Row); goto yyarrive
#define YY_DECIDE_BY_TABLES(State, Row) yystate = (State); yyrow = (Row); goto yyconsult
#define YY_LEAVE_GOTO_IF(Condition) if (Condition) goto yyreduced
#define YY_ENTER_STATE(State) yystate = (State); *yyssp = (State)
#define YY_CHECK_ROOM() if (YY_RARELY (yyssp >= yyfence)) goto yyfenced
@else
@# The rules share the moves. Each still sets its own constants: those are
@# known as soon as the jump to it is predicted, and a table's are not.
@if shares_copy
#define YY_OPEN_RULE(Rule, Length, Value) yylen = (Length)
@else
#define YY_OPEN_RULE(Rule, Length, Value) yylen = (Length); YY_DEFAULT_RESULT (Value)
@end
#define YY_CLOSE_RULE(Length) yymove = 1 - (Length)
#define YY_PASS_RULE(Rule, Length) \
  YY_OPEN_RULE (Rule, Length, yyvsp[1 - (Length)]); YY_CLOSE_RULE (Length)
#define YY_UNCOVERED YY_CAST (YYPTRDIFF_T, yyssp[yymove - 1])
#define YY_ENTER_BY_TABLES(State, Row) yystate = (State); yyrow = (Row); goto yyfollowed
@end
#define YY_ENTER_BY_GOTO(Gotos, State, Row) \
  yygoto_row = (Gotos); yystate = (State); yyrow = (Row); goto yyfollow

@if uses_driver_names
#define YY_TOP_STATE yystate
@else
@# The stack has it anyway, and so no register must hold it while the scanner runs.
#define YY_TOP_STATE (*yyssp)
@end
#define YY_LOOKAHEAD_SYMBOL YY_CAST (int, yytoken = YY_KIND_OF (yychar))
@if by_code
#define YY_LOOKAHEAD_COLUMN YY_CAST (YYPTRDIFF_T, YY_CAST (unsigned, yychar))
#define YY_LOOKAHEAD_IS_ODD(Column) (YY_CAST (YYSIZE_T, Column) >= @near_count@)
@else
#define YY_LOOKAHEAD_COLUMN YY_LOOKAHEAD_SYMBOL
/* The error token, and every code that the grammar does not know. */
#define YY_LOOKAHEAD_IS_ODD(Column) (YY_CAST (YYSIZE_T, (Column) - @S@YYerror) < 2)
@end
@if uses_driver_names || push
@# The count of shifts after an error may have been set out of the fence's sight.
#define YY_SHIFT_NEEDS_CARE (yyssp >= yyfence || yyerrstatus)
@else
#define YY_SHIFT_NEEDS_CARE (yyssp >= yyfence)
@end
#define YY_SHIFT_TO(State) \
  YY_PUSH_TOKEN (); *yyssp = YY_AS_STATE (State); yychar = YY_NO_TOKEN; YY_LAC_DISCARD ("shift"); \
  if (YY_RARELY (YY_SHIFT_NEEDS_CARE)) goto yyshifted
#define YY_SHIFT_BY_TABLES() YY_SHIFT_TO (yystate)
@if notes_tokens

#define YY_NOTE_TOKEN() \
  YY_NOTE_KIND (@history_variable@, yyssp, yyssp - yyss + 1, yychar <= 0 ? 0 : YY_SYMBOL_OF (yychar))
@end
@if !push && repairs

#define YY_READ_TOKEN() \
  do { \
    if (YY_LOG_IS_DUE ()) \
      goto yyattend_to_log; \
    yylen = 0; \
    yychar = yylex (@lex_args@); \
    YY_LOG_TOKEN (yychar); \
  } while (0)
@elif berkeley

#define YY_READ_TOKEN() do { yylen = 0; yychar = YYLEX; if (yychar < 0) yychar = 0; } while (0)
@elif !push

#define YY_READ_TOKEN() do { yylen = 0; yychar = yylex (@lex_args@);@then_note_token@ } while (0)
@end
@if coded

#define YY_NEED_TOKEN() if (yychar == YY_NO_TOKEN) YY_READ_TOKEN ()
#define YY_LOOKAHEAD_CODE yychar

/* The end of the input and the scanner's own errors are left to the tables. */
@if usual_error_code
#define YY_LOOKAHEAD_IS_SPECIAL YY_RARELY ((yychar & ~256) <= 0)
@else
#define YY_LOOKAHEAD_IS_SPECIAL YY_RARELY (yychar <= 0 || yychar == @error_token_code@)
@end
@end
@if !pure && !berkeley

/* The lookahead, and the number of syntax errors so far. */
int yychar;
YYSTYPE yylval;
@if locations
YYLTYPE yylloc YY_FIRST_LOCATION;
@end
int yynerrs;
@end
