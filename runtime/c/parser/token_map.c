@# From the codes that the scanner returns to symbol kinds. YY_SYMBOL_OF gives an int.
#define YYMAXUTOK @largest_code@
@token_map_tables@
@if raw_tokens
#define YY_SYMBOL_OF(Code) (0 <= (Code) && (Code) <= YYMAXUTOK ? +(Code) : 2)
@elif far_tokens

/* Large codes are hashed; a slot whose code is 0 is free. */
static int
yytranslate_far (int yycode)
{
  int yyslot;
  if (yycode < 0)
    return 2;
  for (yyslot = yycode % @far_count@; yyfar_code[yyslot]; yyslot = (yyslot + 1) % @far_count@)
    if (yyfar_code[yyslot] == yycode)
      return yyfar_symbol[yyslot];
  return 2;
}
#define YY_SYMBOL_OF(Code) \
  (YY_CAST (unsigned, Code) < @near_count@u ? yytranslate[Code] : yytranslate_far (Code))
@else
#define YY_SYMBOL_OF(Code) \
  (YY_USUALLY (YY_CAST (unsigned, Code) < @near_count@u) \
   ? yytranslate[YY_CAST (unsigned, Code)] : 2)
@end
