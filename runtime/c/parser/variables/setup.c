@# The first statements, for variables that their declarations cannot set.
  yyval = yyno_value;
@if pure || glr
  yylval = yyno_value;
@end
@if glr && locations && !pure
  yylloc = yyloc_default;
@end
  YY_USE (yyval);
  YY_USE (yytoken);
  YY_USE (yynerrs);
@if glr
  yyglr_init (&yyglr);
@end
@if verbose_errors || detailed_errors
  yymessage_room.yyblock = YY_NULLPTR;
@end
@if repairs && !push
  yyinit_repair (&yyrepairs);
@end
