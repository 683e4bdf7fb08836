@# The scanning function. States that are code run straight over the buffer. When one meets a NUL,
@# which may be the end of the text, yyl_walk matches that token again with the tables, reading more
@# input as it goes. So the code needs no way back in, and time stays linear in a token's length.
@if code

@if backs_up
#define YYL_MARK(yyl_rule, yyl_label) { yyl_mark = yy_cp; yy_act = (yyl_rule); goto yyl_label; }
@else
#define YYL_MARK(yyl_rule, yyl_label) goto yyl_label;
@end
@end
@if skips

/* Passes over a token whose action is empty. */
#define YYL_SKIP(yyl_ends_line) \
  { \
@if anchors
    YY_AT_BOL() = (yyl_ends_line); \
@end
@if yymore && array
    @g@yy_more_len = @g@yy_more_offset = 0; \
@elif yymore
    @g@yy_more_len = 0; \
@end
    yy_ch = YY_SC_TO_UI(*yy_cp); \
    goto yyl_next_token; \
  }
@end

YY_DECL
{
  @guts@
  char *yy_cp, *yy_bp; /* the cursor, and where the match began */
  int yy_act = 0;      /* the rule */
  unsigned char yy_ch;
@if backs_up
  char *yyl_mark YYL_SPARE = NULL; /* the end of the last match, to back up to */
@end
@if reject
  ptrdiff_t yyl_full = 0; /* the length of the match, with its trailing context */
  int yyl_start = 0, yyl_recorded = 0;
@end
@if bridge && !reentrant
  YYSTYPE *yylval;
@end
@if bridge_locations && !reentrant
  YYLTYPE *yylloc;
@end

@if bridge
  yylval = yylval_param;
  (void) yylval;
@end
@if bridge_locations
  yylloc = yylloc_param;
  (void) yylloc;
@if locations && !reentrant
  yyl_location = yylloc;
@end
@end
  if (YYL_RARELY(!@g@yy_init)) {
    @g@yy_init = 1;
#ifdef YY_USER_INIT
    YY_USER_INIT;
#endif
    yyl_begin(@arg@);
  }
  {
@entry@

/* An empty action is passed over, unless a hook could see it. */
@if skips
#if defined YY_USER_ACTION || defined YY_BREAK || defined YY_RULE_SETUP
#define YYL_SKIPS 0
#else
#define YYL_SKIPS 1
#endif
@end
#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
#ifndef YY_RULE_SETUP
#define YY_RULE_SETUP YY_USER_ACTION
#endif
#ifndef YY_BREAK
#define YY_BREAK /*LINTED*/break;
#endif

@if code && !yymore
#ifdef __clang__
  /* With a second way into the loop, Clang does not load all its constants on every call. */
  yy_bp = @g@yy_c_buf_p;
  if (YYL_RARELY(!@g@yy_hold_char)) {
    *yy_bp = '\0';
    goto yyl_slowly;
  }
#endif
@end
  for (;;) {
    yy_cp = @g@yy_c_buf_p;
    yy_ch = YY_SC_TO_UI(@g@yy_hold_char);
    *yy_cp = (char) yy_ch;
@if yymore
    @g@yy_more_len = 0;
@if array
    @g@yy_more_offset = @g@yy_more_flag ? yyleng : 0;
@end
    if (YYL_RARELY(@g@yy_more_flag)) {
      @g@yy_more_flag = 0;
      if (yy_cp > @g@yyl_token)
        @g@yy_more_len = (int) (yy_cp - @g@yyl_token);
    }
@end
@if skips
  yyl_next_token:
@end
    yy_bp = yy_cp;
@if code
@if debug
    if (YYL_RARELY(yy_flex_debug))
      goto yyl_slowly;
@end
@states@
@if leaves_code

  yyl_in_tables:
    @g@yyl_token = yy_bp - YY_MORE_ADJ;
    @g@yy_c_buf_p = yy_cp + 1;
    yy_act = yyl_walk(yy_act@and_arg@);
    yy_bp = @g@yyl_token + YY_MORE_ADJ;
    yy_cp = @g@yy_c_buf_p;
    if (YYL_USUALLY(yy_act))
      goto yyl_matched;
@end

  yyl_slowly:
@end
    @g@yyl_token = yy_bp - YY_MORE_ADJ;
    @g@yy_c_buf_p = yy_bp;
    yy_act = yyl_walk(0@and_arg@);
    yy_bp = @g@yyl_token + YY_MORE_ADJ;
    yy_cp = @g@yy_c_buf_p;
    if (YYL_USUALLY(yy_act))
      goto yyl_matched;

    /* The input has ended. As in flex, yyleng counts the NUL that says so. */
@if locations
    YYL_BEGIN_LOCATION
    YYL_SHOW_LOCATION
@end
    YYL_SET_TEXT(yy_cp)
    ++yyleng;
    if (YY_CURRENT_BUFFER_LVALUE->yy_fill_buffer)
      YY_NEW_FILE;
    @g@yy_did_buffer_switch_on_eof = 0;
    if (!yywrap(@arg@)) {
      if (!@g@yy_did_buffer_switch_on_eof)
        YY_NEW_FILE;
      continue;
    }
@if debug
    if (yy_flex_debug)
@if cxx
      std::cerr << "--EOF (start condition " << YY_START << ")\n";
@else
      fprintf(stderr, "--EOF (start condition %d)\n", YY_START);
@end
@end
    yy_bp = yy_cp = @g@yy_c_buf_p;
    yy_act = YY_STATE_EOF(YY_START);
    goto yyl_action;
@if reject

  yyl_reject: YYL_SPARE;
    YYL_RECORD_MATCH
    *@g@yy_c_buf_p = @g@yy_hold_char;
    yy_bp = @g@yyl_token + YY_MORE_ADJ;
@if lineno
    if (yy_bp < @g@yy_c_buf_p)
      yylineno -= YYL_NEWLINES(yy_bp, @g@yy_c_buf_p);
@end
@if locations
    YYL_REWIND_COLUMN(yy_bp)
@end
    {
      ptrdiff_t yyl_length = yyl_full;
      yy_act = yyl_next_best(@g@yyl_scratch, &yyl_length, yy_act);
      yyl_full = yyl_length;
    }
    yy_cp = yy_bp + yyl_full;
    goto yyl_decided;
@end
@if keywords

  yyl_other_word:
    /* No local outlives a call, here or above, so yylex need not save registers for the driver. */
    @g@yyl_token = yy_bp - YY_MORE_ADJ;
    @g@yy_c_buf_p = yy_cp;
    yy_act = yyl_find_word(yy_bp, yy_cp - yy_bp, YYL_WORD_GROUP, yy_act);
    yy_bp = @g@yyl_token + YY_MORE_ADJ;
    yy_cp = @g@yy_c_buf_p;
    goto yyl_decided;
@end

  yyl_matched:
@if keywords
    if (@is_keyword_host@)
      YYL_TRY_KEYWORDS
@end
@if reject
    YYL_NOTE_MATCH
@end
@if keywords || reject
  yyl_decided:
@end
@variable_cuts@
@if debug
    if (yy_flex_debug)
      yyl_trace(yy_act, yy_bp - YY_MORE_ADJ, yy_cp);
@end
@fixed_cuts@
@if locations
    if (!YY_MORE_ADJ)
      YYL_BEGIN_LOCATION
    yycolumn = yyl_column_after(yycolumn, yy_bp, yy_cp);
@end
@if lineno
    if (yyl_spans_lines[yy_act])
      YYL_ADD_LINES(YYL_NEWLINES(yy_bp, yy_cp))
@end
@if locations
    YYL_SHOW_LOCATION
@end
@if anchors
    if (yy_cp > yy_bp - YY_MORE_ADJ)
      YY_AT_BOL() = yy_cp[-1] == '\n';
@end
    YY_DO_BEFORE_ACTION

  yyl_action:
    switch (yy_act) {
@actions@
    default:
      YY_FATAL_ERROR("the scanner has no rule left to try");
    }
  }
  }
}
