@# What the repair needs of a C parser, and the repair itself.
typedef YYSTYPE yyheld_value_t;
#define YY_BYTES YYSIZE_T
#define YY_KIND_OF_CODE(Code) ((Code) > 0 ? YY_SYMBOL_OF (Code) : 0)
#define YY_CODE_OF_KIND(Kind) yy_code_of[Kind]
#define YY_TRACE_EDIT(Verb, Kind) \
  YYDPRINTF ((stderr, "Repair: " Verb " %s\n", yysymbol_name (YY_CAST (yysymbol_kind_t, Kind))))
@if notes_line_number && !has_token_line

@line_counter@
@end

@repair@

#define YY_DESTROY_DOOMED() \
  while (@repairs_variable@.yydoomed) { \
    yyitem = yyremove_held (&@repairs_variable@.yydoomed); \
    yyadd_held (&@repairs_variable@.yyspares, yyitem); \
    if (yyitem->yyhas_value) \
      YY_DISCARD_SYMBOL ("Repair: discarding", YY_CAST (yysymbol_kind_t, yykind_of (&yyitem->yynote)), \
                         &yyitem->yyvalue, &yyitem->yynote.yyplace); \
  }

/* These move the lookahead's value to a held token, and back. */
#define YY_HOLD_VALUE(Held) ((Held)->yyvalue = yylval, (Held)->yyhas_value = 1, yychar = YY_NO_TOKEN)
#define YY_TAKE_HELD(Held) \
  (yychar = yyis_own_error (&(Held)->yynote) ? @undefined_code@ \
            : (Held)->yynote.yycode > 0 ? (Held)->yynote.yycode : 0, \
   yylval = (Held)->yyhas_value ? (Held)->yyvalue : yyno_value, (Held)->yyhas_value = 0)
